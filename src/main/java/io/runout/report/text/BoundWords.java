package io.runout.report.text;

import io.runout.analysis.result.Bound;

/** How tables, figures and sentences name confidence bounds. */
public final class BoundWords {
  /** For a caption, where part of a band or a design curve was found by a lesser method. */
  public static final String FALLBACK =
      "In places the bounds lack their small-sample correction, and may be too narrow";

  private BoundWords() {}

  /** A confidence as the study gave it, whatever the digits of computed numbers: "97.5%". */
  public static String level(double confidence, NumberStyle numbers) {
    return numbers.withDigits(6).percent(confidence);
  }

  /** As in "two-sided 95% Fisher bounds". */
  public static String describe(Bound bound, NumberStyle numbers) {
    return (bound.sides().equals("both") ? "two-sided " : "one-sided ")
        + level(bound.confidence(), numbers)
        + " "
        + Bound.label(bound.method())
        + " bounds";
  }
}
