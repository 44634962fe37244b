package io.runout.stats.distribution;

import io.runout.stats.Quick;

/** R(z) = exp(−exp(z)). */
final class SmallestExtremeValue implements Standard {
  @Override
  public double logDensity(double z) {
    return z == Double.POSITIVE_INFINITY ? -z : z - Quick.exp(z);
  }

  @Override
  public double logSurvival(double z) {
    return -Quick.exp(z);
  }

  @Override
  public double logCdf(double z) {
    return z < -40 ? z : Standard.logOneMinusExp(-Quick.exp(z));
  }

  @Override
  public double hazard(double z) {
    return Quick.exp(z);
  }

  @Override
  public double logHazard(double z) {
    return z;
  }

  @Override
  public double slope(double z) {
    return 1 - Quick.exp(z);
  }

  @Override
  public double curvature(double z) {
    return -Quick.exp(z);
  }

  @Override
  public double quantile(double p) {
    return Quick.log(-StrictMath.log1p(-p));
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public boolean hasProportionalHazards() {
    return true;
  }

  @Override
  public double sharpness(double upTo) {
    return upTo < -5 ? 0.5 : Math.max(1.2, Quick.exp(upTo / 2) / 2);
  }

  @Override
  public double variate(double logSurvival) {
    return Quick.log(-logSurvival);
  }

  /** One exponential serves for all three terms. */
  @Override
  public void failure(double z, double[] term) {
    double hazard = Quick.exp(z);
    term[0] = z - hazard;
    term[1] = 1 - hazard;
    term[2] = -hazard;
  }

  @Override
  public void runout(double z, double[] term) {
    term[0] = -Quick.exp(z);
    term[1] = term[0];
    term[2] = term[0];
  }

  @Override
  public double startingLocation(double[] variates, double[] counts, double failures) {
    double top = Double.NEGATIVE_INFINITY;
    for (double variate : variates) {
      top = variate > top ? variate : top;
    }
    double exposure = 0;
    for (int i = 0; i < variates.length; i++) {
      exposure += counts[i] * Quick.exp(variates[i] - top);
    }
    return top + Quick.log(exposure / failures);
  }
}
