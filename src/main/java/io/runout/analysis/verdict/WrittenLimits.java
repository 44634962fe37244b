package io.runout.analysis.verdict;

import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Verdict;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.study.Problems;
import io.runout.study.RequirementSpec;
import io.runout.study.RequirementSpec.Limit;
import io.runout.study.StudyException;
import io.runout.study.schema.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a requirement's limits as their author meant them, for a quantity in a unit. */
record WrittenLimits(QuantityName name, String unit) {
  /** A limit that is cleared by this factor may have been written on the wrong scale. */
  private static final double FAR = 5;

  /** Reports what is wrong with the limits, as far as that is known before fitting. */
  void check(Fields fields, Problems problems) {
    List<Double> values = new ArrayList<>();
    for (Verdict.Sense sense : Verdict.Sense.values()) {
      try {
        written(fields, sense).map(this::value).ifPresent(values::add);
      } catch (StudyException e) {
        problems.addAll(e);
      }
    }
    if (values.size() == 2 && values.get(0) > values.get(1)) {
      problems.add(
          fields.at(RequirementSpec.AT_LEAST),
          "'at-least' is above 'at-most', so nothing can pass",
          "Swap the two limits.");
    }
  }

  static Optional<Limit> written(Fields fields, Verdict.Sense sense) {
    return fields.find(
        sense == Verdict.Sense.AT_LEAST ? RequirementSpec.AT_LEAST : RequirementSpec.AT_MOST);
  }

  /** A limit in the quantity's unit. It throws a {@link StudyException} where it has no meaning. */
  double value(Limit limit) {
    double value =
        limit.isPercentage()
            ? Percentages.scaled(
                limit.value(),
                Percentages.power(name, unit)
                    .orElseThrow(() -> Percentages.meaningless(limit.written(), name, unit)))
            : limit.value();
    if (Percentages.isProbability(name) && (value < 0 || value > 1)) {
      throw new StudyException(
          limit.written().at(),
          "'" + name + "' is a probability, and this limit is not between 0 and 1",
          "Write a fraction such as 0.99, or a percentage such as 99%.");
    }
    return value;
  }

  /** Refuses a limit whose point more likely separates thousands. */
  static void requireDecimalPoint(Limit limit, double estimate) {
    if (limit.looksLikeThousands(estimate)) {
      String written = limit.written().text();
      throw new StudyException(
          limit.written().at(),
          "the limit '"
              + written
              + "' is far below the estimate, and its point may separate thousands",
          "Write "
              + written.replace(".", "")
              + " if it does, or "
              + written
              + "e0 if it is a decimal point.");
    }
  }

  /**
   * A warning where a limit with no percent sign is met with ease, and would be missed on the other
   * scale: at most 5 on a coefficient of variation of 0.08, or at least 0.05 on an elongation of
   * 4%.
   */
  Optional<Caveat> doubt(Limit limit, Verdict.Sense sense, double judged) {
    int power = Percentages.power(name, unit).orElse(-1);
    double value = limit.value();
    boolean meantPercent =
        power == 0
            && sense == Verdict.Sense.AT_MOST
            && value >= 1
            && judged < 1
            && value > FAR * judged
            && value / 100 < judged;
    boolean meantFraction =
        power == 2
            && sense == Verdict.Sense.AT_LEAST
            && value < 1
            && FAR * value < judged
            && value * 100 > judged;
    if (limit.isPercentage() || !(meantPercent || meantFraction)) {
      return Optional.empty();
    }
    return Optional.of(
        new Caveat(
            "doubtful-limit",
            Message.of("verdict.doubtful-limit")
                .with("limit", Amount.exact(value))
                .with("quantity", name.toString())
                .with("meaning", Amount.percent(Percentages.scaled(value, -power)))
                .with("other", Amount.percent(Percentages.scaled(value, power - 2)))));
  }
}
