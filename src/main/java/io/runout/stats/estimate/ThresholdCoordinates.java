package io.runout.stats.estimate;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Transform;
import io.runout.stats.likelihood.Cholesky;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Coordinates for all free parameters of a plain sample together: those of a {@link
 * Standardisation}, then the {@link ThresholdGaps}. The standardisation turns with the thresholds
 * about a life amid the failures, so that a change of threshold alone hardly moves the law. That
 * keeps the likelihood well conditioned out to the horizon.
 *
 * @param pivot the life about which it turns
 * @param logUnit the logarithm of its unit, measured in life at the pivot
 */
record ThresholdCoordinates(ThresholdGaps gaps, double pivot, double logUnit) {
  private static final double STEP = 1e-3;

  /** Coordinates that suit an estimated model. */
  static ThresholdCoordinates around(ThresholdGaps gaps, LinearModel model, Sample sample) {
    Transform transform = model.transform();
    double pivot =
        transform.inverse(
            (transform.apply(sample.firstFailure()) + transform.apply(sample.lastFailure())) / 2);
    return new ThresholdCoordinates(
        gaps, pivot, Quick.log(model.sigma()) - transform.logSlope(pivot, transform.apply(pivot)));
  }

  private Standardisation standardisation(double[] theta) {
    Transform transform = gaps.at(theta);
    double centre = transform.apply(pivot);
    return Standardisation.plain(
        gaps.specification(),
        transform,
        centre,
        Quick.exp(logUnit + transform.logSlope(pivot, centre)));
  }

  LinearModel model(double[] theta) {
    return standardisation(theta).model(theta);
  }

  double[] theta(LinearModel model, double[] gapsAt) {
    double[] line = standardisation(gapsAt).theta(model);
    double[] theta = Arrays.copyOf(line, line.length + gapsAt.length);
    System.arraycopy(gapsAt, 0, theta, line.length, gapsAt.length);
    return theta;
  }

  /** The log-likelihood in these coordinates: analytic in the line, by differences in the gaps. */
  Objective logLikelihood(Observations data) {
    return new Objective() {
      @Override
      public double value(double[] theta) {
        return line(theta).value();
      }

      @Override
      public Expansion expand(double[] theta) {
        Expansion here = line(theta);
        int inner = here.gradient().length;
        double[] gradient = Arrays.copyOf(here.gradient(), theta.length);
        double[][] hessian = Expansion.zeros(theta.length);
        for (int i = 0; i < inner; i++) {
          System.arraycopy(here.hessian()[i], 0, hessian[i], 0, inner);
        }
        for (int i = inner; i < theta.length; i++) {
          double[] above = Differences.moved(theta, i, STEP);
          double[] below = Differences.moved(theta, i, -STEP);
          Expansion up = line(above);
          Expansion down = line(below);
          gradient[i] = (up.value() - down.value()) / (2 * STEP);
          hessian[i][i] = (up.value() - 2 * here.value() + down.value()) / (STEP * STEP);
          for (int j = 0; j < i; j++) {
            hessian[i][j] =
                j < inner
                    ? (up.gradient()[j] - down.gradient()[j]) / (2 * STEP)
                    : ((value(Differences.moved(above, j, STEP))
                                    - 2 * here.value()
                                    + value(Differences.moved(below, j, -STEP)))
                                / (STEP * STEP)
                            - hessian[i][i]
                            - hessian[j][j])
                        / 2;
            hessian[j][i] = hessian[i][j];
          }
        }
        return new Expansion(here.value(), gradient, hessian);
      }

      private Expansion line(double[] theta) {
        return new Likelihood(standardisation(theta), data).expand(theta);
      }
    };
  }

  /**
   * The inverse of JᵀJ, where J holds the slopes of the failures' variates. It is how least squares
   * would scatter if the points erred independently, which is all that studentising needs.
   */
  double[][] leastSquaresSpread(double[] theta, Tally lives) {
    int size = theta.length;
    Standardisation here = standardisation(theta);
    int inner = here.size();
    double b = here.b(theta);
    List<Standardisation> shifted = new ArrayList<>();
    for (int i = inner; i < size; i++) {
      shifted.add(standardisation(Differences.moved(theta, i, STEP)));
    }
    double[][] normal = new double[size][size];
    for (int row = 0; row < lives.size(); row++) {
      double x = here.x(lives.value(row));
      double[] slopes = Arrays.copyOf(here.free(-1, b * x), size);
      for (int i = inner; i < size; i++) {
        slopes[i] = b * (shifted.get(i - inner).x(lives.value(row)) - x) / STEP;
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          normal[i][j] += lives.count(row) * slopes[i] * slopes[j];
        }
      }
    }
    return Cholesky.of(normal, 1)
        .map(Cholesky::inverse)
        .orElseThrow(() -> new NotEstimableException(Message.of("fit.undetermined")));
  }
}
