package io.runout.report.describe;

import io.runout.analysis.result.GroupResult;
import io.runout.data.Group;
import io.runout.data.Measure;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out the groups of a table. */
final class PropertyRows {
  private final Request request;
  private final List<Request.Item> items;

  PropertyRows(Request request, List<Request.Item> items) {
    this.request = request;
    this.items = items;
  }

  static Group data(Request.Item item) {
    return Objects.requireNonNull(item.group().data());
  }

  /**
   * A heading, with the unit if the rows have one in common. Otherwise each block or row gives its
   * own.
   */
  String withUnit(String heading) {
    return new Measure(heading, hasOneUnit() ? data(items.get(0)).measure().unit() : "").heading();
  }

  /**
   * A table with one row for each group: in a block for each property where there are several of
   * them and of materials.
   */
  Table table(
      String caption,
      List<Table.Column> columns,
      Function<GroupResult, List<Cell>> cells,
      Supplier<List<String>> notes) {
    boolean byProperty =
        distinct(Group::measure) > 1
            && distinct(Group::cellLabel) > 1
            && items.stream().noneMatch(item -> data(item).cellLabel().isEmpty());
    boolean named = items.stream().anyMatch(item -> !name(item).isEmpty());
    Map<String, List<List<Cell>>> blocks = new LinkedHashMap<>();
    for (Request.Item item : items) {
      List<Cell> row =
          new ArrayList<>(
              named
                  ? List.of(Cell.text(byProperty ? data(item).cellLabel() : name(item)))
                  : List.of());
      row.addAll(cells.apply(item.group()));
      blocks
          .computeIfAbsent(
              title(byProperty ? request.numbers().heading(data(item).measure()) : "", item),
              title -> new ArrayList<>())
          .add(row);
    }
    return new Table(
        caption,
        named
            ? Stream.concat(
                    Stream.of(Table.Column.of(request.say("common.group"))), columns.stream())
                .toList()
            : columns,
        blocks.entrySet().stream()
            .map(block -> new Table.Block(block.getKey(), block.getValue()))
            .toList(),
        notes.get());
  }

  /** A table with a block of rows for each group. */
  Table blocks(
      String caption,
      List<Table.Column> columns,
      Function<GroupResult, List<List<Cell>>> rows,
      Supplier<List<String>> notes) {
    List<Table.Block> blocks =
        items.stream()
            .map(item -> new Table.Block(title(name(item), item), rows.apply(item.group())))
            .toList();
    return new Table(caption, columns, blocks, notes.get());
  }

  private long distinct(Function<Group, Object> trait) {
    return items.stream().map(PropertyRows::data).map(trait).distinct().count();
  }

  private boolean hasOneUnit() {
    return distinct(group -> group.measure().unit()) == 1;
  }

  private String title(String subject, Request.Item item) {
    return Stream.of(subject, request.label(item.analysis()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(": "));
  }

  private String name(Request.Item item) {
    return new Measure(
            request.say(item.group().title()), hasOneUnit() ? "" : data(item).measure().unit())
        .heading();
  }
}
