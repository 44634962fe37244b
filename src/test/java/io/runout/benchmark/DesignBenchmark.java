package io.runout.benchmark;

import io.runout.stats.distribution.Standard;
import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.Tally;
import io.runout.stats.staircase.DixonMood;
import io.runout.stats.staircase.ProbitTolerance;
import io.runout.stats.staircase.Staircase;
import io.runout.stats.tolerance.BatchTolerance;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Measures how often design values lie below the true percentile, and prints the figures in
 * docs/staircase.md and docs/basis.md. Arguments: {@code staircase} or {@code basis}, and the
 * number of trials.
 */
public final class DesignBenchmark {
  private static final double Z = Standard.NORMAL.quantile(0.1);

  private final int trials;

  private DesignBenchmark(int trials) {
    this.trials = trials;
  }

  public static void main(String[] arguments) {
    DesignBenchmark benchmark = new DesignBenchmark(Integer.parseInt(arguments[1]));
    if (arguments[0].equals("staircase")) {
      benchmark.staircase();
    } else {
      benchmark.basis();
    }
  }

  /**
   * Prints a table row: the number of trials that gave an estimate, and for each bound the
   * percentage of those in which it held.
   */
  private static void report(
      String label, int trials, Function<SplittableRandom, List<Boolean>> holds) {
    List<List<Boolean>> found = Simulation.run(trials, 2, holds);
    System.out.println(
        IntStream.range(0, found.get(0).size())
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%.1f",
                        100.0
                            * found.stream().filter(trial -> trial.get(i)).count()
                            / found.size()))
            .collect(Collectors.joining(" | ", "| " + label + " | " + found.size() + " | ", " |")));
  }

  private void report(String label, Function<SplittableRandom, Boolean> holds) {
    report(label, trials, random -> List.of(holds.apply(random)));
  }

  private void staircase() {
    for (int size : new int[] {15, 30}) {

      for (double step : new double[] {0.5, 1, 1.5, 2}) {
        String label = size + " specimens, step " + step;
        report(
            label + ", customary",
            random ->
                DixonMood.of(Staircase.simulate(size, step, random)).tolerance().lower(0.1, 0.9)
                    < Z);
        report(
            label + ", calibrated and open-ended",
            trials,
            random -> {
              double limit =
                  new ProbitTolerance(Staircase.simulate(size, step, random)).lower(0.1, 0.9);
              return List.of(limit < Z, Double.isInfinite(limit));
            });
      }
    }
  }

  private void basis() {
    for (double between : new double[] {0, 0.5, 1, 3}) {
      report(
          "anova, batch scatter " + between,
          random ->
              BatchTolerance.of(
                          random.doubles(5).boxed().toList().stream()
                              .map(
                                  batch ->
                                      Tally.of(
                                          random
                                              .doubles(6)
                                              .map(
                                                  u ->
                                                      between * Standard.NORMAL.quantile(batch)
                                                          + Standard.NORMAL.quantile(u))
                                              .toArray()))
                              .toList())
                      .lower(0.1, 0.95)
                  < Z * Math.hypot(1, between));
    }
  }
}
