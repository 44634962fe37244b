package io.runout.data;

import static io.runout.data.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The forms that ECMA-376 allows a workbook. Expected values are read off the small sheets. */
class WorkbookFormsTest {
  private static final String SHEET = "xl/worksheets/s1.xml";
  private DataFolder files;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    files = new DataFolder(folder);
  }

  private static Named<UnaryOperator<Workbooks>> form(
      String name, UnaryOperator<Workbooks> change) {
    return Named.of(name, change);
  }

  private static Workbooks moved(Workbooks book, String from, String to) {
    return book.edited(parts -> parts.put(to, parts.remove(from)));
  }

  static Stream<Named<UnaryOperator<Workbooks>>> packages() {
    return Stream.of(
        form(
            "strict",
            book ->
                book.replacing(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument")),
        form("no styles", book -> book.edited(parts -> parts.remove("xl/styles.xml"))),
        form("absolute path", book -> book.replacing("'worksheets/", "'/xl/worksheets/")),
        form("path with steps", book -> book.replacing("'worksheets/", "'./../XL/Worksheets/")),
        form(
            "escaped path",
            book ->
                moved(book, SHEET, "my données+1.xml")
                    .replacing("worksheets/s1", "../my%20donn%C3%A9es+1")),
        form("backslashes", book -> moved(book, SHEET, "xl\\worksheets\\s1.xml")),
        form("folder entries", book -> book.edited(parts -> parts.put("xl/", ""))),
        form(
            "workbook elsewhere",
            book ->
                moved(
                        moved(book, "xl/workbook.xml", "book.xml"),
                        "xl/_rels/workbook.xml.rels",
                        "_rels/book.xml.rels")
                    .replacing("'worksheets/", "'xl/worksheets/")
                    .edited(
                        parts ->
                            parts.put(
                                "_rels/.rels",
                                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='book.xml'/></Relationships>"))),
        form("byte-order mark", book -> book.replacing("^<", "\uFEFF<")),
        form(
            "module sheet",
            book ->
                book.replacing(
                    "<sheets>", "<sheets><sheet name='M' state='veryHidden' r:id=''/>")));
  }

  static Stream<Named<UnaryOperator<Workbooks>>> sheets() {
    return Stream.of(
        form("no places", book -> book.replacing(" r=\"\\w+\"", "")),
        form("some places", book -> book.replacing(" r=\"(2|B\\d)\"", "")),
        form(
            "prefixes",
            book ->
                book.replacing("<(/?)(?=\\w)", "<$1x:")
                    .replacing("^<(x:\\w+)", "<$1 xmlns:x='urn:x'")),
        form("indented", book -> book.replacing("><(?!/t>)", ">\n  <").replacing("<v>", "<v> ")),
        form(
            "rich text",
            book ->
                book.replacing(
                    "<t>A</t>",
                    "<r><rPr><b/></rPr><t>A</t></r><r><t></t></r><rPh sb='0' eb='1'><t>エー</t></rPh><phoneticPr fontId='1'/>")),
        form(
            "shared texts",
            book ->
                book.replacing("inlineStr\"><is><t>A</t></is>", "s\"><v>1</v>")
                    .part(
                        "xl/sharedStrings.xml",
                        "<sst><si/><si><t>_x0041__x000d_</t><rPh><t>x</t></rPh></si></sst>")),
        form(
            "character data", book -> book.replacing("<t>A</t>", "<t><![CDATA[A]]><!-- x --></t>")),
        form("exponents", book -> book.replacing("<v>5</v>", "<v>5.0000000000000000E0</v>")),
        form("unknown style", book -> book.replacing("r=\"A2\"", "r=\"A2\" s='99'")),
        form("far empty cell", book -> book.replacing("</row>", "<c r='XFD1' s='1'/></row>")),
        form(
            "anchor of a button",
            book ->
                book.replacing(
                    "</sheetData>", "</sheetData><controls><from><row>7</row></from></controls>")),
        form(
            "alternate content",
            book ->
                book.replacing(
                    "<row r=\"3\">.*</row>",
                    "<AlternateContent><Choice>$0</Choice><Fallback>$0</Fallback></AlternateContent>")));
  }

  @ParameterizedTest
  @MethodSource({"packages", "sheets"})
  void givesTheSameSpecimens(UnaryOperator<Workbooks> form) {
    Workbooks book = form.apply(Workbooks.of(row(1, "t", "g"), row(2, 5, "A"), row(3, 8.5, "A")));
    Dataset dataset = files.read(book, "value: t, group: g");
    assertThat(DataFolder.show(dataset)).isEqualTo("A: 5 8.5");
    assertThat(dataset.groups().get(0).specimens().at(1).toString()).endsWith("d.xlsx:3:1");
  }

  private String text(String cell, UnaryOperator<Workbooks> change) {
    Workbooks book = change.apply(Workbooks.of(row(1, "t", "x"), row(2, 5, " " + cell)));
    return files.read(book, "value: t, status: none").table().get().text(0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      t='d'><v>2026-03-02</v>                          | 2026-03-02
      t='d'><v>2026-03-02T00:00:00Z</v>                | 2026-03-02
      t='d'><v>2026-03-02T14:29:59.99999979045242</v>  | 2026-03-02 14:30:00
      t='d'><v>04:28:48.500</v>                        | 04:28:48.5
      t='d'><v>P1DT12H</v>                             | 36:00:00
      t='d'><v>2026-02-30</v>                          | 2026-02-30
      t='e'><v>#SPILL!</v>                             | #SPILL!
      t='b'><v>true</v>                                | TRUE
      ><v>NaN</v>                                      | NaN
      ><f t='shared' ref='B2:B9' si='0'>DAYS360(A2,LOG10(A2))</f><v>3</v> | 3
      ><f t='shared' si='7'/><v>3</v>                  | 3
      t='str'><f>X1</f><v>a_x000D_&#10;b</v>           | a b
      t='inlineStr'><is><t>_x005F_x000D_ _x12_ _xZZZZ_</t></is> | _x000D_ _x12_ _xZZZZ_
      t='inlineStr'><is><t>_xD83D__xDD29_</t></is>     | 🔩
      """)
  void readsACell(String cell, String expected) {
    assertThat(text(cell, book -> book)).isEqualTo(expected);
  }

  /** Day 46083 is 2 March 2026, as in the workbook that LibreOffice saved. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      mmm d h:mm              | 46083.5  | 2026-03-02 12:00:00
      mmm d h:mm              | 120      | 1900-04-29
      d mmmm hh:mm            | 1        | 1900-01-01
      mm\\/dd hh:mm:ss      | 61       | 1900-03-01
      ddd h:mm                | 120      | 1900-04-29
      m"月"d"日" h"時"        | 120      | 1900-04-29
      [$-F800]dddd, mmmm dd   | 46083    | 2026-03-02
      h:mm                    | 46083.25 | 2026-03-02 06:00:00
      h:mm                    | 1.5      | 36:00:00
      d "days" h:mm           | 1.5      | 36:00:00
      mm:ss.0                 | 0.001    | 00:01:26.4
      [$-F400]h:mm:ss AM/PM   | 0.25     | 06:00:00
      [mm]                    | 0.25     | 06:00:00
      [h]:mm                  | 20000    | 480000:00:00
      0.0 "days"              | 1.5      | 1.5
      0 h                     | 1.5      | 1.5
      General\\ \\h           | 1.5      | 1.5
      [Red]0.00E+00           | 1.5      | 1.5
      0.0"%"                  | 1.5      | 1.5
      0.0%                    | 0.015    | 1.5%
      """)
  void readsANumberByItsFormat(String code, String number, String expected) {
    assertThat(
            text(
                "s='1'><v>" + number + "</v>",
                book ->
                    book.edited(
                        parts ->
                            parts.compute(
                                "xl/styles.xml", (name, xml) -> xml.replace("[h]:mm:ss", code)))))
        .isEqualTo(expected);
  }

  /** The two systems are 1462 days apart (ECMA-376, part 1, 18.17.4.1). */
  @Test
  void givesTheSameDateInBothSystems() {
    Random random = new Random(4);
    for (int i = 0; i < 20; i++) {
      int days = random.nextInt(60_000);
      String expected = LocalDate.of(1904, 1, 1).plusDays(days).toString();
      assertThat(text("s='3'><v>" + (days + 1462) + "</v>", book -> book)).isEqualTo(expected);
      assertThat(
              text(
                  "s='3'><v>" + days + "</v>",
                  book -> book.replacing("<sheets>", "<workbookPr date1904='1'/><sheets>")))
          .isEqualTo(expected);
    }
  }
}
