package io.runout.stats.distribution;

import io.runout.stats.Quick;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The mean, the standard deviation, the skewness and the excess kurtosis of a law. One that does
 * not exist is infinite.
 */
public record Moments(double mean, double sd, double skewness, double kurtosis) {
  /** The coefficient of variation. */
  public double cv() {
    return sd == Double.POSITIVE_INFINITY ? sd : sd / mean;
  }

  /** The moments of a life over its mean, from ln E[T^k] for each order k. */
  public static Moments relative(IntToDoubleFunction logMoment) {
    double first = logMoment.applyAsDouble(1);
    double second = StrictMath.expm1(logMoment.applyAsDouble(2) - 2 * first);
    double third = StrictMath.expm1(logMoment.applyAsDouble(3) - 3 * first);
    double fourth = StrictMath.expm1(logMoment.applyAsDouble(4) - 4 * first);
    return new Moments(
        1,
        Math.sqrt(second),
        (third - 3 * second) / StrictMath.pow(second, 1.5),
        (fourth - 4 * third + 6 * second) / (second * second) - 3);
  }

  /** The same, with those infinite that a {@link Distribution#tailIndex} rules out. */
  public Moments under(double tailIndex) {
    double none = Double.POSITIVE_INFINITY;
    return new Moments(
        tailIndex < 1 ? mean : none,
        2 * tailIndex < 1 ? sd : none,
        3 * tailIndex < 1 ? skewness : none,
        4 * tailIndex < 1 ? kurtosis : none);
  }

  /** The moments of {@code offset + factor * X}, for a positive factor. */
  public Moments scaled(double factor, double offset) {
    return new Moments(offset + factor * mean, factor * sd, skewness, kurtosis);
  }

  /**
   * The moments of a smooth function of a standard variate, by the trapezoid rule. On such an
   * integrand it converges geometrically, and central sums avoid the cancellation of the closed
   * forms.
   */
  public static Moments of(Standard standard, DoubleUnaryOperator function, double step) {
    double from = tail(standard, -1);
    double to = tail(standard, 1);
    int nodes = (int) ((to - from) / step) + 1;
    double[] weights = new double[nodes];
    double[] values = new double[nodes];
    double mean = 0;
    for (int i = 0; i < nodes; i++) {
      double z = from + i * step;
      weights[i] = step * Quick.exp(standard.logDensity(z));
      values[i] = function.applyAsDouble(z);
      mean += weights[i] * values[i];
    }
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < nodes; i++) {
      double d = values[i] - mean;
      second += weights[i] * d * d;
      third += weights[i] * d * d * d;
      fourth += weights[i] * d * d * d * d;
    }
    return new Moments(
        mean,
        Math.sqrt(second),
        third / StrictMath.pow(second, 1.5),
        fourth / (second * second) - 3);
  }

  /** The first whole variate, on one side, at which the density is too small to add to any sum. */
  private static double tail(Standard standard, int side) {
    int z = side;
    while (standard.logDensity(z) > -70) {
      z += side;
    }
    return z;
  }
}
