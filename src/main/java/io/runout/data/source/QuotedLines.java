package io.runout.data.source;

import io.runout.data.cell.NumberText;
import io.runout.message.Message;
import io.runout.study.StudyException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells quoted cells that span lines from stray quotation marks that would swallow rows. The CSV
 * library reads both alike, so a file with such a cell is gone through once more.
 */
final class QuotedLines {
  /** What may follow a closing quote. Other delimiters count, since this one may be a guess. */
  private static final String AFTER_QUOTE = ",;|\t \r\n\u001A";

  private final char separator;
  private final boolean isPadded;
  private final StringBuilder record = new StringBuilder();
  private final Lines doubtful = new Lines();
  private State state = State.BEFORE_CELL;
  private int line = 1;
  private int recordLine = 1;
  private int column;
  private int quoteLine;
  private int spanningColumn = -1;
  private int usualCells;
  private boolean isDitto;
  private int strayLine = Integer.MAX_VALUE;

  private enum State {
    BEFORE_CELL,
    PLAIN,
    QUOTED,
    AFTER_QUOTE
  }

  private QuotedLines(char separator, boolean isPadded) {
    this.separator = separator;
    this.isPadded = isPadded;
  }

  /** Reads a file up to its first stray quote; {@code isPadded} allows spaces before a quote. */
  static QuotedLines of(TextFile file, char separator, boolean isPadded) {
    QuotedLines quotes = new QuotedLines(separator, isPadded);
    char[] chars = new char[1 << 16];
    char last = '\0';
    try (Reader reader = file.reader()) {
      for (int count = reader.read(chars); count >= 0; count = reader.read(chars)) {
        for (int i = 0; i < count; i++) {
          if ((chars[i] != '\n' || last != '\r')
              && !quotes.see(chars[i] == '\r' ? '\n' : chars[i])) {
            return quotes;
          }
          last = chars[i];
        }
      }
    } catch (IOException e) {
      throw DataFiles.unreadable(file.input());
    }
    if (quotes.state == State.QUOTED) {
      quotes.stop();
    }
    return quotes;
  }

  /** Takes the next character, and tells whether the quotes are sound so far. */
  private boolean see(char c) {
    if (state == State.QUOTED) {
      isDitto |= (c == '\n' || c == separator) && line == quoteLine && endsInLoneQuote();
      spanningColumn = c == '\n' && spanningColumn < 0 ? column : spanningColumn;
      state = c == '"' ? State.AFTER_QUOTE : state;
    } else if (c == '"' && state != State.PLAIN) {
      quoteLine = state == State.BEFORE_CELL ? line : quoteLine;
      state = State.QUOTED;
    } else if (state == State.AFTER_QUOTE && line > quoteLine && AFTER_QUOTE.indexOf(c) < 0) {
      return stop();
    } else if (c == '\n') {
      return endRecord();
    } else if (c == separator) {
      column++;
      state = State.BEFORE_CELL;
    } else if (state != State.BEFORE_CELL || !isPadded || c > ' ') {
      state = State.PLAIN;
    }
    line += c == '\n' ? 1 : 0;
    record.append(c);
    return record.length() <= InputLimits.ROW_CHARACTERS || stop();
  }

  /** Whether the cell so far is one quotation mark, as for "the same as above". */
  private boolean endsInLoneQuote() {
    int last = record.length() - 1;
    return record.charAt(last) == '"' && (last == 0 || record.charAt(last - 1) != '"');
  }

  private boolean endRecord() {
    if (spanningColumn >= 0 && !isOneRow()) {
      return stop();
    }
    usualCells = record.isEmpty() ? usualCells : column + 1;
    record.setLength(0);
    recordLine = ++line;
    column = 0;
    spanningColumn = -1;
    isDitto = false;
    state = State.BEFORE_CELL;
    return true;
  }

  /**
   * Whether a record of several lines is one row. Two stray quotes also make a valid record, but
   * each of its lines then reads as a row. One such line in a cell is only doubtful.
   */
  private boolean isOneRow() {
    List<String> lines = record.toString().lines().filter(each -> !each.isBlank()).toList();
    Set<String> units =
        numbers(cells(lines.get(0))).stream().map(NumberText::unit).collect(Collectors.toSet());
    long rows =
        lines.stream()
            .map(this::cells)
            .filter(cells -> cells.size() >= Math.min(column + 1, Math.max(2, usualCells)))
            .filter(
                cells ->
                    numbers(cells).stream()
                        .anyMatch(
                            number -> number.unit().isEmpty() || units.contains(number.unit())))
            .count();
    if (rows > 1) {
      doubtful.add(recordLine);
    }
    return rows < 2 || !(isDitto || (rows > 2 && rows == lines.size()));
  }

  private List<String> cells(String text) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int to = text.indexOf(separator, from);
      int end = to < 0 ? text.length() : to;
      cells.add(text.substring(from, end).replace("\"", "").strip());
      from = end + 1;
    }
    return cells;
  }

  private static List<NumberText> numbers(List<String> cells) {
    return cells.stream().map(NumberText::parse).flatMap(Optional::stream).toList();
  }

  private boolean stop() {
    strayLine = recordLine;
    return false;
  }

  /** Throws a {@link StudyException} if the row that begins on a line has a stray quote. */
  void refuseStray(TextFile file, int rowLine) {
    if (rowLine >= strayLine) {
      throw new StudyException(
          file.at(strayLine, state == State.QUOTED || spanningColumn < 0 ? column : spanningColumn),
          "the quotation mark that opens this cell is not closed in its row, and would swallow the rows below",
          "Close or remove the quotation mark. If the cell does hold several lines of numbers, join them into one.");
    }
  }

  void report(Findings findings) {
    if (doubtful.count() > 0) {
      findings.warn(
          "rows-skipped",
          Message.of("data.swallowed")
              .with("count", doubtful.count())
              .with("places", doubtful.places(false)));
    }
  }
}
