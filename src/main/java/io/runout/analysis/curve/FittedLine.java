package io.runout.analysis.curve;

import io.runout.analysis.inference.BoundPolicy;
import io.runout.analysis.inference.FittedModel;
import io.runout.analysis.inference.Inference;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.Query;
import io.runout.data.Dataset;
import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import io.runout.stats.curve.Curve;
import io.runout.stats.curve.CurveBounds;
import io.runout.stats.curve.CurveFit;
import io.runout.stats.curve.Polynomial;
import io.runout.stats.estimate.LeastSquares;
import io.runout.stats.fatiguelimit.FatigueLimitCurve;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;
import io.runout.study.EstimatorSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One relation fitted to one column of loads, with its parameters and their bounds. */
final class FittedLine {
  private final CurveSettings settings;
  private final Fixed fixed;
  private final CurveFit fit;
  private final @Nullable LeastSquares leastSquares;
  private final BoundPolicy policy;
  private final CurveBounds bounds;

  private FittedLine(
      CurveSettings settings,
      Fixed fixed,
      Curve curve,
      FittedModel fitted,
      @Nullable LeastSquares leastSquares) {
    this.settings = settings;
    this.fixed = fixed;
    this.leastSquares = leastSquares;
    fit = new CurveFit(curve, fitted.fit());
    policy = new BoundPolicy(fitted, leastSquares);
    bounds = curve.bounds(fitted.fit(), policy);
  }

  /** Fits it, or throws a {@link NotEstimableException}. */
  static FittedLine of(CurveSettings settings, Dataset dataset, String group, Observations data) {
    Fixed fixed = settings.fixed(group);
    Map<String, Double> natural = new HashMap<>(fixed.values());
    natural.replaceAll((name, value) -> name.equals(Curve.SLOPE) ? value : value * Curve.LN_10);
    Curve curve =
        settings.relation() == Relation.RANDOM_FATIGUE_LIMIT
            ? FatigueLimitCurve.of(settings.law(), new Fixed(natural), data)
            : new Polynomial(
                settings.law(),
                settings.relation() == Relation.QUADRATIC,
                new Fixed(natural),
                data);
    LeastSquares leastSquares =
        settings.isLeastSquares() ? ((Polynomial) curve).leastSquares(data) : null;
    Fit fit = leastSquares != null ? leastSquares.fit() : curve.fitter().fit(data);
    return new FittedLine(
        settings,
        fixed,
        curve,
        FittedModel.of(settings.estimator(), curve.fitter(), fit, dataset),
        leastSquares);
  }

  /** The same line with other bounds. */
  FittedLine with(EstimatorSpec.BoundsMethod method) {
    return new FittedLine(
        settings,
        fixed,
        fit.curve(),
        policy.fitted().with(settings.estimator().withBounds(method)),
        leastSquares);
  }

  CurveFit curve() {
    return fit;
  }

  Fit fit() {
    return fit.fit();
  }

  LeastSquares leastSquares() {
    return Objects.requireNonNull(leastSquares);
  }

  BoundPolicy policy() {
    return policy;
  }

  CurveBounds bounds() {
    return bounds;
  }

  /** An estimate with bounds, unless the estimator asks for none. */
  Quantity bounded(Quantity estimate, Confidence confidence, Supplier<Limits> limits) {
    return policy.hasBounds() ? policy.bounded(estimate, confidence, limits) : estimate;
  }

  /** One of its parameters or statistics. */
  Quantity quantity(Query query, String loadUnit, Confidence confidence) {
    String name = query.name();
    return switch (query.own()) {
      case "log-likelihood", "aicc", "bic", "r-squared" ->
          Inference.statistic(name, query.own(), fit());
      case "coefficient" -> coefficient(name, confidence).withUnit(loadUnit);
      case "exponent" -> exponent(name, confidence);
      default ->
          parameter(name, query.own(), confidence)
              .withUnit(query.own().equals("fatigue-limit") ? loadUnit : "");
    };
  }

  private Quantity parameter(String name, String own, Confidence confidence) {
    Target target = Objects.requireNonNull(fit.curve().parameters().get(own));
    if (fixed.has(own)) {
      return Quantity.fixed(name, fixed.get(own));
    }
    if (own.equals("shape") && fixed.has("sigma")) {
      return Quantity.of(name, target.value(fit().model()));
    }
    Quantity estimate = estimate(name, target.value(fit().model()), target::value);
    return policy.method() == EstimatorSpec.BoundsMethod.T && own.equals("sigma")
        ? Inference.bounded(
            estimate,
            "chi-square",
            confidence,
            () -> leastSquares().sigmaLimits(target, confidence))
        : bounded(estimate, confidence, () -> policy.limits(target, confidence));
  }

  /** One over the slope. Where the slope may be zero, the exponent may be as steep as any. */
  private Quantity exponent(String name, Confidence confidence) {
    if (fit.slope() >= 0) {
      return Quantity.notEstimable(name, Message.of("curve.rises-with-load"));
    }
    if (fixed.has(Curve.SLOPE)) {
      return Quantity.of(name, 1 / fit.slope());
    }
    return bounded(
        estimate(name, 1 / fit.slope(), model -> 1 / model.parameter(Curve.SLOPE)),
        confidence,
        () -> {
          Limits slopes =
              policy.limits(
                  Target.linear(model -> model.parameter(Curve.SLOPE)), confidence.mirrored());
          return new Limits(
              slopes.upper() < 0 ? 1 / slopes.upper() : Double.NEGATIVE_INFINITY,
              1 / slopes.lower(),
              slopes.caveats());
        });
  }

  private Quantity coefficient(String name, Confidence confidence) {
    double life = settings.inReversals() ? 0.5 : 1;
    return bounded(
        strength(name, 0.5, life), confidence, () -> bounds.strength(0.5, life, confidence));
  }

  Quantity life(String name, double share, double load) {
    return estimate(
        name, fit.life(share, load), model -> Math.exp(fit.curve().logLife(model, share, load)));
  }

  Quantity strength(String name, double share, double life) {
    return estimate(
        name,
        fit.strength(share, life),
        model -> Math.exp(fit.curve().logStrength(model, share, life)));
  }

  private Quantity estimate(String name, double value, ToDoubleFunction<LifeModel> function) {
    return Quantity.of(name, value).withSe(fit().estimate().se(function));
  }
}
