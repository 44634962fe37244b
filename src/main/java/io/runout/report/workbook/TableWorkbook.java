package io.runout.report.workbook;

import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.CsvText;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.RichText;
import io.runout.study.DatasetSpec.Origin;
import io.runout.study.schema.Types;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes tables to a workbook: on each sheet the caption, the origin of the data, one row of
 * headings, the rows and the notes. It holds no formula.
 */
public final class TableWorkbook {
  public static final String FILE = "tables.xlsx";

  private static final int HEADINGS = 2;
  private static final int LONGEST_NAME = 31;
  private static final int LONGEST_TEXT = 32_767;
  private static final int ROWS_AT_ONCE = 4096;
  private static final Pattern MARK = Pattern.compile("\\^\\{([a-z,]+)}$");
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Workbook workbook;
  private final NumberStyle numbers;
  private final int mostRows;

  /** Excel keeps the first for itself. */
  private final Set<String> names = new HashSet<>(Set.of("history"));

  /** A row with the title of its block. */
  private record Row(String title, List<Cell> cells) {}

  private TableWorkbook(Workbook workbook, NumberStyle numbers, int mostRows) {
    this.workbook = workbook;
    this.numbers = numbers;
    this.mostRows = mostRows;
  }

  public static byte[] write(List<NamedTable> sheets, NumberStyle numbers) {
    return write(sheets, numbers, Worksheet.MAX_ROWS);
  }

  /** A table that needs more than so many rows goes on in further sheets. */
  static byte[] write(List<NamedTable> sheets, NumberStyle numbers, int mostRows) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      try (Workbook workbook = new Workbook(file, "Runout", null)) {
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        TableWorkbook writer = new TableWorkbook(workbook, numbers, mostRows);
        for (NamedTable sheet : sheets) {
          writer.add(sheet);
        }
        if (sheets.isEmpty()) {
          workbook.newWorksheet("tables").value(0, 0, numbers.say("archive.no-tables"));
        }
      }
      return Undated.of(file.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(NamedTable sheet) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Table.Block block : sheet.table().blocks()) {
      block.rows().forEach(cells -> rows.add(new Row(block.title(), cells)));
    }
    int room = mostRows - HEADINGS - 2 - sheet.table().notes().size();
    for (int start = 0; start == 0 || start < rows.size(); start += room) {
      try (Worksheet page = workbook.newWorksheet(name(sheet.name()))) {
        fill(page, sheet, rows.subList(start, Math.min(rows.size(), start + room)));
      }
    }
  }

  private void fill(Worksheet page, NamedTable sheet, List<Row> rows) throws IOException {
    Table table = sheet.table();
    boolean titled = rows.stream().anyMatch(row -> !row.title().isEmpty());
    int first = titled ? 1 : 0;
    List<String> headings =
        new ArrayList<>(titled ? List.of(numbers.say("archive.block")) : List.of());
    table.columns().forEach(column -> headings.add(String.join(": ", column.headings())));
    if (rows.stream().anyMatch(row -> !marks(row).isEmpty())) {
      headings.add(numbers.say("archive.notes"));
    }
    text(page, 0, 0, table.caption());
    page.style(0, 0).bold().set();
    if (sheet.origin() != Origin.MEASURED) {
      text(page, 1, 0, numbers.say("report.origin." + Types.spell(sheet.origin())));
    }
    for (int column = 0; column < headings.size(); column++) {
      text(page, HEADINGS, column, headings.get(column));
      page.style(HEADINGS, column).bold().wrapText(true).set();
      page.width(column, column == 0 ? 28 : 18);
    }
    page.freezePane(0, HEADINGS + 1);
    int line = HEADINGS + 1;
    for (Row row : rows) {
      text(page, line, 0, row.title());
      int column = first;
      for (Cell cell : row.cells()) {
        put(page, line, column, cell);
        column += Cell.span(cell);
      }
      text(page, line, first + table.columns().size(), marks(row));
      if (++line % ROWS_AT_ONCE == 0) {
        page.flush();
      }
    }
    for (String note : table.notes()) {
      text(page, ++line, 0, note.replaceFirst("^\\^\\{([a-z]+)}\\s*", "$1) "));
    }
  }

  private static void put(Worksheet page, int line, int column, Cell cell) {
    if (cell instanceof Cell.Figure figure) {
      if (Double.isFinite(figure.value())) {
        page.value(line, column, new BigDecimal(CsvText.number(figure.value())));
      } else if (Double.isInfinite(figure.value())) {
        text(page, line, column, figure.value() > 0 ? "∞" : "−∞");
      }
    } else {
      String words = Cell.words(cell);
      words = mark(cell).isEmpty() ? words : MARK.matcher(words).replaceFirst("");
      text(page, line, column, words.equals("–") ? "" : words);
    }
  }

  /** The letters of a row's footnotes, which have a column of their own so that numbers stay so. */
  private static String marks(Row row) {
    String marks = "";
    for (Cell cell : row.cells()) {
      String mark = mark(cell);
      if (!mark.isEmpty()) {
        marks = marks.isEmpty() ? mark : marks + "," + mark;
      }
    }
    return marks.isEmpty()
        ? ""
        : Stream.of(marks.split(",", -1)).distinct().sorted().collect(Collectors.joining(", "));
  }

  private static String mark(Cell cell) {
    if (cell instanceof Cell.Figure figure) {
      return figure.mark();
    }
    String words = Cell.words(cell);
    if (cell instanceof Cell.Status || words.startsWith("–^")) {
      Matcher mark = MARK.matcher(words);
      return mark.find() ? mark.group(1) : "";
    }
    return "";
  }

  private static void text(Worksheet page, int line, int column, String richText) {
    if (!richText.isEmpty()) {
      String plain = RichText.plain(richText).replace('\u00a0', ' ');
      plain = plain.substring(0, Math.min(LONGEST_TEXT, plain.length()));
      // A spreadsheet reads _x0041_ as A.
      page.value(
          line, column, plain.contains("_x") ? ESCAPE.matcher(plain).replaceAll("_x005F_") : plain);
    }
  }

  /** A name that every spreadsheet takes, and that differs from the others in any case. */
  private String name(String wanted) {
    String safe = wanted.replaceAll("[^\\p{L}\\p{N}.-]|[^\\x00-\\uffff]", "-");
    for (int count = 1; ; count++) {
      String ending = count == 1 && !safe.isEmpty() ? "" : "-" + count;
      String name =
          safe.substring(0, Math.min(safe.length(), LONGEST_NAME - ending.length())) + ending;
      if (names.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }
}
