package io.runout.data.cell;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that are recognised in a header, in a row of units and after a number. */
public final class Units {
  /** A heading that ends in a word, as "life_min" and "Elongation in %" do. */
  private static final Pattern LAST_WORD =
      Pattern.compile("(?i)(?:(.*?)(?:[ _](?:in|en)[ _]|[ _./-]+|(?=%)))??([\\p{L}%‰²]+)");

  /** A heading that begins with one, as "Hours to failure" does. */
  private static final Pattern FIRST_WORD =
      Pattern.compile("(?i)(\\p{L}{4,}(?=[ _](?:to|at|until|in|on|bis)[ _])|%)[ _]*(.*)");

  private Units() {}

  /**
   * A heading taken apart.
   *
   * @param unit empty where the heading names none
   */
  public record Heading(String name, String unit) {}

  public static boolean isKnown(String text) {
    return Unit.spelled(text).isPresent();
  }

  /** The length of a unit in which a duration can be given, from seconds to days; else 0. */
  public static int seconds(String unit) {
    return Unit.spelled(unit)
        .filter(known -> known.kind() == Unit.Kind.TIME && known.size() <= 86_400)
        .map(known -> (int) known.size())
        .orElse(0);
  }

  /** Whether one of some units is a stress or a force, and none could measure a life. */
  public static boolean areOfStrengths(List<String> units) {
    List<Unit.Kind> kinds =
        units.stream().flatMap(unit -> Unit.of(unit).stream()).map(Unit::kind).toList();
    return (kinds.contains(Unit.Kind.STRESS) || kinds.contains(Unit.Kind.FORCE))
        && !kinds.contains(Unit.Kind.TIME)
        && !kinds.contains(Unit.Kind.REPETITIONS);
  }

  /** Whether two spellings name one unit. */
  public static boolean isSame(String one, String other) {
    if (one.equalsIgnoreCase(other)) {
      return true;
    }
    Optional<Unit> first = Unit.spelled(one).or(() -> Unit.of(one));
    Optional<Unit> second = Unit.spelled(other).or(() -> Unit.of(other));
    return (first.isPresent() && second.isPresent())
        ? first.get().isSame(second.get())
        : (one + "s").equalsIgnoreCase(other) || one.equalsIgnoreCase(other + "s");
  }

  /** Whether a text is a unit of some thousands or millions, as "kcycles" and "10^3 h" are. */
  public static boolean hasFactor(String text) {
    return Unit.of(text).isPresent()
        && (!isKnown(text) || text.matches("(?i)k.+|m(cyc|ega|rev).*"));
  }

  /**
   * Splits off a word that may be the unit of a heading that has none in brackets: "life_min",
   * "Hours to failure", "% elongation". It may also be something else, as in "stress_min".
   */
  public static Heading hint(String heading) {
    Matcher first = FIRST_WORD.matcher(heading);
    if (first.matches() && isKnown(first.group(1))) {
      return new Heading(first.group(2), first.group(1));
    }
    Matcher last = LAST_WORD.matcher(heading);
    if (!last.matches() || !isKnown(last.group(2))) {
      return new Heading(heading, "");
    }
    // A letter alone, as "s" or "d", is the symbol of a quantity.
    return last.group(1) != null
        ? new Heading(last.group(1), last.group(2))
        : new Heading(heading, heading.length() > 1 || heading.equals("%") ? heading : "");
  }

  /** A heading taken apart that speaks of percent in any form: "strain_pct", "C (wt%)". */
  public static Optional<Heading> percentage(String heading) {
    Heading bracketed = split(heading);
    if (bracketed.unit().matches("[^\\d%]*%[^\\d%/]*")) {
      return Optional.of(
          new Heading(bracketed.name().isEmpty() ? heading : bracketed.name(), bracketed.unit()));
    }
    Heading hinted = hint(heading);
    return isSame(hinted.unit(), "%") && !heading.matches(".*(^|[ _(])[\\d.,]+ ?%")
        ? Optional.of(new Heading(hinted.name().isEmpty() ? heading : hinted.name(), "%"))
        : Optional.empty();
  }

  /**
   * Splits off what follows a name in brackets, or a known unit after a comma or a slash: "Life
   * (h)", "Life, h".
   */
  public static Heading split(String heading) {
    int close = heading.isEmpty() ? -1 : ")]）".indexOf(heading.charAt(heading.length() - 1));
    int open = close < 0 ? -1 : heading.lastIndexOf("([（".charAt(close));
    if (open >= 0) {
      return new Heading(
          heading.substring(0, open).strip(),
          heading.substring(open + 1, heading.length() - 1).strip());
    }
    int mark = Math.max(heading.lastIndexOf(", "), heading.lastIndexOf("/ "));
    return mark > 0 && isKnown(heading.substring(mark + 1).strip())
        ? new Heading(heading.substring(0, mark).strip(), heading.substring(mark + 1).strip())
        : new Heading(heading, "");
  }
}
