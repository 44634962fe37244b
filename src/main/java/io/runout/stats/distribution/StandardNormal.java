package io.runout.stats.distribution;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The normal law of mean 0 and standard deviation 1. */
final class StandardNormal implements Standard {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  @Override
  public double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_TWO_PI;
  }

  @Override
  public double logSurvival(double z) {
    if (z < 0) {
      return Math.log1p(-0.5 * Erfc.value(-z / ROOT_TWO));
    }
    return Math.log(0.5 * Erfcx.value(z / ROOT_TWO)) - 0.5 * z * z;
  }

  @Override
  public double logCdf(double z) {
    return logSurvival(-z);
  }

  @Override
  public double hazard(double z) {
    return ROOT_TWO_OVER_PI / Erfcx.value(z / ROOT_TWO);
  }

  @Override
  public double logHazard(double z) {
    return z < 0 ? logDensity(z) - logSurvival(z) : Math.log(hazard(z));
  }

  @Override
  public double slope(double z) {
    return -z;
  }

  @Override
  public double curvature(double z) {
    return -1;
  }

  @Override
  public double quantile(double p) {
    return -ROOT_TWO * InverseErfc.value(2 * p);
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public double variate(double logSurvival) {
    return logSurvival < -1 ? -quantile(Math.exp(logSurvival)) : quantile(-Math.expm1(logSurvival));
  }
}
