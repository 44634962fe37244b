package io.runout.analysis.curve;

import io.runout.analysis.plan.Analysis;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Query;
import io.runout.data.Dataset;
import io.runout.stats.sample.Tally;
import io.runout.study.AnalysisSpec;
import io.runout.study.ModelSpec;
import io.runout.study.Name;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A curve analysis that has been checked. */
record CurveAnalysis(
    AnalysisSpec spec, Dataset dataset, CurveSettings settings, List<CurveData> data)
    implements Analysis {
  private static final int MOST_LEVELS = 8;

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
                    : query.reading() != Query.Reading.MEDIAN_BAND || hasBand())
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

  /** Whether it has the simultaneous band and the lack-of-fit test. */
  boolean hasBand() {
    return settings.isLeastSquares() && settings.relation() != Relation.STRAIN_LIFE;
  }

  /** The quantities that are not read off the curve. */
  private List<String> statistics() {
    List<String> names = new ArrayList<>();
    for (String prefix : settings.relation().prefixes()) {
      Stream.concat(
              settings.parameters().stream(),
              settings.isLeastSquares()
                  ? Stream.of("log-likelihood", "r-squared")
                  : Stream.of("log-likelihood", "aicc", "bic"))
          .forEach(name -> names.add(prefix + name));
    }
    if (settings.relation() == Relation.STRAIN_LIFE) {
      names.add("transition-life");
    }
    if (hasBand()) {
      names.add("lack-of-fit");
    }
    names.addAll(List.of("n", "failures", "runouts"));
    return names;
  }

  List<String> listed(CurveData group) {
    List<Query> queries = new ArrayList<>();
    for (double load : loads(group)) {
      settings
          .percentiles()
          .forEach(percent -> queries.add(Query.onCurve(Query.Reading.LIFE, percent, load)));
      settings
          .design()
          .ifPresent(design -> queries.add(Query.onCurve(Query.Reading.DESIGN_LIFE, load)));
      if (hasBand() && settings.hasBounds()) {
        queries.add(Query.onCurve(Query.Reading.MEDIAN_BAND, load));
      }
    }
    for (double life : lives(group)) {
      settings
          .percentiles()
          .forEach(percent -> queries.add(Query.onCurve(Query.Reading.STRENGTH, percent, life)));
      settings
          .design()
          .ifPresent(design -> queries.add(Query.onCurve(Query.Reading.DESIGN_STRENGTH, life)));
    }
    return Stream.concat(statistics().stream(), queries.stream().map(Query::name)).toList();
  }

  /** The loads at which lives are listed. */
  List<Double> loads(CurveData group) {
    return settings
        .fields()
        .find(CurveKind.AT)
        .orElseGet(
            () -> {
              Tally loads = group.all().failures().loads();
              DoubleStream chosen =
                  loads.size() <= MOST_LEVELS
                      ? Arrays.stream(loads.values())
                      : IntStream.range(0, 5).mapToDouble(i -> within(loads, i / 4.0));
              return chosen.boxed().sorted(Comparator.reverseOrder()).toList();
            })
        .stream()
        .distinct()
        .toList();
  }

  /** A round load that lies a share of the way up the range, and never outside it. */
  private static double within(Tally loads, double share) {
    double ratio = loads.max() / loads.min();
    RoundingMode inwards =
        share == 0 ? RoundingMode.CEILING : share == 1 ? RoundingMode.FLOOR : RoundingMode.HALF_UP;
    double exact = share == 1 ? loads.max() : loads.min() * Math.pow(ratio, share);
    return BigDecimal.valueOf(exact)
        .round(new MathContext(ratio > 1.7 ? 2 : ratio > 1.07 ? 3 : 5, inwards))
        .doubleValue();
  }

  /**
   * The lives at which strengths are listed: powers of ten or, where the lives span fewer than two,
   * finer round numbers.
   */
  List<Double> lives(CurveData group) {
    return settings
        .fields()
        .find(CurveKind.LIVES)
        .orElseGet(
            () -> {
              double shortest = group.group().sample().firstFailure();
              double longest = group.group().sample().longest();
              List<Double> round = List.of();
              for (String digits :
                  Double.isFinite(shortest)
                      ? List.of("1", "125", "123456789")
                      : List.<String>of()) {
                round =
                    round.size() >= 2
                        ? round
                        : IntStream.rangeClosed(
                                (int) Math.floor(Math.log10(shortest)),
                                (int) Math.floor(Math.log10(longest)))
                            .boxed()
                            .flatMap(
                                power ->
                                    digits
                                        .chars()
                                        .mapToObj(
                                            digit ->
                                                Double.parseDouble((char) digit + "e" + power)))
                            .filter(life -> life >= shortest && life <= longest)
                            .limit(MOST_LEVELS)
                            .toList();
              }
              return round;
            })
        .stream()
        .distinct()
        .toList();
  }

  @Override
  public AnalysisResult run(List<String> wanted) {
    List<GroupResult> groups =
        data.stream().map(each -> CurveOutcome.analyse(this, each, wanted)).toList();
    List<CurveOutcome> outcomes =
        groups.stream().flatMap(group -> group.outcome(CurveOutcome.class).stream()).toList();
    String fixed =
        settings.model().fixed().isEmpty()
            ? ""
            : " with fixed "
                + settings.model().fixed().keySet().stream()
                    .map(Name::text)
                    .collect(Collectors.joining(" and "));
    String description =
        settings.relation().label()
            + fixed
            + ", "
            + settings
                .model()
                .fields()
                .getOr(ModelSpec.LABEL, settings.isWeibull() ? "Weibull" : "lognormal")
            + (settings.isLeastSquares() ? ", least squares" : ", maximum likelihood");
    return new AnalysisResult(
        spec,
        description,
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
