package io.runout.report.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a workbook again without the time of day, which fastexcel always writes into it. */
final class Undated {
  private static final LocalDateTime FIXED = LocalDateTime.of(1980, 2, 1, 0, 0);
  private static final int ENTRY = 0x04034b50;
  private static final int HEADER = 30;

  /** The sizes that follow each entry, in the ZIP64 form that Java's ZipInputStream refuses. */
  private static final int DESCRIPTOR = 24;

  private Undated() {}

  static byte[] of(byte[] workbook) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteBuffer zip = ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN);
    Inflater inflater = new Inflater(true);
    try (ZipOutputStream out = new ZipOutputStream(file)) {
      for (int at = 0; zip.getInt(at) == ENTRY; inflater.reset()) {
        String name =
            new String(workbook, at + HEADER, zip.getChar(at + 26), StandardCharsets.UTF_8);
        at += HEADER + zip.getChar(at + 26) + zip.getChar(at + 28);
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED);
        out.putNextEntry(entry);
        InputStream part =
            new InflaterInputStream(
                new ByteArrayInputStream(workbook, at, workbook.length - at), inflater);
        if (name.equals("docProps/core.xml")) {
          out.write(
              new String(part.readAllBytes(), StandardCharsets.UTF_8)
                  .replaceFirst("<dcterms:created.*</dcterms:created>", "")
                  .getBytes(StandardCharsets.UTF_8));
        } else {
          part.transferTo(out);
        }
        at += Math.toIntExact(inflater.getBytesRead()) + DESCRIPTOR;
      }
    } finally {
      inflater.end();
    }
    return file.toByteArray();
  }
}
