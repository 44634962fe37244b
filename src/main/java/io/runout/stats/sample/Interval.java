package io.runout.stats.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Specimens that failed after {@code lower} and no later than {@code upper}.
 *
 * @param lower minus infinity where they had failed by the first inspection
 */
public record Interval(double lower, double upper, double count) {
  public boolean isLeftCensored() {
    return lower == Double.NEGATIVE_INFINITY;
  }

  public boolean isRunout() {
    return upper == Double.POSITIVE_INFINITY;
  }

  /** The same intervals in ascending order, with equal ones merged. */
  static List<Interval> merge(List<Interval> intervals) {
    if (intervals.isEmpty()) {
      return List.of();
    }
    List<Interval> sorted = new ArrayList<>(intervals);
    sorted.sort(Comparator.comparingDouble(Interval::upper).thenComparingDouble(Interval::lower));
    List<Interval> merged = new ArrayList<>();
    for (Interval next : sorted) {
      int last = merged.size() - 1;
      if (last >= 0
          && merged.get(last).lower == next.lower
          && merged.get(last).upper == next.upper) {
        merged.set(last, new Interval(next.lower, next.upper, merged.get(last).count + next.count));
      } else if (next.count > 0) {
        merged.add(next);
      }
    }
    return List.copyOf(merged);
  }
}
