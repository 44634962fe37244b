package io.runout.analysis.inference;

import io.runout.analysis.result.Bound;
import io.runout.analysis.result.Quantity;
import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.tolerance.ToleranceModel;
import io.runout.study.schema.Type;
import io.runout.study.schema.Types;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A one-sided tolerance limit, by its name: R90C95 is exceeded by 90% of the population, with 95%
 * confidence.
 *
 * @param content the share of the population on the limit's safe side
 */
public record LimitName(String name, double content, double confidence, boolean isUpper) {
  public static final LimitName A_BASIS = new LimitName("A-basis", 0.99, 0.95, false);
  public static final LimitName B_BASIS = new LimitName("B-basis", 0.90, 0.95, false);
  public static final LimitName R90C90 = new LimitName("R90C90", 0.90, 0.90, false);

  /** The book that the methods section cites for tolerance limits. */
  public static final String SOURCE =
      "W. Q. Meeker, G. J. Hahn and L. A. Escobar, Statistical Intervals, 2nd edition, Wiley, 2017.";

  private static final String PERCENT = "([5-9]\\d(?:\\.\\d{1,6})?)";
  private static final Pattern FORM =
      Pattern.compile("(upper-)?R" + PERCENT + "C" + PERCENT, Pattern.CASE_INSENSITIVE);

  public static final Type<LimitName> TYPE =
      Types.NAME.then(
          (written, problems) -> {
            Optional<LimitName> limit = parse(written.text());
            if (limit.isEmpty()) {
              problems.add(
                  written.at(),
                  "'" + written.text() + "' is not the name of a tolerance limit",
                  "Write 'A-basis', 'B-basis', or the survival and the confidence in percent, each at least 50, as in 'R90C95' or 'R99.9C90'.");
            }
            return limit;
          });

  public static Optional<LimitName> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (form.matches()) {
      boolean upper = form.group(1) != null;
      return Optional.of(
          new LimitName(
              (upper ? "upper-R" : "R") + form.group(2) + "C" + form.group(3),
              fraction(form.group(2)),
              fraction(form.group(3)),
              upper));
    }
    return Stream.of(A_BASIS, B_BASIS)
        .filter(
            limit ->
                limit.name.equalsIgnoreCase(text) || limit.name.equalsIgnoreCase(text + "-basis"))
        .findFirst();
  }

  /** The limit whose quantity has exactly this name. */
  public static Optional<LimitName> ofQuantity(String quantity) {
    return parse(quantity).filter(limit -> limit.name.equals(quantity));
  }

  /** The share of the population that lies below the percentile that it bounds. */
  public double below() {
    return isUpper ? content : 1 - content;
  }

  /** The limit under a model, or a {@link NotEstimableException}. */
  public double of(ToleranceModel model) {
    return isUpper ? model.upper(below(), confidence) : model.lower(below(), confidence);
  }

  /**
   * A limit is a bound already, so it serves a verdict that asks for its own side and confidence.
   */
  public Quantity forVerdict(Quantity quantity, Confidence asked, String method) {
    Double value = quantity.value();
    if (value == null) {
      return quantity;
    }
    return asked.level() == confidence && asked.hasUpper() == isUpper
        ? quantity.withBound(Bound.of(new Limits(value, value), method, asked))
        : quantity.withoutBound(Message.of("bounds.bound-already").with("limit", quantity.name()));
  }

  private static double fraction(String percent) {
    return new BigDecimal(percent).movePointLeft(2).doubleValue();
  }
}
