package io.runout.benchmark;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A test that can be run on specimens from a known model. It draws its lives itself, and shares no
 * code with the simulations under test.
 */
@FunctionalInterface
public interface SimulatedTest {
  /** The records of specimens with these lives. */
  List<Interval> record(double[] lives, SplittableRandom random);

  default Sample run(Distribution truth, int specimens, SplittableRandom random) {
    return Sample.of(
        record(
            IntStream.range(0, specimens)
                .mapToDouble(i -> truth.quantile(Simulation.uniform(random)))
                .toArray(),
            random));
  }

  static SimulatedTest complete() {
    return stoppedAt(Double.POSITIVE_INFINITY);
  }

  /** The specimens take these stop times in turn. */
  static SimulatedTest stoppedAt(double... stops) {
    return (lives, random) ->
        IntStream.range(0, lives.length)
            .mapToObj(i -> seen(lives[i], stops[i % stops.length]))
            .toList();
  }

  /** The run-outs are taken off a share of its life after a given failure. */
  static SimulatedTest stoppedAfter(int failure, double delay) {
    return (lives, random) ->
        stoppedAt(Arrays.stream(lives).sorted().toArray()[failure - 1] * (1 + delay))
            .record(lives, random);
  }

  /** Each specimen has a stop time of its own, evenly distributed up to a longest. */
  static SimulatedTest stoppedAtRandom(double longest) {
    return (lives, random) ->
        Arrays.stream(lives)
            .mapToObj(life -> seen(life, longest * Simulation.uniform(random)))
            .toList();
  }

  /** Failures are found at evenly spaced inspections, the last of which ends the test. */
  static SimulatedTest inspected(int times, double period) {
    return (lives, random) ->
        Arrays.stream(lives)
            .map(life -> Math.ceil(life / period))
            .mapToObj(
                k ->
                    k > times
                        ? new Interval(times * period, Double.POSITIVE_INFINITY, 1)
                        : new Interval((k - 1) * period, k * period, 1))
            .toList();
  }

  private static Interval seen(double life, double stop) {
    return life <= stop
        ? new Interval(life, life, 1)
        : new Interval(stop, Double.POSITIVE_INFINITY, 1);
  }
}
