package io.runout.stats.sample;

import java.util.Arrays;

/** Sorts many numbers by dealing them into bins, which is quicker than comparing them. */
final class RadixSort {
  private static final int MANY = 10_000;
  private static final int FEW = 24;

  /** More bins than these would not stay in the processor's cache. */
  private static final int MOST_BINS = 1 << 12;

  private RadixSort() {}

  /** Takes a spare array that is as long, and leaves anything in it. */
  static void sort(double[] values, double[] spare) {
    if (values.length < MANY) {
      Arrays.sort(values);
    } else {
      sort(values, spare, 0, values.length);
    }
  }

  private static void sort(double[] values, double[] spare, int from, int to) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long key = key(values[i]);
      least = key < least ? key : least;
      greatest = key > greatest ? key : greatest;
    }
    int shift =
        Math.max(
            0,
            Long.numberOfLeadingZeros(Math.min(to - from, MOST_BINS - 1))
                - Long.numberOfLeadingZeros(greatest - least));
    int[] ends = new int[(int) ((greatest - least) >>> shift) + 2];
    ends[0] = from;
    for (int i = from; i < to; i++) {
      spare[i] = values[i];
      ends[(int) ((key(values[i]) - least) >>> shift) + 1]++;
    }
    for (int bin = 1; bin < ends.length; bin++) {
      ends[bin] += ends[bin - 1];
    }
    for (int i = from; i < to; i++) {
      values[ends[(int) ((key(spare[i]) - least) >>> shift)]++] = spare[i];
    }
    for (int bin = 0, start = from; shift > 0 && bin < ends.length; start = ends[bin++]) {
      if (ends[bin] - start > FEW) {
        sort(values, spare, start, ends[bin]);
      } else if (ends[bin] - start > 1) {
        insert(values, start, ends[bin]);
      }
    }
  }

  private static void insert(double[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      double value = values[i];
      int place = i;
      for (; place > from && values[place - 1] > value; place--) {
        values[place] = values[place - 1];
      }
      values[place] = value;
    }
  }

  /** A number's bits, in the order of the numbers. */
  private static long key(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return bits ^ (bits >> 63 >>> 1);
  }
}
