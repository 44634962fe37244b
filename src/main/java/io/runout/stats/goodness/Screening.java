package io.runout.stats.goodness;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A test's statistic and its p-value. */
public record Screening(double statistic, double p) {
  /** A test whose statistic follows the chi-square law. */
  public static Screening ofChiSquare(double statistic, int degrees) {
    return new Screening(
        statistic, RegularizedGamma.Q.value(degrees / 2.0, Math.max(0, statistic) / 2));
  }

  /** An F test, with the degrees of freedom of the ratio's two mean squares. */
  public static Screening ofVarianceRatio(double ratio, double first, double second) {
    return new Screening(
        ratio, RegularizedBeta.value(second / (second + first * ratio), second / 2, first / 2));
  }
}
