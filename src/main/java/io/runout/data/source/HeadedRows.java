package io.runout.data.source;

import io.runout.data.cell.Cells;
import io.runout.data.cell.DecimalMarks;
import io.runout.data.cell.NumberColumn;
import io.runout.data.cell.Spelling;
import io.runout.study.DatasetSpec.Delimiter;
import io.runout.study.Location;
import io.runout.study.Name;
import io.runout.study.StudyException;
import io.runout.study.Suggestions;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A source's rows under their header. */
public final class HeadedRows {
  private final RowSource source;
  private final Header header;
  private final DecimalMarks marks;
  private final CommentRows comments;
  private final @Nullable FormulaGuard formulas;
  private final int margin;

  /**
   * Joins rows to their header.
   *
   * @param decimalMark the declared one, or 0
   * @param formulas null for anything but a sheet
   * @param margin the number of empty columns to the left of the table
   */
  HeadedRows(
      RowSource source,
      Header header,
      char decimalMark,
      CommentRows comments,
      int margin,
      @Nullable FormulaGuard formulas) {
    this.margin = margin;
    this.source = source;
    this.header = header;
    this.comments = comments;
    this.formulas = formulas;
    this.marks =
        new DecimalMarks(
            visitor -> scan(Findings.ignored(), visitor),
            decimalMark,
            source.delimiter().equals(Optional.of(Delimiter.SEMICOLON)));
  }

  /** Rows in memory, under the given names. */
  public static HeadedRows of(List<String> names, ListedRows rows) {
    return new HeadedRows(rows, Header.of(names), '\0', CommentRows.NONE, 0, null);
  }

  public RowSource source() {
    return source;
  }

  public Header header() {
    return header;
  }

  public List<String> names() {
    return header.names();
  }

  /** The index of the table's first column, after any empty ones to its left. */
  public int margin() {
    return margin;
  }

  /** The names of the table's own columns, from the {@link #margin} on. */
  public List<String> ownNames() {
    return names().subList(margin, names().size());
  }

  public Location at(Cells row, int column) {
    return source.at(row.line(), column);
  }

  /** A reader for a column's numbers, in the given unit or else the header's. */
  public NumberColumn numbers(int column, Optional<String> unit) {
    return new NumberColumn(column, marks, unit.orElseGet(() -> header.heading(column).unit()));
  }

  /**
   * Throws a {@link StudyException} where any column holds a formula that was never calculated, for
   * a reader that uses them all. Opening a file does so only for the columns that it is told of.
   */
  public void refuseUncalculatedFormulas() {
    if (formulas != null) {
      formulas.ofAllColumns().refuseUncalculated();
    }
  }

  /** The index of a column that the study names, or a {@link StudyException}. */
  public int column(Name name) {
    List<Integer> matches = Header.matches(names(), name.text());
    if (matches.size() == 1) {
      return matches.get(0);
    }
    int place = Header.placeOf(name.text());
    if (matches.isEmpty() && place >= 0 && place < names().size()) {
      return place;
    }
    if (!matches.isEmpty()) {
      throw new StudyException(
          name.at(),
          Spelling.quote(name.text())
              + " names "
              + matches.size()
              + " columns of "
              + source.description().english(),
          "Give them different headings, or name one by its place, as '"
              + Header.nameOf(matches.get(0))
              + "' or '"
              + Header.nameOf(matches.get(1))
              + "'.");
    }
    List<String> known =
        names().stream().map(each -> each.length() > 80 ? each.substring(0, 80) : each).toList();
    String hint =
        source instanceof ListedRows || Suggestions.nearest(name.text(), known).isPresent()
            ? ""
            : header.line() == 0
                ? source.isSheet()
                    ? " No header was found: give its row with 'header', or name the columns with 'columns'."
                    : " No header was found: give its line with 'header', or name the columns with 'columns'."
                : source.isSheet()
                    ? " Row "
                        + header.line()
                        + " was taken as the header; if the file was misread, set 'header' or 'sheet'."
                    : " Line "
                        + header.line()
                        + " was taken as the header; if the file was misread, set 'header', 'delimiter' or 'encoding'.";
    throw new StudyException(
        name.at(),
        "there is no column "
            + Spelling.quote(name.text())
            + " in "
            + source.description().english(),
        Suggestions.remedy(name.text(), known) + hint);
  }

  /**
   * Shows each row of data to the visitor until that returns false, and accounts for all other
   * rows.
   */
  public void scan(Findings findings, Predicate<Cells> visitor) {
    DataPass pass = new DataPass(source, header, comments, findings, visitor);
    source.scan(pass);
    pass.finish();
    source.report(findings);
    if (formulas != null) {
      formulas.report(findings);
    }
  }
}
