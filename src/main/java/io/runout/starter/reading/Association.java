package io.runout.starter.reading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Measures of whether columns go together. A NaN leaves its row out. */
final class Association {
  private static final int FEWEST_STEPS = 6;

  private Association() {}

  /** Spearman's correlation within the groups; 0 where either column is constant there. */
  static double correlation(double[] one, double[] other, int[] groups) {
    double[] x = centred(ranks(beside(one, other)), groups);
    double[] y = centred(ranks(beside(other, one)), groups);
    double scale = Math.sqrt(dot(x, x) * dot(y, y));
    return scale > 0 ? dot(x, y) / scale : 0;
  }

  static double correlation(double[] one, double[] other) {
    return correlation(one, other, new int[one.length]);
  }

  /** Whether the load falls after each failure and rises after each run-out of its group. */
  static boolean isUpAndDown(double[] loads, boolean[] failed, int[] groups) {
    Map<Integer, Integer> lastRows = new HashMap<>();
    int downs = 0;
    int ups = 0;
    for (int row = 0; row < loads.length; row++) {
      Integer last = lastRows.put(groups[row], row);
      if (last != null) {
        if (Math.signum(loads[row] - loads[last]) != (failed[last] ? -1 : 1)) {
          return false;
        }
        downs += failed[last] ? 1 : 0;
        ups += failed[last] ? 0 : 1;
      }
    }
    return downs > 1 && ups > 1 && downs + ups >= FEWEST_STEPS;
  }

  /** A number for each pair of labels that occurs. */
  static int[] crossed(int[] one, int[] other) {
    Map<Long, Integer> known = new HashMap<>();
    return IntStream.range(0, one.length)
        .map(
            row ->
                known.computeIfAbsent(
                    (long) one[row] * one.length + other[row], pair -> known.size()))
        .toArray();
  }

  /** The values less their group's mean. */
  static double[] centred(double[] values, int[] groups) {
    double[] sums = new double[values.length];
    int[] sizes = new int[values.length];
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        sums[groups[row]] += values[row];
        sizes[groups[row]]++;
      }
    }
    return IntStream.range(0, values.length)
        .mapToDouble(row -> values[row] - sums[groups[row]] / sizes[groups[row]])
        .toArray();
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int row = 0; row < one.length; row++) {
      sum += Double.isNaN(one[row] * other[row]) ? 0 : one[row] * other[row];
    }
    return sum;
  }

  /** The values, in the rows where the others have one too. */
  static double[] beside(double[] values, double[] others) {
    return IntStream.range(0, values.length)
        .mapToDouble(row -> Double.isNaN(others[row]) ? Double.NaN : values[row])
        .toArray();
  }

  private static double[] ranks(double[] values) {
    return Arrays.stream(values).allMatch(Double::isNaN)
        ? values
        : new NaturalRanking(NaNStrategy.FIXED).rank(values);
  }
}
