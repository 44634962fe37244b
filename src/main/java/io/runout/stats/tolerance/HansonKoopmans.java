package io.runout.stats.tolerance;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.sample.Tally;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;

/**
 * Limits from a sample that is too small for a rank limit (Hanson and Koopmans 1964, Vangel 1994):
 * x(j) (x(1) / x(j))^k. They hold wherever the distribution function of ln x is log-concave. An
 * upper limit mirrors this on the logs.
 *
 * @param values all above zero
 */
public record HansonKoopmans(Tally values) implements ToleranceModel {
  /** Beyond the 10th percentile, as for an A-basis, the second value is the largest. */
  private static final double LEAST_FOR_OPTIMUM = 0.1 - 1e-9;

  /** The rank j and the factor k of a limit. */
  public record Order(long rank, double factor) {}

  @Override
  public double percentile(double below) {
    return new RankTolerance(values).percentile(below);
  }

  @Override
  public double lower(double below, double confidence) {
    Order order = order(below, confidence);
    return limit(values.min(), (double) order.rank, order.factor);
  }

  @Override
  public double upper(double below, double confidence) {
    Order order = order(1 - below, confidence);
    return limit(values.max(), values.total() + 1 - order.rank, order.factor);
  }

  private double limit(double extreme, double rank, double factor) {
    double inner = new RankTolerance(values).ordered(rank);
    if (factor > 0 && inner == extreme) {
      throw new NotEstimableException(Message.of("basis.tied-order"));
    }
    return inner * StrictMath.pow(extreme / inner, factor);
  }

  /**
   * A sample that is large enough gets its rank limit, as a factor of 0. The formula would
   * interpolate there, which log-concavity does not make safe.
   */
  public Order order(double below, double confidence) {
    long size = Math.round(values.total());
    long rank = RankTolerance.highestRank(size, below, confidence);
    if (rank > 0) {
      return new Order(rank, 0);
    }
    if (below < LEAST_FOR_OPTIMUM) {
      return new Order(size, factor(size, size, below, confidence));
    }
    // The optimum order: that whose limit, in a normal sample, is on average nearest the
    // percentile.
    double smallest = normalScore(size, 1);
    Order best = new Order(size, Double.NaN);
    double least = Double.POSITIVE_INFINITY;
    for (long j = 2; j <= size; j++) {
      double k = factor(size, j, below, confidence);
      double bias =
          Math.abs(k * smallest + (1 - k) * normalScore(size, j) - Standard.NORMAL.quantile(below));
      if (bias < least) {
        least = bias;
        best = new Order(j, k);
      }
    }
    return best;
  }

  /**
   * The worst case is a uniform sample. Its limit exceeds the percentile q only if the j-th value v
   * does, and then with the probability (1 − (q / v)^(1 / k))^(j − 1).
   */
  private static double factor(long size, long rank, double below, double confidence) {
    double above = (double) (size - rank + 1);
    double centre = Quick.log(rank / above);
    // The variable is the logit of v's place between q and 1, less its centre.
    DoubleUnaryOperator logValue = u -> StrictMath.log1p((below - 1) / (1 + Quick.exp(centre + u)));
    UnimodalDensity law =
        new UnimodalDensity(
            u ->
                (rank - 1) * logValue.applyAsDouble(u)
                    - above * StrictMath.log1p(Quick.exp(centre + u))
                    - StrictMath.log1p(Quick.exp(-centre - u)),
            0.2 * Math.sqrt(1.0 / rank + 1 / above));
    double[] gaps = law.at(u -> Math.max(0, logValue.applyAsDouble(u) - Quick.log(below)));
    double exceeds = Beta.regularizedBeta(1 - below, above, (double) rank);
    return Quick.exp(
        UnimodalDensity.quantile(
            logK ->
                1
                    - exceeds
                        * law.mean(
                            i ->
                                Quick.exp(
                                    (rank - 1)
                                        * StrictMath.log1p(
                                            -Quick.exp(-gaps[i] / Quick.exp(logK))))),
            confidence,
            0,
            0.5));
  }

  /** The expectation of an ordered value of a standard normal sample. */
  private static double normalScore(long size, long rank) {
    double centre = Standard.NORMAL.quantile(rank / (size + 1.0));
    UnimodalDensity law =
        new UnimodalDensity(
            u ->
                (rank - 1) * Standard.NORMAL.logCdf(centre + u)
                    + (size - rank) * Standard.NORMAL.logSurvival(centre + u)
                    + Standard.NORMAL.logDensity(centre + u),
            0.25 / Math.sqrt((double) size));
    double[] offsets = law.at(u -> u);
    return centre + law.mean(i -> offsets[i]);
  }
}
