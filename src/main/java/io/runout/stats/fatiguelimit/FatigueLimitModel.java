package io.runout.stats.fatiguelimit;

import io.runout.stats.Quick;
import io.runout.stats.curve.Curve;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.model.Predictor;

/**
 * The random fatigue-limit model (Pascual and Meeker 1999): ln N = intercept + slope (ln(S − γ) −
 * centre) + σ e, where each specimen has its own limit γ and never fails at a load below it. Both e
 * and ln γ follow the standard law.
 *
 * @param limit the location of ln γ
 * @param limitSigma its scale
 */
public record FatigueLimitModel(
    Standard law,
    double centre,
    double intercept,
    double slope,
    double sigma,
    double limit,
    double limitSigma)
    implements LimitModel {

  /** The places of the parameters in a vector, which holds the two scales as their logarithms. */
  static final int INTERCEPT = 0;

  static final int SLOPE = 1;
  static final int LOG_SIGMA = 2;
  static final int LOG_LIMIT = 3;
  static final int LOG_LIMIT_SIGMA = 4;

  static FatigueLimitModel of(Standard law, double centre, double[] vector) {
    return new FatigueLimitModel(
        law,
        centre,
        vector[INTERCEPT],
        vector[SLOPE],
        Quick.exp(vector[LOG_SIGMA]),
        vector[LOG_LIMIT],
        Quick.exp(vector[LOG_LIMIT_SIGMA]));
  }

  double[] vector() {
    return new double[] {intercept, slope, Quick.log(sigma), limit, Quick.log(limitSigma)};
  }

  @Override
  public double parameter(String name) {
    return switch (name) {
      case Predictor.INTERCEPT -> intercept - slope * centre;
      case Curve.SLOPE -> slope;
      case LocationScaleLaw.SIGMA -> sigma;
      case LIMIT_SIGMA -> limitSigma;
      default -> throw new IllegalArgumentException(name);
    };
  }

  @Override
  public Distribution at(double[] variables) {
    return new Lives(this, variables[0]);
  }

  @Override
  public double logLimit(double share) {
    return limit + limitSigma * law.quantile(share);
  }

  @Override
  public double logLife(double share, double load) {
    double own = Quick.exp(logLimit(share));
    if (own >= load) {
      return Double.POSITIVE_INFINITY;
    }
    return solve(
        share,
        intercept + slope * (Quick.log(load - own) - centre) + sigma * law.quantile(share) / 2,
        Quick.log(load),
        true);
  }

  @Override
  public double logStrength(double share, double life) {
    double margin =
        Quick.exp(
            centre + (Quick.log(life) - intercept - sigma * law.quantile(share) * 0.7) / slope);
    return solve(share, Quick.log(life), Quick.log(Quick.exp(logLimit(share)) + margin), false);
  }

  /**
   * Newton's method on the standard variate of the share failed, which rises with both the life and
   * the load. It falls back on bisection.
   */
  double solve(double share, double logLife, double logLoad, boolean forLife) {
    LimitIntegral integral = new LimitIntegral(this);
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double x = forLife ? logLife : logLoad;
    double reach = forLife ? 1 : 0.1;
    for (int count = 0; count < 200; count++) {
      double failed =
          Math.min(
              1, Quick.exp(integral.log(Kernel.CDF, forLife ? x : logLife, forLife ? logLoad : x)));
      double rate = 0;
      for (int i = 0; i < integral.size(); i++) {
        LimitIntegral.Point point = integral.point(i);
        rate +=
            integral.share(i)
                * Quick.exp(
                    law.logDensity(point.z()) - point.life() - (forLife ? 0 : point.margin()));
      }
      rate *= failed * (forLife ? 1 : -slope) / sigma;
      double variate = law.quantile(failed);
      double step = (law.quantile(share) - variate) * Quick.exp(law.logDensity(variate)) / rate;
      if (Math.abs(step) < 1e-5 && Math.abs(law.quantile(share) - variate) < 1e-6) {
        return x + step;
      }
      if (failed < share) {
        low = x;
      } else {
        high = x;
      }
      if (high - low < 1e-12) {
        return x;
      }
      if (x + step > low && x + step < high && Math.abs(step) < 4 * reach) {
        x += step;
      } else if (Double.isFinite(high - low)) {
        x = (low + high) / 2;
      } else {
        x += failed < share ? reach : -reach;
        reach *= 2;
      }
    }
    return Double.NaN;
  }

  /** The log of the probability that a specimen's limit lies above a load. */
  double logImmune(double logLoad) {
    return law.logSurvival((logLoad - limit) / limitSigma);
  }

  /** ln(exp(one) + exp(other)). */
  static double logSum(double one, double other) {
    return Math.max(one, other)
        + StrictMath.log1p(one == other ? 1 : Quick.exp(-Math.abs(one - other)));
  }

  private record Lives(FatigueLimitModel model, double load) implements AtLoad {
    private double integral(Kernel kernel, double time) {
      return new LimitIntegral(model).log(kernel, Quick.log(time), Quick.log(load));
    }

    @Override
    public double logDensity(double time) {
      return integral(Kernel.DENSITY, time) - Quick.log(time);
    }

    @Override
    public double logSurvival(double time) {
      return time <= 0
          ? 0
          : logSum(integral(Kernel.SURVIVAL, time), model.logImmune(Quick.log(load)));
    }

    @Override
    public double logCdf(double time) {
      return time <= 0 ? Double.NEGATIVE_INFINITY : integral(Kernel.CDF, time);
    }

    @Override
    public double quantile(double p) {
      return p <= 0 ? 0 : Quick.exp(model.logLife(p, load));
    }
  }
}
