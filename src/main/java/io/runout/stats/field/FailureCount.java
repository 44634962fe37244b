package io.runout.stats.field;

import io.runout.stats.Quick;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The number of failures among independent units of different risks, as the shifted binomial law
 * with its first three moments (Peköz, Röllin, Čekanavičius and Shwartz, Journal of Applied
 * Probability 46, 2009). It is exact where the risks are equal.
 */
record FailureCount(double mean, double trials, double p) {
  /** For so many units with each cumulative hazard, times a factor; both as logarithms. */
  static FailureCount of(double[] units, double[] logHazards, double logFactor) {
    double mean = 0;
    double failing = 0;
    double lasting = 0;
    for (int i = 0; i < units.length; i++) {
      double log = logHazards[i] + logFactor;
      double own = Double.isNaN(log) ? 0 : -StrictMath.expm1(-Quick.exp(log));
      mean += units[i] * own;
      failing += units[i] * own * (1 - own) * own;
      lasting += units[i] * own * (1 - own) * (1 - own);
    }
    double variance = failing + lasting;
    return variance < 1e-12
        ? new FailureCount(Math.rint(mean), 0, 0)
        : new FailureCount(
            mean, variance / failing * variance / lasting * variance, failing / variance);
  }

  /** The probability of no more than so many. */
  double cdf(double count) {
    double own = count - mean + trials * p;
    return own <= -1 ? 0 : own >= trials ? 1 : RegularizedBeta.complement(p, own + 1, trials - own);
  }
}
