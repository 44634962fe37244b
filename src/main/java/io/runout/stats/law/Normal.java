package io.runout.stats.law;

import io.runout.message.Message;
import io.runout.stats.distribution.LocationScale;
import io.runout.stats.distribution.Moments;
import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import java.util.List;

/** The normal law, with mean {@code mu} and standard deviation {@code sigma}. */
public record Normal(double mu, double sigma) implements LocationScale {
  public static final LocationScaleLaw LAW =
      new LocationScaleLaw(
          "normal",
          (mu, sigma, lower, upper) -> new Normal(mu, sigma),
          Paper.of("normal", false, Standard.NORMAL),
          List.of(
              LocationScaleLaw.Definition.mu(Message.of("law.parameter.mean"), true),
              LocationScaleLaw.Definition.sigma(
                  Message.of("law.parameter.standard-deviation"), true)),
          List.of());

  @Override
  public Standard standard() {
    return Standard.NORMAL;
  }

  @Override
  public Transform transform() {
    return new Transform.Identity();
  }

  @Override
  public double mode() {
    return mu;
  }

  @Override
  public Moments moments() {
    return new Moments(mu, sigma, 0, 0);
  }
}
