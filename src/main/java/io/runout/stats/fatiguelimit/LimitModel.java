package io.runout.stats.fatiguelimit;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.model.LifeModel;

/** A model in which each specimen has its own fatigue limit, and never fails at a load below it. */
public interface LimitModel extends LifeModel {
  /** The median limit, as a load. */
  String LIMIT = "fatigue-limit";

  String LIMIT_SIGMA = "fatigue-limit-sigma";

  /** The log of the load that exceeds a share of the fatigue limits. */
  double logLimit(double share);

  /**
   * The log of the life by which a share has failed at a load; infinite where so many never fail.
   */
  double logLife(double share, double load);

  /** The log of the load at which a share fails within a life. */
  double logStrength(double share, double life);

  /** The lives at one load, of which some are infinite. */
  interface AtLoad extends Distribution {
    /** It stays smooth and finite where the share failed or surviving is too small for a double. */
    @Override
    default double variate(Standard standard, double time) {
      double failed = logCdf(time);
      boolean isEarly = failed < -0.7;
      double tail = isEarly ? failed : logSurvival(time);
      tail = tail == Double.NEGATIVE_INFINITY ? -1e4 : tail;
      if (tail > -600) {
        return isEarly ? standard.quantile(Quick.exp(tail)) : standard.variate(tail);
      }
      if (!standard.isSymmetric()) {
        return isEarly ? tail : standard.variate(tail);
      }
      return (isEarly ? -1 : 1) * Math.sqrt(-2 * tail - Quick.log(-4 * Math.PI * tail));
    }
  }
}
