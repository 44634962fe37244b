package io.runout.stats.law;

import io.runout.stats.Quick;
import io.runout.stats.distribution.LocationScale;
import io.runout.stats.distribution.Moments;
import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import java.util.List;

/**
 * F(t) = 1 / (1 + exp(−(ln t − mu) / sigma)). Its moments of order 1 / sigma and more are infinite.
 */
public record Loglogistic(double mu, double sigma) implements LocationScale {
  public static final LocationScaleLaw LAW =
      new LocationScaleLaw(
          "loglogistic",
          (mu, sigma, lower, upper) -> new Loglogistic(mu, sigma),
          Paper.of("loglogistic", true, Standard.LOGISTIC),
          List.of(Lognormal.MU, Lognormal.SIGMA),
          List.of(LocationScaleLaw.MEEKER));

  /** Below this σ the closed forms cancel one another. */
  private static final double NARROW = 0.05;

  @Override
  public Standard standard() {
    return Standard.LOGISTIC;
  }

  @Override
  public Transform transform() {
    return new Transform.Log(0);
  }

  @Override
  public double tailIndex() {
    return sigma;
  }

  @Override
  public double mode() {
    return sigma < 1 ? quantile((1 - sigma) / 2) : 0;
  }

  @Override
  public double mean() {
    return sigma < 1 ? Quick.exp(mu + logMoment(1)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public Moments moments() {
    return sigma < NARROW
        ? Moments.of(standard(), z -> StrictMath.expm1(sigma * z), 0.25)
            .scaled(Quick.exp(mu), Quick.exp(mu))
        : Moments.relative(this::logMoment).scaled(mean(), 0).under(sigma);
  }

  /** E[T^k] = exp(k μ) k π σ / sin(k π σ); this is its logarithm where μ is 0. */
  private double logMoment(int order) {
    double angle = order * Math.PI * sigma;
    return Quick.log(angle / StrictMath.sin(angle));
  }
}
