package io.runout.data.specimen;

import io.runout.data.ColumnUse;
import io.runout.data.ColumnUse.Purpose;
import io.runout.data.DataTable;
import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.data.cell.Cells;
import io.runout.data.cell.NumberColumn;
import io.runout.data.cell.StatusWord;
import io.runout.data.source.Findings;
import io.runout.data.source.HeadedRows;
import io.runout.data.source.InputLimits;
import io.runout.data.source.Lines;
import io.runout.data.source.RowSource;
import io.runout.message.Message;
import io.runout.study.DatasetSpec;
import io.runout.study.StudyException;
import io.runout.study.schema.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the columns that a dataset names into groups of specimens, in one pass. */
public final class TableReader {
  private final Fields fields;
  private final HeadedRows grid;
  private final Findings findings;
  private final StatusWord givenStatus;
  private final Specimen specimen = new Specimen();
  private final NamedColumns columns;
  private final LifeCells cells;
  private final RowChoice choice;
  private final @Nullable RunoutGuard guard;
  private final @Nullable StatedStop stop;
  private final @Nullable ServiceDates dates;
  private final TotalsGuard totals;
  private final RepeatedIds repeats;
  private final Supplier<DataTable> table;

  /** Whether columns stand side by side that may differ in length. */
  private final boolean isRagged;

  // What each row asks for is an array or an ArrayList, whose calls Java's first tier can inline.
  private final NumberColumn[] values;
  private final VariableColumn[] variables;

  /** For each name in the group column, one store for each value column. */
  private final ArrayList<SpecimenStore> stores = new ArrayList<>();

  private final Lines gaps = new Lines();
  private final int[] firstEmptyLines;
  private int used;
  private int valuesUsed;
  private int emptyCells;
  private int unrecordedCells;

  /** Finds the named columns; {@code givenStatus} is that of every row, or UNKNOWN. */
  TableReader(Fields fields, HeadedRows grid, Findings findings, StatusWord givenStatus) {
    this.fields = fields;
    this.grid = grid;
    this.findings = findings;
    this.givenStatus = givenStatus;
    columns = new NamedColumns(fields, grid, findings);
    values = columns.values.toArray(new NumberColumn[0]);
    variables = columns.variables.toArray(new VariableColumn[0]);
    cells = new LifeCells(grid, findings, specimen);
    choice = new RowChoice(grid, fields, findings);
    stop = fields.find(DatasetSpec.STOPPED_AT).map(StatedStop::new).orElse(null);
    dates =
        columns.isDated && !findings.hasFaults()
            ? findings
                .attempt(() -> new ServiceDates(fields, grid, findings, columns, cells, specimen))
                .orElse(null)
            : null;
    boolean isGuarded =
        columns.roles().contains(Dataset.Role.VALUE) && !fields.has(DatasetSpec.STATUS);
    guard = isGuarded ? new RunoutGuard(grid, columns) : null;
    totals =
        new TotalsGuard(
            grid,
            columns.isDated
                ? columns.place(Purpose.START)
                : columns.numeric().stream().findFirst().map(NumberColumn::index).orElse(0),
            columns.isDated || columns.upper != null);
    repeats = new RepeatedIds(grid, columns);
    isRagged =
        columns.values.size() > 1
            || (givenStatus != StatusWord.UNKNOWN && grid.ownNames().size() > 1);
    table = PackedTable.lazy(grid, fields);
    firstEmptyLines = new int[columns.groupsPerCell()];
  }

  /** Reads a dataset from a table, or throws a {@link StudyException}. */
  public static Dataset read(DatasetSpec spec, HeadedRows grid) {
    Findings findings = new Findings();
    TableReader reader = new TableReader(spec.fields(), grid, findings, StatusWord.UNKNOWN);
    List<Group> groups = reader.groups();
    return new Dataset(
        spec,
        groups,
        reader.columns.loadMeasure(),
        List.copyOf(reader.columns.variables),
        reader.columns.roles(),
        reader.table,
        reader.columnUse(),
        reader.dates == null ? null : reader.dates.asOf(),
        findings.notes(),
        findings.warnings());
  }

  ColumnUse columnUse() {
    return columns.columnUse();
  }

  /** Reads the rows, or throws a {@link StudyException}. */
  List<Group> groups() {
    findings.throwIfFaulty();
    if (findings
        .attempt(
            () -> {
              grid.scan(findings, this::accept);
              return used;
            })
        .isPresent()) {
      finish();
    }
    try {
      findings.throwIfFaulty();
    } catch (StudyException e) {
      int id = columns.place(Purpose.ID);
      throw id < 0 ? e : SpecimenIds.name(e, grid, id);
    }
    List<Group> groups = List.copyOf(columns.groups(stores));
    findings.throwIfFaulty();
    return groups;
  }

  private boolean accept(Cells row) {
    if (totals.see(row) || !choice.keeps(row)) {
      return true;
    }
    specimen.tableRow = used++;
    specimen.line = row.line();
    if (guard != null && columns.upper == null && dates == null) {
      guard.see(row, specimen);
    }
    StatusWord outcome =
        columns.status == null || dates != null ? givenStatus : columns.status.read(row);
    boolean isSound = columns.count == null || cells.count(row, columns.count);
    isSound &= columns.load == null || cells.load(row, columns.load);
    isSound &= columns.group == null || columns.group.require(row, findings);
    isSound &= columns.batch == null || columns.batch.require(row, findings);
    for (VariableColumn variable : variables) {
      isSound &= variable.read(row, specimen.tableRow, findings);
    }
    specimen.batch = columns.batch == null ? "" : columns.batch.text(columns.batch.read(row));
    specimen.mode = columns.mode == null ? "" : columns.mode.origin(row, columns.missing);
    int width = firstEmptyLines.length;
    int first = columns.group == null ? 0 : columns.group.read(row) * width;
    if (stores.size() < first + width) {
      addStores();
    }
    boolean isStored = false;
    for (int value = 0; value < width; value++) {
      boolean isRead =
          dates != null
              ? dates.read(row, guard)
              : readLife(row, value, outcome)
                  && (columns.entry == null || cells.entry(row, columns.entry));
      if (isRead && isSound) {
        stores.get(first + value).add(specimen);
        isStored = true;
      }
    }
    if (isStored) {
      repeats.see(row);
    }
    if (valuesUsed > InputLimits.ROWS) {
      throw new StudyException(
          grid.at(row, -1),
          "the dataset has more than " + InputLimits.ROWS + " values",
          "List fewer columns under 'value'.");
    }
    return true;
  }

  private void addStores() {
    List<NumberColumn> numeric = columns.numeric();
    RowSource source = grid.source();
    int id = columns.place(Purpose.ID);
    IntFunction<String> ids = ids(table, id < 0 ? -1 : Math.max(0, id - grid.margin()));
    for (int value = 0; value < columns.groupsPerCell(); value++) {
      int column =
          columns.isDated || numeric.isEmpty()
              ? columns.place(Purpose.START)
              : numeric.get(value).index();
      stores.add(new SpecimenStore(line -> source.at(line, column), ids));
    }
  }

  /** Names are looked up in the table when they are asked for, so that reading stores none. */
  private static IntFunction<String> ids(Supplier<DataTable> table, int column) {
    return row -> column < 0 ? "" : table.get().text(row, column);
  }

  private boolean readLife(Cells row, int value, StatusWord outcome) {
    if (values.length == 0) {
      specimen.setLife(Double.NaN, outcome != StatusWord.RUNOUT);
      return true;
    }
    NumberColumn column = values[value];
    if (isRagged && isLeftEmpty(row, value, column)) {
      return false;
    }
    // An empty status that stands for a failure gives way to a cell that is marked as a run-out.
    StatusWord stated =
        columns.status != null && outcome == StatusWord.FAILED && columns.status.isBlank(row)
            ? StatusWord.UNKNOWN
            : outcome;
    valuesUsed++;
    boolean isRead =
        (columns.upper == null
                ? cells.life(row, column, stated)
                : cells.interval(row, column, columns.upper, stated))
            && (columns.status == null || cells.timed(row, column.index(), columns.status.time()));
    if (columns.upper != null) {
      if (isRead && guard != null) {
        guard.see(row, specimen);
      }
      return isRead;
    }
    if (isRead && stop != null) {
      stop.apply(specimen);
    }
    if (isRead && value == 0) {
      totals.add(row, specimen.failed ? specimen.upper : specimen.lower);
    }
    return isRead;
  }

  /** Counts an empty cell, and notices a gap: one that has values below it. */
  private boolean isLeftEmpty(Cells row, int value, NumberColumn column) {
    if (columns.missing.holds(row, column.index())) {
      unrecordedCells++;
      return true;
    }
    boolean isEmpty = LifeCells.isMissing(row, column.index());
    emptyCells += isEmpty ? 1 : 0;
    if (isEmpty && firstEmptyLines[value] == 0) {
      firstEmptyLines[value] = grid.at(row, column.index()).line();
    } else if (!isEmpty && firstEmptyLines[value] > 0) {
      gaps.add(firstEmptyLines[value]);
      firstEmptyLines[value] = 0;
    }
    return isEmpty;
  }

  /** Reports what only the whole table shows, and states how it was read. */
  private void finish() {
    if (!findings.isFull()) {
      choice.finish();
    }
    if (used == 0 && !findings.hasFaults() && givenStatus == StatusWord.UNKNOWN) {
      reportNoRows();
    }
    totals.finish(findings);
    repeats.finish(findings);
    columns.checkUnits();
    if (dates != null) {
      dates.finish(used);
    }
    if (guard != null) {
      guard.finish(findings);
      if (givenStatus == StatusWord.UNKNOWN && !findings.hasFaults()) {
        guard.warn(findings, columns.used(), cells.hasMarks(), stores);
      }
    }
    if (stop != null) {
      stop.finish(findings);
    }
    columns.warnOfUnused();
    columns.variables.forEach(variable -> variable.finish(findings));
    if (columns.status != null) {
      columns.status.finish();
      columns.status.warnOfDoubts(choice.hasCostStatuses());
    }
    if (columns.group != null) {
      choice.warnOfLostGroups(columns.group);
    }
    Stream.of(columns.group, columns.mode, columns.batch)
        .filter(Objects::nonNull)
        .forEach(column -> column.finish(findings));
    cells.finish(
        Stream.concat(
                columns.numeric().stream(),
                columns.variables.stream()
                    .filter(each -> each.nonNumber().isEmpty())
                    .map(VariableColumn::column))
            .toList());
    countRows();
  }

  private void reportNoRows() {
    String remedy = "Give the dataset at least one specimen.";
    if (choice.unrecorded() > 0) {
      findings.fault(
          "none", fields.at(DatasetSpec.MISSING), "'missing' leaves out every row", remedy);
    } else if (choice.dropped() > 0) {
      findings.fault(
          "none",
          fields.at(DatasetSpec.WHERE),
          "no row meets all the conditions of 'where'",
          remedy);
    } else {
      findings.fault(
          "none",
          grid.source().at(grid.header().line(), -1),
          "there are no rows of data",
          remedy + " Each needs a row of its own, below the header.");
    }
  }

  private void countRows() {
    int rows = used + choice.dropped() + choice.unrecorded();
    int aged = used - (dates == null ? 0 : dates.notStarted());
    findings.note(
        aged == rows
            ? Message.of("data.used-all").with("count", used)
            : Message.of(
                    choice.dropped() == 0
                        ? "data.used-some"
                        : aged + choice.dropped() < rows
                            ? "data.used-chosen-whole"
                            : "data.used-chosen")
                .with("used", aged)
                .with("rows", rows)
                .with("conditions", choice.describe()));
    if (unrecordedCells > 0) {
      findings.note(Message.of("data.unrecorded-cells").with("count", unrecordedCells));
    }
    Message between =
        Message.of("data.gaps")
            .with("count", gaps.count())
            .with("places", gaps.places(grid.source().isSheet()));
    if (isRagged) {
      Message values = Message.of("data.values").with("count", valuesUsed);
      findings.note(
          Message.of(gaps.count() > 0 ? "data.held-with-gaps" : "data.held")
              .with(
                  "contents",
                  emptyCells == 0
                      ? values
                      : Message.all(
                          List.of(
                              values, Message.of("data.empty-cells").with("count", emptyCells))))
              .with("gaps", between));
    }
    if (gaps.count() > 0 && columns.group == null && givenStatus == StatusWord.UNKNOWN) {
      findings.warn("rows-skipped", Message.of("data.gaps-between").with("gaps", between));
    }
  }
}
