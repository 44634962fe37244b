package io.runout.data.source;

import io.runout.data.cell.Cells;
import io.runout.data.cell.NumberText;
import io.runout.study.DatasetSpec.Delimiter;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What to make of the rows of one table that begin with # or //.
 *
 * @param areSpecimens whether "#12" or "#A1" at the start of a row is a specimen's name
 * @param numeric the columns in which the data hold numbers
 * @param spacedWidth the number of columns where spaces separate them; else 0
 */
record CommentRows(boolean areSpecimens, BitSet numeric, int spacedWidth) {
  /** For rows in memory, which have no comments. */
  static final CommentRows NONE = new CommentRows(true, new BitSet(), 0);

  /** Judges by the first rows of a table. */
  static CommentRows of(DataFiles.Reading reading, Header header) {
    List<Cells> data =
        reading.head().stream()
            .filter(row -> row.line() >= header.firstDataLine() && !RowKinds.isComment(row))
            .toList();
    BitSet numeric = new BitSet();
    IntStream.range(0, header.names().size())
        .filter(
            column ->
                data.isEmpty() || data.stream().anyMatch(row -> RowKinds.isNumber(row, column)))
        .forEach(numeric::set);
    boolean isSpaced = reading.source().delimiter().equals(Optional.of(Delimiter.SPACE));
    return new CommentRows(data.isEmpty(), numeric, isSpaced ? header.width() : 0);
  }

  /** Whether a row is left out as a comment. */
  boolean isLeftOut(Cells row) {
    return RowKinds.isComment(row) && !(areSpecimens && RowKinds.isNumbered(row));
  }

  /** Whether a comment has a number where the data have theirs, and no ## to confirm it. */
  boolean isShapedLikeData(Cells row) {
    String first = row.text(0);
    if (first.startsWith("##")) {
      return false;
    }
    String rest = first.substring(first.startsWith("#") ? 1 : 2).strip();
    // Between spaces, a sign that stands alone is a cell of its own.
    int shift = spacedWidth > 0 && rest.isEmpty() ? 1 : 0;
    if (spacedWidth > 0 && row.size() - shift != spacedWidth) {
      return RowKinds.isNumbered(row)
          || (row.size() - shift > spacedWidth && isFull(row, rest, shift));
    }
    return RowKinds.isNumbered(row)
        || numeric.stream().anyMatch(column -> isNumber(row, rest, column + shift));
  }

  /** Whether a row with more words than columns begins as the data do, with a remark after them. */
  private boolean isFull(Cells row, String rest, int shift) {
    return numeric.cardinality() > 1
        && numeric.stream().allMatch(column -> isNumber(row, rest, column + shift));
  }

  private static boolean isNumber(Cells row, String rest, int column) {
    return column == 0 ? NumberText.parse(rest).isPresent() : RowKinds.isNumber(row, column);
  }
}
