package io.runout.stats.fatiguelimit;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.curve.Curve;
import io.runout.stats.curve.CurveBounds;
import io.runout.stats.curve.CurveFit;
import io.runout.stats.curve.Spectrum;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;
import java.util.Map;
import java.util.Optional;

/** The curve of a {@link KneeModel}. */
public record KneeCurve(Fitter fitter) implements Curve {
  /** The highest load that only ran out, where the limit is not determined; zero if none did. */
  public static final String FROM = "fatigue-limit-from";

  /** Likewise the lowest load from which on the limit saved no specimen. */
  public static final String TO = "fatigue-limit-to";

  /** The scatter range that the line implies, where only the limit's own is lacking. */
  public static final String CUSTOMARY_TS = "customary-TS";

  /** How many standard deviations lie between the 10% and the 90% point. */
  public static final double SPAN = 2 * Standard.NORMAL.quantile(0.9);

  /**
   * The curve for some data, or a {@link NotEstimableException} where they cannot give one.
   *
   * @param fixed in natural logs, but for the limit and the knee's life
   */
  public static KneeCurve of(Fixed fixed, Observations data) {
    return new KneeCurve(new KneeFitter(fixed, data));
  }

  @Override
  public Standard standard() {
    return Standard.NORMAL;
  }

  @Override
  public Map<String, Target> parameters() {
    Map<String, Target> parameters = FatigueLimitCurve.common();
    parameters.put("k", Target.linear(model -> -model.parameter(SLOPE)));
    parameters.put(
        KneeModel.KNEE_LIFE,
        new Target(model -> knee(model).onLine(0.5, knee(model).logLimit(0.5)), Quick::exp));
    parameters.put("TN", range(LocationScaleLaw.SIGMA));
    parameters.put("TS", range(LimitModel.LIMIT_SIGMA));
    return parameters;
  }

  private static Target range(String scatter) {
    return new Target(
        model -> Quick.log(model.parameter(scatter)), log -> Quick.exp(SPAN * Quick.exp(log)));
  }

  static KneeModel knee(LifeModel model) {
    return (KneeModel) model;
  }

  @Override
  public double logLife(LifeModel model, double share, double load) {
    return knee(model).logLife(share, load);
  }

  @Override
  public double logLife(LifeModel model, double share, double load, Spectrum.Rule rule) {
    KneeModel knee = knee(model);
    double logLoad = Quick.log(load);
    boolean isStraight =
        rule == Spectrum.Rule.ELEMENTARY || (!knee.hasLimit() && holdsAt(knee, load));
    return knee.bent(
        share, logLoad, isStraight ? 0 : Math.max(0, knee.logLimit(share) - logLoad), rule);
  }

  @Override
  public double logStrength(LifeModel model, double share, double life) {
    return knee(model).logStrength(share, life);
  }

  @Override
  public Optional<Message> objection(LifeModel model, double load) {
    return load >= knee(model).lineFrom()
        ? Optional.empty()
        : Optional.of(KneeModel.undetermined());
  }

  @Override
  public CurveBounds bounds(Fit fit, Bounds method) {
    return new KneeBounds(new CurveFit(this, fit), method, true);
  }

  @Override
  public CurveBounds symmetricBounds(Fit fit, Bounds method) {
    return new KneeBounds(new CurveFit(this, fit), method, false);
  }
}
