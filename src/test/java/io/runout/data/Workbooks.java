package io.runout.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files. Style 1 is a duration, 2 a percentage and 3 a date. */
public final class Workbooks {
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private Consumer<Map<String, String>> edits = all -> {};

  /**
   * A row of texts, numbers and nulls; a text that begins with a space is the rest of a cell's XML.
   */
  public static String row(int line, Object... cells) {
    StringBuilder xml = new StringBuilder("<row r=\"" + line + "\">");
    for (int i = 0; i < cells.length; i++) {
      String rest =
          cells[i] instanceof String text
              ? text.startsWith(" ") ? text : " t=\"inlineStr\"><is><t>" + text + "</t></is>"
              : "><v>" + cells[i] + "</v>";
      xml.append(
          cells[i] == null ? "" : "<c r=\"" + (char) ('A' + i) + line + "\"" + rest + "</c>");
    }
    return xml + "</row>";
  }

  /** A workbook whose only sheet, in the part xl/worksheets/s1.xml, has the given rows. */
  static Workbooks of(String... rows) {
    return new Workbooks().sheet("Data", String.join("", rows), "");
  }

  public Workbooks sheet(String name, String rows, String after) {
    int id = parts.size() + 1;
    sheets.append("<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'/>");
    links.append(
        "<Relationship Id='r"
            + id
            + "' Type='"
            + LINKS
            + "/worksheet' Target='worksheets/s"
            + id
            + ".xml'/>");
    return part(
        "xl/worksheets/s" + id + ".xml",
        "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>");
  }

  Workbooks part(String name, String content) {
    parts.put(name, content);
    return this;
  }

  /** Changes the parts, by name, before they are packed. */
  Workbooks edited(Consumer<Map<String, String>> edit) {
    edits = edits.andThen(edit);
    return this;
  }

  /** Replaces a pattern in the text of every part. */
  Workbooks replacing(String pattern, String replacement) {
    return edited(all -> all.replaceAll((name, xml) -> xml.replaceAll(pattern, replacement)));
  }

  public byte[] bytes() {
    part(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPES
            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
            + TYPES
            + "styles+xml'/></Types>");
    part(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + LINKS + "'><sheets>" + sheets + "</sheets></workbook>");
    part("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    part(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm:ss'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='10'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    Map<String, String> packed = new LinkedHashMap<>(parts);
    edits.accept(packed);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : packed.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(java.time.LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
