package io.runout.stats.tolerance;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;

/**
 * Limits of the form mean − k s.
 *
 * @param size how many specimens the mean counts for
 * @param freedom the degrees of freedom of s
 * @param logarithmic whether the mean and s are those of the natural logs
 */
public record NormalTolerance(
    double size, double mean, double sd, double freedom, boolean logarithmic)
    implements ToleranceModel {
  /** Where s comes from the same specimens as the mean. */
  public NormalTolerance(double size, double mean, double sd, boolean logarithmic) {
    this(size, mean, sd, size - 1, logarithmic);
  }

  public static NormalTolerance of(Tally values, boolean logarithmic) {
    Spread spread = Spread.of(logarithmic ? values.map(Quick::log) : values);
    return new NormalTolerance(spread.size(), spread.mean(), spread.sd(), logarithmic);
  }

  public double factor(double below, double confidence) {
    if (size < 2) {
      throw new NotEstimableException(Message.of("basis.few-counted"));
    }
    return ToleranceFactor.of(size, freedom, below, confidence);
  }

  @Override
  public double percentile(double below) {
    return at(Standard.NORMAL.quantile(below));
  }

  @Override
  public double lower(double below, double confidence) {
    return at(-factor(below, confidence));
  }

  private double at(double z) {
    return logarithmic ? Quick.exp(mean + z * sd) : mean + z * sd;
  }
}
