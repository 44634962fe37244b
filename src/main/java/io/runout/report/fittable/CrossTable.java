package io.runout.report.fittable;

import io.runout.message.Message;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.fittable.TableKeys.Extra;
import io.runout.report.fittable.TableKeys.Layout;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of the same quantities for several fits, in any of the three layouts. */
final class CrossTable {
  /** How many columns of short numbers a page holds, and how many of long ones. */
  private static final int MOST_SHORT = 12;

  private static final int MOST_LONG = 6;

  private final List<ShownFit> fits;
  private final List<Topic> topics;
  private final List<Extra> show;
  private final List<Reading> readings;
  private final TableMarks marks;
  private final boolean mixesUnits;
  private final NumberStyle numbers;

  CrossTable(List<ShownFit> fits, List<Topic> topics, List<Extra> show, NumberStyle numbers) {
    this.fits = fits;
    this.topics = topics;
    this.show = show;
    this.numbers = numbers;
    this.readings = topics.stream().flatMap(topic -> topic.readings(fits).stream()).toList();
    this.marks = new TableMarks(show.contains(Extra.BOUNDS) ? readings : List.of(), numbers);
    this.mixesUnits = ShownFit.mixUnits(fits);
  }

  /** How many columns of such numbers fit across a page. */
  static int room(List<Reading> readings) {
    return areLong(readings) ? MOST_LONG : MOST_SHORT;
  }

  /** Whether some of the numbers have six digits or more. */
  static boolean areLong(List<Reading> readings) {
    return readings.stream()
        .map(reading -> reading.quantity().value())
        .filter(Objects::nonNull)
        .anyMatch(value -> NumberStyle.DEFAULT.power(value) >= NumberStyle.LARGE);
  }

  /** The layout that fits the page, with the fits side by side if they can be. */
  Layout fitting() {
    int width = new EstimateColumns(readings, show, marks).width();
    int room = room(readings);
    if (fits.size() == 1
        || (fits.size() <= topics.size() + 1
            && topics.size() > 1
            && fits.size() * width <= room
            && fits.size() <= MOST_LONG)) {
      return Layout.COLUMNS;
    }
    return topics.size() * width <= room || fits.size() > Math.max(MOST_LONG, topics.size())
        ? Layout.ROWS
        : Layout.BLOCKS;
  }

  /** The table; {@code heading} stands above the quantities' labels where they have a column. */
  Table table(Layout layout, String caption, Message heading, Message note) {
    List<Table.Column> columns =
        new ArrayList<>(
            layout == Layout.ROWS ? List.of() : List.of(Table.Column.of(numbers.say(heading))));
    List<Table.Block> blocks =
        switch (layout) {
          case COLUMNS -> sideBySide(columns);
          case ROWS -> rowEach(columns);
          case BLOCKS -> blockEach(columns);
        };
    return new Table(caption, columns, blocks, marks.notes(note));
  }

  private List<Table.Block> sideBySide(List<Table.Column> columns) {
    List<List<Cell>> rows =
        topics.stream()
            .<List<Cell>>map(
                topic -> new ArrayList<>(List.of(Cell.text(topic.heading(fits, numbers)))))
            .toList();
    for (ShownFit fit : fits) {
      EstimateColumns set =
          new EstimateColumns(
              topics.stream().flatMap(topic -> topic.readings(List.of(fit)).stream()).toList(),
              show,
              marks);
      columns.addAll(set.columns(named(fit.label(), fit)));
      for (int i = 0; i < topics.size(); i++) {
        rows.get(i).addAll(set.cells(topics.get(i), fit));
      }
    }
    return List.of(new Table.Block("", rows));
  }

  private List<Table.Block> blockEach(List<Table.Column> columns) {
    EstimateColumns set = new EstimateColumns(readings, show, marks);
    columns.addAll(set.columns(""));
    List<Table.Block> blocks = new ArrayList<>();
    for (ShownFit fit : fits) {
      List<List<Cell>> rows =
          !fit.group().isEstimable()
              ? List.of(List.of(marks.notEstimable(fit, columns.size())))
              : topics.stream()
                  .filter(topic -> topic.applies().test(fit))
                  .map(
                      topic ->
                          Stream.concat(
                                  Stream.of(Cell.text(topic.heading(List.of(fit), numbers))),
                                  set.cells(topic, fit).stream())
                              .toList())
                  .toList();
      blocks.add(new Table.Block(fit.label(), rows));
    }
    return blocks;
  }

  private List<Table.Block> rowEach(List<Table.Column> columns) {
    boolean groupsLead = ShownFit.groupsLead(fits);
    boolean oneEach = ShownFit.by(fits, ShownFit::analysisLabel).size() == fits.size();
    Function<ShownFit, String> title =
        fit -> groupsLead ? fit.groupLabel() : oneEach ? "" : fit.analysisLabel();
    Function<ShownFit, String> label =
        fit ->
            named(groupsLead ? fit.analysisLabel() : oneEach ? fit.label() : fit.groupLabel(), fit);
    boolean labelled = fits.stream().anyMatch(fit -> !label.apply(fit).isEmpty());
    if (labelled) {
      columns.add(
          Table.Column.of(
              numbers.say(
                  groupsLead || (oneEach && fits.size() > 1) ? "table.analysis" : "common.group")));
    }
    List<EstimateColumns> sets =
        topics.stream()
            .map(topic -> new EstimateColumns(topic.readings(fits), show, marks))
            .toList();
    for (int i = 0; i < topics.size(); i++) {
      columns.addAll(sets.get(i).columns(topics.get(i).heading(fits, numbers)));
    }
    List<Table.Block> blocks = new ArrayList<>();
    ShownFit.by(fits, title)
        .forEach(
            (text, members) ->
                blocks.add(
                    new Table.Block(
                        text,
                        members.stream()
                            .map(
                                fit ->
                                    Stream.concat(
                                            labelled
                                                ? Stream.of(Cell.text(label.apply(fit)))
                                                : Stream.empty(),
                                            cells(fit, sets).stream())
                                        .toList())
                            .toList())));
    return blocks;
  }

  private List<Cell> cells(ShownFit fit, List<EstimateColumns> sets) {
    if (!fit.group().isEstimable()
        && topics.stream().allMatch(topic -> fit.quantity(topic.name()).value() == null)) {
      return List.of(marks.notEstimable(fit, sets.stream().mapToInt(EstimateColumns::width).sum()));
    }
    return IntStream.range(0, topics.size())
        .boxed()
        .flatMap(i -> sets.get(i).cells(topics.get(i), fit).stream())
        .toList();
  }

  /** A unit that cannot stand with the quantity stands with the fit. */
  private String named(String label, ShownFit fit) {
    return mixesUnits ? QuantityRows.withUnit(label, fit.unit()) : label;
  }
}
