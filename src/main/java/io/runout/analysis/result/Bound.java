package io.runout.analysis.result;

import io.runout.message.Message;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The confidence bounds of a quantity. An open-ended bound is infinite, or at the end of the
 * quantity's range.
 *
 * @param lower null where only the upper bound was asked for, and the reverse for {@code upper}
 * @param method the method's name in results.json, such as {@code likelihood-ratio}
 * @param confidence the level of the interval, or of the one bound
 */
public record Bound(
    @Nullable Double lower, @Nullable Double upper, String method, double confidence) {
  /** The bounds that a confidence asks for, out of the limits found for it. */
  public static Bound of(Limits limits, String method, Confidence confidence) {
    return new Bound(
        confidence.hasLower() ? limits.lower() : null,
        confidence.hasUpper() ? limits.upper() : null,
        method,
        confidence.level());
  }

  /** A method's name as it stands before the word "bounds". */
  public static Message title(String method) {
    return Message.of("common.method." + method).or(method);
  }

  /** {@code both}, {@code lower} or {@code upper}. */
  public String sides() {
    return lower == null ? "upper" : upper == null ? "lower" : "both";
  }
}
