package io.runout.stats.curve;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Standard;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;
import java.util.Map;

/**
 * A relation between load and life, with its scatter. The load is the only variable of its models.
 */
public interface Curve {
  /** Takes a decimal log to a natural one. */
  double LN_10 = Math.log(10);

  String SLOPE = "slope";

  /** The standard law of the log life. */
  Standard standard();

  /** Its estimator by maximum likelihood. */
  Fitter fitter();

  /** The parameters as they are reported, in decimal logs, by their quantity names. */
  Map<String, Target> parameters();

  /**
   * The log of the life by which a share has failed at a load; infinite where so many never fail.
   */
  double logLife(LifeModel model, double share, double load);

  /**
   * The log of the load at which a share fails within a life; NaN where life does not fall with
   * load there.
   */
  double logStrength(LifeModel model, double share, double life);

  /** The bounds on its percentiles, from a method for any function of the fitted model. */
  CurveBounds bounds(Fit fit, Bounds method);

  /**
   * Whether life falls as the load rises through the given one, or is at least not past a turning
   * point.
   */
  default boolean holdsAt(LifeModel model, double load) {
    return true;
  }

  /** Refuses failures at fewer different loads than a relation needs. */
  static void requireLevels(Observations data, int needed) {
    int levels = data.failures().loads().size();
    if (levels == 0) {
      throw new NotEstimableException(Message.of("curve.no-failures"));
    }
    if (levels < needed) {
      throw new NotEstimableException(
          Message.of("curve.few-levels").with("count", levels).with("needed", needed));
    }
  }
}
