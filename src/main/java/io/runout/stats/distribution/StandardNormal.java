package io.runout.stats.distribution;

import io.runout.stats.Quick;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The normal law of mean 0 and standard deviation 1. It takes the scaled error function only of
 * positive numbers, where that needs no routine of the processor's.
 */
final class StandardNormal implements Standard {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);
  private static final double LOG_ROOT_TWO_PI = 0.5 * Quick.log(2 * Math.PI);

  @Override
  public double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_TWO_PI;
  }

  @Override
  public double logSurvival(double z) {
    if (z < 0) {
      return StrictMath.log1p(-0.5 * Erfcx.value(-z / ROOT_TWO) * Quick.exp(-0.5 * z * z));
    }
    return Quick.log(0.5 * Erfcx.value(z / ROOT_TWO)) - 0.5 * z * z;
  }

  @Override
  public double logCdf(double z) {
    return logSurvival(-z);
  }

  @Override
  public double hazard(double z) {
    if (z >= 0) {
      return ROOT_TWO_OVER_PI / Erfcx.value(z / ROOT_TWO);
    }
    double bell = Quick.exp(-0.5 * z * z);
    return ROOT_TWO_OVER_PI * bell / (2 - bell * Erfcx.value(-z / ROOT_TWO));
  }

  @Override
  public double logHazard(double z) {
    return z < 0 ? logDensity(z) - logSurvival(z) : Quick.log(hazard(z));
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
    if (!(p > 0 && p < 0.01)) {
      return p > 0.99 && p <= 1 ? -quantile(1 - p) : ROOT_TWO * Erf.erfInv(2 * p - 1);
    }
    // The inverse error function has lost digits of p here, which Newton's method restores.
    double logP = Quick.log(p);
    double z =
        p > 1e-14
            ? ROOT_TWO * Erf.erfInv(2 * p - 1)
            : -Math.sqrt(-2 * logP - Quick.log(-4 * Math.PI * logP));
    for (double step = 1; Math.abs(step) > 1e-8; z -= step) {
      step = (logCdf(z) - logP) / hazard(-z);
    }
    return z;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public double variate(double logSurvival) {
    return logSurvival < -1
        ? -quantile(Quick.exp(logSurvival))
        : quantile(-StrictMath.expm1(logSurvival));
  }
}
