package io.runout.analysis.curve;

import io.runout.analysis.plan.Analysis;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Query;
import io.runout.data.Dataset;
import io.runout.message.Message;
import io.runout.study.AnalysisSpec;
import io.runout.study.ModelSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A curve analysis that has been checked. */
record CurveAnalysis(
    AnalysisSpec spec,
    Dataset dataset,
    CurveSettings settings,
    List<CurveData> data,
    CurveGrid grid)
    implements Analysis {

  @Override
  public List<String> groups() {
    return data.stream().map(each -> each.group().name()).toList();
  }

  @Override
  public List<String> quantities() {
    return data.stream().flatMap(each -> listed(each).stream()).distinct().toList();
  }

  @Override
  public boolean defines(String quantity) {
    return Query.onCurve(quantity)
        .map(
            query ->
                query.isDesign()
                    ? settings.design().isPresent()
                    : query.reading() != Query.Reading.MEDIAN_BAND || settings.hasBand())
        .orElseGet(() -> statistics().contains(quantity));
  }

  @Override
  public Optional<String> objection(QuantityName name, boolean withConfidence) {
    if (!withConfidence || name.field() != QuantityName.Field.VALUE) {
      return Optional.empty();
    }
    if (!settings.hasBounds()) {
      return Optional.of("The estimator has 'bounds: none'. Remove that, or 'confidence'.");
    }
    Optional<Query> query = Query.onCurve(name.quantity());
    if (query.isPresent()) {
      return query
          .filter(band -> band.reading() == Query.Reading.MEDIAN_BAND)
          .map(
              band ->
                  "The simultaneous band is two-sided. Name its '.lower' or '.upper' with no 'confidence', or use 'B50'.");
    }
    String own = name.quantity().substring(name.quantity().indexOf('.') + 1);
    return settings.parameters().contains(own)
        ? Optional.empty()
        : Optional.of("It has no confidence bound. Remove 'confidence'.");
  }

  /** The quantities that are not read off the curve. */
  private List<String> statistics() {
    List<String> names = new ArrayList<>();
    for (String part : settings.relation().parts()) {
      Stream.concat(
              settings.parameters().stream(),
              settings.isLeastSquares()
                  ? Stream.of("log-likelihood", "r-squared")
                  : Stream.of("log-likelihood", "aicc", "bic"))
          .forEach(name -> names.add(Relation.quantity(part, name)));
    }
    if (settings.relation() == Relation.STRAIN_LIFE) {
      names.add("transition-life");
    }
    if (settings.hasBand()) {
      names.add("lack-of-fit");
    }
    names.addAll(List.of("n", "failures", "runouts"));
    return names;
  }

  /** A group is read where its own data suggest, and where the report compares all groups. */
  List<String> listed(CurveData group) {
    Stream<Query> queries =
        Stream.of(CurveGrid.of(settings.fields(), List.of(group)), grid)
            .flatMap(each -> queries(each).stream());
    return Stream.concat(statistics().stream(), queries.map(Query::name)).distinct().toList();
  }

  private List<Query> queries(CurveGrid where) {
    List<Query> queries = new ArrayList<>();
    for (double load : where.loads()) {
      settings
          .percentiles()
          .forEach(percent -> queries.add(Query.onCurve(Query.Reading.LIFE, percent, load)));
      settings
          .design()
          .ifPresent(design -> queries.add(Query.onCurve(Query.Reading.DESIGN_LIFE, load)));
      if (settings.hasBand() && settings.hasBounds()) {
        queries.add(Query.onCurve(Query.Reading.MEDIAN_BAND, load));
      }
    }
    for (double life : where.lives()) {
      settings
          .percentiles()
          .forEach(percent -> queries.add(Query.onCurve(Query.Reading.STRENGTH, percent, life)));
      settings
          .design()
          .ifPresent(design -> queries.add(Query.onCurve(Query.Reading.DESIGN_STRENGTH, life)));
    }
    return queries;
  }

  private Message description() {
    List<Message> fixed =
        settings.model().fixed().keySet().stream()
            .map(name -> Message.of("curve.fixed." + name.text()))
            .toList();
    Message relation = settings.relation().title();
    return Message.joined(
        ", ",
        List.of(
            fixed.isEmpty()
                ? relation
                : Message.of("curve.with-fixed")
                    .with("relation", relation)
                    .with("parameters", Message.all(fixed)),
            settings
                .model()
                .fields()
                .find(ModelSpec.LABEL)
                .map(Message::verbatim)
                .orElse(settings.lawTitle()),
            Message.of(
                settings.isLeastSquares()
                    ? "curve.estimator.least-squares"
                    : "curve.estimator.likelihood")));
  }

  @Override
  public AnalysisResult run(List<String> wanted) {
    List<GroupResult> groups =
        data.stream().map(each -> CurveOutcome.analyse(this, each, wanted)).toList();
    List<CurveOutcome> outcomes =
        groups.stream().flatMap(group -> group.outcome(CurveOutcome.class).stream()).toList();
    return new AnalysisResult(
        spec,
        description(),
        dataset,
        groups,
        Stream.concat(
                CurveNotes.model(settings).stream(),
                outcomes.stream()
                    .flatMap(outcome -> CurveNotes.bounds(settings, outcome.policy()).stream()))
            .distinct()
            .toList(),
        outcomes.stream().anyMatch(outcome -> outcome.policy().simulates())
            ? Map.of("bootstrap", settings.estimator().seed())
            : Map.of());
  }
}
