package io.runout.report.staircase;

import io.runout.analysis.inference.QuantityTitles;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.staircase.StaircaseOutcome;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.plot.Figure;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.study.ExhibitSpec;
import java.util.List;
import java.util.stream.Stream;

/** The tables and the figure of an up-and-down test. */
public final class StaircasePresenter implements Presenter {
  private static final String KIND = "staircase";
  private static final int MOST_FIGURES = 6;

  @Override
  public List<ExhibitKind<Table>> tables() {
    return List.of(
        SimpleKind.table(
            "staircase-estimates",
            "The Dixon–Mood and probit estimates of fatigue strength, with the tolerance limits.",
            KIND,
            StaircaseTables::estimates),
        SimpleKind.table(
            "staircase-levels",
            "The failures and run-outs at each load of a staircase.",
            KIND,
            StaircaseTables::levels));
  }

  @Override
  public List<ExhibitKind<Figure>> figures() {
    return List.of(
        SimpleKind.plot(
            "up-and-down",
            "The load and outcome of each specimen of a staircase, in the order of testing.",
            KIND,
            false,
            UpAndDownFigure::make));
  }

  @Override
  public List<ExhibitSpec> defaultTables(AnalysisResult analysis) {
    return analysis.spec().kind().equals(KIND)
        ? SimpleKind.defaults(analysis, "staircase-estimates", "staircase-levels")
        : List.of();
  }

  @Override
  public List<ExhibitSpec> defaultFigures(AnalysisResult analysis) {
    return SimpleKind.forEach(
        analysis.groups().stream().filter(UpAndDownFigure::isSequence).limit(MOST_FIGURES).toList(),
        analysis,
        "up-and-down");
  }

  @Override
  public List<Headline> headlines(AnalysisResult analysis) {
    return analysis.groups().stream()
        .flatMap(group -> group.outcome(StaircaseOutcome.class).stream())
        .limit(1)
        .flatMap(
            outcome ->
                Stream.concat(
                    Stream.of(
                        new Headline("mean", Message.of("staircase.headline.mean")),
                        new Headline("sd", Message.of("staircase.headline.sd"))),
                    outcome.limits().stream()
                        .limit(1)
                        .flatMap(
                            limit ->
                                Stream.of(
                                    new Headline(limit.name(), UpAndDownFigure.calibrated(limit)),
                                    new Headline(
                                        StaircaseOutcome.customary(limit),
                                        UpAndDownFigure.customary(limit))))))
        .toList();
  }

  @Override
  public List<String> conclusions(AnalysisResult analysis, NumberStyle numbers) {
    return QuantityRows.conclusions(
        analysis,
        StaircaseOutcome.class,
        numbers,
        (group, outcome) -> numbers.say(conclusion(group, outcome, numbers)));
  }

  private static Message conclusion(
      GroupResult group, StaircaseOutcome outcome, NumberStyle numbers) {
    boolean probit = group.quantity("mean").value() == null;
    Message estimate =
        Message.of(
            probit ? "staircase.conclusion.by-probit" : "staircase.conclusion.by-dixon-mood");
    String mean = QuantityRows.quote(group.quantity(probit ? "probit.mean" : "mean"), numbers);
    if (outcome.limits().isEmpty()) {
      return Message.of("staircase.conclusion.mean").with("estimate", estimate).with("mean", mean);
    }
    Quantity limit = group.quantity(outcome.limits().get(0).name());
    return Message.of(
            limit.value() == null ? "staircase.conclusion.no-limit" : "staircase.conclusion.limit")
        .with("estimate", estimate)
        .with("mean", mean)
        .with("name", QuantityTitles.of(limit.name()))
        .with("limit", QuantityRows.quote(limit, numbers));
  }
}
