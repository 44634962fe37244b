package io.runout.stats.distribution;

import io.runout.stats.Quick;

/** F(z) = 1 / (1 + exp(−z)). */
final class Logistic implements Standard {
  @Override
  public double logDensity(double z) {
    return -Math.abs(z) - 2 * StrictMath.log1p(Quick.exp(-Math.abs(z)));
  }

  @Override
  public double logSurvival(double z) {
    return -Math.max(z, 0) - StrictMath.log1p(Quick.exp(-Math.abs(z)));
  }

  @Override
  public double logCdf(double z) {
    return logSurvival(-z);
  }

  @Override
  public double hazard(double z) {
    return 1 / (1 + Quick.exp(-z));
  }

  @Override
  public double logHazard(double z) {
    return logCdf(z);
  }

  @Override
  public double slope(double z) {
    return 1 - 2 * hazard(z);
  }

  @Override
  public double curvature(double z) {
    return -2 * hazard(z) * hazard(-z);
  }

  @Override
  public double quantile(double p) {
    return Quick.log(p) - StrictMath.log1p(-p);
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public double variate(double logSurvival) {
    return Standard.logOneMinusExp(logSurvival) - logSurvival;
  }
}
