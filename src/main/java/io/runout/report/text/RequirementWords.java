package io.runout.report.text;

import io.runout.analysis.inference.QuantityTitles;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Verdict;
import java.util.regex.Pattern;

/** How tables and figures write a requirement, and the name of its quantity. */
public final class RequirementWords {
  /** The verdict in summary.md and the index where warnings bear on a pass. */
  public static final String RESERVED = "PASS with reservations";

  private static final Pattern PERCENTILE =
      Pattern.compile("^((?:.*\\.)??[BS])(\\d[\\d.]*)(@.*)?$");

    private RequirementWords() {}

  /** As in "B_{10} ≥ 2.5 h" or "Design life at 370 MPa ≥ 50 000 cycles". */
  public static String rule(Verdict verdict, NumberStyle numbers) {
    return name(verdict, numbers) + " " + limit(verdict, numbers);
  }

  /** The same for a narrow column: a line may end only between the words of the name. */
  public static String unbroken(Verdict verdict, NumberStyle numbers) {
    return name(verdict, numbers)
            .replace('-', '\u2011')
            .replaceAll("(?<=[\\d}]) (?=[^ ]*$)", "\u00a0")
        + (" " + limit(verdict, numbers)).replace(' ', '\u00a0');
  }

  /** What a requirement judges, in words. */
  public static String name(Verdict verdict, NumberStyle numbers) {
    return Words.capital(numbers.say(new QuantityTitles(verdict.valueUnit(), verdict.loadUnit()).title(verdict.quantity())));
  }

  /** A quantity's name as the study writes it, with the percentage of a percentile lowered. */
  public static String quantity(String name) {
    QuantityName parsed = QuantityName.parse(name);
    String field = parsed.toString().substring(parsed.quantity().length());
    return PERCENTILE.matcher(parsed.quantity()).replaceFirst("$1_{$2}$3") + field;
  }

  private static String limit(Verdict verdict, NumberStyle numbers) {
    return (verdict.sense() == Verdict.Sense.AT_LEAST ? "≥ " : "≤ ")
                + (numbers.exact(verdict.limit()) + " " + verdict.unit()).strip();
  }
}
