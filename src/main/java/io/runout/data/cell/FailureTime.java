package io.runout.data.cell;

/** What a word for a failure says about when it happened. */
public enum FailureTime {
  /** At the time given. */
  EXACT,
  /** Before the time given: left-censored. */
  BEFORE,
  /** Between two times: interval-censored. */
  BETWEEN,
  UNSTATED;

  /** The meaning of a status cell, in any case and spacing. */
  public static FailureTime of(String text) {
    return ofKey(StatusWord.key(text));
  }

  static FailureTime ofKey(String key) {
    return switch (key) {
      case "exact" -> EXACT;
      case "left", "leftcensored", "leftcensoring", "leftcens", "linkszensiert" -> BEFORE;
      case "interval",
          "intervalcensored",
          "intervalcensoring",
          "intervalcens",
          "intervallzensiert" ->
          BETWEEN;
      default -> UNSTATED;
    };
  }
}
