package io.runout.report.text;

import io.runout.analysis.result.Bound;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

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

  /** The same as a note beneath a table. */
  public static String note(Bound bound, NumberStyle numbers) {
    return Words.capital(describe(bound, numbers)) + ".";
  }

  /** As in "95% bounds 2.1 to 3.4" or "90% lower bound 2.3", with each limit written as given. */
  public static String limits(Bound bound, NumberStyle numbers, Function<Double, String> write) {
    List<String> ends =
        Stream.of(bound.lower(), bound.upper()).filter(Objects::nonNull).map(write).toList();
    return level(bound.confidence(), numbers)
        + (ends.size() == 2 ? " bounds " : " " + bound.sides() + " bound ")
        + String.join(" to ", ends);
  }
}
