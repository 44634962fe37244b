package io.runout.stats.fatiguelimit;

import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.curve.Curve;
import io.runout.stats.curve.CurveBounds;
import io.runout.stats.curve.CurveFit;
import io.runout.stats.curve.Polynomial;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.sample.Observations;
import java.util.HashMap;
import java.util.Map;

/** The curve of a {@link FatigueLimitModel}. */
public record FatigueLimitCurve(Standard standard, Fitter fitter) implements Curve {
  /**
   * The curve for some data, or a {@link NotEstimableException} where they cannot give one.
   *
   * @param fixed in natural logs, but for the limit, which is a load
   */
  public static FatigueLimitCurve of(LocationScaleLaw law, Fixed fixed, Observations data) {
    return new FatigueLimitCurve(law.standard(), new FatigueLimitFitter(law, fixed, data));
  }

  @Override
  public Map<String, Target> parameters() {
    return common();
  }

  /** The parameters of any {@link LimitModel}. */
  static Map<String, Target> common() {
    Map<String, Target> parameters = new HashMap<>(Polynomial.scatter());
    parameters.put(
        Predictor.INTERCEPT, Target.linear(model -> model.parameter(Predictor.INTERCEPT) / LN_10));
    parameters.put(SLOPE, Target.linear(model -> model.parameter(SLOPE)));
    parameters.put(
        LimitModel.LIMIT, new Target(model -> ((LimitModel) model).logLimit(0.5), Quick::exp));
    parameters.put(
        LimitModel.LIMIT_SIGMA,
        new Target(
            model -> Quick.log(model.parameter(LimitModel.LIMIT_SIGMA)),
            log -> Quick.exp(log) / LN_10));
    return parameters;
  }

  @Override
  public double logLife(LifeModel model, double share, double load) {
    return ((FatigueLimitModel) model).logLife(share, load);
  }

  @Override
  public double logStrength(LifeModel model, double share, double life) {
    return ((FatigueLimitModel) model).logStrength(share, life);
  }

  @Override
  public CurveBounds bounds(Fit fit, Bounds method) {
    return new FatigueLimitBounds(new CurveFit(this, fit), method);
  }
}
