package io.runout.stats.tolerance;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;

/** The factor k of a one-sided normal tolerance limit, from the non-central t distribution. */
public final class ToleranceFactor {
  private ToleranceFactor() {}

  /**
   * The k for which mean − k s lies below a percentile with the given confidence. With a confidence
   * under one half it gives an upper bound.
   *
   * @param size the number of specimens behind the mean; in a regression, one over the leverage
   * @param freedom the degrees of freedom of s
   * @param below the share of the population that lies below the percentile
   */
  public static double of(double size, double freedom, double below, double confidence) {
    double z = -Standard.NORMAL.quantile(below);
    double root = Math.sqrt(size);
    double scatter = 1 / Math.sqrt(2 * freedom);
    // P(mean − k s ≤ percentile) is the mean of Φ(√size (k s − z)) over the law of u = ln s.
    UnimodalDensity law =
        new UnimodalDensity(
            u -> freedom * (u - StrictMath.expm1(2 * u) / 2),
            0.25 * Math.min(scatter, 1 / (Math.abs(z) * root + 4)));
    double[] s = law.at(Quick::exp);
    double step = StrictMath.hypot(1 / root, z * scatter);
    return UnimodalDensity.quantile(
        k -> law.mean(i -> Standard.NORMAL.cdf(root * (k * s[i] - z))),
        confidence,
        z + Standard.NORMAL.quantile(confidence) * step,
        step);
  }
}
