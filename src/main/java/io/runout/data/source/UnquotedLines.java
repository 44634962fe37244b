package io.runout.data.source;

import io.runout.data.cell.Cells;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The rows of an ASCII file with no quotation mark, as large exports mostly are. Each line is a
 * row, so its bytes go straight into cells, much sooner than through a CSV parser.
 */
final class UnquotedLines {
  private static final int LONGEST_LINE = InputLimits.ROW_CHARACTERS + InputLimits.COLUMNS;

  private final TextFile file;
  private final char separator;
  private final Predicate<Cells> visitor;
  private final Cells row = new Cells();
  private byte[] bytes = new byte[1 << 16];
  private int line;

  /** Whether the last line ended in a carriage return, to which a line feed may belong. */
  private boolean followsReturn;

  UnquotedLines(TextFile file, char separator, Predicate<Cells> visitor) {
    this.file = file;
    this.separator = separator;
    this.visitor = visitor;
  }

  /** Shows each row to the visitor until that returns false. */
  void scan() throws IOException {
    try (InputStream in = Files.newInputStream(file.input().path())) {
      for (int held = 0; ; ) {
        int size = held + in.readNBytes(bytes, held, bytes.length - held);
        if (size < bytes.length) {
          // As in TextFile.reader, the last line ends as any other does.
          bytes[size] = '\n';
          split(size + 1);
          return;
        }
        int end = size;
        while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
          end--;
        }
        if (!split(end)) {
          return;
        }
        held = size - end;
        if (held > LONGEST_LINE) {
          throw DelimitedText.tooWide(file.at(line + 1, -1));
        }
        bytes = end == 0 ? Arrays.copyOf(bytes, 2 * size) : bytes;
        System.arraycopy(bytes, end, bytes, 0, held);
      }
    }
  }

  /** Hands on the whole lines before an index, and tells whether more are wanted. */
  private boolean split(int end) {
    for (int at = 0; at < end; at++) {
      if (!followsReturn || bytes[at] != '\n') {
        row.begin(++line);
        at = row.addLine(bytes, at, separator);
        if (row.size() > InputLimits.COLUMNS || row.length() > InputLimits.ROW_CHARACTERS) {
          throw DelimitedText.tooWide(file.at(line, -1));
        }
        if (!visitor.test(row)) {
          return false;
        }
      }
      followsReturn = bytes[at] == '\r';
    }
    return true;
  }
}
