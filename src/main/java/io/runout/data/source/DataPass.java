package io.runout.data.source;

import io.runout.data.cell.Cells;
import io.runout.data.cell.Spelling;
import io.runout.message.Message;
import io.runout.study.DatasetSpec.Delimiter;
import io.runout.study.StudyException;
import io.runout.study.yaml.ConflictMarks;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One reading of a source, which hands on the rows of data and accounts for all others. */
final class DataPass implements Predicate<Cells> {
  private final RowSource source;
  private final Header header;
  private final CommentRows commentRows;
  private final Findings findings;
  private final Predicate<Cells> visitor;
  private final @Nullable Delimiter delimiter;
  private final boolean isFile;
  private final int named;
  private final Lines titles = new Lines();
  private final Lines comments = new Lines();
  private final Lines commentedData = new Lines();
  private final Lines blanks = new Lines();
  private final Lines asides = new Lines();
  private final Lines notes = new Lines();
  private final Lines cut = new Lines();
  private final ConflictMarks conflicts = new ConflictMarks();
  private boolean isRuledWithDividers;
  private int dividerLine;
  private boolean hasEvenRows;
  private boolean endsInNumbers;
  private int rows;
  private int firstBlank;
  private int pendingBlanks;

  DataPass(
      RowSource source,
      Header header,
      CommentRows commentRows,
      Findings findings,
      Predicate<Cells> visitor) {
    this.source = source;
    this.header = header;
    this.commentRows = commentRows;
    this.delimiter = source.delimiter().orElse(null);
    this.isFile = !(source instanceof ListedRows);
    this.named = header.names().size();
    this.findings = findings;
    this.visitor = visitor;
  }

  @Override
  public boolean test(Cells row) {
    int width = row.width();
    if (row.line() > 3 * InputLimits.ROWS) {
      throw tooMany(row);
    }
    // Most rows begin with a number, and so are no mark, rule or comment.
    boolean mayBeMarkup = isFile && !row.startsWithDigit(0);
    if (mayBeMarkup && row.length(0) > ConflictMarks.TELLING) {
      watchForConflict(row);
    }
    if (width == 0 || (mayBeMarkup && RowKinds.isRule(row))) {
      firstBlank = pendingBlanks == 0 ? row.line() : firstBlank;
      pendingBlanks += width == 0 && row.line() >= header.firstDataLine() ? 1 : 0;
      return true;
    }
    if (row.line() < header.firstDataLine()) {
      passAboveData(row);
      return true;
    }
    if (mayBeMarkup && commentRows.isLeftOut(row)) {
      (commentRows.isShapedLikeData(row) ? commentedData : comments).add(row.line());
      return true;
    }
    if (header.line() > 0
        && row.isEmpty(0)
        && row.first() >= named
        && (delimiter == null || width <= header.width())) {
      asides.add(row.line());
      return true;
    }
    if (isFile && pendingBlanks > 0 && rows > 0 && isNote(row)) {
      notes.add(row.line());
      return true;
    }
    if (dividerLine > 0) {
      throw ConflictMarks.conflict(source.at(dividerLine, -1));
    }
    if (pendingBlanks > 0) {
      blanks.add(firstBlank, pendingBlanks);
      pendingBlanks = 0;
    }
    if (++rows > InputLimits.ROWS) {
      throw tooMany(row);
    }
    return (!fits(row, width) || visitor.test(row)) && !findings.isFull();
  }

  /** Accounts for a title. With no header above it, a comment may be a row of data as well. */
  private void passAboveData(Cells row) {
    boolean isBelowHeader =
        header.line() == 0
            || (row.line() > header.line() && row.line() < header.firstDataLine() - 1);
    if (isBelowHeader && RowKinds.isComment(row) && commentRows.isShapedLikeData(row)) {
      commentedData.add(row.line());
    } else if (header.line() == 0 || row.line() < header.line()) {
      titles.add(row.line());
    }
  }

  /**
   * Finds the marks of a merge conflict that only a row's cells and neighbours give away. A divider
   * that is left on its own counts between rows of data, unless one also rules off the header.
   */
  private void watchForConflict(Cells row) {
    char first = row.charAt(0, 0);
    if (first == '=' && row.filled() == 1 && row.text(0).equals(ConflictMarks.DIVIDER)) {
      isRuledWithDividers |= rows == 0;
      dividerLine = isRuledWithDividers ? 0 : row.line();
    } else if (first == '|' && row.text(0).startsWith(ConflictMarks.ANCESTOR)) {
      throw ConflictMarks.conflict(source.at(row.line(), -1));
    } else if (source.isSheet() && ConflictMarks.mayBeMark(row.charAt(0, ConflictMarks.TELLING))) {
      conflicts.refuse(row.text(0), source.at(row.line(), -1));
    }
  }

  /** Whether a row is a lone sentence, as stands below a table. */
  private boolean isNote(Cells row) {
    String text = row.text(row.first());
    return RowKinds.isTitle(row)
        && text.indexOf(' ') > 0
        && (text.indexOf(": ") > 0 || text.split(" ", -1).length > 2);
  }

  private boolean fits(Cells row, int width) {
    if (delimiter == Delimiter.COMMA && !endsInNumbers) {
      watchLastColumn(row);
    }
    boolean isStrict = !isFile || delimiter == Delimiter.SPACE;
    if (isStrict ? row.size() == header.width() : width <= header.width() || delimiter == null) {
      return true;
    }
    findings.fault(
        "width",
        source.at(row.line(), -1),
        "this row has "
            + Spelling.count(isStrict ? row.size() : width, "cell")
            + ", but the table has "
            + Spelling.count(header.width(), "column"),
        !isFile
            ? "Give one cell for each column, with ~ for an empty one, and write numbers with a decimal point."
            : delimiter == Delimiter.SPACE
                ? "With spaces between columns, write - in an empty cell and put a text with spaces in quotes. Or set 'delimiter' or 'header'."
                : "Put a cell that holds the delimiter in quotes, as in \"1,5\", or give the extra column a heading. Or set 'delimiter' or 'header'.");
    return false;
  }

  /**
   * Notices "1,234," under "life,note": a number cut in two, whose rest has slipped into a last
   * column of text.
   */
  private void watchLastColumn(Cells row) {
    int last = header.width() - 1;
    boolean hasDigits = last > 0 && row.startsWithDigit(last);
    if (row.size() <= header.width()) {
      hasEvenRows = true;
      endsInNumbers = hasDigits;
    } else if (hasDigits && row.width() == header.width() && RowKinds.isNumber(row, last - 1)) {
      cut.add(row.line());
    }
  }

  private StudyException tooMany(Cells row) {
    return new StudyException(
        source.at(row.line(), -1),
        "the file has more than " + InputLimits.ROWS + " rows",
        "Write equal rows once with a 'count' column, or split the file.");
  }

  void finish() {
    if (cut.count() > 0 && hasEvenRows && !endsInNumbers) {
      findings.fault(
          "width",
          source.at(cut.first(), -1),
          "this row has more commas than the header, so a comma may have cut a number in two",
          "Put such a number in quotes, as in \"1,5\", or remove the comma at the end of the line.");
    }
    findings.note(
        Message.of(
                !isFile
                    ? "data.read"
                    : header.line() == 0
                        ? "data.read-no-header"
                        : header.units().isEmpty() ? "data.read-header" : "data.read-units")
            .with("source", source.description())
            .with("header", source.place(header.line()))
            .with("units", source.place(header.firstDataLine() - 1)));
    Message skipped =
        Message.joined(
            "; ",
            List.of(
                skipped("titles", titles),
                skipped("comments", comments),
                skipped("commented", commentedData),
                skipped("blanks", blanks),
                skipped("notes", notes),
                skipped("asides", asides)));
    if (!skipped.equals(Message.NONE)) {
      findings.note(Message.of("data.skipped").with("rows", skipped));
    }
    if (commentedData.count() > 0) {
      findings.warn(
          "rows-skipped",
          Message.of("data.commented-data").with("rows", commentedData.rows(source)));
    }
    if (notes.count() > 0) {
      findings.warn(
          "rows-skipped", Message.of("data.taken-as-notes").with("rows", notes.rows(source)));
    }
  }

  private Message skipped(String kind, Lines lines) {
    return lines.count() == 0
        ? Message.NONE
        : Message.of("data.skipped." + kind)
            .with("count", lines.count())
            .with("places", lines.places(source.isSheet()));
  }
}
