package io.runout.stats.goodness;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.LifeModel;
import io.runout.stats.resample.Experiment;
import io.runout.stats.resample.RoundedPlan;
import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import java.util.ArrayList;
import java.util.List;

/**
 * Judges a fit by running its test again on specimens from the fitted law, and fitting each sample
 * as the data were. The p-values so allow for both the estimated parameters and the censoring.
 */
public final class FitSimulation {
  private final Sample sample;
  private final Experiment experiment;
  private final Standard standard;
  private final Fitter fitter;
  private final Fit fit;
  private final Spacings spacings;

  /** Takes the fit of a plain sample with no intervals. */
  public FitSimulation(Standard standard, Experiment experiment, Fitter fitter, Fit fit) {
    this.sample = fit.data().plain();
    this.experiment = experiment.rounded();
    this.standard = standard;
    this.fitter = fitter;
    this.fit = fit;
    this.spacings = new Spacings(standard, sample.size());
  }

  public double statistic(FitStatistic statistic) {
    return statistic.of(sample, fit.distribution(), spacings);
  }

  /** Whether simulated lives are rounded, as the recorded ones were. */
  public boolean rounds() {
    return RoundedPlan.step(sample.failures()).isPresent();
  }

  /**
   * Whether ties that the simulation does not imitate inflate the statistics. A tie of m lives adds
   * about (m³ − m) / (12 n² F (1 − F)) to an A² that is typically 0.4.
   */
  public boolean isDistortedByTies() {
    double excess = 0;
    double failed = 0;
    double n = sample.size();
    for (int i = 0; i < sample.failures().size(); i++) {
      double m = sample.failures().count(i);
      excess += (m * m * m - m) / (12 * (failed + m / 2) * (n - failed - m / 2));
      failed += m;
    }
    return !rounds() && excess > 0.1 * failed / n;
  }

  /**
   * The p-values, in the statistics' order, from one set of samples. None depends on which others
   * are asked for.
   *
   * @param done how many of the samples are left out, since they have been counted
   */
  public List<SimulatedP> pValues(List<FitStatistic> statistics, int done, int samples, long seed) {
    LifeModel model = fit.model();
    List<double[]> simulated =
        Simulation.run(
            done,
            samples,
            seed,
            random -> {
              Observations drawn = experiment.draw(model, random);
              return ranked(
                  statistics,
                  drawn.plain(),
                  (fit.freeParameters() == 0 ? model : fitter.refit(drawn, fit).model())
                      .distribution());
            });
    double[] observed = ranked(statistics, sample, fit.distribution());
    List<SimulatedP> found = new ArrayList<>();
    for (int i = 0; i < observed.length; i++) {
      found.add(
          SimulatedP.of(
              observed[i], simulated, i, samples - done, statistics.get(i).isTwoSided(standard)));
    }
    return found;
  }

  private double[] ranked(List<FitStatistic> statistics, Sample lives, Distribution law) {
    double[] values = new double[statistics.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = statistics.get(i).ranked(lives, law, spacings);
    }
    return values;
  }
}
