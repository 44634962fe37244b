package io.runout.stats.resample;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.SplittableRandom;

/**
 * A test that runs to the last specimen, or takes specimens off at given failures (type II
 * censoring, progressive or not).
 */
record FailureCountPlan(Sample sample) implements TestPlan {

  @Override
  public Scheme scheme() {
    return sample.runouts().isEmpty() ? Scheme.COMPLETE : Scheme.FAILURE;
  }

  @Override
  public boolean isPivotal() {
    return Experiment.followsFailures(sample, 0);
  }

  @Override
  public double work() {
    return sample.failures().total() + sample.runouts().size();
  }

  /**
   * Draws the failures in order: the cumulative hazard rises between them by an exponential step
   * over the number at risk.
   */
  @Override
  public Sample draw(Distribution law, SplittableRandom random) {
    Tally failures = sample.failures();
    Tally runouts = sample.runouts();
    double[] lives = new double[(int) failures.total()];
    double[] removed = new double[runouts.size()];
    double[] counts = new double[runouts.size()];
    double atRisk = sample.size();
    double logSurvival = 0;
    int drawn = 0;
    int next = 0;
    for (; next < runouts.size() && runouts.value(next) < failures.min(); next++) {
      atRisk -= runouts.count(next);
    }
    for (int i = 0; i < failures.size(); i++) {
      for (int tie = 0; tie < failures.count(i); tie++) {
        logSurvival += Quick.log(Simulation.uniform(random)) / atRisk--;
        lives[drawn++] = law.lifeAtHazard(-logSurvival);
      }
      for (;
          next < runouts.size()
              && (i + 1 == failures.size() || runouts.value(next) < failures.value(i + 1));
          next++) {
        removed[next] = lives[drawn - 1];
        counts[next] = runouts.count(next);
        atRisk -= counts[next];
      }
    }
    return Sample.of(
        Tally.adopt(lives), runouts.isEmpty() ? Tally.EMPTY : Tally.of(removed, counts));
  }
}
