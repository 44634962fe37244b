package io.runout.stats.bounds;

/** A confidence level, for an interval or for one bound. */
public record Confidence(double level, Sides sides) {
  /** Which bounds are wanted. */
  public enum Sides {
    BOTH,
    LOWER,
    UPPER
  }

  public static Confidence twoSided(double level) {
    return new Confidence(level, Sides.BOTH);
  }

  /** For the lower bound alone where the side is −1, and the upper where it is +1. */
  public static Confidence oneSided(double level, int side) {
    return new Confidence(level, side < 0 ? Sides.LOWER : Sides.UPPER);
  }

  /**
   * The probability left beyond each bound. It is rounded, so that 90% on both sides and 95% on one
   * give the very same bound.
   */
  public double tail() {
    return Math.max(1, Math.rint(1e15 * (sides == Sides.BOTH ? (1 - level) / 2 : 1 - level)))
        / 1e15;
  }

  public boolean hasLower() {
    return sides != Sides.UPPER;
  }

  public boolean hasUpper() {
    return sides != Sides.LOWER;
  }

  /** The same confidence for a quantity that falls where this one rises. */
  public Confidence mirrored() {
    return new Confidence(
        level, sides == Sides.BOTH ? sides : sides == Sides.LOWER ? Sides.UPPER : Sides.LOWER);
  }
}
