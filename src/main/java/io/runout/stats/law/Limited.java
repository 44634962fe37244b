package io.runout.stats.law;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Moments;
import io.runout.stats.distribution.Standard;
import java.util.List;
import java.util.stream.Stream;

/** Only a fraction of the specimens can fail, and those follow a law: F(t) = fraction G(t). */
public record Limited(Distribution law, double fraction) implements Distribution {
  public static final GeneralLaw WEIBULL =
      of(
          Weibull.LAW,
          (shape, scale) -> new Weibull(shape, scale, 0),
          new GeneralLaw.Scatter("shape", spread -> 1 / spread),
          new GeneralLaw.Location("scale", (shape, centre, z) -> Quick.exp(centre + z / shape)));

  public static final GeneralLaw LOGNORMAL =
      of(
          Lognormal.LAW,
          (sigma, mu) -> new Lognormal(mu, sigma, 0),
          new GeneralLaw.Scatter("sigma", spread -> spread),
          new GeneralLaw.Location("mu", (sigma, centre, z) -> centre + z * sigma));

  private static GeneralLaw of(
      LocationScaleLaw plain,
      GeneralLaw.Form form,
      GeneralLaw.Scatter scatter,
      GeneralLaw.Location location) {
    return new GeneralLaw(
        plain.name() + "-limited",
        form,
        scatter,
        location,
        Stream.concat(
                plain.parameters().stream(),
                Stream.of(Parameter.of(GeneralLaw.FRACTION, Parameter.Domain.FRACTION, false)))
            .toList(),
        plain,
        List.of(
            "W. Q. Meeker, Limited failure population life tests: application to integrated circuit reliability, Technometrics 29 (1987) 51–65."));
  }

  @Override
  public double failingFraction() {
    return fraction;
  }

  @Override
  public double tailIndex() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double logDensity(double time) {
    return Quick.log(fraction) + law.logDensity(time);
  }

  @Override
  public double logSurvival(double time) {
    return StrictMath.log1p(fraction * StrictMath.expm1(law.logSurvival(time)));
  }

  @Override
  public double logCdf(double time) {
    return Quick.log(fraction) + law.logCdf(time);
  }

  @Override
  public double logBetween(double lower, double upper) {
    return upper == Double.POSITIVE_INFINITY
        ? logSurvival(lower)
        : Quick.log(fraction) + law.logBetween(lower, upper);
  }

  /** Where the fraction failed underflows, the fraction that can fail no longer matters. */
  @Override
  public double variate(Standard standard, double time) {
    return logCdf(time) < -700 ? law.variate(standard, time) : standard.variate(logSurvival(time));
  }

  @Override
  public double quantile(double p) {
    return p < fraction ? law.quantile(p / fraction) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double mode() {
    return law.mode();
  }

  @Override
  public Moments moments() {
    return law.moments().under(tailIndex());
  }
}
