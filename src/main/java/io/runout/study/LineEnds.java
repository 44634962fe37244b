package io.runout.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * An input's content as it is in every clone, whatever git has done to its line ends. Reports
 * record and attach this, and not the bytes on disk.
 */
public final class LineEnds {
  private static final int BUFFER = 1 << 16;

  private LineEnds() {}

  /** Writes a text with LF for each CR LF, and any other file as it stands. */
  public static void copyContent(Path file, OutputStream out) throws IOException {
    if (isWindowsText(file)) {
      copyAsUnix(file, out);
    } else {
      Files.copy(file, out);
    }
  }

  /** As git does, this takes a file with a zero byte or a lone CR for no text. */
  private static boolean isWindowsText(Path file) throws IOException {
    byte[] read = new byte[BUFFER];
    long returns = 0;
    long pairs = 0;
    byte last = ' ';
    try (InputStream in = Files.newInputStream(file)) {
      for (int count; (count = in.readNBytes(read, 0, BUFFER)) > 0; last = read[count - 1]) {
        for (int i = 0; i < count; i++) {
          if (read[i] <= '\r') {
            if (read[i] == 0) {
              return false;
            }
            returns += read[i] == '\r' ? 1 : 0;
            pairs += read[i] == '\n' && (i == 0 ? last : read[i - 1]) == '\r' ? 1 : 0;
          }
        }
      }
    }
    return pairs > 0 && pairs == returns;
  }

  /** Writes any file with LF for each CR LF, and gives the number of bytes written. */
  public static long copyAsUnix(Path file, OutputStream out) throws IOException {
    long size = 0;
    byte[] read = new byte[BUFFER];
    byte[] kept = new byte[BUFFER + 1];
    boolean held = false;
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(read); count >= 0; count = in.read(read)) {
        int length = 0;
        for (int i = 0; i < count; i++) {
          if (held && read[i] != '\n') {
            kept[length++] = '\r';
          }
          held = read[i] == '\r';
          if (!held) {
            kept[length++] = read[i];
          }
        }
        size += length;
        out.write(kept, 0, length);
      }
    }
    if (held) {
      out.write('\r');
    }
    return held ? size + 1 : size;
  }
}
