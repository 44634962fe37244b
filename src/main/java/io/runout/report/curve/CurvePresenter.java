package io.runout.report.curve;

import io.runout.analysis.curve.CurveOutcome;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.Query;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.plot.Figure;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.study.ExhibitSpec;
import io.runout.study.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The tables and figures of fatigue curves. */
public final class CurvePresenter implements Presenter {
  private static final String KIND = "curve";
  private static final int MOST_FIGURES = 6;

  @Override
  public List<ExhibitKind<Table>> tables() {
    return List.of(
        SimpleKind.table(
            "curve-parameters",
            "The parameters of fatigue curves, with standard errors, bounds and measures of fit.",
            KIND,
            CurveTables::parameters),
        SimpleKind.table(
            "curve-lives",
            "Life percentiles and the design life at each load.",
            KIND,
            request -> CurveTables.readings(request, false)),
        SimpleKind.table(
            "curve-strengths",
            "Strength percentiles and the design strength at each life.",
            KIND,
            request -> CurveTables.readings(request, true)));
  }

  @Override
  public List<ExhibitKind<Figure>> figures() {
    return List.of(
        SimpleKind.plot(
            "sn-curve",
            "Load against life, with run-outs, percentile curves, the design curve and any stated power law.",
            KIND,
            false,
            SnFigure::make,
            SnFigure.SHOW,
            SnFigure.LAWS),
        SimpleKind.plot(
            "curve-residuals",
            "The standardised residuals of fatigue curves on probability paper.",
            KIND,
            true,
            ResidualFigure::make));
  }

  @Override
  public List<ExhibitSpec> defaultTables(AnalysisResult analysis) {
    if (!analysis.spec().kind().equals(KIND)) {
      return List.of();
    }
    List<ExhibitSpec> tables = new ArrayList<>(SimpleKind.defaults(analysis, "curve-parameters"));
    if (outcomes(analysis).anyMatch(outcome -> !outcome.loads().isEmpty())) {
      tables.addAll(SimpleKind.defaults(analysis, "curve-lives"));
    }
    if (outcomes(analysis).anyMatch(outcome -> !outcome.lives().isEmpty())) {
      tables.addAll(SimpleKind.defaults(analysis, "curve-strengths"));
    }
    return tables;
  }

  @Override
  public List<ExhibitSpec> defaultFigures(AnalysisResult analysis) {
    if (!analysis.spec().kind().equals(KIND)) {
      return List.of();
    }
    int groups = analysis.groups().size();
    List<ExhibitSpec> figures =
        new ArrayList<>(
            groups > 1 && groups <= MOST_FIGURES
                ? SimpleKind.defaults(analysis, "sn-curve")
                : List.of());
    List<GroupResult> first = analysis.groups().stream().limit(MOST_FIGURES).toList();
    figures.addAll(SimpleKind.forEach(first, analysis, "sn-curve"));
    if (first.stream().anyMatch(GroupResult::isEstimable)) {
      figures.add(
          SimpleKind.defaults(analysis, "curve-residuals")
              .get(0)
              .with(
                  ExhibitSpec.GROUPS,
                  first.stream()
                      .map(group -> new Name(group.name(), analysis.spec().name().at()))
                      .toList()));
    }
    return figures;
  }

  @Override
  public List<Headline> headlines(AnalysisResult analysis) {
    return outcomes(analysis)
        .limit(1)
        .flatMap(
            outcome ->
                switch (outcome.settings().relation()) {
                  case POWER ->
                      Stream.of(
                          new Headline("slope", "Slope B"),
                          new Headline("sigma", "Scatter σ"),
                          new Headline("coefficient", "Coefficient c"),
                          new Headline("exponent", "Exponent b"));
                  case QUADRATIC ->
                      Stream.of(
                          new Headline("intercept", "Intercept A"),
                          new Headline("slope", "Slope B"),
                          new Headline("curvature", "Curvature C"),
                          new Headline("sigma", "Scatter σ"));
                  case RANDOM_FATIGUE_LIMIT ->
                      Stream.of(
                          new Headline("fatigue-limit", "Fatigue limit"),
                          new Headline("fatigue-limit-sigma", "Its scatter"),
                          new Headline("slope", "Slope B"),
                          new Headline("sigma", "Scatter σ"));
                  case STRAIN_LIFE ->
                      Stream.of(
                          new Headline("elastic.exponent", "Elastic exponent"),
                          new Headline("plastic.exponent", "Plastic exponent"),
                          new Headline("transition-life", "Transition life"));
                })
        .toList();
  }

  /**
   * States the strengths at the longest listed life that lies within the data, or else at the
   * longest.
   */
  @Override
  public List<String> conclusions(AnalysisResult analysis, NumberStyle numbers) {
    return QuantityRows.conclusions(
        analysis,
        CurveOutcome.class,
        (group, outcome) -> {
          Function<Double, Quantity> median =
              life -> group.quantity(Query.onCurve(Query.Reading.STRENGTH, life).name());
          Function<Double, Quantity> designed =
              life -> group.quantity(Query.onCurve(Query.Reading.DESIGN_STRENGTH, life).name());
          Predicate<Double> within =
              life ->
                  !outcome.extrapolates(median.apply(life))
                      && !outcome.extrapolates(designed.apply(life));
          Comparator<Double> preference =
              Comparator.<Double, Boolean>comparing(within::test)
                  .thenComparing(Comparator.naturalOrder());
          return outcome.lives().stream()
              .filter(life -> median.apply(life).value() != null)
              .max(preference)
              .map(
                  life -> {
                    Quantity design = designed.apply(life);
                    String unit = Objects.requireNonNull(group.data()).measure().unit();
                    return "at a life of "
                        + (numbers.exact(life) + " " + unit).strip()
                        + " the median strength is "
                        + QuantityRows.quote(median.apply(life), numbers)
                        + outcome
                            .settings()
                            .design()
                            .filter(limit -> design.value() != null)
                            .map(
                                limit ->
                                    ", and the "
                                        + limit.name()
                                        + " design strength "
                                        + QuantityRows.quote(design, numbers))
                            .orElse("")
                        + (within.test(life) ? "." : " (extrapolated).");
                  })
              .orElse("");
        });
  }

  private static Stream<CurveOutcome> outcomes(AnalysisResult analysis) {
    return analysis.groups().stream().flatMap(group -> group.outcome(CurveOutcome.class).stream());
  }
}
