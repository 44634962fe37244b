package io.runout.report.fittable;

import io.runout.analysis.fit.FitNames;
import io.runout.analysis.goodness.GoodnessTests;
import io.runout.message.Message;
import io.runout.report.fittable.TableKeys.Extra;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import java.util.ArrayList;
import java.util.List;

/**
 * Parameters with a block for each fit: on the left the estimates and the lower triangle of their
 * covariance matrix, and on the right the measures of fit.
 */
final class ParameterBlocks {
  private final List<ShownFit> fits;
  private final List<Topic> measures;
  private final NumberStyle numbers;
  private final TableMarks marks;
  private final EstimateColumns estimates;
  private final EstimateColumns goodness;

  /**
   * The heading of each covariance column: the first parameter of its pairs, or nothing where no
   * fit has more than one pair.
   */
  private final List<String> partners;

  private final boolean onePairEach;

  ParameterBlocks(
      List<ShownFit> fits, List<Topic> measures, List<Extra> show, NumberStyle numbers) {
    this.fits = fits;
    this.measures = measures;
    this.numbers = numbers;
    List<Reading> readings =
        fits.stream()
            .flatMap(fit -> fit.terms().stream().map(term -> Topic.of(term).reading(fit)))
            .toList();
    this.marks = new TableMarks(show.contains(Extra.BOUNDS) ? readings : List.of(), numbers);
    this.estimates = new EstimateColumns(readings, show, marks);
    this.goodness =
        new EstimateColumns(
            measures.stream().flatMap(topic -> topic.readings(fits).stream()).toList(),
            List.of(),
            marks);
    this.onePairEach = fits.stream().allMatch(fit -> pairs(fit).size() <= 1);
    this.partners =
        !show.contains(Extra.COVARIANCE)
            ? List.of()
            : fits.stream()
                .flatMap(fit -> pairs(fit).stream().map(pair -> partner(fit, pair)))
                .distinct()
                .toList();
  }

  Table table(String caption, Message note) {
    List<Table.Column> columns =
        new ArrayList<>(List.of(Table.Column.of(numbers.say("table.parameter"))));
    columns.addAll(estimates.columns(""));
    partners.forEach(
        partner ->
            columns.add(
                Table.Column.of(
                    numbers.say(onePairEach ? "table.covariance" : "table.covariance-with"),
                    partner)));
    int left = columns.size();
    if (!measures.isEmpty()) {
      String above = numbers.say("table.goodness");
      columns.add(Table.Column.of(above, numbers.say("table.measure")));
      columns.addAll(goodness.columns(above, numbers.say("common.value")));
    }
    List<Table.Block> blocks = new ArrayList<>();
    for (ShownFit fit : fits) {
      blocks.add(
          new Table.Block(
              fit.label(),
              fit.group().isEstimable()
                  ? rows(fit, left, columns.size())
                  : List.of(List.of(marks.notEstimable(fit, columns.size())))));
    }
    return new Table(caption, columns, blocks, marks.notes(note));
  }

  private List<List<Cell>> rows(ShownFit fit, int left, int width) {
    List<FitNames.Term> terms = fit.terms();
    List<Topic> own = measures.stream().filter(topic -> topic.applies().test(fit)).toList();
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < Math.max(terms.size(), own.size()); i++) {
      List<Cell> row =
          new ArrayList<>(
              i < terms.size() ? parameter(fit, terms.get(i)) : EstimateColumns.blank(left));
      if (i < own.size()) {
        row.add(
            Cell.text(
                own.get(i).name().equals(GoodnessTests.CLASSICAL)
                    ? numbers.say("table.same-classical")
                    : numbers.say(own.get(i).title())));
        row.addAll(goodness.cells(own.get(i), fit));
      }
      row.addAll(EstimateColumns.blank(width - row.size()));
      rows.add(row);
    }
    return rows;
  }

  private List<Cell> parameter(ShownFit fit, FitNames.Term term) {
    Topic topic = Topic.of(term);
    List<Cell> cells = new ArrayList<>(List.of(Cell.text(topic.heading(List.of(fit), numbers))));
    cells.addAll(estimates.cells(topic, fit));
    for (String partner : partners) {
      cells.add(
          pairs(fit).stream()
              .filter(
                  pair -> pair.second().equals(term.name()) && partner(fit, pair).equals(partner))
              .map(pair -> Cell.number(fit.quantity(pair.name()).value()))
              .findFirst()
              .orElse(Cell.empty()));
    }
    return cells;
  }

  private static List<FitNames.Covariance> pairs(ShownFit fit) {
    return fit.names().covariances().stream()
        .filter(pair -> fit.quantity(pair.name()).value() != null)
        .toList();
  }

  private String partner(ShownFit fit, FitNames.Covariance pair) {
    return onePairEach ? "" : numbers.say(fit.symbol(pair.first()));
  }
}
