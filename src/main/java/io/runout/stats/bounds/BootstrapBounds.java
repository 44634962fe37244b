package io.runout.stats.bounds;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.likelihood.Cholesky;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.LifeModel;
import io.runout.stats.resample.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * Studentised parametric bootstrap bounds (Meeker and Escobar, Statistical Methods for Reliability
 * Data, 1998, chapter 9). The samples are drawn and refitted once, and then serve any number of
 * targets.
 */
public final class BootstrapBounds implements Bounds {
  /** The step, in standard errors, over which a target's slope is taken. */
  private static final double STEP = 1e-5;

  /** A quantile of the pivots needs at least so many of them beyond it. */
  private static final double LEAST_IN_TAIL = 2;

  private final Estimate estimate;
  private final int drawn;
  private final List<LifeModel[]> replicates;

  private BootstrapBounds(Estimate estimate, int drawn, List<LifeModel[]> replicates) {
    this.estimate = estimate;
    this.drawn = drawn;
    this.replicates = replicates;
  }

  /**
   * Runs the simulation. Samples that cannot be fitted are left out, since the real one could be.
   *
   * @param refit draws one sample from the fitted model and estimates from it, or throws a {@link
   *     NotEstimableException}
   */
  public static BootstrapBounds of(
      Estimate estimate, Function<SplittableRandom, Estimate> refit, int samples, long seed) {
    return new BootstrapBounds(
        estimate, samples, Simulation.run(samples, seed, random -> pack(refit.apply(random))));
  }

  /** How many samples were drawn. */
  public int drawn() {
    return drawn;
  }

  /** How many of them could not be fitted. */
  public int discarded() {
    return drawn - replicates.size();
  }

  @Override
  public Limits limits(Target target, Confidence confidence) {
    if (replicates.size() < drawn / 4) {
      throw new NotEstimableException(
          Message.of("bounds.too-few-fitted")
              .with("fitted", replicates.size())
              .with("drawn", drawn));
    }
    double[] own = centreAndError(pack(estimate), target);
    if (own[1] == 0 || !Double.isFinite(own[0] + own[1])) {
      return target.limits(confidence, side -> own[0] + 0 * own[1]);
    }
    double[] pivots = pivots(target, own[0]);
    if (pivots.length < 0.9 * replicates.size()) {
      return target.limits(confidence, side -> Double.NaN);
    }
    if (pivots.length * confidence.tail() < LEAST_IN_TAIL) {
      throw new NotEstimableException(
          Message.of("bounds.too-few-samples").with("least", Math.round(50 / confidence.tail())));
    }
    Percentile quantiles = new Percentile();
    quantiles.setData(pivots);
    return target.limits(
        confidence,
        side ->
            own[0]
                - own[1]
                    * quantiles.evaluate(
                        100 * (side < 0 ? 1 - confidence.tail() : confidence.tail())));
  }

  private double[] pivots(Target target, double truth) {
    double[] pivots = new double[replicates.size()];

    int size = 0;
    for (LifeModel[] replicate : replicates) {
      double[] found = centreAndError(replicate, target);
      double pivot = (found[0] - truth) / found[1];
      if (Double.isFinite(pivot)) {
        pivots[size++] = pivot;
      }
    }
    return Arrays.copyOf(pivots, size);
  }

  /** The model, and then the models a small step along each independent direction of its error. */
  private static LifeModel[] pack(Estimate estimate) {
    double[][] factor =
        Cholesky.of(estimate.covariance(), 1)
            .orElseThrow(() -> new NotEstimableException(Message.of("bounds.no-covariance")))
            .lower();
    LifeModel[] packed = new LifeModel[factor.length + 1];
    packed[0] = estimate.model();
    for (int j = 0; j < factor.length; j++) {
      double[] theta = estimate.theta().clone();
      for (int i = j; i < theta.length; i++) {
        theta[i] += STEP * factor[i][j];
      }
      packed[j + 1] = estimate.models().apply(theta);
    }
    return packed;
  }

  private static double[] centreAndError(LifeModel[] packed, Target target) {
    double centre = target.working().applyAsDouble(packed[0]);
    double squares = 0;
    for (int j = 1; j < packed.length; j++) {
      double change = target.working().applyAsDouble(packed[j]) - centre;
      squares += change * change;
    }
    return new double[] {centre, Math.sqrt(squares) / STEP};
  }
}
