package io.runout.stats.distribution;

import io.runout.stats.Quick;
import java.util.Arrays;

/** The standard law of a location-scale family, accurate far into both tails. */
@SuppressWarnings("ClassInitializationDeadlock") // Nothing reaches the classes but these constants.
public interface Standard {
  /** The law of the logarithm of a Weibull life. */
  Standard SMALLEST_EXTREME_VALUE = new SmallestExtremeValue();

  /** The law of a normal life, and of the logarithm of a lognormal one. */
  Standard NORMAL = new StandardNormal();

  Standard LARGEST_EXTREME_VALUE = new LargestExtremeValue();

  /** The law of the logarithm of a log-logistic life. */
  Standard LOGISTIC = new Logistic();

  double logDensity(double z);

  double logSurvival(double z);

  double logCdf(double z);

  double hazard(double z);

  double logHazard(double z);

  /** The first derivative of the log density. */
  double slope(double z);

  /** The second derivative of the log density. */
  double curvature(double z);

  double quantile(double p);

  boolean isSymmetric();

  /** Whether a shift of z multiplies the hazard by a constant. */
  default boolean hasProportionalHazards() {
    return false;
  }

  /** How sharply the log density bends up to a variate, relative to the normal law's. */
  default double sharpness(double upTo) {
    return 1;
  }

  /** The variate that leaves a given logarithm of the probability above it. */
  default double variate(double logSurvival) {
    return quantile(-StrictMath.expm1(logSurvival));
  }

  /** Sets the log density at z, with its first and second derivatives. */
  default void failure(double z, double[] term) {
    term[0] = logDensity(z);
    term[1] = slope(z);
    term[2] = curvature(z);
  }

  /** Sets the log survival at z, with its first and second derivatives. */
  default void runout(double z, double[] term) {
    double hazard = hazard(z);
    term[0] = logSurvival(z);
    term[1] = -hazard;
    term[2] = -hazard * (hazard + slope(z));
  }

  /**
   * A location under which specimens that were tested up to some variates would give about so many
   * failures.
   */
  default double startingLocation(double[] variates, double[] counts, double failures) {
    return -quantile(failures / Arrays.stream(counts).sum() / 2);
  }

  default double cdf(double z) {
    return Quick.exp(logCdf(z));
  }

  default double survival(double z) {
    return Quick.exp(logSurvival(z));
  }

  /**
   * The logarithm of the probability between two points, taken from whichever tail keeps its
   * digits.
   */
  default double logBetween(double lower, double upper) {
    return lower > 0
        ? logDifference(logSurvival(lower), logSurvival(upper))
        : logDifference(logCdf(upper), logCdf(lower));
  }

  /** ln(exp(larger) − exp(smaller)). */
  static double logDifference(double larger, double smaller) {
    return larger > smaller ? larger + logOneMinusExp(smaller - larger) : Double.NEGATIVE_INFINITY;
  }

  /** ln(1 − exp(x)) for x up to 0. */
  static double logOneMinusExp(double x) {
    return x > -0.693 ? Quick.log(-StrictMath.expm1(x)) : StrictMath.log1p(-Quick.exp(x));
  }
}
