package io.runout.stats.flaw;

import io.runout.stats.distribution.Standard;
import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Draws the origins of simulated failures.
 *
 * @param knownShare the probability that a failure's origin is found
 */
record OriginDraw(
    FlawDistribution law, List<String> names, double knownShare, SplittableRandom random) {
  /** Above this count a binomial one is taken as normal, not drawn specimen by specimen. */
  private static final double MANY = 2000;

  Sample label(Sample drawn) {
    Tally failures = drawn.failures();
    double[][] counts = new double[names.size() + 1][failures.size()];
    for (int row = 0; row < failures.size(); row++) {
      double[] parts = divide(failures.count(row), law.causes(failures.value(row)));
      for (int part = 0; part < parts.length; part++) {
        counts[part][row] = parts[part];
      }
    }
    List<double[]> within =
        drawn.intervals().stream()
            .map(interval -> divide(interval.count(), Origins.causes(law, interval)))
            .toList();
    Map<String, Sample> byOrigin = new TreeMap<>();
    for (int part = 0; part < counts.length; part++) {
      List<Interval> intervals = new ArrayList<>();
      for (int row = 0; row < within.size(); row++) {
        intervals.add(
            new Interval(
                drawn.intervals().get(row).lower(),
                drawn.intervals().get(row).upper(),
                within.get(row)[part]));
      }
      Sample own =
          new Sample(Tally.of(failures.values(), counts[part]), Tally.EMPTY, intervals, Map.of());
      if (own.failed() > 0) {
        byOrigin.put(part < names.size() ? names.get(part) : Sample.UNKNOWN_ORIGIN, own);
      }
    }
    return new Sample(failures, drawn.runouts(), drawn.intervals(), byOrigin);
  }

  /** So many failures by population, and last those of unknown origin. */
  private double[] divide(double count, double[] causes) {
    double[] parts = new double[causes.length + 1];
    double left = binomial(count, knownShare);
    parts[causes.length] = count - left;
    double rest = 1;
    for (int i = 0; i < causes.length; i++) {
      parts[i] =
          i == causes.length - 1 || causes[i] >= rest ? left : binomial(left, causes[i] / rest);
      left -= parts[i];
      rest -= causes[i];
    }
    return parts;
  }

  private double binomial(double count, double p) {
    if (count > MANY) {
      double z = Standard.NORMAL.quantile(Simulation.uniform(random));
      return Math.max(
          0, Math.min(count, Math.rint(count * p + z * Math.sqrt(count * p * (1 - p)))));
    }
    int hits = 0;
    for (int i = 0; i < count; i++) {
      hits += random.nextDouble() < p ? 1 : 0;
    }
    return hits;
  }
}
