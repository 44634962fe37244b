package io.runout.data.source;

import io.runout.data.cell.Cells;
import io.runout.message.Message;
import io.runout.study.DatasetSpec;
import io.runout.study.Location;
import io.runout.study.StudyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Rows of cells that can be read again and again. It knows nothing of headers or numbers. */
public interface RowSource {
  /**
   * Shows each row to the visitor until that returns false. Throws a {@link StudyException} where
   * the rows cannot be read.
   */
  void scan(Predicate<Cells> visitor);

  /** Where a cell stands; the column is counted from 0, and -1 is the whole row. */
  Location at(int line, int column);

  /** What the rows were read from, and how, to follow "Read from". */
  Message description();

  /** What separates the cells; nothing where they are kept apart by other means. */
  default Optional<DatasetSpec.Delimiter> delimiter() {
    return Optional.empty();
  }

  /** Whether it is a workbook's sheet, which has no lines, delimiter or encoding to speak of. */
  default boolean isSheet() {
    return false;
  }

  /** A row's place for use in a sentence: "line 4", or in a sheet "row 4". */
  default Message place(int line) {
    return Lines.places(isSheet(), 1, String.valueOf(line));
  }

  /** The sentence that tells how to leave a row out on purpose. */
  default String howToLeaveOut() {
    return isSheet()
        ? "To leave the row out, put ## at the start of its cell in column A."
        : "To leave the row out, start its line with ##.";
  }

  /** Adds the doubts that a {@link #scan} has raised about where its rows begin and end. */
  default void report(Findings findings) {}

  /** Whether the text was decoded by a code page that nothing confirms. */
  default boolean isEncodingAssumed() {
    return false;
  }

  /** Copies of the first rows that are not blank, from the given line on. */
  default List<Cells> head(int firstLine) {
    List<Cells> head = new ArrayList<>();
    long[] size = {0};
    scan(
        row -> {
          if (row.line() >= firstLine && row.width() > 0) {
            head.add(row.copy());
            size[0] += row.length() + row.size();
          }
          return head.size() < InputLimits.HEAD_ROWS
              && size[0] < InputLimits.ROW_CHARACTERS
              && row.line() - firstLine < InputLimits.ROWS;
        });
    return head;
  }
}
