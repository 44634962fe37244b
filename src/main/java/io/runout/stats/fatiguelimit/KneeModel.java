package io.runout.stats.fatiguelimit;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.curve.Curve;
import io.runout.stats.curve.Spectrum;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.likelihood.Search;
import io.runout.stats.model.Predictor;
import java.util.function.DoubleUnaryOperator;

/**
 * The two-part Wöhler curve. A specimen fails only above its own lognormal fatigue limit, and then
 * its life follows a power law: P(failed by N at S) = Φ(u) Φ(z), with u = offset + (ln S − anchor)
 * / limitSigma and z = (ln N − height − slope (ln S − centre)) / σ.
 *
 * @param lineFrom zero, unless the data do not determine the limit. Its law is then a step, and the
 *     model is read as its line alone, from this load upwards.
 */
public record KneeModel(
    double centre,
    double height,
    double slope,
    double sigma,
    double anchor,
    double offset,
    double limitSigma,
    double lineFrom)
    implements LimitModel {
  public static final String KNEE_LIFE = "knee-life";

  private static final Standard LAW = Standard.NORMAL;

  /** Keeps the root of a strength between the ends of its search, whatever the rounding. */
  private static final double SLACK = 1e-9;

  public boolean hasLimit() {
    return lineFrom == 0;
  }

  @Override
  public double parameter(String name) {
    return switch (name) {
      case Predictor.INTERCEPT -> height - slope * centre;
      case Curve.SLOPE -> slope;
      case LocationScaleLaw.SIGMA -> sigma;
      case LIMIT_SIGMA -> known(limitSigma);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The same line with a limit that has a variate at a load, and a scatter. */
  KneeModel withLimit(double load, double variate, double scatter) {
    return new KneeModel(centre, height, slope, sigma, Quick.log(load), variate, scatter, 0);
  }

  static Message undetermined() {
    return Message.of("curve.knee.undetermined");
  }

  private double known(double ofLimit) {
    if (!hasLimit()) {
      throw new NotEstimableException(undetermined());
    }
    return ofLimit;
  }

  double limitVariate(double logLoad) {
    return offset + (logLoad - anchor) / limitSigma;
  }

  double lineVariate(double logLife, double logLoad) {
    return (logLife - height - slope * (logLoad - centre)) / sigma;
  }

  @Override
  public double logLimit(double share) {
    return known(anchor + limitSigma * (LAW.quantile(share) - offset));
  }

  /** The log life on a percentile's line. */
  public double onLine(double share, double logLoad) {
    return height + slope * (logLoad - centre) + sigma * LAW.quantile(share);
  }

  /** The log load at which a percentile's line reaches a life. */
  public double lineStrength(double share, double life) {
    return centre + (Quick.log(life) - onLine(share, centre)) / slope;
  }

  @Override
  public double logLife(double share, double load) {
    double mortal = hasLimit() ? LAW.cdf(limitVariate(Quick.log(load))) : 1;
    return share >= mortal ? Double.POSITIVE_INFINITY : onLine(share / mortal, Quick.log(load));
  }

  /** Neither factor is below the share there, and one is at most its square root. */
  @Override
  public double logStrength(double share, double life) {
    if (!hasLimit()) {
      return lineStrength(share, life);
    }
    double low = Math.max(logLimit(share), lineStrength(share, life)) - SLACK;
    double root = Math.sqrt(share);
    double high = Math.max(logLimit(root), lineStrength(root, life)) + SLACK;
    double logLife = Quick.log(life);
    double logShare = Quick.log(share);
    DoubleUnaryOperator excess =
        x -> LAW.logCdf(limitVariate(x)) + LAW.logCdf(lineVariate(logLife, x)) - logShare;
    return excess.applyAsDouble(low) <= 0 && excess.applyAsDouble(high) >= 0
        ? Search.root(excess, low, high, 1e-15)
        : Double.NaN;
  }

  /**
   * The log life on a percentile's line, bent by a form of Miner's rule.
   *
   * @param below how far the log load lies below the bend; zero above it
   */
  double bent(double share, double logLoad, double below, Spectrum.Rule rule) {
    if (rule == Spectrum.Rule.ORIGINAL && below > 0) {
      return Double.POSITIVE_INFINITY;
    }
    return onLine(share, logLoad) + (rule == Spectrum.Rule.HAIBACH ? (-slope - 1) * below : 0);
  }

  @Override
  public Distribution at(double[] variables) {
    double logLoad = Quick.log(variables[0]);
    return new Lives(this, logLoad, LAW.logCdf(limitVariate(logLoad)));
  }

  /**
   * @param logMortal the log of the share whose limit lies below the load
   */
  private record Lives(KneeModel model, double logLoad, double logMortal) implements AtLoad {
    private double z(double time) {
      return model.lineVariate(Quick.log(Math.max(0, time)), logLoad);
    }

    @Override
    public double logDensity(double time) {
      return logMortal + LAW.logDensity(z(time)) - Quick.log(model.sigma * time);
    }

    @Override
    public double logCdf(double time) {
      return logMortal + LAW.logCdf(z(time));
    }

    @Override
    public double logSurvival(double time) {
      return FatigueLimitModel.logSum(
          LAW.logSurvival(model.limitVariate(logLoad)), logMortal + LAW.logSurvival(z(time)));
    }

    @Override
    public double logBetween(double lower, double upper) {
      return logMortal + LAW.logBetween(z(lower), z(upper));
    }

    @Override
    public double quantile(double p) {
      double among = p <= 0 ? 0 : p / Quick.exp(logMortal);
      return among >= 1 ? Double.POSITIVE_INFINITY : Quick.exp(model.onLine(among, logLoad));
    }
  }
}
