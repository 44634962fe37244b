package io.runout.analysis.describe;

import io.runout.message.Message;
import io.runout.study.schema.Types;

/**
 * The laws whose moments are set beside the sample's. The shifted ones are fitted to X − N₀, and
 * their moments are those of X.
 */
public enum ImpliedLaw {
  NORMAL,
  LOGNORMAL,
  WEIBULL,
  SHIFTED_LOGNORMAL,
  SHIFTED_WEIBULL;

  public Message title() {
    return Message.of("describe.law." + Types.spell(this));
  }

  /** The full name of one of its moments, such as {@code weibull.skewness}. */
  public String quantity(String own) {
    return Types.spell(this) + "." + own;
  }
}
