package io.runout.report.fittable;

import io.runout.analysis.result.QuantityName.Field;
import io.runout.report.fittable.TableKeys.Extra;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The columns that some readings fill: the value and, where any of them has one, a standard error,
 * bounds and a p-value.
 */
final class EstimateColumns {
  private final List<Field> fields = new ArrayList<>(List.of(Field.VALUE));
  private final String valueHeading;
  private final TableMarks marks;
  private final NumberStyle numbers;

  EstimateColumns(List<Reading> readings, List<Extra> show, TableMarks marks) {
    this.marks = marks;
    this.numbers = marks.numbers();
    for (Field field : List.of(Field.SE, Field.LOWER, Field.UPPER, Field.P)) {
      boolean wanted =
          field == Field.P || show.contains(field == Field.SE ? Extra.SE : Extra.BOUNDS);
      if (wanted
          && readings.stream()
              .anyMatch(
                  reading ->
                      reading.quantity().field(field).isPresent()
                          || (field == Field.P && reading.isTest()))) {
        fields.add(field);
      }
    }
    valueHeading =
        fields.contains(Field.P) || readings.stream().noneMatch(reading -> reading.fit().hasData())
            ? numbers.say("common.value")
            : numbers.say("common.estimate");
  }

  int width() {
    return fields.size();
  }

  /** The columns beneath a heading, which may be empty. */
  List<Table.Column> columns(String above) {
    return width() == 1 && !above.isEmpty()
        ? List.of(Table.Column.of(above))
        : columns(above, valueHeading);
  }

  /** The same, with a heading of its own for the value. */
  List<Table.Column> columns(String above, String value) {
    String bounds = above.isEmpty() ? marks.boundsHeading() : above;
    return fields.stream()
        .map(
            field ->
                switch (field) {
                  case VALUE -> Table.Column.of(above, value);
                  case SE -> Table.Column.of(above, numbers.say("common.standard-error"));
                  case LOWER -> Table.Column.of(bounds, numbers.say("common.lower"));
                  case UPPER -> Table.Column.of(bounds, numbers.say("common.upper"));
                  case P -> Table.Column.of(above, "p");
                })
        .toList();
  }

  List<Cell> cells(Reading reading) {
    return fields.stream().map(field -> marks.cell(reading, field)).toList();
  }

  List<Cell> cells(Topic topic, ShownFit fit) {
    return topic.applies().test(fit) ? cells(topic.reading(fit)) : blank(width());
  }

  static List<Cell> blank(int count) {
    return Collections.nCopies(count, Cell.empty());
  }
}
