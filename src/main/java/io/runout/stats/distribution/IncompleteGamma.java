package io.runout.stats.distribution;

import io.runout.stats.Quick;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import org.apache.commons.math3.special.Gamma;

/**
 * The law of y = ln(x / k), for a gamma variate x of shape k and scale 1. Commons Math's incomplete
 * gamma function underflows in the tails, and at a large shape it is too noisy to take differences
 * of.
 *
 * @param logPeak the log density at 0
 */
public record IncompleteGamma(double shape, double logPeak) {
  /** From this shape on the sums are long, and the saddle point is right to ten digits. */
  private static final double NEARLY_NORMAL = 1e5;

  /** From this one on, Stirling's series is the more exact. */
  private static final double STIRLING = 30;

  public static IncompleteGamma of(double k) {
    double v = 1 / (k * k);
    return new IncompleteGamma(
        k,
        k < STIRLING
            ? k * Quick.log(k) - k - Gamma.logGamma(k)
            : Quick.log(k / (2 * Math.PI)) / 2
                - (1.0 / 12 - v * (1.0 / 360 - v * (1.0 / 1260 - v / 1680))) / k);
  }

  public double logDensity(double y) {
    return logPeak + shape * (y - StrictMath.expm1(y));
  }

  /**
   * The logarithm of the probability above y, or below it (Abramowitz and Stegun, 6.5.29 and
   * 6.5.31).
   */
  public double logTail(double y, boolean isUpper) {
    double x = shape * Quick.exp(y);
    if (shape > NEARLY_NORMAL || !Double.isFinite(x)) {
      return Standard.NORMAL.logSurvival(isUpper ? deviate(y) : -deviate(y));
    }
    boolean isHigh = x > shape + 1;
    double own = logDensity(y) + Quick.log(isHigh ? fraction(x) : series(x));
    return isHigh == isUpper ? own : Standard.logOneMinusExp(own);
  }

  private double series(double x) {
    double sum = 0;
    double term = 1 / shape;
    for (int n = 1; term > 1e-17 * sum; n++) {
      sum += term;
      term *= x / (shape + n);
    }
    return sum;
  }

  /** The continued fraction, summed as the differences of its convergents (Steed's method). */
  private double fraction(double x) {
    double ratio = 1 / (x + 1 - shape);
    double sum = 0;
    double term = ratio;
    for (int n = 1; Math.abs(term) > 1e-17 * sum; n++) {
      sum += term;
      double lean = n * (n - shape) * ratio;
      ratio = 1 / (x + 2 * n + 1 - shape - lean);
      term *= lean * ratio;
    }
    return sum;
  }

  /** The normal variate of about the same tails, by the saddle point: r + ln(u / r) / r. */
  public double deviate(double y) {
    double root = Math.sqrt(shape);
    double excess = StrictMath.expm1(y);
    if (Double.isInfinite(y + excess)) {
      return y + excess;
    }
    if (Math.abs(y) < 1e-3) {
      return root * y * (1 + y / 6 + y * y / 36) + (1.0 / 3 - y / 36) / root;
    }
    double r = Math.copySign(root * Math.sqrt(2 * (excess - y)), y);
    return r + Quick.log(root * excess / r) / r;
  }

  /**
   * The search starts from Wilson and Hilferty's cube, or in the far lower tail from the first term
   * of the series.
   */
  public double quantile(double p) {
    double z = Standard.NORMAL.quantile(p);
    if (!Double.isFinite(z + logPeak)) {
      return z + logPeak;
    }
    double cube = 3 * Quick.log(Math.max(0, 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape))));
    double below = Quick.log(p);
    double above = StrictMath.log1p(-p);
    return Search.rootFrom(
        y -> p < 0.5 ? logTail(y, false) - below : above - logTail(y, true),
        Math.max(cube, (below + Quick.log(shape) - logPeak) / shape - 1),
        0.05 / shape,
        Range.ALL,
        1e-15);
  }
}
