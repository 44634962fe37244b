package io.runout.starter.table;

import io.runout.data.specimen.CommonStop;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** The patterns that the numbers of a column show. */
public final class Numbers {
  /** Over half, so that a numbering may skip and start again. */
  private static final double MOST_STEPS = 0.59;

  private static final int FEWEST_SHUFFLED = 8;

  private final double[] inOrder;
  private final double[] sorted;
  private final double[] distinct;
  private final double step;
  private final boolean areWhole;

  /** Takes the values that are not NaN, in the order of their rows. */
  public Numbers(double[] values) {
    inOrder = Arrays.stream(values).filter(Double::isFinite).toArray();
    sorted = Arrays.stream(inOrder).sorted().toArray();
    distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    areWhole = share(value -> value == Math.rint(value)) == 1;
    double stepInOrder = usualStep(inOrder);
    boolean mayBeShuffled = distinct.length == size() && size() >= FEWEST_SHUFFLED;
    step = stepInOrder == 0 && mayBeShuffled ? usualStep(sorted) : stepInOrder;
  }

  /** The size of the step by which most values follow the one before; 0 where there is none. */
  private static double usualStep(double[] values) {
    Map<Float, Integer> steps = new HashMap<>();
    for (int i = 1; i < values.length; i++) {
      float step = (float) (values[i] - values[i - 1]);
      if (steps.merge(step, 1, Integer::sum) >= Math.max(2, MOST_STEPS * (values.length - 1))) {
        return Math.abs(step);
      }
    }
    return 0;
  }

  public int size() {
    return sorted.length;
  }

  /** The number of different values. */
  public int levels() {
    return distinct.length;
  }

  public double min() {
    return size() == 0 ? Double.NaN : sorted[0];
  }

  public double max() {
    return size() == 0 ? Double.NaN : sorted[size() - 1];
  }

  public double median() {
    return size() == 0 ? Double.NaN : sorted[size() / 2];
  }

  /** The largest value over the smallest one above zero. */
  public double span() {
    return max() / Arrays.stream(sorted).filter(value -> value > 0).findFirst().orElse(Double.NaN);
  }

  /** The share of the values that pass a test. */
  public double share(DoublePredicate test) {
    return (double) Arrays.stream(sorted).filter(test).count() / size();
  }

  public boolean holds(double value) {
    return Arrays.binarySearch(distinct, value) >= 0;
  }

  public boolean areWhole() {
    return areWhole;
  }

  /** Whether there is nothing but 0 and 1. */
  public boolean areBinary() {
    return share(value -> value == 0 || value == 1) == 1;
  }

  /** Whether the values come twice or more on average, as the settings of a test do. */
  public boolean repeat() {
    return 2 * levels() <= size();
  }

  /** Whether they go up or down by ones, as a numbering does. */
  public boolean areSerial() {
    return step == 1 && areWhole();
  }

  public boolean areEvenlySpaced() {
    return step > 0 && size() > 3;
  }

  public boolean areYears() {
    return areWhole() && min() >= 1950 && max() <= 2100;
  }

  /** Whether they are long whole numbers that begin alike, as part numbers and coded dates do. */
  public boolean areCodes() {
    return areWhole() && min() >= 10_000 && span() < 1.1 && size() > 3;
  }

  /** Whether they never fall, or never rise. */
  public boolean areSorted() {
    boolean falls = true;
    for (int i = 0; i < size(); i++) {
      falls &= inOrder[i] == sorted[size() - 1 - i];
    }
    return falls || Arrays.equals(inOrder, sorted);
  }

  /** Whether all are so near each other that they may be one stop count. */
  public boolean areAlike() {
    return min() > 0 && max() <= (1 + CommonStop.OVERRUN) * min();
  }

  /** Whether a number has at most two significant digits. */
  public static boolean isRound(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().precision() <= 2;
  }
}
