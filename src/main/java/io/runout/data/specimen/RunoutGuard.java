package io.runout.data.specimen;

import io.runout.data.cell.Cells;
import io.runout.data.cell.Spelling;
import io.runout.data.cell.StatusWord;
import io.runout.data.cell.TextIndex;
import io.runout.data.source.Findings;
import io.runout.data.source.HeadedRows;
import io.runout.data.source.Header;
import io.runout.data.source.InputLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Watches a table with no {@code status} for a column that tells of run-outs, so that none becomes
 * a failure by an oversight.
 */
final class RunoutGuard {
  private static final int MOST_REMEMBERED = 50;

  /** Words that tell of run-outs only beside a word for failure. */
  private static final Set<String> PASSES = Set.of("pass", "passed", "ok", "good");

  private final HeadedRows grid;
  private final List<Watch> watches = new ArrayList<>();
  private final CommonStop stop = new CommonStop();

  /** Watches every column but those whose numbers the study uses. */
  RunoutGuard(HeadedRows grid, Set<Integer> numeric) {
    this.grid = grid;
    IntStream.range(0, Math.max(grid.names().size(), grid.header().width()))
        .filter(column -> !numeric.contains(column))
        .forEach(column -> watches.add(new Watch(column)));
  }

  void see(Cells row) {
    // A sheet may hold remarks in a column that has no heading.
    for (int column =
            watches.isEmpty()
                ? grid.header().width()
                : Math.max(grid.header().width(), watches.get(watches.size() - 1).column + 1);
        column < row.size();
        column++) {
      watches.add(new Watch(column));
    }
    for (int i = 0; i < watches.size(); i++) {
      watches.get(i).see(row);
    }
  }

  /** Refuses the table if a column tells of run-outs. */
  void finish(Findings findings) {
    watches.stream()
        .filter(Watch::isTelling)
        .findFirst()
        .ifPresent(
            watch ->
                findings.fault(
                    "guard",
                    grid.source().at(watch.line, watch.column),
                    "column "
                        + Spelling.quote(watch.name)
                        + " holds "
                        + Spelling.quote(watch.word)
                        + ", but the dataset has no 'status', so run-outs would count as failures",
                    "Add " + watch.statusKey() + ", or 'status: none' if every specimen failed."));
  }

  /** Looks at a life that counts as a failure. */
  void see(double life) {
    stop.see(life);
  }

  /**
   * Warns of weaker signs of run-outs: codes in a column that is not among the {@code used} ones,
   * or lives that end at one round number.
   */
  void warn(Findings findings, Set<Integer> used) {
    watches.stream()
        .filter(watch -> !used.contains(watch.column) && watch.isFlag())
        .findFirst()
        .map(
            watch ->
                "Column "
                    + Spelling.quote(watch.name)
                    + " holds only "
                    + watch
                        .cells()
                        .map(cell -> cell.isEmpty() ? "empty cells" : Spelling.quote(cell))
                        .collect(Collectors.joining(" and "))
                    + ", which may mark run-outs, but every specimen was counted as failed. Add "
                    + watch.statusKey())
        .or(
            () ->
                stop.evidence()
                    .map(
                        evidence ->
                            evidence
                                + ", as if their tests were stopped there, but they were counted as failed. Mark them as run-outs"))
        .ifPresent(
            doubt ->
                findings.warn("status-assumed", doubt + ", or confirm it with 'status: none'."));
  }

  /** What one column has held so far. */
  private final class Watch {
    private final int column;
    private final String name;
    private final boolean isAnnounced;
    private final TextIndex words = new TextIndex();
    private boolean isSure;
    private boolean hasCodes;
    private boolean hasInitial;
    private boolean hasOthers;
    private boolean hasPasses;
    private boolean hasFailures;
    private String word = "";
    private int line;

    Watch(int column) {
      this.column = column;
      name = column < grid.names().size() ? grid.names().get(column) : Header.nameOf(column);
      isAnnounced = StatusWord.isStatusHeading(name);
    }

    void see(Cells row) {
      if (isSure
          || (hasOthers
              && (row.isEmpty(column)
                  || (Character.isDigit(row.charAt(column, row.length(column) - 1))
                      && row.length(column) < 12)))) {
        return;
      }
      int known = words.size();
      if (known < MOST_REMEMBERED
          && row.length(column) <= InputLimits.NAME_CHARACTERS
          && words.number(row, column) < known) {
        return;
      }
      String text = row.text(column);
      StatusWord meaning = StatusWord.of(text);
      isSure = StatusWord.speaksOfRunout(text);
      boolean isInitial =
          meaning == StatusWord.RUNOUT
              && (isAnnounced || !(text.equalsIgnoreCase("c") || StatusWord.isEveryday(text)));
      hasPasses |= text.length() <= 6 && PASSES.contains(text.toLowerCase(Locale.ROOT));
      if (isSure || (!hasInitial && (isInitial || (line == 0 && !text.isEmpty())))) {
        word = text;
        line = row.line();
      }
      hasInitial |= isInitial;
      hasCodes |= meaning == StatusWord.CODE;
      hasFailures |= meaning == StatusWord.FAILED && (isAnnounced || !StatusWord.isEveryday(text));
      hasOthers |= meaning == StatusWord.UNKNOWN && !text.isEmpty();
    }

    /** Its first distinct cells. */
    Stream<String> cells() {
      return IntStream.range(0, words.size()).mapToObj(words::text);
    }

    /** The key that would make it the status, for a message. */
    String statusKey() {
      if (!isSure && hasCodes) {
        return "'status: {column: " + name + ", failed: [...]}' with the code of a failure";
      }
      return hasOthers
          ? "'status: {column: "
              + name
              + ", failed: [...], runout: [...]}' with the cells that mean each"
          : "'status: " + name + "'";
    }

    /** Whether it holds just two codes, such as 0 and 1, or a mark in some of its rows. */
    boolean isFlag() {
      return words.size() == 2
          && cells()
              .allMatch(
                  cell ->
                      cell.isEmpty()
                          || StatusWord.isMark(cell)
                          || (StatusWord.of(cell) == StatusWord.CODE && !cell.equals("2")));
    }

    boolean isTelling() {
      boolean isMixed = words.size() > 1 && line > 0;
      boolean hasWords = cells().anyMatch(cell -> StatusWord.of(cell) == StatusWord.RUNOUT);
      return isSure
          || (hasFailures && (hasPasses || (!hasOthers && cells().anyMatch(String::isEmpty))))
          || (hasWords && hasFailures && !hasOthers)
          || (hasInitial && (isAnnounced || (!hasOthers && isMixed)))
          || (isAnnounced
              && isMixed
              && (hasFailures
                  ? hasOthers
                  : (hasCodes && !hasOthers) || StatusWord.speaksOfRunout(name)));
    }
  }
}
