package io.runout.stats.likelihood;

import io.runout.stats.Quick;

/**
 * The criteria by which models are ranked, from a log-likelihood with k free parameters on n
 * specimens.
 */
public final class InformationCriteria {
  private InformationCriteria() {}

  /** Akaike's criterion with Hurvich and Tsai's correction; NaN where the specimens are too few. */
  public static double aicc(double logLikelihood, int k, double n) {
    return n > k + 1 ? -2 * logLikelihood + 2.0 * k * n / (n - k - 1) : Double.NaN;
  }

  /** Schwarz's criterion. */
  public static double bic(double logLikelihood, int k, double n) {
    return -2 * logLikelihood + k * Quick.log(n);
  }
}
