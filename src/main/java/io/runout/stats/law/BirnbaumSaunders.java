package io.runout.stats.law;

import io.runout.message.Message;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Moments;
import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Search;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** F(t) = Φ((√(t / scale) − √(scale / t)) / shape). The scale is the median. */
public record BirnbaumSaunders(double shape, double scale) implements Distribution {
  public static final GeneralLaw LAW =
      new GeneralLaw(
          "birnbaum-saunders",
          BirnbaumSaunders::new,
          new GeneralLaw.Scatter("shape", spread -> spread),
          new GeneralLaw.Location(
              "scale", (shape, centre, z) -> Quick.exp(centre + logRatio(shape, z))),
          List.of(
              new Parameter(
                  "shape",
                  Message.of("law.parameter.shape-alpha"),
                  Message.verbatim("α"),
                  Parameter.Domain.POSITIVE,
                  false),
              GeneralLaw.SCALE),
          null,
          List.of(
              "Z. W. Birnbaum and S. C. Saunders, A new family of life distributions, Journal of Applied Probability 6 (1969) 319–327."));

  /** ln(t / scale) at a normal variate. */
  private static double logRatio(double shape, double z) {
    return 2 * FastMath.asinh(shape * z / 2);
  }

  private double variate(double time) {
    double root = Math.sqrt(time > 0 ? time / scale : 0);
    return (root - 1 / root) / shape;
  }

  @Override
  public double variate(Standard standard, double time) {
    return standard.equals(Standard.NORMAL) ? variate(time) : standard.variate(logSurvival(time));
  }

  @Override
  public double logDensity(double time) {
    double z = variate(time);
    return Double.isInfinite(z)
        ? Double.NEGATIVE_INFINITY
        : Standard.NORMAL.logDensity(z)
            + Quick.log(Math.sqrt(z * z / 4 + 1 / (shape * shape)) / time);
  }

  @Override
  public double logSurvival(double time) {
    return Standard.NORMAL.logSurvival(variate(time));
  }

  @Override
  public double logCdf(double time) {
    return Standard.NORMAL.logCdf(variate(time));
  }

  @Override
  public double quantile(double p) {
    return scale * Quick.exp(logRatio(shape, Standard.NORMAL.quantile(p)));
  }

  @Override
  public double mode() {
    double v = shape * shape;
    return scale * Search.root(x -> ((x + 1 + v) * x + 3 * v - 1) * x - 1, 0, 1, 1e-15 / (1 + v));
  }

  @Override
  public Moments moments() {
    double v = shape * shape;
    double w = 5 * v + 4;
    return new Moments(
            1 + v / 2,
            shape * Math.sqrt(w) / 2,
            4 * shape * (11 * v + 6) / (w * Math.sqrt(w)),
            6 * v * (93 * v + 40) / (w * w))
        .scaled(scale, 0);
  }
}
