package io.runout.stats.bounds;

import io.runout.stats.Quick;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.LifeModel;
import io.runout.stats.resample.ExpectedOutcomes;
import io.runout.stats.resample.Experiment;
import io.runout.stats.resample.Outcomes;
import io.runout.stats.sample.Observations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The parameter φ(θ) of the exponential family that is tangent to a model at its estimate. It is
 * all that r* needs to know of how the test was stopped, and is a weighted sum of the
 * log-likelihoods of some outcomes.
 *
 * <p>Where failures end the test, φ = Σ Vᵢ ∂lᵢ/∂yᵢ over the records, with Vᵢ the way in which
 * record i would move with θ at a fixed probability (Fraser, Reid and Wu, Biometrika 86, 1999).
 * Otherwise φ = Σ mₖ sₖ lₖ over the possible outcomes, with their expected counts and scores at the
 * estimate (Skovgaard, Bernoulli 2, 1996).
 */
final class CanonicalParameter {
  /** With more records than this the two forms agree, and the second is much quicker. */
  private static final int MOST_RECORDS = 200;

  /** The step in ln H, the logarithm of the cumulative hazard, over which a record is moved. */
  private static final double RECORD_STEP = 1e-3;

  private static final double STEP = 1e-5;

  private final Estimate estimate;
  private final Outcomes outcomes;

  /** For each component, the weight of each outcome. */
  private final double[][] weights;

  private final double[] atEstimate;
  private final double determinantAtEstimate;

  /** Takes the parts of the test that failures end, and the others. */
  private CanonicalParameter(
      Estimate estimate, List<Experiment.Part> byFailures, Outcomes expected) {
    this.estimate = estimate;
    Outcomes recorded =
        Outcomes.recorded(
            new Observations(byFailures.stream().map(Experiment.Part::stratum).toList()));
    List<Outcomes.Outcome> all = new ArrayList<>(expected.list());
    all.addAll(moved(recorded, RECORD_STEP));
    all.addAll(moved(recorded, -RECORD_STEP));
    outcomes = new Outcomes(all);
    double[][] scores = Outcomes.slopes(estimate, expected::logLikelihoods);
    double[][] drifts = Outcomes.slopes(estimate, model -> logHazards(recorded, model));
    double specimens = all.stream().mapToDouble(Outcomes.Outcome::count).sum();
    weights = new double[scores.length][all.size()];
    for (int j = 0; j < weights.length; j++) {
      for (int k = 0; k < all.size(); k++) {
        int record = k - scores[j].length;
        double each =
            record < 0
                ? scores[j][k]
                : (record < drifts[j].length ? -1 : 1)
                    * drifts[j][record % drifts[j].length]
                    / (2 * RECORD_STEP);
        weights[j][k] = each * all.get(k).count() / specimens;
      }
    }
    atEstimate = at(estimate.theta());
    determinantAtEstimate = determinant(jacobian(estimate.theta(), atEstimate));
  }

  /** The parameter for each way in which the test may have been stopped. */
  static List<CanonicalParameter> of(
      Estimate estimate, Experiment experiment, boolean hasMovingRange) {
    LifeModel model = estimate.model();
    boolean isSmall =
        experiment.parts().stream().mapToLong(part -> part.stratum().sample().rows()).sum()
            <= MOST_RECORDS;
    // An origin cannot be moved a little, as a life can, and a life between two populations would
    // move too far.
    Predicate<Experiment.Part> movable =
        part -> isSmall && model.at(part.stratum().variables()).origins() == 0;
    List<Predicate<Experiment.Part>> readings = new ArrayList<>();
    readings.add(movable.and(part -> part.stopping() == Experiment.Stopping.BY_FAILURES));
    if (isSmall && experiment.isAmbiguous()) {
      readings.add(movable.and(part -> part.stopping() != Experiment.Stopping.BY_TIME));
    }
    ExpectedOutcomes expected =
        new ExpectedOutcomes(model, ExpectedOutcomes.Use.CORRECTION, hasMovingRange);
    return readings.stream()
        .map(
            byFailures ->
                new CanonicalParameter(
                    estimate,
                    experiment.parts().stream().filter(byFailures).toList(),
                    expected.of(experiment.parts().stream().filter(byFailures.negate()).toList())))
        .toList();
  }

  private static double[] logHazards(Outcomes recorded, LifeModel model) {
    return recorded.map(model, (law, each) -> Quick.log(-law.logSurvival(each.lower())));
  }

  private List<Outcomes.Outcome> moved(Outcomes recorded, double step) {
    double[] times =
        recorded.map(
            estimate.model(),
            (law, each) -> law.lifeAtHazard(-law.logSurvival(each.lower()) * Quick.exp(step)));
    return IntStream.range(0, times.length)
        .mapToObj(
            k -> {
              Outcomes.Outcome own = recorded.list().get(k);
              return new Outcomes.Outcome(
                  own.stratum(),
                  times[k],
                  own.lower() == own.upper() ? times[k] : own.upper(),
                  own.origin(),
                  own.count());
            })
        .toList();
  }

  /**
   * How far the estimate lies from a point, as φ measures it along the normal to a constraint: nᵀ
   * φ′(θ)⁻¹ (φ(θ̂) − φ(θ)), times det φ′(θ) / det φ′(θ̂).
   */
  double departure(double[] theta, double[] normal) {
    int size = theta.length;
    double[] here = at(theta);
    double[][] bordered = Arrays.copyOf(jacobian(theta, here), size + 1);
    for (int i = 0; i < size; i++) {
      bordered[i] = Arrays.copyOf(bordered[i], size + 1);
      bordered[i][size] = atEstimate[i] - here[i];
    }
    bordered[size] = Arrays.copyOf(normal, size + 1);
    return -determinant(bordered) / determinantAtEstimate;
  }

  private double[] at(double[] theta) {
    double[] terms = outcomes.logLikelihoods(estimate.models().apply(theta));
    double[] sums = new double[weights.length];
    for (int j = 0; j < sums.length; j++) {
      for (int k = 0; k < terms.length; k++) {
        sums[j] += weights[j][k] * terms[k];
      }
    }
    return sums;
  }

  private double[][] jacobian(double[] theta, double[] here) {
    double[][] jacobian = new double[here.length][here.length];
    for (int j = 0; j < here.length; j++) {
      double[] there = at(Differences.moved(theta, j, STEP));
      for (int i = 0; i < here.length; i++) {
        jacobian[i][j] = (there[i] - here[i]) / STEP;
      }
    }
    return jacobian;
  }

  /**
   * By elimination, which overwrites the matrix. Loading Commons Math's matrices would take longer
   * than a whole fit.
   */
  private static double determinant(double[][] matrix) {
    double product = 1;
    for (int j = 0; j < matrix.length && product != 0; j++) {
      int largest = j;
      for (int i = j + 1; i < matrix.length; i++) {
        largest = Math.abs(matrix[i][j]) > Math.abs(matrix[largest][j]) ? i : largest;
      }
      double[] pivot = matrix[largest];
      matrix[largest] = matrix[j];
      product *= largest == j ? pivot[j] : -pivot[j];
      for (int i = j + 1; i < matrix.length; i++) {
        for (int k = j + 1; k < matrix.length; k++) {
          matrix[i][k] -= matrix[i][j] / pivot[j] * pivot[k];
        }
      }
    }
    return product;
  }
}
