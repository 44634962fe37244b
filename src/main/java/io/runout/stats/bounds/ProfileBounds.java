package io.runout.stats.bounds;

import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Estimate;

/**
 * Likelihood-ratio bounds: the extremes of a quantity over all parameters whose log-likelihood is
 * within z²/2 of the maximum (Meeker and Escobar, Statistical Methods for Reliability Data, 1998,
 * chapter 8).
 */
public record ProfileBounds(Estimate estimate) implements Bounds {
  @Override
  public Limits limits(Target target, Confidence confidence) {
    double z = -Standard.NORMAL.quantile(confidence.tail());
    Profile profile = new Profile(estimate, target);
    return target.limits(confidence, side -> profile.bound((int) side, z));
  }
}
