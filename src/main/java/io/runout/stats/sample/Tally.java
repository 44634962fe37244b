package io.runout.stats.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Distinct values in ascending order, each with its number of specimens. Equal data give an equal
 * tally, whatever the order of their rows and whether they were counted or repeated.
 */
public final class Tally {
  public static final Tally EMPTY = new Tally(new double[0], null);

  // The arrays may be longer than the tally, which spares a large one a copy.
  private final int size;
  private final double[] values;
  private final double @Nullable [] counts;
  private final double total;

  /** Its stand-in, once the {@link Condenser} has made one. */
  volatile @Nullable Tally condensed;

  private Tally(double[] values, double @Nullable [] counts) {
    this(values.length, values, counts);
  }

  private Tally(int size, double[] values, double @Nullable [] counts) {
    this.size = size;
    this.values = values;
    this.counts = counts;
    double sum = counts == null ? size : 0;
    for (int i = 0; counts != null && i < size; i++) {
      sum += counts[i];
    }
    this.total = sum;
  }

  /** One specimen at each value. */
  public static Tally of(double... values) {
    return adopt(values.clone());
  }

  /** So many specimens at each value; a count of zero leaves the value out. */
  public static Tally of(double[] values, double[] counts) {
    double[] present = new double[values.length];
    int size = 0;
    for (int i = 0; i < values.length; i++) {
      if (counts[i] > 0) {
        present[size++] = values[i];
      }
    }
    double[] distinct = adopt(Arrays.copyOf(present, size)).values();
    double[] sums = new double[distinct.length];
    for (int i = 0; i < values.length; i++) {
      if (counts[i] > 0) {
        sums[Arrays.binarySearch(distinct, values[i] + 0.0)] += counts[i];
      }
    }
    return new Tally(distinct, sums);
  }

  /** One specimen at each value. The array is taken over, to spare a copy of a large one. */
  public static Tally adopt(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] += 0.0; // Turns a negative zero into zero.
    }
    double[] counts = new double[values.length];
    RadixSort.sort(values, counts);
    int distinct = 0;
    for (int i = 0; i < values.length; i++) {
      if (distinct > 0 && values[i] == values[distinct - 1]) {
        counts[distinct - 1]++;
      } else {
        values[distinct] = values[i];
        counts[distinct++] = 1;
      }
    }
    if (distinct == values.length) {
      return new Tally(values, null);
    }
    return 2 * distinct > values.length
        ? new Tally(distinct, values, counts)
        : new Tally(Arrays.copyOf(values, distinct), Arrays.copyOf(counts, distinct));
  }

  /** Distinct ascending values with counts above zero. Both arrays are taken over. */
  public static Tally adopt(double[] ascending, double[] counts) {
    return new Tally(ascending, counts);
  }

  /** The number of distinct values. */
  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public double value(int index) {
    return values[index];
  }

  public double count(int index) {
    return counts == null ? 1 : counts[index];
  }

  /** The number of specimens at a value. */
  public double countAt(double value) {
    int index = Arrays.binarySearch(values, 0, size, value);
    return index < 0 ? 0 : count(index);
  }

  /** The number of specimens below a value, for values that are asked in ascending order. */
  DoubleUnaryOperator below() {
    return new DoubleUnaryOperator() {
      private int next;
      private double passed;

      @Override
      public double applyAsDouble(double value) {
        while (next < size && values[next] < value) {
          passed += count(next++);
        }
        return passed;
      }
    };
  }

  /** The number of specimens. */
  public double total() {
    return total;
  }

  /** The smallest value; infinity where there is none. */
  public double min() {
    return isEmpty() ? Double.POSITIVE_INFINITY : values[0];
  }

  /** The largest value; minus infinity where there is none. */
  public double max() {
    return isEmpty() ? Double.NEGATIVE_INFINITY : values[size - 1];
  }

  public double[] values() {
    return Arrays.copyOf(values, size);
  }

  /** The same values with other counts; a count of zero leaves its value out. */
  public Tally recounted(double[] newCounts) {
    double[] keptValues = new double[size];
    double[] keptCounts = new double[size];
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (newCounts[i] > 0) {
        keptValues[kept] = values[i];
        keptCounts[kept++] = newCounts[i];
      }
    }
    return new Tally(Arrays.copyOf(keptValues, kept), Arrays.copyOf(keptCounts, kept));
  }

  /** The same specimens, with a function applied to each value. */
  public Tally map(DoubleUnaryOperator function) {
    return of(
        Arrays.stream(values, 0, size).map(function).toArray(),
        IntStream.range(0, size()).mapToDouble(this::count).toArray());
  }

  /** The specimens of both tallies. */
  public Tally plus(Tally other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    double[] merged = new double[size() + other.size()];
    double[] sums = new double[merged.length];
    int used = 0;
    for (int i = 0, j = 0; i < size || j < other.size; used++) {
      boolean isOwn = j == other.size || (i < size && values[i] <= other.values[j]);
      merged[used] = isOwn ? values[i] : other.values[j];
      sums[used] = isOwn ? count(i++) : 0;
      if (j < other.size && (!isOwn || other.values[j] == merged[used])) {
        sums[used] += other.count(j++);
      }
    }
    return used == merged.length
        ? new Tally(merged, sums)
        : new Tally(Arrays.copyOf(merged, used), Arrays.copyOf(sums, used));
  }

  /** The specimens of several tallies. */
  public static Tally pool(List<Tally> tallies) {
    int half = tallies.size() / 2;
    return half == 0
        ? (tallies.isEmpty() ? EMPTY : tallies.get(0))
        : pool(tallies.subList(0, half)).plus(pool(tallies.subList(half, tallies.size())));
  }
}
