package io.runout.report.compare;

import io.runout.analysis.compare.Candidate;
import io.runout.analysis.compare.ComparedGroups;
import io.runout.analysis.compare.GroupTests;
import io.runout.analysis.compare.RankedModels;
import io.runout.analysis.goodness.SimulationBudget;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.report.text.BoundWords;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a comparison says in words. */
final class CompareConclusions {
  /** Models whose AICc lie closer than this fit about equally well. */
  private static final double CLOSE = 2;

  private static final int MOST_SENTENCES = 8;

  private CompareConclusions() {}

  static List<String> of(AnalysisResult analysis, NumberStyle numbers) {
    List<String> sentences = new ArrayList<>();
    for (GroupResult group : analysis.groups()) {
      group
          .outcome(RankedModels.class)
          .flatMap(ranked -> ranking(group, ranked, numbers))
          .ifPresent(sentences::add);
      group
          .outcome(ComparedGroups.class)
          .ifPresent(compared -> sentences.addAll(groups(group, compared, numbers)));
    }
    return sentences.size() <= MOST_SENTENCES
        ? sentences
        : Stream.concat(
                sentences.stream().limit(MOST_SENTENCES - 1),
                Stream.of("The tables give the other groups."))
            .toList();
  }

  private static Optional<String> ranking(
      GroupResult group, RankedModels ranked, NumberStyle numbers) {
    BiFunction<Candidate, String, Optional<Double>> value =
        (model, name) -> group.quantity(model.quantity(name)).field(QuantityName.Field.VALUE);
    List<Candidate> models =
        ranked.candidates().stream()
            .filter(model -> value.apply(model, "delta-aicc").filter(Double::isFinite).isPresent())
            .toList();
    if (models.isEmpty()) {
      return Optional.empty();
    }
    Candidate best = models.get(0);
    String opening = (group.label().isEmpty() ? "" : "For " + group.label() + ", ") + best.label();
    if (models.size() == 1) {
      return Optional.of(opening + " is the only model that can be ranked.");
    }
    List<String> close =
        models.stream()
            .skip(1)
            .filter(model -> value.apply(model, "delta-aicc").orElseThrow() < CLOSE)
            .map(Candidate::label)
            .toList();
    String byBic =
        ranked.candidates().stream()
            .filter(model -> value.apply(model, "delta-bic").orElse(1.0) == 0)
            .findFirst()
            .filter(model -> !model.equals(best))
            .map(model -> " BIC prefers " + model.label() + ".")
            .orElse("");
    return Optional.of(
        opening
            + " ranks first by AICc, "
            + (close.isEmpty()
                ? numbers.decimals(value.apply(models.get(1), "delta-aicc").orElseThrow(), 1)
                    + " ahead of "
                    + models.get(1).label()
                    + "."
                : "but "
                    + Words.list(close)
                    + (close.size() == 1 ? " fits" : " fit")
                    + " about as well.")
            + byBic);
  }

  private static List<String> groups(
      GroupResult result, ComparedGroups compared, NumberStyle numbers) {
    List<String> sentences = new ArrayList<>();
    Optional<Double> ratio =
        result.quantity(GroupTests.COMMON_DISTRIBUTION).field(QuantityName.Field.P);
    Optional<Double> logRank = result.quantity(GroupTests.LOG_RANK).field(QuantityName.Field.P);
    List<String> evidence =
        Stream.concat(
                ratio.map(p -> "likelihood ratio, " + p(p, numbers)).stream(),
                logRank.map(p -> "log-rank, " + p(p, numbers)).stream())
            .toList();
    long rejecting =
        Stream.concat(ratio.stream(), logRank.stream())
            .filter(p -> p <= SimulationBudget.LEVEL)
            .count();
    if (!evidence.isEmpty()) {
      sentences.add(
          (rejecting == evidence.size()
                  ? "The groups differ"
                  : rejecting == 0
                      ? "The data show no difference between the groups"
                      : "The tests disagree on whether the groups differ")
              + " at the 5% level ("
              + String.join("; ", evidence)
              + ").");
    }
    result
        .quantity(GroupTests.COMMON_SHAPE)
        .field(QuantityName.Field.P)
        .ifPresent(
            p ->
                sentences.add(
                    "A common "
                        + (compared.shape().orElse("").equals("sigma") ? "σ" : "shape")
                        + " is "
                        + (p <= SimulationBudget.LEVEL ? "rejected" : "not rejected")
                        + " ("
                        + p(p, numbers)
                        + ")."));
    for (String life : compared.lives().stream().limit(1).toList()) {
      List<String> ratios = new ArrayList<>();
      for (Candidate group : compared.candidates()) {
        Quantity quantity = result.quantity(ComparedGroups.ratio(group, life));
        Double value = quantity.value();
        if (value != null && !group.equals(compared.reference())) {
          ratios.add(
              numbers.withDigits(3).significant(value)
                  + " for "
                  + group.label()
                  + bounds(quantity.bound(), numbers.withDigits(3)));
        }
      }
      if (!ratios.isEmpty() && ratios.size() <= MOST_SENTENCES) {
        sentences.add(
            "The ratio of "
                + life
                + " to that of "
                + compared.reference().label()
                + " is "
                + Words.list(ratios)
                + ".");
      }
    }
    return sentences;
  }

  private static String p(double p, NumberStyle numbers) {
    String text = numbers.pValue(p);
    return ("p " + (Character.isDigit(text.charAt(0)) ? "= " : "") + text).replace(' ', '\u00a0');
  }

  private static String bounds(@Nullable Bound bound, NumberStyle numbers) {
    return bound == null
        ? ""
        : " (" + BoundWords.limits(bound, numbers, numbers::significant) + ")";
  }
}
