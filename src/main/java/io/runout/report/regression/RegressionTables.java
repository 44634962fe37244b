package io.runout.report.regression;

import io.runout.analysis.inference.QuantityTitles;
import io.runout.analysis.regression.ConditionTests;
import io.runout.analysis.regression.RegressionOutcome;
import io.runout.analysis.regression.RegressionTraces;
import io.runout.analysis.regression.Regressor;
import io.runout.analysis.regression.Relationship;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.message.Message;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.RequirementWords;
import io.runout.report.text.Words;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The tables of regressions. */
final class RegressionTables {
  private RegressionTables() {}

  /** What a table calls a coefficient or the scatter. */
  static Message title(String name, RegressionOutcome outcome) {
    Relationship.Term term = outcome.relationship().term(name).orElse(null);
    if (term == null) {
      return Message.of("regression.parameter." + name);
    }
    Regressor variable = term.variable();
    Message title =
        Message.of(
                "regression.term." + (outcome.isEnergy(term) ? "energy" : Types.spell(term.form())))
            .with("variable", variable.measure().title())
            .with("level", variable.isFactor() ? variable.value(term.level()) : Message.NONE)
            .with("first", variable.isFactor() ? variable.value(0) : Message.NONE);
    return term.isOfScatter() ? Message.of("regression.of-scatter").with("term", title) : title;
  }

  static Table coefficients(Request request) {
    QuantityRows rows = new QuantityRows(request);
    return rows.table(
        request.say("regression.table.coefficients"),
        rows.estimateColumns(),
        RegressionOutcome.class,
        (group, outcome) -> {
          rows.note(
              request.say(
                  outcome.isLogarithmic()
                      ? "regression.formula.logarithmic"
                      : "regression.formula.plain"));
          List<List<Cell>> block = new ArrayList<>();
          for (String name : outcome.parameters()) {
            block.add(rows.estimate(request.say(title(name, outcome)), group.quantity(name)));
          }
          for (String name : List.of("log-likelihood", "aicc")) {
            block.add(
                rows.estimate(
                    Words.capital(request.say(QuantityTitles.of(name))), group.quantity(name)));
          }
          return block;
        });
  }

  static Table conditions(Request request) {
    QuantityRows rows = new QuantityRows(request);
    return rows.table(
        request.say("regression.table.conditions"),
        Stream.concat(
                Stream.of(Table.Column.of(request.say("regression.column.condition"))),
                rows.estimateColumns().stream())
            .toList(),
        RegressionOutcome.class,
        (group, outcome) -> {
          List<List<Cell>> block = new ArrayList<>();
          for (String condition : outcome.conditions().keySet()) {
            rows.note(legend(condition, outcome, request));
            for (String reading : outcome.readings()) {
              Quantity quantity = group.quantity(condition + "." + reading);
              String label =
                  RequirementWords.name(
                      RegressionPresenter.titles(group).title(reading), request.numbers());
              List<Cell> row = row(label, quantity, group, rows);
              row.add(0, Cell.text(condition));
              block.add(row);
            }
          }
          return block;
        });
  }

  private static String legend(String condition, RegressionOutcome outcome, Request request) {
    return request.say(
        Message.of("regression.table.condition")
            .with("condition", condition)
            .with(
                "values",
                outcome
                    .relationship()
                    .describe(Objects.requireNonNull(outcome.conditions().get(condition)))));
  }

  /** An estimate, whose label is marked where it is extrapolated. */
  private static List<Cell> row(
      String label, Quantity quantity, GroupResult group, QuantityRows rows) {
    List<Cell> row = rows.estimate(label, quantity);
    if (RegressionPresenter.extrapolates(group, quantity.name())) {
      row.set(0, rows.mark(row.get(0), Message.of("regression.table.extrapolated")));
    }
    return row;
  }

  static Table acceleration(Request request) {
    QuantityRows rows = new QuantityRows(request);
    List<Table.Column> columns = new ArrayList<>(rows.estimateColumns());
    columns.set(0, Table.Column.of(request.say("regression.column.ratio")));
    return rows.table(
        request.say("regression.table.acceleration"),
        columns,
        RegressionOutcome.class,
        (group, outcome) -> {
          outcome.conditions().keySet().forEach(name -> rows.note(legend(name, outcome, request)));
          List<List<Cell>> block = new ArrayList<>();
          for (List<String> pair : outcome.pairs()) {
            Quantity factor =
                group.quantity(RegressionOutcome.acceleration(pair.get(0), pair.get(1)));
            block.add(row(String.join(" / ", pair), factor, group, rows));
          }
          return block;
        });
  }

  static Table tested(Request request) {
    QuantityRows rows = new QuantityRows(request);
    List<Table.Column> columns = new ArrayList<>();
    for (String name : List.of("condition", "specimens", "failures")) {
      columns.add(Table.Column.of(request.say("regression.column." + name)));
    }
    List<String> shapes =
        request.items().stream()
            .flatMap(
                item ->
                    item
                        .group()
                        .outcome(RegressionOutcome.class)
                        .flatMap(RegressionOutcome::shape)
                        .stream())
            .distinct()
            .map(name -> request.say("regression.parameter." + name))
            .toList();
    String median =
        QuantityRows.withUnit(
            Words.capital(request.say(QuantityTitles.of("median"))),
            QuantityRows.measure(request).unit());
    for (String heading :
        shapes.isEmpty() ? List.of(median) : List.of(median, String.join(", ", shapes))) {
      columns.add(Table.Column.of(heading, request.say("regression.column.model")));
      columns.add(Table.Column.of(heading, request.say("regression.column.own")));
    }
    return rows.table(
        request.say("regression.table.tested"),
        columns,
        RegressionOutcome.class,
        (group, outcome) ->
            outcome.hasTestedConditions()
                ? outcome.traces().tested().stream()
                    .map(each -> row(each, outcome, rows, request).subList(0, columns.size()))
                    .toList()
                : List.of(
                    List.of(
                        rows.untested(
                            group.quantity(ConditionTests.LACK_OF_FIT), columns.size()))));
  }

  private static List<Cell> row(
      RegressionTraces.Tested tested,
      RegressionOutcome outcome,
      QuantityRows rows,
      Request request) {
    return List.of(
        Cell.text(request.say(outcome.relationship().describe(tested.values()))),
        Cell.exact(tested.specimens()),
        Cell.exact(tested.failures()),
        Cell.number(tested.regression().median()),
        tested
            .own()
            .map(own -> Cell.number(own.median()))
            .orElseGet(() -> rows.mark(Cell.missing(), Message.of("regression.table.no-own-fit"))),
        Cell.number(tested.regression().shape()),
        tested.own().map(own -> Cell.number(own.shape())).orElse(Cell.missing()));
  }

  static Table tests(Request request) {
    QuantityRows rows = new QuantityRows(request);
    rows.note(request.say("regression.table.tests-note"));
    return rows.table(
        request.say("regression.table.tests"),
        Stream.of("hypothesis", "statistic", "df", "p", "chi-square-p", "finding")
            .map(name -> Table.Column.of(request.say("compare.column." + name)))
            .toList(),
        RegressionOutcome.class,
        (group, outcome) ->
            outcome.testNames().stream().map(name -> row(name, group, rows, request)).toList());
  }

  private static List<Cell> row(
      String name, GroupResult group, QuantityRows rows, Request request) {
    List<Cell> row =
        new ArrayList<>(List.of(Cell.text(request.say("regression.hypothesis." + name))));
    row.addAll(rows.test(group, name));
    return row;
  }
}
