package io.runout.data.specimen;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growing column of numbers in little memory. It is kept in blocks, so that growth copies nothing
 * large; a block of zeros takes no room, and one whose numbers are exact as floats takes half.
 */
final class PackedColumn {
  private static final int SHIFT = 14;
  private static final int MASK = (1 << SHIFT) - 1;
  private float[] @Nullable [] floats = new float[1][];
  private double[] @Nullable [] doubles = new double[1][];

  /** Sets a row's number; rows are set in ascending order, and one that is never set holds zero. */
  void set(int row, double value) {
    if (value != 0) {
      store(row, value);
    }
  }

  private void store(int row, double value) {
    int block = row >> SHIFT;
    int index = row & MASK;
    if (block >= floats.length) {
      floats = Arrays.copyOf(floats, 2 * block);
      doubles = Arrays.copyOf(doubles, 2 * block);
    }
    double[] wide = doubles[block];
    float[] narrow = floats[block];
    if (wide == null && (float) value == value) {
      if (narrow == null || index >= narrow.length) {
        narrow = narrow == null ? new float[capacity(row)] : Arrays.copyOf(narrow, capacity(row));
        floats[block] = narrow;
      }
      narrow[index] = (float) value;
      return;
    }
    if (wide == null || index >= wide.length) {
      wide = wide == null ? new double[capacity(row)] : Arrays.copyOf(wide, capacity(row));
      for (int i = 0; narrow != null && i < Math.min(index, narrow.length); i++) {
        wide[i] = narrow[i];
      }
      floats[block] = null;
      doubles[block] = wide;
    }
    wide[index] = value;
  }

  private static int capacity(int row) {
    return Math.min(MASK + 1, row + row / 2 + 8);
  }

  /** The numbers of so many rows whose bit, in words as a {@code BitSet} has them, is as given. */
  double[] select(long[] bits, int bit, int count) {
    double[] chosen = new double[count];
    for (int row = 0, size = 0; size < count; ) {
      double[] wide = row >> SHIFT < doubles.length ? doubles[row >> SHIFT] : null;
      // Each row is written, and kept by moving on: a branch on its bit could not be predicted.
      for (int index = 0; index <= MASK && size < count; index++, row++) {
        chosen[size] = wide != null && index < wide.length ? wide[index] : get(row);
        size += ~((int) (bits[row >> 6] >>> row) ^ bit) & 1;
      }
    }
    return chosen;
  }

  double get(int row) {
    int block = row >> SHIFT;
    int index = row & MASK;
    if (block >= floats.length) {
      return 0;
    }
    double[] wide = doubles[block];
    if (wide != null) {
      return index < wide.length ? wide[index] : 0;
    }
    float[] narrow = floats[block];
    return narrow != null && index < narrow.length ? narrow[index] : 0;
  }
}
