package io.runout.stats.curve;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.model.Fit;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A curve, estimated from data. */
public record CurveFit(Curve curve, Fit fit) {
  /** The life by which a share has failed at a load; infinite where so many never fail. */
  public double life(double share, double load) {
    requireHolds(load);
    return Quick.exp(curve.logLife(fit.model(), share, load));
  }

  /** Refuses a load at which the curve gives no life. */
  public void requireHolds(double load) {
    Optional<Message> objection = curve.objection(fit.model(), load);
    if (objection.isPresent()) {
      throw new NotEstimableException(objection.get());
    }
  }

  /** The load at which a share fails within a life. */
  public double strength(double share, double life) {
    double strength = Quick.exp(curve.logStrength(fit.model(), share, life));
    if (!(strength > 0 && strength < Double.POSITIVE_INFINITY)) {
      throw new NotEstimableException(Message.of("curve.life-not-reached"));
    }
    requireHolds(strength);
    return strength;
  }

  /** The slope of log life against log load, where that is a straight line. */
  public double slope() {
    return fit.model().parameter(Curve.SLOPE);
  }

  /** The standardised residual of a life at a load. */
  public double residual(double load, double life) {
    return -margin(life, load).applyAsDouble(fit.model());
  }

  /** Minus that residual, under any parameters. It rises with the reliability. */
  public ToDoubleFunction<LifeModel> margin(double life, double load) {
    return model -> -model.at(new double[] {load}).variate(curve.standard(), life);
  }

  /** The standardised residuals. Under the model they are a censored sample of its standard law. */
  public Sample residuals() {
    List<Sample> parts = new ArrayList<>();
    for (Observations.Stratum stratum : fit.data().strata()) {
      Distribution law = fit.model().at(stratum.variables());
      DoubleUnaryOperator residual =
          life -> Double.isInfinite(life) ? life : law.variate(curve.standard(), life);
      parts.add(
          Sample.of(
              stratum.sample().records().stream()
                  .map(
                      each ->
                          new Interval(
                              residual.applyAsDouble(each.lower()),
                              residual.applyAsDouble(each.upper()),
                              each.count()))
                  .toList()));
    }
    return Sample.pool(parts);
  }
}
