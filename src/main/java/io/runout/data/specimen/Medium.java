package io.runout.data.specimen;

import io.runout.data.source.HeadedRows;
import io.runout.data.source.ListedRows;
import io.runout.message.Message;

/** What a table is kept in, which decides what a user can do about a fault in it. */
enum Medium {
  TEXT,
  WORKBOOK,
  STUDY;

  static Medium of(HeadedRows grid) {
    if (grid.source() instanceof ListedRows) {
      return STUDY;
    }
    return grid.source().isSheet() ? WORKBOOK : TEXT;
  }

  /** Where a cell stands, for use in a sentence: "line 4", or in a sheet "row 4". */
  static Message place(HeadedRows grid, int line, int column) {
    return grid.source().place(grid.source().at(line, column).line());
  }

  /** How to be rid of a row that is no specimen. */
  static String removingARow(HeadedRows grid) {
    return of(grid) == STUDY
        ? "Delete the row."
        : "Delete the row, or keep it as a comment. " + grid.source().howToLeaveOut();
  }

  /** How to settle what the mark in 1,234 means; {@code inText} says it for a text file. */
  String settlingAMark(String inText) {
    return switch (this) {
      case TEXT -> inText;
      case WORKBOOK -> "The cell holds text: enter it again as a number.";
      case STUDY -> "Write it with no comma, as 1234 or 1.234.";
    };
  }

  /** How to mend a character that could not be decoded. */
  String mendingACharacter() {
    return this == TEXT
        ? "Type it again and save the file as UTF-8, or name the file's code page with 'encoding'."
        : "Type it again.";
  }
}
