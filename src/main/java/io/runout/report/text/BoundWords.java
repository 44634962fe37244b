package io.runout.report.text;

import io.runout.analysis.result.Bound;
import io.runout.message.Amount;
import io.runout.message.Message;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** How tables, figures and sentences name confidence bounds. */
public final class BoundWords {
  /** For a caption, where part of a band or a design curve was found by a lesser method. */
  public static final Message FALLBACK = Message.of("common.bounds.fallback");

  private BoundWords() {}

  /** A confidence as the study gave it, whatever the digits of computed numbers: "97.5%". */
  public static String level(double confidence, NumberStyle numbers) {
    return numbers.withDigits(6).percent(confidence);
  }

  /** As in "two-sided 95% Fisher bounds". */
  public static String describe(Bound bound, NumberStyle numbers) {
    return numbers.say(
        Message.of(
                bound.sides().equals("both")
                    ? "common.bounds.two-sided"
                    : "common.bounds.one-sided")
            .with("level", Amount.percent(bound.confidence()))
            .with("method", Bound.title(bound.method())));
  }

  /** The same as a note beneath a table. */
  public static String note(Bound bound, NumberStyle numbers) {
    return Words.capital(describe(bound, numbers)) + ".";
  }

  /** As in "95% bounds 2.1 to 3.4" or "90% lower bound 2.3", with each limit written as given. */
  public static String limits(Bound bound, NumberStyle numbers, Function<Double, String> write) {
    List<String> ends =
        Stream.of(bound.lower(), bound.upper()).filter(Objects::nonNull).map(write).toList();
    Amount level = Amount.percent(bound.confidence());
    return numbers.say(
        ends.size() == 2
            ? Message.of("common.bounds.both")
                .with("level", level)
                .with("lower", ends.get(0))
                .with("upper", ends.get(1))
            : Message.of(bound.lower() == null ? "common.bounds.upper" : "common.bounds.lower")
                .with("level", level)
                .with("limit", ends.get(0)));
  }
}
