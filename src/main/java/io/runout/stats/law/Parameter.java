package io.runout.stats.law;

import io.runout.message.Message;

/**
 * A parameter of a family, or a quantity derived from its parameters.
 *
 * @param name its name in studies and results, with its population in front where it has one
 * @param title its name in tables, such as "Shape β"
 * @param symbol such as β; its title where it has none
 */
public record Parameter(
    String name, Message title, Message symbol, Domain domain, boolean hasUnit) {
  /** One that has no symbol. */
  public Parameter(String name, Message title, Domain domain, boolean hasUnit) {
    this(name, title, title, domain, hasUnit);
  }

  /** One whose title and symbol both have keys that end in its name. */
  static Parameter of(String name, Domain domain, boolean hasUnit) {
    return of(name, Message.of("law.parameter." + name), domain, hasUnit);
  }

  /** One whose name stands for different things in different laws, under one symbol. */
  static Parameter of(String name, Message title, Domain domain, boolean hasUnit) {
    return new Parameter(name, title, Message.of("law.symbol." + name), domain, hasUnit);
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
