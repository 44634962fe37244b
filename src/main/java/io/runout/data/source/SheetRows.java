package io.runout.data.source;

import io.runout.data.cell.Cells;
import io.runout.data.cell.NumberText;
import io.runout.data.cell.Spelling;
import io.runout.data.source.SheetCursor.Range;
import io.runout.message.Message;
import io.runout.study.Location;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet of an xlsx file. A formula gives its saved value, or where it was never
 * calculated its own text. A merged cell holds for each of its rows.
 */
final class SheetRows implements RowSource {
  /** The digits that a spreadsheet shows; beyond them a formula's result is rounding noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LONGEST_NUMBER = 400;

  private final Workbook workbook;
  private final String name;
  private final String part;
  private final SheetLayout layout;

  SheetRows(Workbook workbook, String name, String part) {
    this.workbook = workbook;
    this.name = name;
    this.part = part;
    layout = SheetLayout.read(workbook, part);
  }

  String name() {
    return name;
  }

  SheetFormulas formulas() {
    return layout.formulas();
  }

  /** Whether its first rows, from the given one on, hold a number. */
  boolean hasNumbers(int firstLine) {
    return head(firstLine).stream().anyMatch(RowKinds::hasNumber);
  }

  @Override
  public void scan(Predicate<Cells> visitor) {
    try (WorkbookArchive archive = WorkbookArchive.open(workbook.input())) {
      XmlPart xml = archive.stream(part);
      while (xml.next()) {
        if (xml.is("sheetData")) {
          new Pass(xml).show(visitor);
          return;
        }
      }
    }
  }

  @Override
  public Location at(int line, int column) {
    return new Location(workbook.input().shown(), line, column + 1);
  }

  @Override
  public boolean isSheet() {
    return true;
  }

  @Override
  public Message description() {
    return Message.of(layout.hiddenRows() > 0 ? "data.source.sheet-hidden" : "data.source.sheet")
        .with("file", workbook.input().name())
        .with("sheet", Spelling.quoted(name))
        .with("count", layout.hiddenRows());
  }

  /** One reading of the sheet's rows. */
  private final class Pass {
    private final XmlPart xml;
    private final SheetCursor cursor;
    private final Cells row = new Cells();
    private final Cells cell = new Cells();
    private final Merges merges = new Merges();
    private final Matcher summary = NumberText.SUMMARY.matcher("");

    /** The shared formulas that sum up their own column, by their ids. */
    private final Map<String, String> sharedSummaries = new HashMap<>();

    Pass(XmlPart xml) {
      this.xml = xml;
      cursor = new SheetCursor(xml);
    }

    void show(Predicate<Cells> visitor) {
      for (int line = 1; cursor.nextRow(); line++) {
        for (; line < cursor.line(); line++) {
          row.begin(line);
          if (!visitor.test(row)) {
            return;
          }
        }
        row.begin(line);
        while (cursor.nextCell()) {
          cell.begin(line);
          readCell();
          if (!cell.isEmpty(0)) {
            row.set(cursor.column(), cell, 0);
          }
          if (row.length() > InputLimits.ROW_CHARACTERS) {
            throw DelimitedText.tooWide(at(line, -1));
          }
        }
        merges.apply(row);
        if (!visitor.test(row)) {
          return;
        }
      }
    }

    private void readCell() {
      String withheld = cursor.isFormula() ? withheldFormula() : null;
      if (withheld != null) {
        cell.add(withheld);
        return;
      }
      String value = cursor.value();
      switch (value.isEmpty() ? "str" : cursor.type()) {
        case "s" -> cell.add(sharedText(value));
        case "b" ->
            cell.add(value.equals("0") || value.equalsIgnoreCase("false") ? "FALSE" : "TRUE");
        case "d" -> cell.addStored(CellFormat.fromIso(value));
        case "", "n" -> addNumber(value);
        default -> cell.add(value);
      }
    }

    /**
     * The formula's text where its value must not pass for a specimen's: it was never calculated,
     * or it sums up a range of its own column.
     */
    private @Nullable String withheldFormula() {
      String letters = SheetCursor.letters(cursor.column());
      String shared = cursor.formula().isEmpty() ? sharedSummaries.get(cursor.sharedId()) : null;
      if (shared != null) {
        return shared.replaceAll("(?<=[(,:$])[A-Z]+(?=\\$?\\d)", letters);
      }
      String formula = "=" + (cursor.formula().isEmpty() ? "..." : cursor.formula());
      if (summary.reset(formula).matches() && summary.group(1).equals(letters)) {
        if (!cursor.sharedId().isEmpty() && sharedSummaries.size() < InputLimits.COLUMNS) {
          sharedSummaries.put(cursor.sharedId(), formula);
        }
        return formula;
      }
      return cursor.hasValue() && !formulas().hasPlaceholders(cursor.column()) ? null : formula;
    }

    private String sharedText(String index) {
      List<String> texts = workbook.sharedTexts();
      try {
        return texts.get(Integer.parseInt(index));
      } catch (NumberFormatException | IndexOutOfBoundsException e) {
        throw xml.damaged(
            "the text of cell "
                + SheetCursor.letters(cursor.column())
                + cursor.line()
                + " is missing");
      }
    }

    /** Adds a number; anything else, such as NaN, is a text that matters only if it is used. */
    private void addNumber(String written) {
      double value;
      try {
        value =
            written.length() > LONGEST_NUMBER ? Double.NaN : new BigDecimal(written).doubleValue();
      } catch (NumberFormatException e) {
        value = Double.NaN;
      }
      if (Double.isFinite(value)) {
        BigDecimal number =
            cursor.isFormula() ? new BigDecimal(value, SHOWN) : BigDecimal.valueOf(value);
        cell.addStored(workbook.format(cursor.style()).text(number, workbook.countsFrom1904()));
      } else {
        cell.add(written);
      }
    }
  }

  /** Repeats a merged cell in the rows that it spans, unless they hold nothing else. */
  private final class Merges {
    private final Map<Integer, Integer> lastLines = new TreeMap<>();
    private final Map<Integer, Cells> firstRows = new HashMap<>();
    private int next;

    void apply(Cells row) {
      lastLines.values().removeIf(last -> last < row.line());
      if (row.width() > 0) {
        lastLines
            .keySet()
            .forEach(column -> row.set(column, Objects.requireNonNull(firstRows.get(column)), 0));
      }
      for (;
          next < layout.merges().size() && layout.merges().get(next).firstLine() <= row.line();
          next++) {
        Range range = layout.merges().get(next);
        if (range.firstLine() == row.line() && !row.isEmpty(range.firstColumn())) {
          Cells kept = new Cells();
          kept.set(0, row, range.firstColumn());
          lastLines.put(range.firstColumn(), range.lastLine());
          firstRows.put(range.firstColumn(), kept);
        }
      }
    }
  }
}
