package io.runout.report.exhibit;

import io.runout.analysis.compare.GroupTests;
import io.runout.analysis.goodness.SimulationBudget;
import io.runout.analysis.inference.LimitName;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Outcome;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.data.Measure;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import io.runout.report.text.BoundWords;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the rows of one table of quantities, a block for each group, and gathers the notes that
 * their marks refer to.
 */
public final class QuantityRows {
  private static final int MOST_CONCLUSIONS = 6;

  private final Request request;
  private final Footnotes footnotes;
  private final Set<String> methods = new LinkedHashSet<>();
  private final Set<String> general = new LinkedHashSet<>();

  public QuantityRows(Request request) {
    this.request = request;
    footnotes = new Footnotes(request.numbers());
  }

  /** A quantity's value. Where it has none, a note gives the reason. */
  public Cell value(Quantity quantity) {
    Double value = quantity.value();
    return value != null && value.isInfinite()
        ? mark(Cell.number(value), Message.of("common.never-reached"))
        : footnotes.cell(quantity);
  }

  /** Its lower and upper bound. */
  public List<Cell> bounds(Quantity quantity) {
    Bound bound = quantity.bound();
    if (bound == null) {
      Message why = quantity.value() == null ? null : quantity.why();
      return List.of(why == null ? Cell.empty() : mark(Cell.missing(), why), Cell.empty());
    }
    methods.add(BoundWords.note(bound, request.numbers()));
    return Stream.of(QuantityName.Field.LOWER, QuantityName.Field.UPPER)
        .map(side -> quantity.field(side).isEmpty() ? Cell.empty() : Cell.of(quantity, side))
        .toList();
  }

  /** A row of a label, the value, its standard error and its bounds. */
  public List<Cell> estimate(String label, Quantity quantity) {
    List<Cell> row =
        new ArrayList<>(
            List.of(
                Cell.text(withUnit(label, quantity.unit())),
                value(quantity),
                quantity.se() == null ? Cell.empty() : Cell.number(quantity.se())));
    row.addAll(bounds(quantity));
    return row;
  }

  /** The columns of such rows. */
  public List<Table.Column> estimateColumns() {
    String bounds = request.say("common.bounds");
    return List.of(
        Table.Column.of(request.say("common.quantity")),
        Table.Column.of(request.say("common.estimate")),
        Table.Column.of(request.say("common.standard-error")),
        Table.Column.of(bounds, request.say("common.lower")),
        Table.Column.of(bounds, request.say("common.upper")));
  }

  /** A test's statistic, degrees of freedom, p-value, chi-square p-value and finding. */
  public List<Cell> test(GroupResult group, String name) {
    Quantity test = group.quantity(name);
    Double p = test.p();
    return p == null
        ? List.of(untested(test, 5))
        : List.of(
            footnotes.decimals(test, 2),
            footnotes.cell(group.quantity(name + GroupTests.DEGREES)),
            Cell.of(test, QuantityName.Field.P),
            Cell.of(
                group.quantities().getOrDefault(name + GroupTests.CLASSICAL, test),
                QuantityName.Field.P),
            Cell.text(
                request.say(
                    p <= SimulationBudget.LEVEL ? "compare.rejected" : "compare.not-rejected")));
  }

  /** Stands for the numbers of a test that could not be made. */
  public Cell untested(Quantity test, int span) {
    return footnotes.mark(new Cell.Text(request.say("compare.not-tested"), span), test.why());
  }

  /** A label with its unit in brackets, unless it has that already. */
  public static String withUnit(String label, String unit) {
    return label.endsWith("(" + unit + ")") ? label : new Measure(label, unit).heading().strip();
  }

  public Cell mark(Cell cell, Message note) {
    return footnotes.mark(cell, note);
  }

  /** Adds a note that belongs to no one cell. */
  public void note(String text) {
    general.add(text);
  }

  /**
   * The table, with a block for each group that has an outcome and a line for each that has none.
   */
  public <T extends Outcome> Table table(
      String caption,
      List<Table.Column> columns,
      Class<T> kind,
      BiFunction<GroupResult, T, List<List<Cell>>> rows) {
    List<Table.Block> blocks =
        request.items().stream()
            .map(
                item ->
                    new Table.Block(
                        item.label(),
                        item.group()
                            .outcome(kind)
                            .map(outcome -> rows.apply(item.group(), outcome))
                            .orElse(
                                List.of(
                                    List.of(
                                        new Cell.Text(
                                            Words.capital(request.say("common.not-estimable")),
                                            columns.size()))))))
            .toList();
    return table(caption, columns, blocks);
  }

  /** The table of some blocks, with the notes that their cells have gathered. */
  public Table table(String caption, List<Table.Column> columns, List<Table.Block> blocks) {
    List<String> notes = new ArrayList<>(general);
    notes.addAll(methods);
    return new Table(caption, columns, blocks, footnotes.notes(notes));
  }

  /** A quantity with its unit, as a sentence quotes it. */
  public static String quote(Quantity quantity, NumberStyle numbers) {
    return (numbers.significant(Objects.requireNonNullElse(quantity.value(), Double.NaN))
            + " "
            + quantity.unit())
        .strip();
  }

  /** What a tolerance limit means, as in "90% exceed it, with 95% confidence". */
  public static String meaning(LimitName limit, NumberStyle numbers) {
    return numbers.say(
        Message.of(limit.isUpper() ? "common.limit.upper" : "common.limit.lower")
            .with("content", Amount.percent(limit.content()))
            .with("confidence", Amount.percent(limit.confidence())));
  }

  /**
   * The sentences on an analysis's groups, each opened with its group's label. Many groups get
   * none, as the tables say it better.
   */
  public static <T extends Outcome> List<String> conclusions(
      AnalysisResult analysis,
      Class<T> kind,
      NumberStyle numbers,
      BiFunction<GroupResult, T, String> sentence) {
    List<String> sentences = new ArrayList<>();
    for (GroupResult group : analysis.groups()) {
      if (group.isEstimable() && analysis.groups().size() <= MOST_CONCLUSIONS) {
        String label = numbers.say(group.title());
        group
            .outcome(kind)
            .map(outcome -> sentence.apply(group, outcome))
            .filter(text -> !text.isEmpty())
            .map(text -> (label.isEmpty() ? "" : label + ": ") + Words.capital(text))
            .ifPresent(sentences::add);
      }
    }
    return sentences;
  }

  /** What the values are; where the groups differ in that, just "Value". */
  public static Measure measure(Request request) {
    List<Measure> measures =
        request.items().stream()
            .map(item -> Objects.requireNonNull(item.group().data()).measure())
            .distinct()
            .toList();
    List<String> units = measures.stream().map(Measure::unit).distinct().toList();
    return measures.size() == 1
        ? measures.get(0)
        : new Measure(request.say("common.value"), units.size() == 1 ? units.get(0) : "");
  }

  /** The heading of the loads shown. */
  public static String load(Request request) {
    return request.analyses().stream()
        .map(
            analysis ->
                request
                    .numbers()
                    .heading(
                        Objects.requireNonNull(Objects.requireNonNull(analysis.dataset()).load())))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
