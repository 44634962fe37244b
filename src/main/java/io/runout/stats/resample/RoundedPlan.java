package io.runout.stats.resample;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/**
 * A test whose lives were recorded to a coarse step. Its ties would look like a poor fit beside
 * simulated lives that never tie, so those are rounded alike.
 *
 * @param first the smallest recorded life, which places the grid
 */
public record RoundedPlan(TestPlan plan, double first, double step) implements TestPlan {
  /**
   * The plan with rounding, where some failures tie and all lie on one grid; else the plan as it
   * is.
   */
  static TestPlan of(TestPlan plan, Tally failures) {
    OptionalDouble step = step(failures);
    return step.isPresent() ? new RoundedPlan(plan, failures.min(), step.getAsDouble()) : plan;
  }

  /** The step of the grid, where some failures tie and all lie on one. */
  public static OptionalDouble step(Tally failures) {
    if (failures.size() < 3 || failures.size() == failures.total()) {
      return OptionalDouble.empty();
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < failures.size(); i++) {
      least = Math.min(least, failures.value(i) - failures.value(i - 1));
    }
    for (int i = 1; i < failures.size(); i++) {
      double steps = (failures.value(i) - failures.min()) / least;
      if (Math.abs(steps - Math.rint(steps)) > 1e-6) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(least);
  }

  @Override
  public Scheme scheme() {
    return plan.scheme();
  }

  @Override
  public double work() {
    return plan.work();
  }

  @Override
  public Sample draw(Distribution law, SplittableRandom random) {
    Sample drawn = plan.draw(law, random);
    double least = law.quantile(0);
    return Sample.of(
        rounded(drawn.failures(), least),
        scheme() == Scheme.FAILURE ? rounded(drawn.runouts(), least) : drawn.runouts());
  }

  /** A life that would be rounded out of the law's range takes the next step up. */
  private Tally rounded(Tally lives, double least) {
    double[] values = lives.values();
    double[] counts = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double steps = Math.rint((values[i] - first) / step);
      values[i] = first + step * (first + step * steps > least + 1e-6 * step ? steps : steps + 1);
      counts[i] = lives.count(i);
    }
    return Tally.of(values, counts);
  }
}
