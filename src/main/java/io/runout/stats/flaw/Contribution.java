package io.runout.stats.flaw;

import io.runout.stats.Quick;
import io.runout.stats.law.Weibull;
import java.util.Arrays;

/**
 * The log-probability of one specimen's record under a {@link FlawDistribution}, with its
 * derivatives. It is a workspace for one thread, and holds the last record that it was given.
 *
 * <p>The probability is a sum of terms, one for each kind of specimen and each population that may
 * have broken it. So the gradient of its logarithm is the mean of the terms' gradients, and the
 * Hessian is the mean of their Hessians plus the covariance of their gradients.
 *
 * <p>Derivatives are taken in the natural variables: ln shape, ln scale and the threshold of each
 * population, and then the logarithm of each kind's weight.
 */
final class Contribution {
  /** In place of a population's index: the specimen did not fail. */
  static final int SURVIVED = -2;

  /** In place of a population's index: it failed, and the cause is not known. */
  static final int ANY_CAUSE = -1;

  /** The places of a population's variables among its own. */
  static final int SHAPE = 0;

  static final int SCALE = 1;
  static final int THRESHOLD = 2;
  static final int EACH = 3;

  private final FlawDistribution law;
  private final double[] elapsed;
  private final double[] variates;
  private final double[] cumulative;

  /** For each kind of specimen, the probability that this one is of it. */
  private final double[] kindShares;

  /** For each kind, the hazard from the causes that the record allows. */
  private final double[] kindHazards;

  private int cause;

  Contribution(FlawDistribution law) {
    this.law = law;
    elapsed = new double[law.size()];
    variates = new double[law.size()];
    cumulative = new double[law.size()];
    kindShares = new double[law.kinds()];
    kindHazards = new double[law.kinds()];
  }

  /** The number of natural variables. */
  static int variables(FlawDistribution law) {
    return EACH * law.size() + law.kinds();
  }

  /** The logarithm of R(t), of the density, or of the density of failing from one cause. */
  double logProbability(double time, int cause) {
    this.cause = cause;
    double logElapsed = 0;
    for (int i = 0; i < elapsed.length; i++) {
      Weibull own = law.population(i);
      elapsed[i] = time - own.threshold();
      logElapsed = i > 0 && elapsed[i] == elapsed[i - 1] ? logElapsed : Quick.log(elapsed[i]);
      variates[i] = own.shape() * (logElapsed - own.mu());
      cumulative[i] = elapsed[i] <= 0 ? 0 : Quick.exp(variates[i]);
    }
    double top = Double.NEGATIVE_INFINITY;
    for (int kind = 0; kind < kindShares.length; kind++) {
      kindHazards[kind] = cause == SURVIVED ? 1 : hazard(kind);
      kindShares[kind] =
          kindHazards[kind] == 0
              ? Double.NEGATIVE_INFINITY
              : law.logWeight(kind) - cumulativeHazard(kind);
      top = kindShares[kind] > top ? kindShares[kind] : top;
    }
    double sum = 0;
    for (int kind = 0; kind < kindShares.length; kind++) {
      double relative = kindShares[kind] - top;
      kindShares[kind] =
          relative == 0
              ? kindHazards[kind]
              : relative > -700 ? kindHazards[kind] * Quick.exp(relative) : 0;
      sum += kindShares[kind];
    }
    for (int kind = 0; kind < kindShares.length && sum > 0; kind++) {
      kindShares[kind] /= sum;
    }
    return sum == 1 ? top : top + Quick.log(sum);
  }

  /** The cumulative hazard of a kind of specimen at the record's time. */
  double cumulativeHazard(int kind) {
    double sum = 0;
    for (int i = 0; i < cumulative.length; i++) {
      sum += law.arrangement().holds(kind, i) ? cumulative[i] : 0;
    }
    return sum;
  }

  /** The whole law's hazard, where the record is one of survival. */
  double hazard() {
    double sum = 0;
    for (int kind = 0; kind < kindShares.length; kind++) {
      sum += kindShares[kind] == 0 ? 0 : kindShares[kind] * hazard(kind);
    }
    return sum;
  }

  private double hazard(int kind) {
    double sum = 0;
    for (int i = 0; i < cumulative.length; i++) {
      sum += hazard(kind, i);
    }
    return sum;
  }

  private double hazard(int kind, int i) {
    return cumulative[i] > 0 && (cause < 0 || cause == i) && law.arrangement().holds(kind, i)
        ? law.population(i).shape() * cumulative[i] / elapsed[i]
        : 0;
  }

  /** For each population, the probability that it caused the recorded failure. */
  double[] causes() {
    double[] causes = new double[cumulative.length];
    for (int kind = 0; kind < kindShares.length; kind++) {
      for (int i = 0; i < causes.length && kindShares[kind] > 0; i++) {
        causes[i] += kindShares[kind] * hazard(kind, i) / kindHazards[kind];
      }
    }
    return causes;
  }

  /**
   * Sets the gradient of the log-probability, and adds a multiple of its Hessian to the lower
   * triangle of a matrix.
   *
   * @param scratch as long as the gradient
   */
  void differentiate(double[] gradient, double multiple, double[][] hessian, double[] scratch) {
    Arrays.fill(gradient, 0);
    double taken = 0;
    for (int kind = 0; kind < kindShares.length; kind++) {
      for (int by = 0;
          by < (cause == SURVIVED ? 1 : cumulative.length) && kindShares[kind] > 0;
          by++) {
        double share =
            cause == SURVIVED
                ? kindShares[kind]
                : kindShares[kind] * (hazard(kind, by) / kindHazards[kind]);
        if (share > 0) {
          term(kind, cause == SURVIVED ? SURVIVED : by, scratch, multiple * share, hessian);
          // The mean and the covariance grow term by term, as in Welford's method.
          taken += share;
          double part = share / taken;
          for (int a = 0; a < gradient.length; a++) {
            scratch[a] -= gradient[a];
            gradient[a] += part * scratch[a];
          }
          if (part < 1) {
            addSquare(hessian, multiple * share * (1 - part), scratch);
          }
        }
      }
    }
  }

  /**
   * The same for the logarithm of one term: ln w − Σ H, plus ln h of the population that caused the
   * failure.
   */
  private void term(int kind, int by, double[] gradient, double multiple, double[][] hessian) {
    Arrays.fill(gradient, 0);
    gradient[EACH * cumulative.length + kind] = 1;
    for (int i = 0; i < cumulative.length; i++) {
      double h = cumulative[i];
      if (h > 0 && law.arrangement().holds(kind, i)) {
        // With z = ln H, the term holds hit·(z + ln shape − ln elapsed) − exp(z).
        double hit = i == by ? 1 : 0;
        double slope = hit - h;
        double z = variates[i];
        double shape = law.population(i).shape();
        double inverse = 1 / elapsed[i];
        double mixed = multiple * shape * (h * z - slope);
        int at = EACH * i;
        gradient[at + SHAPE] = hit + slope * z;
        gradient[at + SCALE] = -slope * shape;
        gradient[at + THRESHOLD] = (hit - slope * shape) * inverse;
        hessian[at + SHAPE][at + SHAPE] += multiple * z * (slope - h * z);
        hessian[at + SCALE][at + SHAPE] += mixed;
        hessian[at + THRESHOLD][at + SHAPE] += mixed * inverse;
        hessian[at + SCALE][at + SCALE] -= multiple * h * shape * shape;
        hessian[at + THRESHOLD][at + SCALE] -= multiple * h * shape * shape * inverse;
        hessian[at + THRESHOLD][at + THRESHOLD] +=
            multiple * (hit - slope * shape - h * shape * shape) * inverse * inverse;
      }
    }
  }

  /** Adds a multiple of v vᵀ to the lower triangle of a matrix. */
  static void addSquare(double[][] matrix, double multiple, double[] v) {
    for (int a = 0; a < v.length; a++) {
      double factor = multiple * v[a];
      double[] row = matrix[a];
      for (int b = 0; b <= a && factor != 0; b++) {
        row[b] += factor * v[b];
      }
    }
  }
}
