package io.runout.stats.staircase;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.Normal;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Procedure;
import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The outcome of an up-and-down test: the loads at which specimens failed, and those at which they
 * ran out.
 */
public record Staircase(Tally failures, Tally runouts) {
  /** The loads that were tested, in ascending order. */
  public double[] levels() {
    return failures.plus(runouts).values();
  }

  public double size() {
    return failures.total() + runouts.total();
  }

  /** The specimens' strengths: below the load where one failed, and above it where one ran out. */
  Sample strengths() {
    List<Interval> below =
        IntStream.range(0, failures.size())
            .mapToObj(
                i -> new Interval(Double.NEGATIVE_INFINITY, failures.value(i), failures.count(i)))
            .toList();
    return new Sample(Tally.EMPTY, runouts, below, Map.of());
  }

  /** Whether some specimen ran out at a higher load than another failed. */
  boolean overlaps() {
    return runouts.max() > failures.min();
  }

  /** The probit model: the normal law of strength, by maximum likelihood. */
  public Fit probit() {
    if (!overlaps()) {
      throw new NotEstimableException(Message.of("staircase.no-overlap"));
    }
    requireRising();
    return Normal.LAW.fitter(Fixed.NONE, Procedure.MAXIMUM_LIKELIHOOD).fit(strengths());
  }

  /**
   * Refuses outcomes that no law of strength explains: failures at lower loads, on average, than
   * run-outs.
   */
  void requireRising() {
    if (levels().length > 1 && Spread.of(failures).mean() <= Spread.of(runouts).mean()) {
      throw new NotEstimableException(Message.of("staircase.not-rising"));
    }
  }

  /** An up-and-down test of standard normal strengths, which starts within a step of their mean. */
  public static Staircase simulate(int size, double step, SplittableRandom random) {
    double start = random.nextDouble(-step, step);
    double[] loads = new double[size];
    double[] failures = new double[size];
    int rung = 0;
    for (int i = 0; i < size; i++) {
      loads[i] = start + rung * step;
      failures[i] = Simulation.uniform(random) < Standard.NORMAL.cdf(loads[i]) ? 1 : 0;
      rung += failures[i] > 0 ? -1 : 1;
    }
    return new Staircase(
        Tally.of(loads, failures),
        Tally.of(loads, Arrays.stream(failures).map(failed -> 1 - failed).toArray()));
  }
}
