package io.runout.stats.staircase;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.sample.Tally;
import io.runout.stats.tolerance.NormalTolerance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The mean and standard deviation of strength from an up-and-down test (Dixon and Mood 1948).
 *
 * @param countsFailures whether the failures are counted, which they are unless the run-outs are
 *     fewer
 * @param lowest the lowest load at which the counted event occurred
 * @param events N, the number of counted events
 * @param firstMoment A = Σ i n, where n events lie i steps above the lowest
 * @param secondMoment B = Σ i² n
 */
public record DixonMood(
    double step,
    boolean countsFailures,
    double lowest,
    double events,
    double firstMoment,
    double secondMoment) {
  /** Below this variance ratio the formula for the standard deviation does not hold. */
  public static final double LEAST_RATIO = 0.3;

  /** How far, in steps, a load may lie off its level: enough for loads that were rounded. */
  private static final double SLACK = 0.1;

  public static DixonMood of(Staircase test) {
    double failures = test.failures().total();
    double runouts = test.runouts().total();
    if (failures == 0 || runouts == 0) {
      throw new NotEstimableException(
          failures == 0 ? Message.of("staircase.no-failures") : Message.of("staircase.no-runouts"));
    }
    test.requireRising();
    double step = step(test.levels());
    boolean countsFailures = failures <= runouts;
    Tally counted = countsFailures ? test.failures() : test.runouts();
    double lowest = counted.min();
    double first = 0;
    double second = 0;
    for (int i = 0; i < counted.size(); i++) {
      double index = Math.rint((counted.value(i) - lowest) / step);
      first += index * counted.count(i);
      second += index * index * counted.count(i);
    }
    return new DixonMood(step, countsFailures, lowest, Math.min(failures, runouts), first, second);
  }

  /**
   * The step that most levels are apart. A level may be skipped, as on the way to the first
   * reversal.
   */
  private static double step(double[] levels) {
    if (levels.length < 2) {
      throw new NotEstimableException(Message.of("staircase.single-level"));
    }
    double[] gaps =
        IntStream.range(1, levels.length).mapToDouble(i -> levels[i] - levels[i - 1]).toArray();
    double least = Arrays.stream(gaps).min().orElseThrow();
    double steps = Arrays.stream(gaps).map(gap -> Math.rint(gap / least)).sum();
    double step = (levels[gaps.length] - levels[0]) / steps;
    boolean onGrid =
        Arrays.stream(levels)
            .allMatch(
                level -> Math.abs(Math.IEEEremainder(level - levels[0], step)) <= SLACK * step);
    if (!onGrid
        || 2 * Arrays.stream(gaps).filter(gap -> gap < 1.5 * step).count() < gaps.length
        || steps > 2.0 * gaps.length) {
      throw new NotEstimableException(Message.of("staircase.unequal-steps"));
    }
    return step;
  }

  public double mean() {
    return lowest + step * (firstMoment / events + (countsFailures ? -0.5 : 0.5));
  }

  /** (N B − A²) / N², the variance of the counted events' levels in squared steps. */
  public double varianceRatio() {
    return (events * secondMoment - firstMoment * firstMoment) / (events * events);
  }

  public double sd() {
    return step * (varianceRatio() < LEAST_RATIO ? 0.53 : 1.62 * (varianceRatio() + 0.029));
  }

  /**
   * Normal tolerance limits that count only the N events, since each reversal takes about two
   * specimens.
   */
  public NormalTolerance tolerance() {
    return new NormalTolerance(events, mean(), sd(), false);
  }

  /**
   * Whether one up-and-down sequence can have given the levels. Each step up across a gap is undone
   * by a step down, so the run-outs below it and the failures above it differ by one at most.
   */
  public static boolean isBalanced(Staircase test) {
    double[] levels = test.levels();
    return test.failures().countAt(levels[0]) <= 1
        && test.runouts().countAt(levels[levels.length - 1]) <= 1
        && IntStream.range(1, levels.length)
            .allMatch(
                i ->
                    Math.abs(
                            test.failures().countAt(levels[i])
                                - test.runouts().countAt(levels[i - 1]))
                        <= 1);
  }
}
