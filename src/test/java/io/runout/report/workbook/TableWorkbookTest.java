package io.runout.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.Studies;
import io.runout.report.Report;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.study.DatasetSpec.Origin;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads the workbook's XML as ECMA-376 lays it out, with none of the code that wrote it. */
class TableWorkbookTest {
  @TempDir Path folder;

  @Test
  void keepsNumbersAsNumbersAndTextAsText() throws Exception {
    Table table =
        new Table(
            "Lives of N_{0}",
            List.of(Table.Column.of("Name"), Table.Column.of("B10", "Lower")),
            List.of(
                new Table.Block(
                    "lot 1",
                    List.of(
                        List.of(Cell.text("=1+1"), Cell.number(0.1 + 0.2).marked("a")),
                        List.of(Cell.text("007"), Cell.missing().marked("b")),
                        List.of(Cell.text("_x0041_\u0007"), Cell.number(Double.POSITIVE_INFINITY)),
                        List.of(Cell.text("tiny"), Cell.number(-1.25e-300))))),
            List.of("^{a} Fixed."));
    byte[] file =
        TableWorkbook.write(
            List.of(new NamedTable("lives", table, Origin.SIMULATED)), NumberStyle.DEFAULT);
    assertThat(cells(file, 1))
        .containsEntry("A1", "Lives of N0")
        .containsEntry("A2", "Simulated data")
        .containsEntry("C3", "B10: Lower")
        .containsEntry("A4", "lot 1")
        .containsEntry("B4", "=1+1")
        .containsEntry("C4", 0.30000000000000004)
        .containsEntry("D4", "a")
        .containsEntry("B5", "007")
        .doesNotContainKey("C5")
        .containsEntry("D5", "b")
        .containsEntry("B6", "_x005F_x0041_")
        .containsEntry("C6", "∞")
        .containsEntry("C7", -1.25e-300)
        .containsEntry("A9", "a) Fixed.");
    assertThat(elements(file, "xl/worksheets/sheet1.xml", "f")).isEmpty();
  }

  @Test
  void givesEachSheetASafeNameOfItsOwnAndGoesOnWhereOneIsFull() throws Exception {
    List<NamedTable> tables = new ArrayList<>();
    for (String name :
        List.of("a/b[1]:'", "Life", "life", "History", "x".repeat(40), "x".repeat(41))) {
      tables.add(counting(name, 0));
    }
    tables.add(counting("long", 8));
    byte[] file = TableWorkbook.write(tables, NumberStyle.DEFAULT, 10);
    assertThat(sheets(file))
        .containsExactly(
            "a-b-1---",
            "Life",
            "life-2",
            "History-2",
            "x".repeat(31),
            "x".repeat(29) + "-2",
            "long",
            "long-2");
    assertThat(cells(file, 7)).containsEntry("A9", 5.0);
    assertThat(cells(file, 8)).containsEntry("A4", 6.0).containsEntry("A5", 7.0);
    assertThat(sheets(TableWorkbook.write(List.of(), NumberStyle.DEFAULT))).hasSize(1);
  }

  @Test
  void holdsWholeTablesWithoutAReportAndIsTheSameBytesAnywhere() throws Exception {
    Studies.write(
        folder.resolve("lives.csv"),
        IntStream.rangeClosed(1, 5000)
            .mapToObj(i -> i + "\n")
            .collect(Collectors.joining("", "life\n", "")));
    String yaml =
        """
        datasets: {lives: {file: lives.csv, value: life}}
        analyses: {life: {dataset: lives, model: exponential}}
        requirements: [{analysis: life, quantity: scale, at-least: 30}]
        tables: {rows: {kind: data, dataset: lives, caption: All pins, note: Remark}}
        report: {max-rows: 10}
        """;
    Map<String, byte[]> files =
        Studies.render(Studies.check(folder, yaml), Report.Format.XLSX).files();
    assertThat(files).containsOnlyKeys("tables.xlsx");
    byte[] file = files.get("tables.xlsx");
    assertThat(sheets(file)).contains("requirements", "summary", "data", "rows");
    assertThat(cells(file, sheets(file).indexOf("rows") + 1).values())
        .contains("All pins", "Remark", 1.0, 2500.0, 5000.0);
    // The exponential scale is the mean, 5001 / 2.
    assertThat(cells(file, 1).values())
        .anyMatch(value -> value instanceof Double number && Math.abs(number - 2500.5) < 1e-6);

    assertThat((Double) cells(file, sheets(file).indexOf("summary") + 1).get("E4"))
        .isCloseTo(2500.5, within(1e-6));

    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
      byte[] again =
          Studies.render(Studies.check(folder, yaml), Report.Format.XLSX)
              .files()
              .get("tables.xlsx");
      assertThat(Arrays.mismatch(again, file)).isEqualTo(-1);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  private static NamedTable counting(String name, int rows) {
    return new NamedTable(
        name,
        Table.of(
            "Count",
            List.of(Table.Column.of("i")),
            IntStream.range(0, rows).mapToObj(i -> List.of(Cell.exact(i))).toList(),
            List.of()),
        Origin.MEASURED);
  }

  private static List<String> sheets(byte[] file) throws Exception {
    return elements(file, "xl/workbook.xml", "sheet").stream()
        .map(sheet -> sheet.getAttribute("name"))
        .toList();
  }

  private static Map<String, Object> cells(byte[] file, int sheet) throws Exception {
    List<Element> strings = elements(file, "xl/sharedStrings.xml", "si");
    Map<String, Object> cells = new HashMap<>();
    for (Element cell : elements(file, "xl/worksheets/sheet" + sheet + ".xml", "c")) {
      String value = cell.getTextContent();
      if (cell.getAttribute("t").equals("s")) {
        cells.put(cell.getAttribute("r"), strings.get(Integer.parseInt(value)).getTextContent());
      } else if (!value.isEmpty()) {
        cells.put(cell.getAttribute("r"), Double.valueOf(value));
      }
    }
    return cells;
  }

  private static List<Element> elements(byte[] file, String part, String tag) throws Exception {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().equals(part)) {
          NodeList found =
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(zip)
                  .getElementsByTagName(tag);
          return IntStream.range(0, found.getLength())
              .mapToObj(i -> (Element) found.item(i))
              .toList();
        }
      }
    }
    throw new AssertionError("no " + part);
  }
}
