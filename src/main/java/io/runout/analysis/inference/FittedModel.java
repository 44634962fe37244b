package io.runout.analysis.inference;

import io.runout.data.Dataset;
import io.runout.stats.compare.IndependentGroups;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.resample.Experiment;
import io.runout.stats.resample.TestPlan;
import io.runout.study.EstimatorSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model fitted to observations, with all that is needed to simulate its test and fit it again.
 *
 * @param failures how many its bounds rest on: in a comparison, those of the smaller group
 * @param dataset null where there are no data
 */
public record FittedModel(
    EstimatorSpec estimator,
    Fitter fitter,
    Fit fit,
    Experiment experiment,
    double failures,
    @Nullable Dataset dataset) {
  /**
   * A search for thresholds, populations or a fatigue limit visits each row about so many times as
   * often.
   */
  private static final double SEARCH = 30;

  /** Takes the test as the dataset states it, or as its run-outs suggest. */
  public static FittedModel of(
      EstimatorSpec estimator, Fitter fitter, Fit fit, @Nullable Dataset dataset) {
    TestPlan.Scheme stated =
        dataset == null
            ? null
            : dataset
                .spec()
                .censoring()
                .map(each -> TestPlan.Scheme.valueOf(each.name()))
                .orElse(null);
    return new FittedModel(
        estimator, fitter, fit, Experiment.of(fit.data(), stated), fit.data().failed(), dataset);
  }

  /** Two groups as one model; see {@link IndependentGroups}. */
  public static FittedModel join(FittedModel first, FittedModel second) {
    IndependentGroups both =
        new IndependentGroups(List.of(first.fitter, second.fitter), List.of(first.fit, second.fit));
    Experiment experiment = Experiment.join(List.of(first.experiment, second.experiment));
    return new FittedModel(
        first.estimator,
        both,
        both.joined(experiment.data()),
        experiment,
        Math.min(first.failures, second.failures),
        first.dataset);
  }

  /** The same fit under another estimator's bounds and simulations. */
  public FittedModel with(EstimatorSpec other) {
    return new FittedModel(other, fitter, fit, experiment, failures, dataset);
  }

  public boolean isIrregular() {
    return fitter.regularity() == Fitter.Regularity.IRREGULAR;
  }

  /** About how many rows a simulation of so many samples visits. */
  public double work(int samples) {
    return samples * experiment.work() * (isIrregular() ? SEARCH : 1);
  }
}
