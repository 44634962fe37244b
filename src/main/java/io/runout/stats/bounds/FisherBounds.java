package io.runout.stats.bounds;

import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Estimate;

/** Wald bounds from the observed information, symmetric on the target's working scale. */
public record FisherBounds(Estimate estimate) implements Bounds {
  @Override
  public Limits limits(Target target, Confidence confidence) {
    double centre = target.working().applyAsDouble(estimate.model());
    double reach = -Standard.NORMAL.quantile(confidence.tail()) * estimate.se(target.working());
    return target.limits(confidence, side -> centre + side * reach);
  }
}
