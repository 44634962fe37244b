package io.runout.stats.likelihood;

import java.util.Collections;
import java.util.List;

/**
 * Where one coordinate may go. An end is a wall or a horizon. A wall shuts out values that do not
 * count, such as those where a likelihood grows without limit. A horizon stands in for infinity, so
 * a bound that would move on beyond it is open-ended.
 */
public record Range(double low, double high, boolean lowIsHorizon, boolean highIsHorizon) {
  public static final Range ALL =
      new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true, true);

  /** A range whose ends both stand in for infinity. */
  public static Range between(double low, double high) {
    return new Range(low, high, true, true);
  }

  /** No limits on any of so many coordinates. */
  public static List<Range> all(int size) {
    return Collections.nCopies(size, ALL);
  }

  public double clamp(double value) {
    return value < low ? low : value > high ? high : value;
  }

  /** Whether a move in the direction's sign would leave the range at once. */
  public boolean blocks(double value, double direction) {
    return (direction < 0 && value <= low) || (direction > 0 && value >= high);
  }
}
