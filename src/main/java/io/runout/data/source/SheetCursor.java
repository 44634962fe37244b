package io.runout.data.source;

import io.runout.data.cell.Spelling;
import org.jspecify.annotations.Nullable;

/** Moves through the rows and cells of a sheet's XML as they were saved (ECMA-376, 18.3.1). */
final class SheetCursor {
  private final XmlPart xml;
  private final int dataDepth;

  /** For each column, the last row that an array formula fills. */
  private final int[] arrayEnds = new int[InputLimits.COLUMNS];

  private int rowDepth;
  private int line;
  private int column;
  private int lastColumn;
  private int style;
  private String type = "";
  private String sharedId = "";
  private @Nullable String value;
  private @Nullable String formula;

  /** A rectangle of cells. Columns are counted from 0, and rows from 1. */
  record Range(int firstColumn, int firstLine, int lastColumn, int lastLine) {
    /** Reads a range such as B2:C9, or a single cell. */
    static Range of(String written, XmlPart xml) {
      String[] ends = written.replace("$", "").split(":", -1);
      String last = ends[ends.length - 1];
      return new Range(
          columnOf(ends[0], xml), lineOf(ends[0], xml), columnOf(last, xml), lineOf(last, xml));
    }

    private static int lineOf(String place, XmlPart xml) {
      if (!place.matches("[A-Za-z]+\\d{1,9}")) {
        throw xml.damaged(Spelling.quote(place) + " is not the place of a cell");
      }
      return Integer.parseInt(place.replaceAll("\\D", ""));
    }
  }

  /** Starts at the {@code sheetData} element. */
  SheetCursor(XmlPart xml) {
    this.xml = xml;
    dataDepth = xml.depth();
  }

  private static int columnOf(String place, XmlPart xml) {
    int column = 0;
    for (int i = 0; i < place.length() && column <= InputLimits.COLUMNS; i++) {
      char letter = Character.toUpperCase(place.charAt(i));
      column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
    }
    if (column == 0 || column > InputLimits.COLUMNS) {
      throw xml.damaged(Spelling.quote(place) + " is not the place of a cell");
    }
    return column - 1;
  }

  /** The letters of a column that is counted from 0. */
  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Moves to the next row. One with no number follows the row before it. */
  boolean nextRow() {
    while (xml.nextWithin(dataDepth)) {
      if (xml.is("row")) {
        rowDepth = xml.depth();
        line = Math.max(line + 1, xml.number("r", 0));
        column = -1;
        return true;
      }
    }
    return false;
  }

  /** Moves to the row's next cell. One with no place follows the cell before it. */
  boolean nextCell() {
    while (xml.nextWithin(rowDepth)) {
      if (xml.is("c")) {
        readCell();
        return true;
      }
    }
    return false;
  }

  private void readCell() {
    String place = xml.attribute("r");
    column = place.isEmpty() ? column + 1 : columnOf(place, xml);
    if (column >= InputLimits.COLUMNS) {
      throw xml.damaged("row " + line + " has more cells than a sheet has columns");
    }
    lastColumn = column;
    type = xml.attribute("t");
    style = xml.number("s", 0);
    sharedId = "";
    value = null;
    formula = line <= arrayEnds[column] ? "" : null;
    for (int cellDepth = xml.depth(); xml.nextWithin(cellDepth); ) {
      switch (xml.name()) {
        case "f" -> readFormula();
        case "v" -> value = isText() ? XmlPart.unescape(xml.text()) : xml.text().strip();
        case "is" -> {
          type = "inlineStr";
          value = xml.richText();
        }
        case "extLst" -> xml.skip();
        default -> {}
      }
    }
  }

  private void readFormula() {
    String kind = xml.attribute("t");
    if (kind.equals("shared")) {
      sharedId = xml.attribute("si");
    } else if ((kind.equals("array") || kind.equals("dataTable"))
        && !xml.attribute("ref").isEmpty()) {
      Range filled = Range.of(xml.attribute("ref"), xml);
      lastColumn = Math.max(column, filled.lastColumn());
      for (int each = column; each <= lastColumn; each++) {
        arrayEnds[each] = filled.lastLine();
      }
    }
    formula = xml.text();
  }

  int line() {
    return line;
  }

  int column() {
    return column;
  }

  /** The last column that the cell's formula fills: its own, unless it is an array formula. */
  int lastColumn() {
    return lastColumn;
  }

  /** The last row that the cell's formula fills. */
  int lastLine() {
    return Math.max(line, arrayEnds[column]);
  }

  int style() {
    return style;
  }

  /** The cell's type, such as "s" for a shared text; empty or "n" for a number. */
  String type() {
    return type;
  }

  private boolean isText() {
    return type.equals("str") || type.equals("inlineStr");
  }

  /** The saved value; empty where there is none. */
  String value() {
    return value == null ? "" : value;
  }

  /** Whether a value was saved. Only a text can be an empty one. */
  boolean hasValue() {
    return value != null && (isText() || !value.isEmpty());
  }

  boolean isFormula() {
    return formula != null;
  }

  /** The formula without its "="; empty in a cell that is filled by another cell's. */
  String formula() {
    return formula == null ? "" : formula;
  }

  /** What the cells of one shared formula have in common; empty for any other. */
  String sharedId() {
    return sharedId;
  }
}
