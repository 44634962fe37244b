package io.runout.stats.law;

import static org.apache.commons.math3.special.Gamma.logGamma;

import io.runout.message.Message;
import io.runout.stats.Quick;
import io.runout.stats.distribution.LocationScale;
import io.runout.stats.distribution.Moments;
import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import io.runout.stats.model.Predictor;
import java.util.List;
import java.util.OptionalDouble;

/**
 * R(t) = exp(−((t − threshold) / scale)^shape). A shape of 1 gives the exponential law.
 *
 * @param mu ln scale, which keeps its value where the scale itself overflows
 */
public record Weibull(double shape, double scale, double threshold, double mu)
    implements LocationScale {
  /** The fraction that has failed at the characteristic life, 1 − 1/e. */
  private static final OptionalDouble CHARACTERISTIC = OptionalDouble.of(-StrictMath.expm1(-1));

  private static final Paper PAPER =
      new Paper(
          "weibull",
          true,
          Standard.SMALLEST_EXTREME_VALUE::quantile,
          Standard.SMALLEST_EXTREME_VALUE::cdf,
          CHARACTERISTIC);

  private static final LocationScaleLaw.Definition SHAPE =
      new LocationScaleLaw.Definition(
          Parameter.of("shape", Parameter.Domain.POSITIVE, false),
          model -> 1 / model.sigma(),
          LocationScaleLaw.SIGMA,
          shape -> 1 / shape);

  /** The title of the scale, which is the characteristic life or strength. */
  public static final Message SCALE = Message.of("law.parameter.scale");

  /** Its title where a threshold must be added to it to give that. */
  public static final Message SCALE_ABOVE_THRESHOLD =
      Message.of("law.parameter.scale-above-threshold");

  public static final LocationScaleLaw LAW =
      new LocationScaleLaw(
          "weibull",
          Weibull::of,
          PAPER,
          List.of(SHAPE, scale(SCALE), characteristicLife(Parameter.Domain.POSITIVE)),
          List.of(
              "W. Weibull, A statistical distribution function of wide applicability, Journal of Applied Mechanics 18 (1951) 293–297."));

  public static final LocationScaleLaw WITH_THRESHOLD =
      new LocationScaleLaw(
          "weibull-3p",
          Weibull::of,
          PAPER,
          List.of(
              SHAPE,
              scale(SCALE_ABOVE_THRESHOLD),
              LocationScaleLaw.LOWER_END,
              characteristicLife(Parameter.Domain.REAL)),
          List.of(LocationScaleLaw.MEEKER));

  public static final LocationScaleLaw EXPONENTIAL =
      new LocationScaleLaw(
          "exponential",
          Weibull::of,
          new Paper(
              "exponential",
              false,
              p -> -StrictMath.log1p(-p),
              height -> -StrictMath.expm1(-Math.max(0, height)),
              CHARACTERISTIC),
          List.of(scale(SCALE)),
          List.of());

  /** Above this shape the gamma functions of the closed forms cancel one another. */
  private static final double STEEP = 10;

  public Weibull(double shape, double scale, double threshold) {
    this(shape, scale, threshold, Quick.log(scale));
  }

  private static Weibull of(double mu, double sigma, double threshold, double upperThreshold) {
    return new Weibull(1 / sigma, Quick.exp(mu), threshold, mu);
  }

  private static LocationScaleLaw.Definition scale(Message title) {
    return new LocationScaleLaw.Definition(
        Parameter.of("scale", title, Parameter.Domain.POSITIVE, true),
        model -> Quick.exp(model.mu()),
        Predictor.INTERCEPT,
        Quick::log);
  }

  private static LocationScaleLaw.Definition characteristicLife(Parameter.Domain domain) {
    return LocationScaleLaw.Definition.of(
        new Parameter(
            "characteristic-life", Message.of("law.parameter.characteristic-life"), domain, true),
        null,
        model -> model.transform().lower() + model.parameter("scale"));
  }

  @Override
  public Standard standard() {
    return Standard.SMALLEST_EXTREME_VALUE;
  }

  @Override
  public Transform transform() {
    return new Transform.Log(threshold);
  }

  @Override
  public double sigma() {
    return 1 / shape;
  }

  @Override
  public double lifeAtHazard(double cumulative) {
    return threshold + scale * Quick.exp(Quick.log(cumulative) / shape);
  }

  @Override
  public double mean() {
    return threshold + Quick.exp(mu() + logGamma(1 + 1 / shape));
  }

  @Override
  public double mode() {
    return shape > 1
        ? threshold + scale * Quick.exp(StrictMath.log1p(-1 / shape) / shape)
        : threshold;
  }

  @Override
  public Moments moments() {
    if (shape > STEEP) {
      return Moments.of(standard(), z -> StrictMath.expm1(z / shape), 0.25)
          .scaled(scale, threshold + scale);
    }
    return Moments.relative(order -> logGamma(1 + order / shape))
        .scaled(Quick.exp(mu() + logGamma(1 + 1 / shape)), threshold);
  }
}
