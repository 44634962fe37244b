package io.runout.stats.law;

import io.runout.message.Message;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.IncompleteGamma;
import io.runout.stats.distribution.Moments;
import io.runout.stats.distribution.Standard;
import java.util.List;

/** The density is t^(shape − 1) exp(−t / scale) / (Γ(shape) scale^shape). */
public record Gamma(double shape, double scale, IncompleteGamma tails) implements Distribution {
  /** ln t has about the variance 1/k + 1/k², and the mean ln(θ (k + ½)) − 1/k. */
  public static final GeneralLaw LAW =
      new GeneralLaw(
          "gamma",
          (shape, scale) -> new Gamma(shape, scale, IncompleteGamma.of(shape)),
          new GeneralLaw.Scatter("shape", s -> (1 + Math.sqrt(1 + 4 * s * s)) / (2 * s * s)),
          new GeneralLaw.Location(
              "scale",
              (k, centre, z) -> Quick.exp(centre + (z * Math.sqrt(k + 1) + 1) / k) / (k + 0.5)),
          List.of(
              new Parameter(
                  "shape",
                  Message.of("law.parameter.shape-k"),
                  Message.verbatim("k"),
                  Parameter.Domain.POSITIVE,
                  false),
              GeneralLaw.SCALE),
          null,
          List.of(
              LocationScaleLaw.MEEKER,
              "M. B. Wilk, R. Gnanadesikan and M. J. Huyett, Probability plots for the gamma distribution, Technometrics 4 (1962) 1–20."));

  private double logRatio(double time) {
    return time > 0 ? Quick.log(time / mean()) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double logDensity(double time) {
    double y = logRatio(time);
    return Double.isInfinite(y) ? Double.NEGATIVE_INFINITY : tails.logDensity(y) - Quick.log(time);
  }

  @Override
  public double logSurvival(double time) {
    return tails.logTail(logRatio(time), true);
  }

  @Override
  public double logCdf(double time) {
    return tails.logTail(logRatio(time), false);
  }

  @Override
  public double variate(Standard standard, double time) {
    double variate = standard.variate(logSurvival(time));
    return Math.abs(variate) > 35 && standard.equals(Standard.NORMAL)
        ? tails.deviate(logRatio(time))
        : variate;
  }

  @Override
  public double quantile(double p) {
    return mean() * Quick.exp(tails.quantile(p));
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double mode() {
    return Math.max(0, shape - 1) * scale;
  }

  @Override
  public Moments moments() {
    return new Moments(shape, Math.sqrt(shape), 2 / Math.sqrt(shape), 6 / shape).scaled(scale, 0);
  }
}
