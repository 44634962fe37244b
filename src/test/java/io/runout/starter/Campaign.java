package io.runout.starter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Simulated tests whose truth is known, and their rows in any layout. */
final class Campaign {
  private static final Pattern FIELD = Pattern.compile("\\{([^{}]*)}");
  private final Random random;
  private final List<Row> rows = new ArrayList<>();

  /** Like specimens; {@code from} is the inspection before {@code life}. */
  private record Row(int group, double load, double from, double life, boolean failed, int count) {}

  /** Draws a kind of test; a digit after its name is the number of groups, as in "curve2". */
  Campaign(String kind, long seed) {
    random = new Random(seed * 7919);
    String name = kind.replaceAll("\\d", "");
    int groups = name.equals(kind) ? 1 : Integer.parseInt(kind.substring(name.length()));
    for (int group = 0; group < groups; group++) {
      draw(name, group, Math.pow(3, group));
    }
  }

  private void draw(String kind, int group, double factor) {
    switch (kind) {
      case "curve" -> curve(group, factor, 460, 410, 370, 320, 170);
      case "finite" -> curve(group, factor, 520, 460, 410, 370);
      case "stopped" -> lives(group, 20, 1000 * factor, 1200 * factor);
      case "complete" -> lives(group, 12, 1000 * factor, Double.POSITIVE_INFINITY);
      case "field" -> {
        for (int unit = 0; unit < 50; unit++) {
          lives(group, 1, 900 * factor, 30 + random.nextInt(1000));
        }
      }
      case "strength" -> {
        for (int unit = 0; unit < 30; unit++) {
          add(group, 0, Math.round(620 + 90 * group + 25 * random.nextGaussian()), 1e9);
        }
      }
      case "staircase" -> {
        for (double load = 260; rows.size() < 20; ) {
          boolean fails = load > 265 + 10 * random.nextGaussian();
          add(group, load, fails ? 400_000 + random.nextInt(4_000_000) : 1e7, 1e7);
          load += fails ? -10 : 10;
        }
      }
      case "readouts" -> {
        double from = 0;
        for (double to : new double[] {24, 48, 168, 500, 1000, 2000}) {
          rows.add(new Row(group, 0, from, to, true, 1 + random.nextInt(9)));
          from = to;
        }
        rows.add(new Row(group, 0, from, from, false, 40 + random.nextInt(99)));
      }
      default -> throw new IllegalArgumentException(kind);
    }
  }

  private void curve(int group, double factor, double... loads) {
    for (double load : loads) {
      for (int unit = 0; unit < 4; unit++) {
        double life =
            1e5 * factor * Math.pow(load / 400, -8) * Math.exp(0.3 * random.nextGaussian());
        add(group, load, Math.round(life), 1e7);
      }
    }
  }

  private void lives(int group, int units, double scale, double stop) {
    for (int unit = 0; unit < units; unit++) {
      add(group, 0, Math.ceil(scale * Math.pow(-Math.log(random.nextDouble()), 0.4)), stop);
    }
  }

  private void add(int group, double load, double life, double stop) {
    rows.add(new Row(group, load, 0, Math.min(life, stop), life < stop, 1));
  }

  long count(boolean failed) {
    return rows.stream().filter(row -> row.failed == failed).mapToLong(Row::count).sum();
  }

  long groups() {
    return rows.stream().map(Row::group).distinct().count();
  }

  /** A line for each row, by a template whose fields are explained in layouts.txt. */
  String lines(String template) {
    List<String> lines = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      String line = template;
      for (Matcher field = FIELD.matcher(line); field.find(); field = FIELD.matcher(line)) {
        String cell = cell(field.group(1), index);
        line = line.substring(0, field.start()) + cell + line.substring(field.end());
      }
      lines.add(template.contains(";") ? line.replaceAll("(?<=\\d)\\.(?=\\d)", ",") : line);
    }
    return lines.stream().collect(Collectors.joining("\n", "", "\n"));
  }

  private String cell(String field, int index) {
    Row row = rows.get(index);
    String[] parts = field.split("[:*|]", -1);
    return switch (parts[0]) {
      case "no" -> Integer.toString(index + 1);
      case "load" -> number(row.load, parts);
      case "life" -> number(row.life, parts);
      case "from" -> number(row.from, parts);
      case "count" -> number(row.count, parts);
      case "once" -> index % 4 == 0 ? parts[1] : "";
      case "thousands" -> String.format(Locale.ROOT, "%,.0f", row.life).replace(",", parts[1]);
      case "lg" -> String.format(Locale.ROOT, "%.4f", Math.log10(row.life));
      case "ln" -> String.format(Locale.ROOT, "%.4f", Math.log(row.life));
      case "group" -> parts[1 + row.group % (parts.length - 1)];
      case "part" -> parts[1 + row.group / 2];
      case "cycle" -> parts[1 + index % (parts.length - 1)];
      case "pick" -> parts[1 + random.nextInt(parts.length - 1)];
      case "whole" -> "" + random.nextInt(Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
      case "about" ->
          String.format(
              Locale.ROOT,
              "%.2f",
              Double.parseDouble(parts[1]) * (1 + 0.02 * random.nextGaussian()));
      case "date" -> LocalDate.of(2022, 1, 1).plusDays(random.nextInt(900)).toString();
      default -> field.split("\\|", -1)[row.failed ? 0 : 1];
    };
  }

  private static String number(double value, String[] parts) {
    double factor = parts.length > 1 ? Double.parseDouble(parts[1]) : 1;
    return new BigDecimal(value * factor, new MathContext(9)).stripTrailingZeros().toPlainString();
  }
}
