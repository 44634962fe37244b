package io.runout.stats.law;

import io.runout.message.Message;
import io.runout.stats.Quick;
import io.runout.stats.distribution.LocationScale;
import io.runout.stats.distribution.Moments;
import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import java.util.List;

/** ln(t − threshold) is normal, with mean {@code mu} and standard deviation {@code sigma}. */
public record Lognormal(double mu, double sigma, double threshold) implements LocationScale {
  static final LocationScaleLaw.Definition MU =
      LocationScaleLaw.Definition.mu(Message.of("law.parameter.log-location"), false);
  static final LocationScaleLaw.Definition SIGMA =
      LocationScaleLaw.Definition.sigma(Message.of("law.parameter.log-scale"), false);
  private static final Paper PAPER = Paper.of("lognormal", true, Standard.NORMAL);
  private static final LocationScaleLaw.Form FORM =
      (mu, sigma, lower, upper) -> new Lognormal(mu, sigma, lower);

  public static final LocationScaleLaw LAW =
      new LocationScaleLaw(
          "lognormal", FORM, PAPER, List.of(MU, SIGMA), List.of(LocationScaleLaw.MEEKER));

  public static final LocationScaleLaw WITH_THRESHOLD =
      new LocationScaleLaw(
          "lognormal-3p",
          FORM,
          PAPER,
          List.of(MU, SIGMA, LocationScaleLaw.LOWER_END),
          List.of(LocationScaleLaw.MEEKER));

  @Override
  public Standard standard() {
    return Standard.NORMAL;
  }

  @Override
  public Transform transform() {
    return new Transform.Log(threshold);
  }

  @Override
  public double mode() {
    return threshold + Quick.exp(mu - sigma * sigma);
  }

  @Override
  public Moments moments() {
    double v = StrictMath.expm1(sigma * sigma);
    return new Moments(1, Math.sqrt(v), (v + 3) * Math.sqrt(v), v * (16 + v * (15 + v * (6 + v))))
        .scaled(Quick.exp(mu + sigma * sigma / 2), threshold);
  }
}
