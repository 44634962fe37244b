package io.runout.stats.estimate;

import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import io.runout.stats.rank.PlottingPosition;
import io.runout.stats.rank.Ranks;
import io.runout.stats.sample.Sample;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The failures on probability paper, one for each specimen.
 *
 * @param variates the standard law's quantile at each plotting position
 */
record PlottedPoints(double[] lives, double[] ranks, double[] variates) {
  private static final int MOST_POINTS = 2_000_000;

  /**
   * Ranks a sample.
   *
   * @param similar the points of an earlier sample of the same size, whose variates are used again
   *     where the ranks agree
   */
  static PlottedPoints of(
      Sample sample,
      Standard standard,
      PlottingPosition position,
      @Nullable PlottedPoints similar) {
    if (!sample.intervals().isEmpty()) {
      throw new NotEstimableException(Message.of("fit.intervals-have-no-ranks"));
    }
    if (sample.failures().total() > MOST_POINTS) {
      throw new NotEstimableException(
          Message.of("fit.too-many-to-rank").with("most", Amount.exact(MOST_POINTS)));
    }
    Ranks ordered = new Ranks(sample);
    double[] lives = new double[(int) ordered.size()];
    double[] ranks = new double[lives.length];
    double[] variates = new double[lives.length];
    boolean agree = similar != null;
    for (int i = 0; i < lives.length; i++) {
      lives[i] = ordered.life(i);
      ranks[i] = ordered.rank(i);
      agree = agree && similar != null && i < similar.ranks.length && similar.ranks[i] == ranks[i];
      variates[i] =
          agree && similar != null
              ? similar.variates[i]
              : standard.quantile(ordered.position(i, position));
    }
    return new PlottedPoints(lives, ranks, variates);
  }

  /** One point for each life, at its highest rank. */
  PlottedPoints lastOfTies() {
    int[] kept =
        IntStream.range(0, lives.length)
            .filter(i -> i + 1 == lives.length || lives[i + 1] != lives[i])
            .toArray();
    UnaryOperator<double[]> pick = all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
    return new PlottedPoints(pick.apply(lives), pick.apply(ranks), pick.apply(variates));
  }

  /** The regression of the transformed lives and the variates on one another. */
  RankRegression regression(Specification specification, Transform transform) {
    double[] y = new double[lives.length];
    double meanY = 0;
    double meanZ = 0;
    for (int i = 0; i < y.length; i++) {
      y[i] = transform.apply(lives[i]);
      meanY += (y[i] - meanY) / (i + 1);
      meanZ += (variates[i] - meanZ) / (i + 1);
    }
    double yy = 0;
    double yz = 0;
    double zz = 0;
    for (int i = 0; i < y.length; i++) {
      yy += (y[i] - meanY) * (y[i] - meanY);
      yz += (y[i] - meanY) * (variates[i] - meanZ);
      zz += (variates[i] - meanZ) * (variates[i] - meanZ);
    }
    return new RankRegression(specification, transform, y.length, meanY, meanZ, yy, yz, zz);
  }
}
