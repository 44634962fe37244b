package io.runout.report.text;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Query;
import io.runout.analysis.result.Verdict;
import io.runout.message.Amount;
import io.runout.message.Catalogue;
import io.runout.message.Message;
import io.runout.study.schema.Types;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How tables and figures write a requirement, and the name of its quantity. */
public final class RequirementWords {
  /** The verdict in summary.md and the index where warnings bear on a pass. */
  public static final String RESERVED = "PASS with reservations";

  private static final Pattern PERCENTILE =
      Pattern.compile("^((?:.*\\.)??[BS])(\\d[\\d.]*)(@.*)?$");

  /** An owner ends at the last point before a letter, outside any brackets. */
  private static final Pattern OWNED = Pattern.compile("(?s)(.+)\\.(\\p{L}[^()]*(?:\\(.*)?)");

  private static final Pattern RATIO = Pattern.compile("(.+)-ratio(@.*)?");

  private final Verdict verdict;
  private final NumberStyle numbers;

  private RequirementWords(Verdict verdict, NumberStyle numbers) {
    this.verdict = verdict;
    this.numbers = numbers;
  }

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
    return numbers.say(new RequirementWords(verdict, numbers).name());
  }

  /** A quantity's name as the study writes it, with the percentage of a percentile lowered. */
  public static String quantity(String name) {
    QuantityName parsed = QuantityName.parse(name);
    String field = parsed.toString().substring(parsed.quantity().length());
    return PERCENTILE.matcher(parsed.quantity()).replaceFirst("$1_{$2}$3") + field;
  }

  private static String limit(Verdict verdict, NumberStyle numbers) {
    return (verdict.sense() == Verdict.Sense.AT_LEAST ? "≥ " : "≤ ")
        + withUnit(verdict.limit(), verdict.unit(), numbers);
  }

  private static String withUnit(double value, String unit, NumberStyle numbers) {
    return numbers.exact(value) + (unit.isEmpty() ? "" : " " + unit);
  }

  private Message name() {
    QuantityName name = QuantityName.parse(verdict.quantity());
    Matcher owned = OWNED.matcher(name.quantity());
    Message whole =
        owned.matches()
            ? Message.of("verdict.owned")
                .with("quantity", own(owned.group(2)))
                .with("owner", known(Message.of("verdict.owner." + owned.group(1)), owned.group(1)))
            : own(name.quantity());
    return name.field() == QuantityName.Field.VALUE
        ? whole
        : Message.of("verdict.field." + Types.spell(name.field())).with("quantity", whole);
  }

  private Message own(String name) {
    Matcher ratio = RATIO.matcher(name);
    boolean isRatio =
        ratio.matches() && Query.parse(ratio.group(1)).reading() != Query.Reading.NAMED;
    Query query =
        Query.parse(isRatio ? ratio.group(1) + Objects.toString(ratio.group(2), "") : name);
    Message read =
        query.condition().isEmpty()
            ? reading(query)
            : Message.of("verdict.at")
                .with("quantity", reading(query))
                .with(
                    "condition",
                    withUnit(
                        query.at(),
                        query.isStrength() ? verdict.valueUnit() : verdict.loadUnit(),
                        numbers));
    return isRatio ? Message.of("verdict.ratio").with("quantity", read) : read;
  }

  private Message reading(Query query) {
    return switch (query.reading()) {
      case LIFE, LIFE_RATIO ->
          Message.of("verdict.percentile")
              .with("percent", Amount.exact(query.argument()))
              .with("share", Amount.percent(query.share()));
      case STRENGTH ->
          Message.of("verdict.load-percentile").with("share", Amount.percent(query.share()));
      case RELIABILITY ->
          Message.of("verdict.reliability")
              .with("value", withUnit(query.argument(), verdict.valueUnit(), numbers));
      case DESIGN_LIFE, DESIGN_STRENGTH, MEDIAN_BAND ->
          Message.of("verdict.quantity." + Types.spell(query.reading()));
      case NAMED -> named(query.own());
    };
  }

  private static Message named(String name) {
    return LimitName.ofQuantity(name)
        .filter(LimitName::isUpper)
        .map(
            limit ->
                Message.of("verdict.upper-limit")
                    .with("limit", name.substring(name.indexOf('-') + 1)))
        .orElseGet(() -> known(Message.of("verdict.quantity." + name), name));
  }

  /** The message if it has a text. Any other name is a symbol, or the study's own. */
  private static Message known(Message message, String name) {
    return Catalogue.base(message.key()).equals(message.key())
            && Catalogue.text(Catalogue.ENGLISH, message.key()).isPresent()
        ? message
        : Message.verbatim(name);
  }
}
