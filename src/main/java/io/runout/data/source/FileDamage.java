package io.runout.data.source;

import io.runout.study.Inputs;
import io.runout.study.Location;
import io.runout.study.StudyException;
import io.runout.study.yaml.ConflictMarks;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;

/** Finds what a crash or an unfinished merge leaves in a file, before any row is chosen from it. */
final class FileDamage {
  /** More zero bytes in a row than any header of a zip archive has. */
  private static final int ZEROED_BLOCK = 64;

  /** So many zeros in a text are no stray ones, such as some programs put in an empty cell. */
  static final int ZEROED_RUN = 3;

  private static final int LONGEST_MARK = 500;

  private final TextFile file;
  private final ConflictMarks marks = new ConflictMarks();
  private final StringBuilder start = new StringBuilder();
  private int line = 1;
  private int zeros;
  private char last = '\n';

  private FileDamage(TextFile file) {
    this.file = file;
  }

  /** Throws a {@link StudyException} where a text has zeroed bytes or the marks of a conflict. */
  static void refuse(TextFile file) throws IOException {
    FileDamage search = new FileDamage(file);
    char[] chars = new char[1 << 16];
    try (Reader reader = file.reader()) {
      for (int count = reader.read(chars); count >= 0; count = reader.read(chars)) {
        for (int i = 0; i < count; i++) {
          search.see(chars[i]);
        }
      }
    }
  }

  private void see(char c) {
    zeros += c == 0 ? 1 : 0;
    // Even one zero beside a digit may stand where another digit was.
    if (zeros >= ZEROED_RUN || (zeros > 0 && (isDigit(last) || isDigit(c)))) {
      throw zeroed(file.at(line, -1));
    }
    if (c == 0) {
      return;
    }
    if (c == '\r' || (c == '\n' && last != '\r')) {
      if (start.length() > ConflictMarks.TELLING
          && ConflictMarks.mayBeMark(start.charAt(ConflictMarks.TELLING))) {
        marks.refuse(start.toString(), file.at(line, -1));
      }
      start.setLength(0);
      line++;
    } else if (c != '\n' && start.length() < LONGEST_MARK) {
      start.append(c);
    }
    zeros = 0;
    last = c;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether zeros explain why a workbook cannot be read. */
  static boolean hasZeroedBlock(Inputs.Input input) {
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(input.path()))) {
      int zeros = 0;
      for (int next = stream.read(); next >= 0 && zeros < ZEROED_BLOCK; next = stream.read()) {
        zeros = next == 0 ? zeros + 1 : 0;
      }
      return zeros == ZEROED_BLOCK;
    } catch (IOException e) {
      throw DataFiles.unreadable(input);
    }
  }

  static StudyException zeroed(Location at) {
    return new StudyException(
        at,
        "the file is damaged: zero bytes stand in place of some of its content, as after a crash or an unfinished copy",
        "Restore it from a backup, or copy or export it again. Deleting the zeros would lose the rows that they replaced.");
  }
}
