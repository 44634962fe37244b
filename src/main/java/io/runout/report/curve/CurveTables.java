package io.runout.report.curve;

import io.runout.analysis.curve.CurveOutcome;
import io.runout.analysis.curve.CurveSettings;
import io.runout.analysis.curve.Relation;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Query;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables of fatigue curves. */
final class CurveTables {
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          Map.entry("intercept", "intercept A"),
          Map.entry("slope", "slope B"),
          Map.entry("curvature", "curvature C"),
          Map.entry("sigma", "scatter σ"),
          Map.entry("shape", "Weibull shape"),
          Map.entry("coefficient", "coefficient c"),
          Map.entry("exponent", "exponent b"),
          Map.entry("fatigue-limit", "median fatigue limit γ"),
          Map.entry("fatigue-limit-sigma", "scatter of lg γ"),
          Map.entry("log-likelihood", "log-likelihood"),
          Map.entry("aicc", "AICc"),
          Map.entry("r-squared", "R^{2}"));

  private CurveTables() {}

  static Table parameters(Request request) {
    QuantityRows rows = new QuantityRows(request);
    return rows.table(
        "Parameters of the fatigue curve",
        rows.estimateColumns(),
        CurveOutcome.class,
        (group, outcome) -> {
          CurveSettings settings = outcome.settings();
          rows.note(formula(settings));
          List<List<Cell>> block = new ArrayList<>();
          for (String prefix : settings.relation().prefixes()) {
            Stream.concat(
                    settings.parameters().stream(),
                    settings.isLeastSquares()
                        ? Stream.of("r-squared")
                        : Stream.of("log-likelihood", "aicc"))
                .forEach(
                    name ->
                        block.add(
                            rows.estimate(
                                Words.capital(prefix.replace('.', ' ') + LABELS.get(name)),
                                group.quantity(prefix + name))));
          }
          if (settings.relation() == Relation.STRAIN_LIFE) {
            block.add(rows.estimate("Transition life", group.quantity("transition-life")));
          } else if (settings.isLeastSquares()) {
            Quantity test = group.quantity("lack-of-fit");
            block.add(rows.estimate("Lack of fit F", test));
            if (test.p() != null) {
              block.add(
                  List.of(
                      Cell.text("Lack of fit p"),
                      Cell.of(test, QuantityName.Field.P),
                      Cell.empty(),
                      Cell.empty(),
                      Cell.empty()));
            }
          }
          return block;
        });
  }

  private static String formula(CurveSettings settings) {
    String form = settings.inReversals() ? "(2N)^{b}." : "N^{b}.";
    return switch (settings.relation()) {
      case POWER ->
          "lg N = A + B lg S + σe, for life N at load S. The median curve is S = c " + form;
      case QUADRATIC -> "lg N = A + B lg S + C (lg S)^{2} + σe, for life N at load S.";
      case RANDOM_FATIGUE_LIMIT ->
          "lg N = A + B lg(S − γ) + σe, for life N at a load S above the specimen’s fatigue limit γ.";
      case STRAIN_LIFE ->
          "lg N = A + B lg ε + σe, for life N at each part ε of the strain. Its median line is ε = c "
              + form;
    };
  }

  /** The lives at each load, or the strengths at each life. */
  static Table readings(Request request, boolean ofStrength) {
    QuantityRows rows = new QuantityRows(request);
    String life = QuantityRows.measure(request).heading();
    String read = ofStrength ? QuantityRows.load(request) : life;
    List<Table.Column> columns =
        List.of(
            Table.Column.of(ofStrength ? life : QuantityRows.load(request)),
            Table.Column.of("Percentile"),
            Table.Column.of(read, "Estimate"),
            Table.Column.of(read, "Lower bound"),
            Table.Column.of(read, "Upper bound"));
    return rows.table(
        ofStrength ? "Strength at each life" : "Life at each load",
        columns,
        CurveOutcome.class,
        (group, outcome) -> {
          List<List<Cell>> block = new ArrayList<>();
          outcome
              .settings()
              .design()
              .ifPresent(
                  design ->
                      rows.note(
                          "Design "
                              + design.name()
                              + ": "
                              + QuantityRows.meaning(design, request.numbers())
                              + ", by the "
                              + Bound.label(outcome.designMethod())
                              + " bound."));
          for (double at : ofStrength ? outcome.lives() : outcome.loads()) {
            queries(group, outcome.settings(), ofStrength, at, request.numbers())
                .forEach(
                    (label, query) -> {
                      Quantity quantity = group.quantity(query.name());
                      Cell name =
                          outcome.extrapolates(quantity)
                              ? rows.mark(
                                  Cell.text(label),
                                  "Outside the tested loads, or beyond the longest test.")
                              : Cell.text(label);
                      block.add(
                          Stream.concat(
                                  Stream.of(Cell.exact(at), name, rows.value(quantity)),
                                  rows.bounds(quantity).stream())
                              .toList());
                    });
          }
          return block;
        });
  }

  /** What is read at one load or life, by the labels of its rows. */
  private static Map<String, Query> queries(
      GroupResult group,
      CurveSettings settings,
      boolean ofStrength,
      double at,
      NumberStyle numbers) {
    Map<String, Query> queries = new LinkedHashMap<>();
    settings
        .percentiles()
        .forEach(
            percent ->
                queries.put(
                    numbers.exact(percent) + "% failed",
                    Query.onCurve(
                        ofStrength ? Query.Reading.STRENGTH : Query.Reading.LIFE, percent, at)));
    Query band = Query.onCurve(Query.Reading.MEDIAN_BAND, at);
    if (!ofStrength && group.quantities().containsKey(band.name())) {
      queries.put("Median, simultaneous band", band);
    }
    settings
        .design()
        .ifPresent(
            design ->
                queries.put(
                    "Design " + design.name(),
                    Query.onCurve(
                        ofStrength ? Query.Reading.DESIGN_STRENGTH : Query.Reading.DESIGN_LIFE,
                        at)));
    return queries;
  }
}
