package io.runout.stats.tolerance;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.Weibull;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Procedure;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import org.apache.commons.math3.special.Gamma;

/**
 * Exact Weibull limits by the conditional method (Lawless 1975). Given the standardised logs a =
 * shape × ln(x / scale), the ratio z of the true shape to the estimate has a density proportional
 * to z^(n−2) exp(z Σa) / (Σ exp(z a))^n, and given z the percentile has a gamma law.
 */
public final class WeibullTolerance implements ToleranceModel {
  private final double shape;
  private final double scale;
  private final double size;
  private final Tally logs;
  private final double meanLog;

  /** Fits a complete sample by maximum likelihood. */
  public static WeibullTolerance of(Tally values) {
    LifeModel fitted =
        Weibull.LAW
            .fitter(Fixed.NONE, Procedure.MAXIMUM_LIKELIHOOD)
            .fit(Sample.of(values, Tally.EMPTY))
            .model();
    return new WeibullTolerance(values, fitted.parameter("shape"), fitted.parameter("scale"));
  }

  private WeibullTolerance(Tally values, double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
    size = values.total();
    logs = values.map(value -> shape * Quick.log(value / scale));
    meanLog = Spread.of(logs).mean();
  }

  public double shape() {
    return shape;
  }

  public double scale() {
    return scale;
  }

  @Override
  public double percentile(double below) {
    return scale * Quick.exp(Standard.SMALLEST_EXTREME_VALUE.quantile(below) / shape);
  }

  @Override
  public double lower(double below, double confidence) {
    double w = Standard.SMALLEST_EXTREME_VALUE.quantile(below);
    double step = (Math.abs(w) + 2) / Math.sqrt(size);
    UnimodalDensity law =
        new UnimodalDensity(
            u -> (size - 1) * u + size * (Quick.exp(u) * meanLog - logSum(Quick.exp(u))),
            0.25 / (Math.abs(w) + 2) / Math.sqrt(size));
    double[] z = law.at(Quick::exp);
    double[] sums = law.at(u -> logSum(Quick.exp(u)));
    double t =
        UnimodalDensity.quantile(
            pivot ->
                law.mean(
                    i ->
                        Gamma.regularizedGammaP(
                            size, Quick.exp(Math.min(w + pivot * z[i] + sums[i], 40)))),
            confidence,
            -w,
            step);
    return scale * Quick.exp(-t / shape);
  }

  /** ln Σ exp(z a), without overflow. */
  private double logSum(double z) {
    double sum = 0;
    for (int i = 0; i < logs.size(); i++) {
      sum += logs.count(i) * Quick.exp(z * (logs.value(i) - logs.max()));
    }
    return z * logs.max() + Quick.log(sum);
  }
}
