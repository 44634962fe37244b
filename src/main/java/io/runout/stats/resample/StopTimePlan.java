package io.runout.stats.resample;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A test in which each specimen has a stop time.
 *
 * <p>Under {@code TIME} a run-out keeps its recorded one. That of a failed specimen is unknown, and
 * is drawn from the Kaplan-Meier estimate of the stop times beyond its failure. Under {@code
 * RANDOM} all are drawn from that estimate (Davison and Hinkley, Bootstrap Methods and their
 * Application, 1997, section 3.5).
 */
final class StopTimePlan implements TestPlan {
  /** With more specimens than this, drawing the stop times anew changes nothing that matters. */
  private static final double MOST_DRAWN = 2000;

  private final Sample sample;
  private final Scheme scheme;

  private volatile @Nullable Stops known;

  /**
   * The estimate of the stop times, which only a simulation needs.
   *
   * @param later for each recorded stop time, the estimated share of stop times that are later
   * @param first for each failure time, the index of the first stop time that is no earlier
   */
  private record Stops(double[] later, int[] first) {
    static Stops of(Sample sample) {
      Tally failures = sample.failures();
      Tally runouts = sample.runouts();
      double[] later = new double[runouts.size()];
      int[] first = new int[failures.size()];
      Arrays.fill(first, later.length);
      double atRisk = sample.size();
      int failure = 0;
      for (int i = 0; i < later.length; i++) {
        for (;
            failure < failures.size() && failures.value(failure) <= runouts.value(i);
            failure++) {
          atRisk -= failures.count(failure);
          first[failure] = i;
        }
        later[i] = (i == 0 ? 1 : later[i - 1]) * (1 - runouts.count(i) / atRisk);
        atRisk -= runouts.count(i);
      }
      return new Stops(later, first);
    }

    int draw(int from, SplittableRandom random) {
      double level = Simulation.uniform(random) * (from == 0 ? 1 : later[from - 1]);
      int low = from;
      int high = later.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (later[middle] < level) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    }
  }

  StopTimePlan(Sample sample, Scheme scheme) {
    this.sample = sample;
    this.scheme = scheme;
  }

  @Override
  public Scheme scheme() {
    return scheme;
  }

  @Override
  public double work() {
    return sample.failures().total()
        + (drawsAll() ? sample.runouts().total() : sample.runouts().size());
  }

  private boolean drawsAll() {
    return scheme == Scheme.RANDOM && sample.size() <= MOST_DRAWN;
  }

  @Override
  public Sample draw(Distribution law, SplittableRandom random) {
    double[] specimens = assign(random);
    double[] lives = new double[16];
    int failed = 0;
    for (int stop = 0; stop < specimens.length; stop++) {
      double limit =
          stop + 1 < specimens.length && specimens[stop] > 0
              ? law.logSurvival(sample.runouts().value(stop))
              : Double.NEGATIVE_INFINITY;
      double logSurvival = 0;
      while (specimens[stop] > 0) {
        logSurvival += Quick.log(Simulation.uniform(random)) / specimens[stop];
        if (logSurvival < limit) {
          break;
        }
        lives = failed < lives.length ? lives : Arrays.copyOf(lives, 2 * failed);
        lives[failed++] = law.lifeAtHazard(-logSurvival);
        specimens[stop]--;
      }
    }
    return Sample.of(
        Tally.adopt(Arrays.copyOf(lives, failed)), sample.runouts().recounted(specimens));
  }

  /** How many specimens have each stop time and, last, how many are never stopped. */
  private double[] assign(SplittableRandom random) {
    Stops stops = known;
    if (stops == null) {
      stops = Stops.of(sample);
      known = stops;
    }
    double[] specimens = new double[sample.runouts().size() + 1];
    if (drawsAll()) {
      for (int i = 0; i < sample.size(); i++) {
        specimens[stops.draw(0, random)]++;
      }
      return specimens;
    }
    for (int i = 0; i + 1 < specimens.length; i++) {
      specimens[i] = sample.runouts().count(i);
    }
    for (int i = 0; i < stops.first().length; i++) {
      for (int tie = 0; tie < sample.failures().count(i); tie++) {
        specimens[stops.draw(stops.first()[i], random)]++;
      }
    }
    return specimens;
  }
}
