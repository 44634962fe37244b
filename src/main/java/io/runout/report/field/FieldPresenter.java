package io.runout.report.field;

import io.runout.analysis.field.FieldNotes;
import io.runout.analysis.field.FieldQuantities;
import io.runout.analysis.fit.FitOutcome;
import io.runout.analysis.inference.QuantityTitles;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.Query;
import io.runout.data.Dataset;
import io.runout.data.cell.DateText;
import io.runout.data.cell.Unit;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.Request;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.fittable.FitRow;
import io.runout.report.plot.Figure;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.RequirementWords;
import io.runout.study.ExhibitSpec;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables, the figure and the conclusion on units in service. */
public final class FieldPresenter implements Presenter {
  private static final int MOST_FIGURES = 6;

  static final Predicate<Query> FORECASTS = query -> query.is(Query.Reading.FAILURES_WITHIN);

  private static final FieldKind<Table> FORECAST =
      table(
          "forecast",
          "The failures to come among the units in service, with prediction bounds.",
          FORECASTS,
          "forecast");
  private static final FieldKind<Table> REMAINING_LIFE =
      table(
          "remaining-life",
          "The reliability and the mean remaining life at given ages.",
          FieldQuantities::isAtAnAge,
          "ages");
  private static final FieldKind<Table> KAPLAN_MEIER =
      table(
          "kaplan-meier",
          "The Kaplan-Meier estimate at given times, with Greenwood's bounds.",
          query -> query.is(Query.Reading.KAPLAN_MEIER),
          "reliability");

  @Override
  public List<ExhibitKind<Table>> tables() {
    return List.of(FORECAST, REMAINING_LIFE, KAPLAN_MEIER);
  }

  @Override
  public List<ExhibitKind<Figure>> figures() {
    return List.of(
        new FieldKind<>(
            SimpleKind.plot(
                ForecastFigure.NAME,
                "The failures to come up to the longest `forecast`, with their prediction band.",
                "fit",
                false,
                ForecastFigure::make),
            FORECASTS,
            "forecast"));
  }

  @Override
  public List<ExhibitSpec> defaultTables(AnalysisResult analysis) {
    return SimpleKind.defaults(
        analysis,
        Stream.of(KAPLAN_MEIER, REMAINING_LIFE, FORECAST)
            .filter(
                kind ->
                    !kind.name().equals(KAPLAN_MEIER.name())
                        || analysis.methods().contains(FieldNotes.KAPLAN_MEIER))
            .filter(
                kind ->
                    analysis.groups().stream()
                        .anyMatch(
                            group -> group.isEstimable() && !listed(group, kind.sort()).isEmpty()))
            .map(FieldKind::name)
            .toArray(String[]::new));
  }

  @Override
  public List<ExhibitSpec> defaultFigures(AnalysisResult analysis) {
    return SimpleKind.forEach(
        analysis.groups().stream().filter(ForecastFigure::suits).limit(MOST_FIGURES).toList(),
        analysis,
        ForecastFigure.NAME);
  }

  @Override
  public List<String> conclusions(AnalysisResult analysis, NumberStyle numbers) {
    return QuantityRows.conclusions(
        analysis,
        FitOutcome.class,
        numbers,
        (group, fit) ->
            listed(group, FORECASTS).stream()
                .findFirst()
                .map(
                    query ->
                        numbers.say(
                            conclusion(analysis, group, query, fit.measure().unit(), numbers)))
                .orElse(""));
  }

  /** A forecast follows the fit's own result. */
  @Override
  public Optional<String> result(AnalysisResult analysis, NumberStyle numbers) {
    return Optional.empty();
  }

  /** The quantities of one sort that a fit's group lists. */
  static List<Query> listed(GroupResult group, Predicate<Query> sort) {
    return group.outcome(FitOutcome.class).stream()
        .flatMap(
            fit ->
                Stream.concat(fit.names().listed().stream(), group.quantities().keySet().stream()))
        .filter(name -> name.endsWith(")"))
        .distinct()
        .map(Query::parse)
        .filter(sort)
        .toList();
  }

  static double inService(GroupResult group) {
    return Objects.requireNonNullElse(group.quantity(FieldQuantities.IN_SERVICE).value(), 0.0);
  }

  /**
   * The calendar dates of a forecast, where the data are dated and its end has a four-digit year.
   */
  private static Message period(@Nullable Dataset dataset, double horizon, String unit) {
    Long from = dataset == null ? null : dataset.asOf();
    if (from == null) {
      return Message.NONE;
    }
    LocalDate end =
        DateText.day((long) (from + 1000 * horizon * Unit.of(unit).orElseThrow().size()));
    return end.getYear() > 9999
        ? Message.NONE
        : Message.of("field.result.period")
            .with("from", DateText.day(from).toString())
            .with("to", end.toString());
  }

  private static Message conclusion(
      AnalysisResult analysis, GroupResult group, Query query, String unit, NumberStyle numbers) {
    Quantity forecast = group.quantity(query.name());
    Bound bound = forecast.bound();
    if (inService(group) == 0) {
      return forecast.value() == null
          ? Objects.requireNonNull(forecast.why())
          : Message.of("field.result.none-in-service");
    }
    if (forecast.value() == null && bound == null) {
      return Message.NONE;
    }
    return Message.sentences(
        Message.of(forecast.value() == null ? "field.result.no-estimate" : "field.result.expected")
            .with("count", Amount.exact(inService(group)))
            .with("expected", QuantityRows.quote(forecast, numbers))
            .with(
                "horizon",
                numbers.exact(query.argument()) + (unit.isEmpty() ? "" : "\u00a0" + unit)),
        bound == null
            ? Message.NONE
            : Message.of("field.result.bounds." + bound.sides())
                .with("level", Amount.percent(bound.confidence()))
                .with("lower", Amount.exact(Objects.requireNonNullElse(bound.lower(), 0.0)))
                .with("upper", Amount.exact(Objects.requireNonNullElse(bound.upper(), 0.0))),
        period(analysis.dataset(), query.argument(), unit));
  }

  private static FieldKind<Table> table(
      String name, String description, Predicate<Query> sort, String key) {
    return new FieldKind<>(
        SimpleKind.table(name, description, "fit", request -> table(request, name, sort)),
        sort,
        key);
  }

  private static Table table(Request request, String name, Predicate<Query> sort) {
    QuantityRows rows = new QuantityRows(request);
    rows.note(request.say("field.note." + name));
    return rows.table(
        request.say("field.table." + name),
        rows.estimateColumns(),
        FitOutcome.class,
        (group, fit) ->
            listed(group, sort).stream()
                .map(query -> row(request, rows, group, fit, query))
                .toList());
  }

  private static List<Cell> row(
      Request request, QuantityRows rows, GroupResult group, FitOutcome fit, Query query) {
    Quantity quantity = group.quantity(query.name());
    String label =
        RequirementWords.name(
            new QuantityTitles(fit.measure().unit(), "").title(query.name()), request.numbers());
    return FitRow.of(rows, label, quantity, query, fit.extrapolates(query.name()));
  }
}
