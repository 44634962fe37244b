package io.runout.data;

import static io.runout.data.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.runout.stats.Caveat;
import io.runout.study.StudyException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks. Expected values are read off the tests' own small sheets. */
class WorkbookTest {
  private DataFolder files;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    files = new DataFolder(folder);
  }

  @Test
  void readsFormulasMergedCellsAndAnOffsetTable() {
    Workbooks book =
        new Workbooks()
            .sheet("Notes", row(1, "Rig 4"), "")
            .sheet(
                "Data",
                row(1, null, "Fatigue tests")
                    + row(3, null, "Stress", "Cycles", "Broken")
                    + row(4, null, 300, 1.234, " t='b'><v>1</v>")
                    + row(
                        5,
                        null,
                        null,
                        " ><f>0.1+0.2</f><v>0.30000000000000004</v>",
                        " t='b'><v>1</v>")
                    + row(7, null, 250, 987, " t='b'><v>0</v>"),
                "<mergeCells><mergeCell ref='B1:D1'/><mergeCell ref='B4:B5'/></mergeCells>");
    Dataset dataset =
        files.read(book, "value: cycles, load: stress, status: {column: broken, failed: true}");
    assertThat(DataFolder.show(dataset)).isEqualTo("1.234@300 0.3@300 987+@250");
    assertThat(dataset.groups().get(0).specimens().at(2).toString()).endsWith("d.xlsx:7:3");
    assertThat(dataset.table().get().columns()).containsExactly("Stress", "Cycles", "Broken");
    assertThat(dataset.table().get().number(0, 1)).hasValue(1.234);
  }

  @Test
  void readsCellsAsTheyAreShown() {
    Dataset dataset =
        files.read(
            Workbooks.of(
                row(1, "t", "strain"),
                row(2, " s='1'><v>0.18666666666666668</v>", " s='2'><v>0.0544</v>"),
                row(3, " s='1'><v>2.5</v>", " s='2'><v>0.01</v>")),
            "value: t, load: strain");
    assertThat(DataFolder.show(dataset)).isEqualTo("4.48@5.44 60@1");
    assertThat(dataset.load()).isEqualTo(new Measure("strain", "%"));
  }

  @Test
  void refusesDatesAndErrors() {
    assertThatThrownBy(
            () ->
                files.read(
                    Workbooks.of(
                        row(1, "t"),
                        row(2, 5),
                        row(3, " s='3'><v>45413</v>"),
                        row(4, " t='e'><f>1/0</f><v>#DIV/0!</v>")),
                    "value: t"))
        .hasMessageContaining("d.xlsx:3:1: '2024-05-01' in column 't' is a date")
        .hasMessageContaining("d.xlsx:4:1: '#DIV/0!'");
  }

  @Test
  void refusesASummaryWithNoLabelButSkipsFormulasThatShowNothing() {
    String lives = row(1, "t") + row(2, 5) + row(3, 8);
    assertThatThrownBy(
            () ->
                files.read(
                    Workbooks.of(lives, row(4, " ><f>AVERAGE(A2:A3)</f><v>6.5</v>")), "value: t"))
        .hasMessageContaining("d.xlsx:4:1")
        .hasMessageContaining("summary of other rows");
    assertThat(
            DataFolder.show(
                files.read(
                    Workbooks.of(lives, row(4, " t='str'><f>T(B4)</f><v></v>")), "value: t")))
        .isEqualTo("5 8");
  }

  @Test
  void asksWhichOfSeveralSheets() {
    Workbooks book =
        new Workbooks()
            .sheet("May", row(1, "t") + row(2, 5), "")
            .sheet("June", row(1, "t") + row(2, 7), "");
    assertThatThrownBy(() -> files.read(book, "value: t"))
        .hasMessageContaining("Name one with 'sheet'. Use one of: May, June.");
    assertThatThrownBy(() -> files.read(book, "value: t, sheet: Juni"))
        .hasMessageContaining("Did you mean 'June'?");
    assertThat(DataFolder.show(files.read(book, "value: t, sheet: june"))).isEqualTo("7");
  }

  @Test
  void refusesWhatUnpacksTooLarge() {
    for (int statedSize : new int[] {600_000_000, 10}) {
      byte[] bytes = Workbooks.of(row(1, "t"), row(2, 5)).bytes();
      int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, statedSize);
      assertThatThrownBy(() -> files.file("d.xlsx", bytes).read("file: d.xlsx"))
          .hasMessageContaining(statedSize > 10 ? "more than 500 MB when unpacked" : "damaged");
    }
  }

  @Test
  void readsNoOtherFileThroughAnEntity() {
    files.file("other.txt", "5");
    Workbooks book =
        Workbooks.of()
            .part(
                "xl/worksheets/s1.xml",
                "<!DOCTYPE w [<!ENTITY e SYSTEM 'other.txt'>]><worksheet><sheetData>"
                    + row(1, "&e;")
                    + "</sheetData></worksheet>");
    assertThatThrownBy(() -> files.read(book, "value: t")).hasMessageContaining("damaged");
  }

  @Test
  void refusesASummaryThatWasFilledAcross() {
    Workbooks book =
        Workbooks.of(
            row(1, "a", "t"),
            row(2, 1, 5),
            row(3, 2, 8),
            row(
                4,
                " ><f t='shared' ref='A4:B4' si='0'>MAX(A2:A3)</f><v>2</v>",
                " ><f t='shared' si='0'/><v>8</v>"));
    assertThatThrownBy(() -> files.read(book, "value: t"))
        .hasMessageContaining("d.xlsx:4:2: '=MAX(B2:B3)'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ` ><f>A2>6</f>`                 | ``
      ` ><f>A2>6</f><v/>`             | ``
      ` t='str'><f>A2>6</f>`          | ``
      ` ><f>A2>6</f><v>0</v>`         | <calcPr fullCalcOnLoad='1'/>
      ` t='b'><f>A2>6</f><v>0</v>`    | <calcPr fullCalcOnLoad='true'/>
      ` t='str'><f>A2>6</f><v></v>`   | <calcPr fullCalcOnLoad='1'/>
      ` ><f>A2>6</f><v>0</v>`         | <calcPr calcMode='manual' calcOnSave='0'/>
      """)
  void refusesFormulasThatWereNeverCalculatedOnlyWhereTheyAreUsed(String cell, String request) {
    Workbooks book =
        Workbooks.of(row(1, "t", "x"), row(2, 5, cell), row(3, 8, cell))
            .replacing("</sheets>", "</sheets>" + request);
    for (String use :
        List.of("status: {column: x, failed: 0}", "group: x", "load: column 2", "where: {x: 0}")) {
      assertThatThrownBy(() -> files.read(book, "value: t, " + use))
          .hasMessageContaining("d.xlsx:2:2: column 'x' holds formulas that were never calculated");
    }
    Dataset unused = files.read(book, "value: t");
    assertThat(DataFolder.show(unused)).isEqualTo("5 8");
    assertThat(unused.warnings()).extracting(Caveat::code).containsExactly("status-assumed");
    assertThat(files.read(book, "value: t, status: none").warnings()).isEmpty();
    assertThat(unused.reading())
        .contains("The unused column 'x' holds formulas that were never calculated.");
  }

  @Test
  void refusesAnOnlyColumnOrASpillThatWasNeverCalculated() {
    assertThatThrownBy(
            () -> files.read(Workbooks.of(row(1, " ><f>B9</f>"), row(2, 5), row(3, 8)), "unit: h"))
        .hasMessageContaining("d.xlsx:1:1")
        .hasMessageContaining("never calculated");
    Workbooks spilt =
        Workbooks.of(
            row(1, "t", "a", "b"), row(2, 5, " ><f t='array' ref='B2:C3'>X1:Y2</f>"), row(3, 8));
    assertThatThrownBy(() -> files.read(spilt, "value: t, mode: b"))
        .hasMessageContaining("d.xlsx:2:3: column 'b' holds formulas that were never calculated");
  }

  @Test
  void refusesAPublishedValueThatWasNeverCalculated() {
    files.file(
        "p.xlsx",
        Workbooks.of(row(1, "quantity", "value"), row(2, "B10", 5), row(3, "B50", " ><f>B2*2</f>"))
            .bytes());
    assertThatThrownBy(() -> files.table("p.xlsx"))
        .hasMessageContaining(
            "p.xlsx:3:2: column 'value' holds formulas that were never calculated");
  }

  @Test
  void readsZerosThatWereCalculatedUnderATitleThatWasNot() {
    String zero = " ><f>IF(A3>9,1,0)</f><v>0</v>";
    Dataset dataset =
        files.read(
            Workbooks.of(
                row(1, null, " ><f>TODAY()</f>"),
                row(2, "t", "x"),
                row(3, 5, zero),
                row(4, 8, zero)),
            "value: t, status: {column: x, failed: 0}");
    assertThat(DataFolder.show(dataset)).isEqualTo("5 8");
    assertThat(dataset.warnings()).isEmpty();
  }

  @Test
  void tellsDamageFromOtherFormats() {
    Workbooks book = Workbooks.of(row(1, "t"), row(2, 5));
    byte[] whole = book.bytes();
    assertThat(refusal(Arrays.copyOf(whole, whole.length - 30)))
        .contains("damaged: it is cut short");
    byte[] zeroed = whole.clone();
    Arrays.fill(zeroed, whole.length - 200, whole.length, (byte) 0);
    assertThat(refusal(zeroed)).contains("zero bytes");
    byte[] changed = whole.clone();
    changed[new String(whole, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertThat(refusal(changed)).contains("damaged", "not those that were saved");
    assertThat(refusal(Workbooks.of(row(1, "t"), row(2, " t='s'><v>3</v>")).bytes()))
        .contains("damaged", "cell A2");
    for (String other : List.of("content.xml", "xl/workbook.bin", "d.csv")) {
      book.edited(Map::clear).edited(parts -> parts.put(other, "t"));
      assertThat(refusal(book.bytes())).contains("not an xlsx workbook").doesNotContain("damaged");
    }
  }

  private String refusal(byte[] bytes) {
    return catchThrowableOfType(
            StudyException.class, () -> files.file("d.xlsx", bytes).read("file: d.xlsx"))
        .getMessage();
  }

  @Test
  void warnsOfAnErrorThatAFilterWouldHide() {
    Workbooks book =
        Workbooks.of(row(1, "t", "g"), row(2, 5, "A"), row(3, 6, " t='e'><v>#REF!</v>"));
    assertThat(files.read(book, "value: t, where: {g: A}").warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("the error '#REF!'"));
  }

  @Test
  void speaksOfNoLinesDelimitersOrEncodings() {
    Workbooks book =
        Workbooks.of(
            row(1, "Rig 4"),
            row(2, "t", "g"),
            row(3, 5, "A"),
            row(5, "# 7", "A"),
            row(6, "x", "A"),
            row(7, "Total", "A"));
    for (String keys :
        List.of(
            "value: t",
            "value: other",
            "header: 4",
            "columns: [a], value: a",
            "columns: [g, t], value: t")) {
      assertThatThrownBy(() -> files.read(book, keys))
          .isInstanceOf(StudyException.class)
          .message()
          .doesNotContainPattern("(?i)\\blines?\\b|delimiter|encoding");
    }
  }

  @Test
  void refusesAMergeConflictThatWasPastedIn() {
    Workbooks book =
        Workbooks.of(
            row(1, "t", "g"), row(2, 5, "A"), row(3, "&lt;".repeat(7) + " HEAD"), row(4, 6, "A"));
    assertThatThrownBy(() -> files.read(book, "value: t, where: {g: A}"))
        .hasMessageContaining("d.xlsx:3: a merge conflict");
  }
}
