package io.runout.stats.law;

import io.runout.message.Message;

/**
 * A parameter of a family, or a quantity derived from its parameters.
 *
 * @param name its name in studies and results, with its population in front where it has one
 * @param label its name in tables, such as "Shape β"
 */
public record Parameter(String name, String label, Domain domain, boolean hasUnit) {
  // TRANSITIONAL: to replace label()
  public Message title() {
    return Message.verbatim(label);
  }

  public boolean isThreshold() {
    return domain == Domain.THRESHOLD || domain == Domain.UPPER_THRESHOLD;
  }

  /** The values that a parameter can take, which decide the scale of its bounds. */
  public enum Domain {
    REAL,
    POSITIVE,
    /** Between 0 and 1. */
    FRACTION,
    /** Any number below the first failure. */
    THRESHOLD,
    /** Any number above the longest life. */
    UPPER_THRESHOLD
  }
}
