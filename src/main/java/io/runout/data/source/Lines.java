package io.runout.data.source;

import io.runout.data.cell.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Counts rows of one kind, and remembers where the first few stand. */
public final class Lines {
  private static final int MOST_NAMED = 6;
  private final List<Integer> first = new ArrayList<>();
  private int count;

  public void add(int line) {
    add(line, 1);
  }

  /** Adds a run of rows that begins at the given line. */
  void add(int line, int rows) {
    for (int i = 0; i < rows && first.size() < MOST_NAMED; i++) {
      first.add(line + i);
    }
    count += rows;
  }

  public int count() {
    return count;
  }

  public int first() {
    return first.get(0);
  }

  /** A phrase such as "2 comments (lines 4, 9)"; empty where there are none. */
  public String describe(String thing) {
    return describe(thing, "line");
  }

  /** The same phrase in the words that suit a source: a sheet has rows, and no lines. */
  public String describe(String thing, RowSource source) {
    return describe(thing, source.isSheet() ? "row" : "line");
  }

  private String describe(String thing, String place) {
    return count == 0
        ? ""
        : Spelling.count(count, thing)
            + " ("
            + place
            + (count == 1 ? " " : "s ")
            + first.stream().map(String::valueOf).collect(Collectors.joining(", "))
            + (count > first.size() ? ", ...)" : ")");
  }
}
