package io.runout.stats.curve;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Standard;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Tally;
import java.util.Map;
import java.util.Optional;

/**
 * A relation between load and life, with its scatter. The load is the only variable of its models.
 */
public interface Curve {
  /** Takes a decimal log to a natural one. */
  double LN_10 = Quick.log(10);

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

  /** The same life for a cycle within a spectrum. Only a curve with a knee has a choice of rule. */
  default double logLife(LifeModel model, double share, double load, Spectrum.Rule rule) {
    return logLife(model, share, load);
  }

  /** The bounds on its percentiles, from a method for any function of the fitted model. */
  CurveBounds bounds(Fit fit, Bounds method);

  /** The same from a method that follows no profile, and so can miss no branch of one. */
  default CurveBounds symmetricBounds(Fit fit, Bounds method) {
    return bounds(fit, method);
  }

  /** Why it gives no life at a load, as past the turning point of a parabola. */
  default Optional<Message> objection(LifeModel model, double load) {
    return Optional.empty();
  }

  default boolean holdsAt(LifeModel model, double load) {
    return objection(model, load).isEmpty();
  }

  /** The loads on which coordinates are centred: those of the failures, if there are any. */
  static Tally loads(Observations data) {
    return (data.failed() > 0 ? data.failures() : data).loads();
  }

  /** Refuses failures at fewer different loads than a relation needs. */
  static void requireLevels(Observations data, int needed) {
    int levels = data.failures().loads().size();
    if (levels == 0 && (needed > 0 || data.size() == 0)) {
      throw new NotEstimableException(Message.of("curve.no-failures"));
    }
    if (levels < needed) {
      throw new NotEstimableException(
          Message.of("curve.few-levels").with("count", levels).with("needed", needed));
    }
  }
}
