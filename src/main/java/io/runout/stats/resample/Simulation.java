package io.runout.stats.resample;

import io.runout.stats.NotEstimableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Repeats a random experiment on all cores. Each trial has its own generator, so their number
 * changes nothing.
 */
public final class Simulation {
  private Simulation() {}

  /** The trials' results in order, without those that threw a {@link NotEstimableException}. */
  public static <T> List<T> run(int trials, long seed, Function<SplittableRandom, T> trial) {
    return run(0, trials, seed, trial);
  }

  /** The same without the first few, which have been run before. */
  public static <T> List<T> run(
      int done, int trials, long seed, Function<SplittableRandom, T> trial) {
    SplittableRandom seeder = new SplittableRandom(seed);
    long[] seeds = new long[trials];
    for (int i = 0; i < trials; i++) {
      seeds[i] = seeder.nextLong();
    }
    List<Optional<T>> results =
        Parallel.counted(
            Parallel.Unit.SAMPLES, trials - done, i -> attempt(trial, seeds[done + i]));
    List<T> kept = new ArrayList<>(trials);
    for (Optional<T> result : results) {
      if (result.isPresent()) {
        kept.add(result.get());
      }
    }
    return kept;
  }

  /** A uniform number that is neither 0 nor 1. */
  public static double uniform(SplittableRandom random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1.0p-52;
  }

  private static <T> Optional<T> attempt(Function<SplittableRandom, T> trial, long seed) {
    try {
      return Optional.of(trial.apply(new SplittableRandom(seed)));
    } catch (NotEstimableException e) {
      return Optional.empty();
    }
  }
}
