package io.runout.stats.bounds;

import io.runout.stats.NotEstimableException;

/**
 * A way to put confidence bounds on any function of a model's parameters. It may be called from
 * several threads.
 */
@FunctionalInterface
public interface Bounds {
  /** The limits, or a {@link NotEstimableException} where they cannot be found. */
  Limits limits(Target target, Confidence confidence);

  /** The limits on the life by which a fraction has failed. */
  default Limits percentile(LifeTargets targets, double p, Confidence confidence) {
    return limits(targets.percentile(p), confidence);
  }
}
