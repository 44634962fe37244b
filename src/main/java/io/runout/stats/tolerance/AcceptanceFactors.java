package io.runout.stats.tolerance;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Search;
import java.util.function.DoubleUnaryOperator;

/**
 * Vangel's (2002) factors for accepting a lot from a known normal law. Its smallest value must
 * reach μ − k₁ σ and its mean μ − k₂ σ. Each is missed equally often, and one or both with a given
 * chance.
 *
 * @param minimum k₁
 * @param mean k₂
 */
public record AcceptanceFactors(double minimum, double mean) {
  /** The integrand has a kink, so the step is fine. The factors come out to five decimals. */
  private static final double STEP = 0.002;

  /**
   * The gap from the mean down to the smallest value is independent of the mean. In the saddlepoint
   * approximation it is (n − 1) / n times the mean excess over t of a normal law truncated at t,
   * where t has the density of {@link #logDensity}.
   *
   * @param size at least 2
   */
  public static AcceptanceFactors of(double size, double alpha) {
    double centre = Standard.NORMAL.quantile(1 / size);
    UnimodalDensity law =
        new UnimodalDensity(
            u -> logDensity(size, centre + StrictMath.sinh(u)) + Quick.log(StrictMath.cosh(u)),
            STEP);
    double[] gaps =
        law.at(u -> (size - 1) / size * Truncation.at(centre + StrictMath.sinh(u)).excess);
    DoubleUnaryOperator rejected =
        each -> {
          AcceptanceFactors k = missed(size, each);
          double both =
              law.mean(
                  i ->
                      gaps[i] - k.minimum > -k.mean
                          ? each
                          : Standard.NORMAL.cdf(Math.sqrt(size) * (gaps[i] - k.minimum)));
          return (2 * each - both) / alpha - 1;
        };
    return missed(size, Search.root(rejected, 0.49 * alpha, 1.01 * alpha, 1e-12 * alpha));
  }

  /** The factors whose thresholds are each missed with the given chance. */
  private static AcceptanceFactors missed(double size, double chance) {
    return new AcceptanceFactors(
        -Standard.NORMAL.quantile(-StrictMath.expm1(StrictMath.log1p(-chance) / size)),
        -Standard.NORMAL.quantile(chance) / Math.sqrt(size));
  }

  private static double logDensity(double size, double t) {
    Truncation cut = Truncation.at(t);
    return (size - 1)
            * (cut.excess * (t + cut.excess * (size - 1) / (2 * size))
                - (t < 0 ? Standard.NORMAL.logHazard(t) : Quick.log(t + cut.excess)))
        + Quick.log(cut.variance) / 2;
  }

  /** The standard normal law above a point: its mean less that point, and its variance. */
  private record Truncation(double excess, double variance) {
    static Truncation at(double t) {
      if (t < 10) {
        double hazard = Standard.NORMAL.hazard(t);
        return new Truncation(hazard - t, 1 - hazard * (hazard - t));
      }
      // Far out those differences cancel, and Laplace's continued fraction does not.
      double rest = 0;
      for (int i = 20; i >= 2; i--) {
        rest = i / (t + rest);
      }
      double excess = 1 / (t + rest);
      return new Truncation(excess, excess * (rest - excess));
    }
  }
}
