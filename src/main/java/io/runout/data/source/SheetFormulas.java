package io.runout.data.source;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Knows which formulas of a sheet were never calculated. A script that writes a formula saves no
 * value with it, or saves 0 and asks for the workbook to be calculated when it is opened.
 */
final class SheetFormulas {
  private static final Set<String> PLACEHOLDERS = Set.of("", "0", "0.0");

  private final Map<Integer, Column> columns = new HashMap<>();
  private boolean awaitsCalculation;

  /** The first and last row of some cells in one column; both 0 where there are none. */
  private static final class Span {
    private int first;
    private int last;

    void add(int from, int to) {
      first = first == 0 ? from : first;
      last = Math.max(last, to);
    }
  }

  private static final class Column {
    private final Span all = new Span();
    private final Span withoutValue = new Span();
    private boolean hasResults;
    private boolean hasTests;
  }

  SheetFormulas(boolean awaitsCalculation) {
    this.awaitsCalculation = awaitsCalculation;
  }

  /** Notes that the sheet itself asks to be calculated when it is opened. */
  void awaitCalculation() {
    awaitsCalculation = true;
  }

  void see(SheetCursor cell) {
    for (int index = cell.column(); cell.isFormula() && index <= cell.lastColumn(); index++) {
      Column column = columns.computeIfAbsent(index, key -> new Column());
      column.all.add(cell.line(), cell.line());
      column.hasResults |= index == cell.column() && !PLACEHOLDERS.contains(cell.value());
      column.hasTests |= hasComparison(cell.formula());
      if (!cell.hasValue()) {
        column.withoutValue.add(cell.line(), cell.lastLine());
      }
    }
  }

  private static boolean hasComparison(String formula) {
    return formula.indexOf('<') >= 0
        || formula.indexOf('>') >= 0
        || formula.indexOf('=') >= 0
        || formula.contains("IF(");
  }

  /** Whether a column's formulas decide something, as those of a status do. */
  boolean hasTests(int index) {
    Column column = columns.get(index);
    return column != null && column.hasTests;
  }

  /** Whether a column's formulas hold nothing but what a script puts in place of a result. */
  boolean hasPlaceholders(int index) {
    Column column = awaitsCalculation ? columns.get(index) : null;
    return column != null && !column.hasResults;
  }

  /** A row, from the given one on, in which a column's formula was never calculated. */
  OptionalInt uncalculated(int index, int firstLine) {
    Column column = columns.get(index);
    if (column == null) {
      return OptionalInt.empty();
    }
    Span span = hasPlaceholders(index) ? column.all : column.withoutValue;
    return span.last < firstLine
        ? OptionalInt.empty()
        : OptionalInt.of(span.first >= firstLine ? span.first : span.last);
  }

  /** Whether a column, from the given row on, holds results that may be out of date. */
  boolean mayBeStale(int index, int firstLine) {
    Column column = columns.get(index);
    return awaitsCalculation && column != null && column.all.last >= firstLine;
  }
}
