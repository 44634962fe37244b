package io.runout.stats.distribution;

import io.runout.stats.Quick;

/** F(z) = exp(−exp(−z)), the mirror image of the smallest extreme value law. */
final class LargestExtremeValue implements Standard {
  @Override
  public double logDensity(double z) {
    return SMALLEST_EXTREME_VALUE.logDensity(-z);
  }

  @Override
  public double logSurvival(double z) {
    return SMALLEST_EXTREME_VALUE.logCdf(-z);
  }

  @Override
  public double logCdf(double z) {
    return -Quick.exp(-z);
  }

  @Override
  public double hazard(double z) {
    return Quick.exp(logHazard(z));
  }

  @Override
  public double logHazard(double z) {
    return z > 40 ? 0 : logDensity(z) - logSurvival(z);
  }

  @Override
  public double slope(double z) {
    return StrictMath.expm1(-z);
  }

  @Override
  public double curvature(double z) {
    return -Quick.exp(-z);
  }

  @Override
  public double quantile(double p) {
    return -Quick.log(-Quick.log(p));
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public double variate(double logSurvival) {
    return logSurvival < -40 ? -logSurvival : -Quick.log(-Standard.logOneMinusExp(logSurvival));
  }

  /** A run-out far below the failures says nothing, and its slope would overflow. */
  @Override
  public void runout(double z, double[] term) {
    Standard.super.runout(Math.max(z, -40), term);
  }
}
