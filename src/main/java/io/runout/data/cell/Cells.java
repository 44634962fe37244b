package io.runout.data.cell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of trimmed cells. A reader fills the same object for every row, so that a large file
 * makes no garbage: {@link #copy} what must be kept.
 */
public final class Cells {
  private char[] chars = new char[64];
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private boolean[] stored = new boolean[8];
  private int used;
  private int size;
  private int line;
  private int indent;

  /** Empties the row, to be filled from the given line. */
  public void begin(int line) {
    this.line = line;
    used = 0;
    size = 0;
  }

  public void add(char[] source, int offset, int length) {
    put(size, source, offset, length);
  }

  public void add(String text) {
    set(size, text);
  }

  /** Adds the cells of the line of ASCII that begins at an index, and gives that of its break. */
  public int addLine(byte[] ascii, int from, char separator) {
    if (chars.length < ascii.length) {
      chars = Arrays.copyOf(chars, ascii.length);
    }
    char[] into = chars;
    for (int at = from; ; at++) {
      int start = used;
      int end = start;
      int next = ascii[at];
      while (next <= ' ' && next != separator && next != '\n' && next != '\r') {
        next = ascii[++at];
      }
      indent = size == 0 ? at - from : indent;
      while (next != separator && (next > '\r' || (next != '\n' && next != '\r'))) {
        into[end++] = (char) next;
        next = ascii[++at];
      }
      while (end > start && into[end - 1] <= ' ') {
        end--;
      }
      if (size == starts.length) {
        grow(size, 0);
      }
      starts[size] = start;
      ends[size] = end;
      stored[size++] = false;
      used = end;
      if (next != separator) {
        return at;
      }
    }
  }

  /** Adds a number that its source stores as one, so that its point is known to be decimal. */
  public void addStored(String number) {
    add(number);
    stored[size - 1] = true;
  }

  public void set(int column, String text) {
    put(column, text.toCharArray(), 0, text.length());
  }

  /** Takes over a cell of another row. */
  public void set(int column, Cells other, int otherColumn) {
    put(column, other.chars, other.start(otherColumn), other.length(otherColumn));
    stored[column] = other.isStored(otherColumn);
  }

  private void put(int column, char[] source, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(source[from])) {
      from++;
    }
    while (from < to && isPadding(source[to - 1])) {
      to--;
    }
    indent = column == 0 ? from - offset : indent;
    if (column >= starts.length || used + to - from > chars.length) {
      grow(column, to - from);
    }
    for (; size <= column; size++) {
      starts[size] = 0;
      ends[size] = 0;
      stored[size] = false;
    }
    starts[column] = used;
    System.arraycopy(source, from, chars, used, to - from);
    used += to - from;
    ends[column] = used;
    stored[column] = false;
  }

  private void grow(int column, int length) {
    if (column >= starts.length) {
      starts = Arrays.copyOf(starts, 2 * column);
      ends = Arrays.copyOf(ends, 2 * column);
      stored = Arrays.copyOf(stored, 2 * column);
    }
    if (used + length > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (used + length));
    }
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** The line on which the row begins, counted from 1. */
  public int line() {
    return line;
  }

  /** The number of spaces that were trimmed before the first cell. */
  public int indent() {
    return indent;
  }

  /** The number of cells, empty ones included. */
  public int size() {
    return size;
  }

  /** The number of cells up to the last that holds something. */
  public int width() {
    int width = size;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  /** The number of cells that hold something. */
  public int filled() {
    int filled = 0;
    for (int column = 0; column < size; column++) {
      filled += isEmpty(column) ? 0 : 1;
    }
    return filled;
  }

  /** The first column that holds something; {@link #size} in a blank row. */
  public int first() {
    int column = 0;
    while (column < size && isEmpty(column)) {
      column++;
    }
    return column;
  }

  /** The number of characters in all cells. */
  public int length() {
    return used;
  }

  public int length(int column) {
    return column < size ? ends[column] - starts[column] : 0;
  }

  public boolean isEmpty(int column) {
    return length(column) == 0;
  }

  /** Whether a cell begins with one of the digits 0 to 9. */
  public boolean startsWithDigit(int column) {
    if (column >= size || ends[column] == starts[column]) {
      return false;
    }
    char first = chars[starts[column]];
    return first >= '0' && first <= '9';
  }

  /** Whether a cell is a number in one of the common forms, which is quickly told. */
  public boolean isPlainNumber(int column) {
    return !Double.isNaN(new PlainNumber().read(this, column));
  }

  public boolean isStored(int column) {
    return column < size && stored[column];
  }

  public char charAt(int column, int index) {
    return chars[starts[column] + index];
  }

  /** The cell's text, with a space for each line break or other control character. */
  public String text(int column) {
    if (isEmpty(column)) {
      return "";
    }
    String text = new String(chars, starts[column], length(column));
    for (int i = starts[column]; i < ends[column]; i++) {
      if (Character.isISOControl(chars[i])) {
        return text.replaceAll("\\p{Cc}+", " ");
      }
    }
    return text;
  }

  /** The cell's text with its control characters left in. */
  public String textWithTabs(int column) {
    return new String(chars, start(column), length(column));
  }

  public List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** The cell in quotes, cut to a length that suits a message. */
  public String quoted(int column) {
    return Spelling.quote(text(column));
  }

  public Cells copy() {
    Cells copy = new Cells();
    copy.begin(line);
    for (int column = 0; column < size; column++) {
      copy.set(column, this, column);
    }
    return copy;
  }

  char[] chars() {
    return chars;
  }

  int start(int column) {
    return column < size ? starts[column] : 0;
  }
}
