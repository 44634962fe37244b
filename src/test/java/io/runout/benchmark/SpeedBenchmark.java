package io.runout.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs Runout and a peer in turn as whole processes, and prints the tables in docs/performance.md.
 * Run it from the project's root. Its arguments are the number of runs, and then any of {@code r},
 * {@code growth} and the path of an earlier release's launcher.
 */
public final class SpeedBenchmark {
  private static final Path PEERS = Path.of("src/test/resources/io/runout/benchmark");
  private static final String RUNOUT = Path.of("runout").toAbsolutePath().toString();
  private static final String JSON = " --force --formats json";
  private static final String WEIBULL = "model: weibull";
  private static final String BY_LOT = "value: time, group: lot";
  private static final String BY_LOAD = "value: cycles, load: stress";
  private static final String VERDICT =
      "requirements: [{analysis: a, quantity: %s, at-least: 1, confidence: 0.95}]";

  private final Path folder;
  private final int runs;
  private final Stopwatch stopwatch;
  private final SpeedData data;

  /** Writes a study of some size, and gives its name. */
  @FunctionalInterface
  private interface Sized {
    String study(String name, int size) throws IOException;
  }

  private SpeedBenchmark(Path folder, int runs) {
    this.folder = folder;
    this.runs = runs;
    stopwatch = new Stopwatch(folder);
    data = new SpeedData(folder);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    SpeedBenchmark benchmark =
        new SpeedBenchmark(
            Files.createDirectories(Path.of("target/benchmark").toAbsolutePath()),
            Integer.parseInt(arguments[0]));
    benchmark.prepare();
    for (String part : List.of(arguments).subList(1, arguments.length)) {
      switch (part) {
        case "r" -> benchmark.againstR();
        case "growth" -> benchmark.growth();
        default -> benchmark.againstRelease(Path.of(part).toAbsolutePath().toString());
      }
    }
  }

  private void prepare() throws IOException {
    try (Stream<Path> files = Files.list(PEERS)) {
      for (Path file : files.toList()) {
        Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
      }
    }
    data.lives("groups", 4, 16);
    data.lives("million", 1, 1_000_000);
    data.lives("thirty", 1, 30);
  }

  private static List<String> build(String launcher, String arguments) {
    return Stream.concat(Stream.of(launcher, "build"), Stream.of(arguments.split(" "))).toList();
  }

  private void againstR() throws IOException, InterruptedException {
    data.oven("oven", 3, 1_000_000);
    List<String> markdown =
        List.of("Rscript", "-e", "rmarkdown::render('groups.Rmd', quiet = TRUE)");
    List<String> million = List.of("Rscript", "million.R");
    heading("R");
    compare(
        "Four groups of 16, Fisher bounds, two tables, six figures, to HTML",
        "groups.yaml --force --formats html",
        markdown);
    compare("The same to HTML and PDF", "groups.yaml --force", markdown);
    compare("The same, nothing changed", "groups.yaml", markdown);
    compare("A million censored rows, Fisher bounds, results only", "million.yaml" + JSON, million);
    compare(
        "The same with default bounds and the full report", "million-report.yaml --force", million);
    compare(
        "A million censored rows on two variables, Fisher bounds, results only",
        "oven.yaml" + JSON,
        List.of("Rscript", "oven.R"));
    compare(
        "10,000 bootstrap refits of 30 censored lives, results only",
        "bootstrap.yaml" + JSON,
        List.of("Rscript", "bootstrap.R"));
  }

  private void againstRelease(String release) throws IOException, InterruptedException {
    data.lives("lots", 200, 16);
    data.fatigue("fatigue", 200);
    Map<String, String> builds = new LinkedHashMap<>();
    builds.put(
        "30 lives, results only", data.study("plain", "thirty", "value: time", WEIBULL, "") + JSON);
    builds.put("Four groups of 16, full report", "groups.yaml --force");
    builds.put(
        "200 groups of 16, results only", data.study("bare", "lots", BY_LOT, WEIBULL, "") + JSON);
    builds.put("A million rows, results only", "million.yaml" + JSON);
    builds.put(
        "A random fatigue limit on 200 specimens with a verdict, full report",
        data.study(
                "limit",
                "fatigue",
                BY_LOAD,
                "kind: curve, relation: random-fatigue-limit, model: lognormal",
                VERDICT.formatted("S10@1e7"))
            + " --force");
    builds.put(
        "200 groups of 16 with a verdict, full report",
        data.study("lots", "lots", BY_LOT, WEIBULL, VERDICT.formatted("B10")) + " --force");
    heading("Release");
    for (Map.Entry<String, String> each : builds.entrySet()) {
      compare(each.getKey(), each.getValue(), build(release, each.getValue() + " --out release"));
    }
    Path study = folder.resolve("qualification.yaml");
    Files.createDirectories(folder.resolve("data"));
    for (String file : List.of("qualification.yaml", "data/qualification-brackets.csv")) {
      Files.write(folder.resolve(file), Files.readAllBytes(Path.of("studies", file)));
    }
    for (List<String> edit :
        List.of(List.of("text", "It is an example"), List.of("requirement", "at-least: 0.80"))) {
      double ours = stopwatch.watch(RUNOUT, study, edit.get(1));
      double theirs = stopwatch.watch(release, study, edit.get(1));
      System.out.printf(
          Locale.ROOT,
          "| Under `watch`, from saving a %s of the qualification example to the new HTML | %.2f s | %.2f s | %.3f | | |%n",
          edit.get(0),
          ours,
          theirs,
          ours / theirs);
    }
  }

  private static void heading(String peer) {
    System.out.printf(
        "%n| Work | Runout | %s | Ratio | Runout's memory | %1$s's memory |%n|---|--:|--:|--:|--:|--:|%n",
        peer);
  }

  private void compare(String title, String arguments, List<String> peer)
      throws IOException, InterruptedException {
    List<Stopwatch.Usage> ours = new ArrayList<>();
    List<Stopwatch.Usage> theirs = new ArrayList<>();
    stopwatch.run(build(RUNOUT, arguments));
    for (int i = 0; i < runs; i++) {
      ours.add(stopwatch.run(build(RUNOUT, arguments)));
      theirs.add(stopwatch.run(peer));
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f s | %.2f s | %.3f | %.0f MB | %.0f MB |%n",
        title,
        median(i -> ours.get(i).seconds()),
        median(i -> theirs.get(i).seconds()),
        median(i -> ours.get(i).seconds() / theirs.get(i).seconds()),
        median(i -> ours.get(i).megabytes()),
        median(i -> theirs.get(i).megabytes()));
  }

  private double median(IntToDoubleFunction ofRun) {
    return Stopwatch.median(IntStream.range(0, runs).mapToDouble(ofRun));
  }

  private void growth() throws IOException, InterruptedException {
    System.out.println(
        "\n| Full reports of | Time | Ten times as many | Ratio |\n|---|--:|--:|--:|");
    grow("%,d rows", 1_000_000, (name, size) -> ofLives(name, 1, size, WEIBULL, ""));
    grow("%d groups of 16", 20, (name, size) -> ofLives(name, size, 16, WEIBULL, ""));
    grow(
        "%d lots of 16, a report for each",
        3, (name, size) -> ofLives(name, size, 16, WEIBULL, "for-each: {dataset: d, column: lot}"));
    grow(
        "A forecast for %,d units",
        10_000, (name, size) -> ofLives(name, 1, size, WEIBULL + ", forecast: [100]", ""));
    grow(
        "A gamma law on %,d rows",
        10_000, (name, size) -> ofLives(name, 1, size, "model: gamma", ""));
    grow("A regression on %,d rows", 100_000, (name, size) -> ofOven(name, 3, size));
    grow(
        "A regression at %d temperatures, with 30 rows each",
        3, (name, size) -> ofOven(name, size, 30 * size));
    grow(
        "A knee on %d specimens",
        200,
        (name, size) -> {
          data.fatigue(name, size);
          return data.study(
              name, name, BY_LOAD, "kind: curve, relation: knee, model: lognormal", "");
        });
    System.out.printf(
        Locale.ROOT,
        "%nAll example studies: %.1f s%n",
        seconds(Path.of("studies").toAbsolutePath().toString()));
  }

  private String ofLives(String name, int groups, int size, String analysis, String more)
      throws IOException {
    data.lives(name, groups, size);
    return data.study(name, name, groups > 1 ? BY_LOT : "value: time", analysis, more);
  }

  private String ofOven(String name, int temperatures, int rows) throws IOException {
    data.oven(name, temperatures, rows);
    return data.study(
        name,
        name,
        "value: time, variables: {heat: {column: celsius, unit: °C}, volts: volts}",
        "kind: regression, model: weibull, terms: {heat: arrhenius, volts: log}, conditions: {use: {heat: 60, volts: 30}}",
        "");
  }

  private void grow(String title, int size, Sized work) throws IOException, InterruptedException {
    double small = seconds(work.study("few", size));
    double large = seconds(work.study("many", 10 * size));
    System.out.printf(
        Locale.ROOT,
        "| " + title + " | %.1f s | %.1f s | %.1f |%n",
        size,
        small,
        large,
        large / small);
  }

  private double seconds(String studies) throws IOException, InterruptedException {
    double[] seconds = new double[runs];
    for (int i = 0; i < runs; i++) {
      seconds[i] =
          stopwatch.run(List.of(RUNOUT, "build", studies, "--force", "--out", "growth")).seconds();
    }
    return median(i -> seconds[i]);
  }
}
