package io.runout.stats.sample;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Stands a few thousand weighted values in for a very large sample, so that a likelihood over it is
 * quick.
 *
 * <p>Each narrow run of neighbours is replaced by the two weighted points that share its count and
 * first three moments (a Gauss rule). A run spans at most 1% of its distance from the nearer end of
 * the sample, so the extremes stay as they are, and a smooth sum over the sample changes by less
 * than one part in 10⁹.
 */
public final class Condenser {
  private static final int LARGE = 5000;
  private static final double WIDTH = 0.01;
  private static final int LEAST_RUNS = 400;

  private Condenser() {}

  /** A sample with the same likelihood under any smooth law. Its counts need not be whole. */
  public static Sample condense(Sample sample) {
    if (sample.failures().size() + sample.runouts().size() < LARGE) {
      return sample;
    }
    Map<String, Sample> byOrigin = new TreeMap<>();
    sample.byOrigin().forEach((origin, part) -> byOrigin.put(origin, condense(part)));
    return new Sample(
        condense(sample.failures()), condense(sample.runouts()), sample.intervals(), byOrigin);
  }

  /** The same for lives with entry ages. Those with none are left to the caller. */
  public static RiskSet condense(RiskSet risks) {
    return risks.entries().isEmpty()
        ? risks
        : new RiskSet(condense(risks.sample()), condense(risks.entries()));
  }

  private static Tally condense(Tally tally) {
    Tally condensed = tally.condensed;
    if (condensed == null) {
      condensed = merge(tally);
      tally.condensed = condensed;
    }
    return condensed;
  }

  private static Tally merge(Tally tally) {
    DoubleStream.Builder values = DoubleStream.builder();
    DoubleStream.Builder counts = DoubleStream.builder();
    int longest = tally.size() / LEAST_RUNS;
    int from = 0;
    while (from < tally.size()) {
      double start = tally.value(from);
      double limit = start + WIDTH * Math.min(start - tally.min(), tally.max() - start);
      int to = from + 1;
      while (to < tally.size() && to - from < longest && tally.value(to) < limit) {
        to++;
      }
      if (to - from > 2) {
        addGaussRule(tally, from, to, values, counts);
        from = to;
      } else {
        values.add(start);
        counts.add(tally.count(from++));
      }
    }
    return Tally.of(values.build().toArray(), counts.build().toArray());
  }

  private static void addGaussRule(
      Tally tally, int from, int to, DoubleStream.Builder values, DoubleStream.Builder counts) {
    double start = tally.value(from);
    double width = tally.value(to - 1) - start;
    double total = 0;
    double mean = 0;
    for (int i = from; i < to; i++) {
      total += tally.count(i);
      mean += tally.count(i) * (tally.value(i) - start);
    }
    double perWidth = 1 / width;
    mean *= perWidth / total;
    double second = 0;
    double third = 0;
    for (int i = from; i < to; i++) {
      double d = (tally.value(i) - start) * perWidth - mean;
      second += tally.count(i) * d * d;
      third += tally.count(i) * d * d * d;
    }
    double shift = third / second / 2;
    double half = Math.sqrt(shift * shift + second / total);
    values.add(start + width * (mean + shift - half)).add(start + width * (mean + shift + half));
    double below = total * (half + shift) / (2 * half);
    counts.add(below).add(total - below);
  }
}
