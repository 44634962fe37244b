package io.runout.stats.distribution;

import io.runout.stats.Quick;

/** A law under which {@code (transform(life) - mu) / sigma} follows a standard law. */
public interface LocationScale extends Distribution {
  Standard standard();

  Transform transform();

  double mu();

  double sigma();

  /** The standardised variate of a life. */
  default double variate(double time) {
    return (transform().apply(time) - mu()) / sigma();
  }

  @Override
  default double variate(Standard standard, double time) {
    return standard.equals(standard()) ? variate(time) : standard.variate(logSurvival(time));
  }

  @Override
  default double lifeAtHazard(double cumulative) {
    return transform().inverse(mu() + sigma() * standard().variate(-cumulative));
  }

  @Override
  default double logDensity(double time) {
    double y = transform().apply(time);
    return Double.isInfinite(y)
        ? Double.NEGATIVE_INFINITY
        : standard().logDensity((y - mu()) / sigma())
            - Quick.log(sigma())
            + transform().logSlope(time, y);
  }

  @Override
  default double logHazard(double time) {
    double y = transform().apply(time);
    return Double.isInfinite(y)
        ? y
        : standard().logHazard((y - mu()) / sigma())
            - Quick.log(sigma())
            + transform().logSlope(time, y);
  }

  @Override
  default double logSurvival(double time) {
    return standard().logSurvival(variate(time));
  }

  @Override
  default double logCdf(double time) {
    return standard().logCdf(variate(time));
  }

  @Override
  default double quantile(double p) {
    return transform().inverse(mu() + sigma() * standard().quantile(p));
  }
}
