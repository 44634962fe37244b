package io.runout.stats;

/**
 * The exponential and the logarithm of all statistics, by tables and short series (Tang, ACM
 * Transactions on Mathematical Software 15, 1989, and 16, 1990).
 *
 * <p>They give the same bits on every processor, and lie within two units in the last place of
 * those of {@link StrictMath}, which took a quarter of a simulation. Those of Commons Math are no
 * quicker, and those of {@link Math} differ between processors.
 */
public final class Quick {
  private static final int STEP_BITS = 7;
  private static final int STEPS = 1 << STEP_BITS;
  private static final int MANTISSA_BITS = 52;

  /** ln 2 in two parts, of which the first has so few bits that its multiples are exact. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to a whole number, which then stands in the sum's last bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
  private static final long THREE_QUARTERS = Double.doubleToRawLongBits(0.75);

  /** The bits of 2 to the power of each step from 0 to 1. */
  private static final long[] POWERS = new long[STEPS];

  /** The logarithm of each step from 0 to 1.5. */
  private static final double[] LOGS = new double[3 * STEPS / 2 + 1];

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / STEPS));
    }
    for (int i = 0; i < LOGS.length; i++) {
      LOGS[i] = StrictMath.log((double) i / STEPS);
    }
  }

  private Quick() {}

  public static double exp(double x) {
    if (!(x > -690 && x < 690)) {
      return StrictMath.exp(x);
    }
    double rounded = x * (STEPS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(rounded);
    double whole = rounded - ROUNDER;
    double r = x - whole * (LN2_HIGH / STEPS) - whole * (LN2_LOW / STEPS);
    double square = r * r;
    double power =
        Double.longBitsToDouble(
            POWERS[steps & (STEPS - 1)] + ((long) (steps >> STEP_BITS) << MANTISSA_BITS));
    return power
        + power * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24 + r * (1.0 / 120))));
  }

  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    // A mantissa from 0.75 to 1.5 keeps the digits of a logarithm near zero.
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - THREE_QUARTERS) >> MANTISSA_BITS;
    double scaled = STEPS * Double.longBitsToDouble(bits - (exponent << MANTISSA_BITS));
    double rounded = scaled + ROUNDER;
    double step = rounded - ROUNDER;
    double r = (scaled - step) / step;
    double square = r * r;
    double tail = 0.2 * r - 0.25 + square * (r * (1.0 / 7) - 1.0 / 6);
    double series = square * (r * (1.0 / 3) - 0.5 + square * tail);
    double twos = Double.longBitsToDouble(ROUNDER_BITS + exponent) - ROUNDER;
    return twos * LN2_HIGH
        + LOGS[(int) Double.doubleToRawLongBits(rounded)]
        + (r + (series + twos * LN2_LOW));
  }
}
