package io.runout.data.source;

import io.runout.data.cell.Cells;
import io.runout.data.cell.DateText;
import io.runout.data.cell.NumberText;
import io.runout.data.cell.Spelling;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells by its looks what a row is. */
final class RowKinds {
  private RowKinds() {}

  /** Whether it begins with # or //. A spreadsheet's error value, such as #N/A, is no comment. */
  static boolean isComment(Cells row) {
    if (row.isEmpty(0)) {
      return false;
    }
    char first = row.charAt(0, 0);
    return first == '#' ? !isErrorValue(row) : first == '/' && row.text(0).startsWith("//");
  }

  /**
   * A row of # alone rules a line, unless it has other cells: then it is a number that overflowed.
   */
  private static boolean isErrorValue(Cells row) {
    char last = row.charAt(0, row.length(0) - 1);
    return last == '#'
        ? row.filled() > 1 && row.text(0).matches("#{4,}")
        : !Character.isDigit(last) && Spelling.isErrorValue(row.text(0));
  }

  /** Whether it begins like "#12" or "#A1", which may name a specimen as well as open a comment. */
  static boolean isNumbered(Cells row) {
    if (row.length(0) < 2 || row.charAt(0, 0) != '#' || row.filled() < 2) {
      return false;
    }
    char second = row.charAt(0, 1);
    return Character.isDigit(second)
        || (Character.isLetter(second) && isName(row) && hasNumber(row));
  }

  /** Whether the first cell is one word with a digit in it, or is very short. */
  private static boolean isName(Cells row) {
    boolean isName = row.length(0) <= 3;
    for (int i = 1; i < row.length(0); i++) {
      if (row.charAt(0, i) == ' ') {
        return false;
      }
      isName |= Character.isDigit(row.charAt(0, i));
    }
    return isName;
  }

  /** Whether it is a line drawn across the table. */
  static boolean isRule(Cells row) {
    int strokes = 0;
    for (int column = 0; column < row.size(); column++) {
      for (int i = 0; i < row.length(column); i++) {
        char c = row.charAt(column, i);
        if ((c >= '0' && c <= '9') || "-=_:+ `".indexOf(c) < 0) {
          return false;
        }
      }
      strokes = Math.max(strokes, row.length(column));
    }
    return strokes >= 3;
  }

  /** Whether it is a comment or a lone text, and not a mistyped or missing number. */
  static boolean isTitle(Cells row) {
    return isComment(row) || (row.filled() == 1 && !isBrokenNumber(row.text(row.first())));
  }

  /** Whether a text is a sign for a missing value, or mostly digits from its start. */
  static boolean isBrokenNumber(String text) {
    long letters = text.chars().filter(Character::isLetter).count();
    return Spelling.isMissing(text)
        || (text.startsWith("#") && text.endsWith("!"))
        || (!Character.isLetter(text.charAt(0))
            && text.chars().filter(Character::isDigit).count() > letters)
        || text.matches("(?i)[-+]?inf(inity)?|[\\d.,]+\\s*[#(*].*")
        || NumberText.parse(text).isPresent();
  }

  /** Whether a cell is a number or a date, as data are and headings are not. */
  static boolean isNumber(Cells row, int column) {
    return !row.isEmpty(column)
        && (row.isPlainNumber(column)
            || (!Character.isLetter(row.charAt(column, 0))
                && NumberText.parse(row.text(column)).isPresent())
            || DateText.isDate(row.text(column)));
  }

  /** Which cells are numbers, texts and empty, as one letter for each. */
  static String shape(Cells row) {
    return IntStream.range(0, row.width())
        .mapToObj(column -> row.isEmpty(column) ? "-" : isNumber(row, column) ? "n" : "t")
        .collect(Collectors.joining());
  }

  static boolean hasNumber(Cells row) {
    for (int column = 0; column < row.size(); column++) {
      if (isNumber(row, column)) {
        return true;
      }
    }
    return false;
  }
}
