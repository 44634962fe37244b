package io.runout.report.basis;

import io.runout.analysis.basis.BasisChecks;
import io.runout.analysis.basis.BasisModel;
import io.runout.analysis.basis.BasisOutcome;
import io.runout.analysis.inference.LimitName;
import io.runout.analysis.inference.QuantityTitles;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.PointSet;
import io.runout.analysis.result.ProbabilityPaper;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.Request;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.plot.Axis;
import io.runout.report.plot.Figure;
import io.runout.report.plot.Plot;
import io.runout.report.plot.Series;
import io.runout.report.plot.SpecimenNames;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.RequirementWords;
import io.runout.study.ExhibitSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The tables and the figure of tolerance limits. */
public final class BasisPresenter implements Presenter {
  private static final String KIND = "basis";
  private static final int MOST_FIGURES = 6;

  @Override
  public List<ExhibitKind<Table>> tables() {
    return List.of(
        SimpleKind.table(
            "basis-values",
            "Tolerance limits, with their factors and the sample’s statistics.",
            KIND,
            BasisTables::values),
        SimpleKind.table(
            "basis-checks",
            "The outlier, batch and distribution checks of a basis analysis, each with its outcome.",
            KIND,
            BasisTables::checks),
        SimpleKind.table(
            "basis-batches",
            "The size, mean and scatter of each batch.",
            KIND,
            BasisTables::batches));
  }

  @Override
  public List<ExhibitKind<Figure>> figures() {
    return List.of(
        SimpleKind.plot(
            "basis-plot",
            "The values on probability paper, marked by batch, with the fitted law and the tolerance limits.",
            KIND,
            true,
            BasisPresenter::plot));
  }

  @Override
  public List<ExhibitSpec> defaultTables(AnalysisResult analysis) {
    if (!analysis.spec().kind().equals(KIND)) {
      return List.of();
    }
    return Objects.requireNonNull(analysis.dataset()).has(Dataset.Role.BATCH)
        ? SimpleKind.defaults(analysis, "basis-values", "basis-checks", "basis-batches")
        : SimpleKind.defaults(analysis, "basis-values", "basis-checks");
  }

  @Override
  public List<ExhibitSpec> defaultFigures(AnalysisResult analysis) {
    return SimpleKind.forEach(
        analysis.groups().stream()
            .filter(group -> group.outcome(BasisOutcome.class).isPresent())
            .limit(MOST_FIGURES)
            .toList(),
        analysis,
        "basis-plot");
  }

  @Override
  public List<Headline> headlines(AnalysisResult analysis) {
    return analysis.groups().stream()
        .flatMap(group -> group.outcome(BasisOutcome.class).stream())
        .limit(1)
        .flatMap(
            outcome ->
                Stream.concat(
                    Stream.of("mean", "sd")
                        .map(name -> new Headline(name, Message.of("basis.quantity." + name))),
                    outcome.limits().stream()
                        .limit(3)
                        .map(limit -> new Headline(limit.name(), QuantityTitles.of(limit.name())))))
        .toList();
  }

  @Override
  public List<String> conclusions(AnalysisResult analysis, NumberStyle numbers) {
    return QuantityRows.conclusions(
        analysis,
        BasisOutcome.class,
        numbers,
        (group, outcome) ->
            outcome.limits().isEmpty() ? "" : numbers.say(conclusion(group, outcome, numbers)));
  }

  private static Message conclusion(GroupResult group, BasisOutcome outcome, NumberStyle numbers) {
    List<Message> limits =
        outcome.limits().stream()
            .map(limit -> stated(limit, group.quantity(limit.name()), numbers))
            .toList();
    List<BasisChecks.Finding> run =
        outcome.checks().stream()
            .map(BasisChecks.Check::finding)
            .filter(finding -> finding != BasisChecks.Finding.NOT_RUN)
            .toList();
    int failed = Collections.frequency(run, BasisChecks.Finding.FAILED);
    return Message.of(
            run.isEmpty()
                ? "basis.conclusion.unchecked"
                : failed == 0 ? "basis.conclusion.passed" : "basis.conclusion.failed")
        .with("limits", Message.all(limits))
        .with("count", run.size())
        .with("failed", failed);
  }

  /** An A- or B-basis has a noun of its own, where other limits have only a symbol. */
  private static Message stated(LimitName name, Quantity limit, NumberStyle numbers) {
    boolean isBasis = name.equals(LimitName.A_BASIS) || name.equals(LimitName.B_BASIS);
    return Message.of(
            limit.value() == null
                ? (isBasis ? "basis.conclusion.no-basis-value" : "basis.conclusion.no-limit")
                : (isBasis ? "basis.conclusion.basis-value" : "basis.conclusion.limit"))
        .with("name", QuantityTitles.of(name.name()))
        .with("value", QuantityRows.quote(limit, numbers));
  }

  private static Plot plot(Request request) {
    List<Request.Item> items =
        request.items().stream().filter(item -> item.group().isEstimable()).toList();
    List<BasisOutcome> outcomes =
        items.stream().map(item -> item.group().outcome(BasisOutcome.class).orElseThrow()).toList();
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      series.addAll(series(request, items, i));
    }
    boolean logarithmic =
        !outcomes.isEmpty()
            && outcomes.stream().allMatch(outcome -> outcome.model().isLogarithmic());
    boolean weibull =
        !outcomes.isEmpty()
            && outcomes.stream().allMatch(outcome -> outcome.model() == BasisModel.WEIBULL);
    double inside =
        items.stream()
            .flatMap(item -> item.group().quantity("min").field(QuantityName.Field.VALUE).stream())
            .findFirst()
            .orElse(1.0);
    return new Plot(
        SimpleKind.caption(
            request.say(
                weibull
                    ? "basis.figure.weibull"
                    : logarithmic ? "basis.figure.lognormal" : "basis.figure.normal"),
            items),
        Axis.of(
                request.numbers().heading(QuantityRows.measure(request)),
                logarithmic ? Axis.Scale.LOG : Axis.Scale.LINEAR)
            .reaching(inside, inside),
        Axis.of(
                request.say("basis.figure.share-below"),
                Axis.Scale.ofProbability(ProbabilityPaper.named(weibull ? "weibull" : "normal")))
            .reaching(0.01, 0.99),
        series.stream().distinct().toList());
  }

  /** One item's values, law and limits. Alone, it has a marker for each batch. */
  private static List<Series> series(Request request, List<Request.Item> items, int index) {
    Request.Item item = items.get(index);
    BasisOutcome outcome = item.group().outcome(BasisOutcome.class).orElseThrow();
    List<Series> series = new ArrayList<>();
    boolean alone = items.size() == 1;
    Group group = Objects.requireNonNull(item.group().data());
    SpecimenNames names =
        new SpecimenNames(
            Objects.requireNonNull(item.analysis().dataset()), group, request.numbers());
    List<PointSet> batches = outcome.values().points();
    boolean byBatch = alone && batches.size() > 1 && batches.size() <= 8;
    for (int batch = 0; batch < batches.size(); batch++) {
      PointSet points = batches.get(batch);
      series.add(
          new Series.Points(
              byBatch
                  ? request.say(Message.of("basis.figure.batch").with("name", points.label()))
                  : SimpleKind.entry("", item, items),
              byBatch ? batch : index,
              Series.Mark.FAILURE,
              points.x(),
              points.y(),
              names.ofFailures(
                  points.x(), row -> group.specimens().batch(row).equals(points.label()))));
    }
    int style = byBatch ? Series.NEUTRAL : index;
    String law = request.say(outcome.model().title());
    outcome
        .line()
        .ifPresent(
            line ->
                series.add(
                    new Series.Line(
                        alone ? law : item.label(),
                        style,
                        Series.Stroke.MAIN,
                        line.x(),
                        line.y())));
    for (LimitName limit : outcome.limits()) {
      item.group()
          .quantity(limit.name())
          .field(QuantityName.Field.VALUE)
          .ifPresent(
              value ->
                  series.add(
                      new Series.Rule(
                          SimpleKind.entry(
                              request.say(QuantityTitles.of(limit.name())), item, items),
                          true,
                          value,
                          false)));
    }
    SimpleKind.verdicts(request, item).stream()
        .filter(verdict -> BasisOutcome.isValue(verdict.quantity()))
        .forEach(
            verdict ->
                series.add(
                    new Series.Rule(
                        RequirementWords.rule(verdict, request.numbers()),
                        true,
                        verdict.limit(),
                        true)));
    return series;
  }
}
