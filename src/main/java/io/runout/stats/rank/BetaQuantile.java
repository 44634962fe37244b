package io.runout.stats.rank;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;

/** Quantiles of the fraction failed at one of n ordered lives, which follows a beta law. */
public final class BetaQuantile {
  /** From here the closed form of the median is good to nine digits. */
  private static final double LARGE = 300;

  private BetaQuantile() {}

  /** The quantile for a rank, which need not be whole, among n. */
  public static double of(double rank, double n, double p) {
    double b = n - rank + 1;
    double spread = Math.sqrt(1 / rank + 1 / b);
    double z = Standard.NORMAL.quantile(p);
    // The logit is nearly normal, so on these scales the search follows a nearly straight line.
    DoubleUnaryOperator fraction = y -> rank / (rank + b * Quick.exp(-spread * y));
    return fraction.applyAsDouble(
        Search.rootFrom(
            y ->
                Standard.NORMAL.quantile(Beta.regularizedBeta(fraction.applyAsDouble(y), rank, b))
                    - z,
            z,
            0.3,
            Range.ALL,
            1e-12));
  }

  /** The median: a closed form, polished by Newton's method. */
  static double median(double rank, double n) {
    double b = n - rank + 1;
    double left = rank - 1.0 / 3 + 8 / (405 * rank);
    double x = left / (left + b - 1.0 / 3 + 8 / (405 * b));
    for (int i = 0; i < 8 && Math.min(rank, b) < LARGE; i++) {
      double logDensity =
          (rank - 1) * Quick.log(x) + (b - 1) * StrictMath.log1p(-x) - Beta.logBeta(rank, b);
      double step = (Beta.regularizedBeta(x, rank, b) - 0.5) * Quick.exp(-logDensity);
      x -= step;
      if (Math.abs(step) < 1e-7 * Math.min(x, 1 - x)) {
        break;
      }
    }
    return x;
  }
}
