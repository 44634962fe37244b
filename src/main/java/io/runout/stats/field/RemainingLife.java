package io.runout.stats.field;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;

/** The mean life that is left at an age: ∫ R(t) dt from that age on, over R at the age. */
public final class RemainingLife {
  private static final double STEP = 0.05;

  /** The rule's nodes lie from e^−39 to e^638 of a typical remaining life. */
  private static final int FIRST = -78;

  private static final int LAST = 134;

  private RemainingLife() {}

  /**
   * By the double-exponential rule on both sides of the median, which is smooth in the law's
   * parameters. It is infinite where the law's mean is, and NaN at an age that none reaches.
   */
  public static double of(Distribution law, double age) {
    double from = Math.max(age, law.quantile(0));
    if (law.logSurvival(from) == Double.NEGATIVE_INFINITY) {
      return Double.NaN;
    }
    Distribution left = law.after(from);
    double median = left.quantile(0.5) - from;
    double span = median > 0 && Double.isFinite(median) ? median : Quick.exp(-law.logHazard(from));
    double sum = span > 0 && Double.isFinite(span) ? within(left, from, span) : Double.NaN;
    for (int node = FIRST; node <= LAST && sum > 0; node++) {
      double beyond = span * Quick.exp(Math.PI / 2 * StrictMath.sinh(node * STEP));
      double term = weight(node) * beyond * left.survival(from + span + beyond);
      sum += term;
      if (node > 0 && term < 1e-16 * sum) {
        return from - age + sum;
      }
    }
    // So heavy a tail is what the mean has left after the time up to the age.
    double least = law.quantile(0);
    return law.mean() == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : from - age + (law.mean() - least - within(law, least, from - least)) / law.survival(from);
  }

  /** ∫ R(t) dt over a span. */
  private static double within(Distribution law, double from, double span) {
    double sum = 0;
    for (int node = FIRST; node <= -FIRST; node++) {
      double odds = Quick.exp(Math.PI / 2 * StrictMath.sinh(node * STEP));
      sum += weight(node) * odds / (1 + odds) / (1 + odds) * law.survival(from + span / (1 + odds));
    }
    return sum * span;
  }

  private static double weight(int node) {
    return STEP * Math.PI / 2 * StrictMath.cosh(node * STEP);
  }
}
