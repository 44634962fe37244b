package io.runout.report.text;

import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Verdict;
import java.util.regex.Pattern;

/** How tables and figures write a requirement, and the name of its quantity. */
public final class RequirementWords {
  /** The verdict where a requirement is met, and warnings bear on it. */
  public static final String RESERVED = "PASS with reservations";

  private static final Pattern PERCENTILE =
      Pattern.compile("^((?:.*\\.)??[BS])(\\d[\\d.]*)(@.*)?$");
  private static final Pattern TIME = Pattern.compile("(?<=R\\()\\d+(?:\\.\\d+)?(?=\\))");

  private RequirementWords() {}

  /** As in "B_{10} ≥ 2.5 h". */
  public static String rule(Verdict verdict, NumberStyle numbers) {
    return TIME.matcher(quantity(verdict.quantity()))
            .replaceFirst(time -> numbers.exact(Double.parseDouble(time.group())))
        + (verdict.sense() == Verdict.Sense.AT_LEAST ? " ≥ " : " ≤ ")
        + numbers.exact(verdict.limit())
        + (verdict.unit().isEmpty() ? "" : " " + verdict.unit());
  }

  /** A quantity's name as the study writes it, with the percentage of a percentile lowered. */
  public static String quantity(String name) {
    QuantityName parsed = QuantityName.parse(name);
    String field = parsed.toString().substring(parsed.quantity().length());
    return PERCENTILE.matcher(parsed.quantity()).replaceFirst("$1_{$2}$3") + field;
  }
}
