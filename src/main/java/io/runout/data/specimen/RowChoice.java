package io.runout.data.specimen;

import io.runout.data.cell.CellTest;
import io.runout.data.cell.Cells;
import io.runout.data.cell.NumberText;
import io.runout.data.cell.Spelling;
import io.runout.data.source.Findings;
import io.runout.data.source.HeadedRows;
import io.runout.data.source.Lines;
import io.runout.message.Message;
import io.runout.study.DatasetSpec;
import io.runout.study.Name;
import io.runout.study.Suggestions;
import io.runout.study.schema.Fields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Fills empty cells from above, and keeps the rows that {@code where} asks for and {@code missing}
 * does not leave out. It serves one pass over the rows.
 */
final class RowChoice {

  private final HeadedRows grid;
  private final Findings findings;
  private final ArrayList<Fill> fills = new ArrayList<>();
  private final ArrayList<Condition> conditions = new ArrayList<>();
  private final @Nullable MissingRows missing;
  private final int group;
  private final LostGroups unchosen;
  private final LostGroups unrecorded;
  private final LostGroups ofOtherLots;
  private int dropped;

  RowChoice(HeadedRows grid, Fields fields, Findings findings) {
    this.grid = grid;
    this.findings = findings;
    missing = fields.has(DatasetSpec.MISSING) ? new MissingRows(grid, fields) : null;
    group =
        fields
            .find(DatasetSpec.GROUP)
            .flatMap(name -> findings.attempt(() -> grid.column(name)))
            .orElse(-1);
    unchosen = new LostGroups(group, "where");
    unrecorded = new LostGroups(group, "missing");
    ofOtherLots = new LostGroups(group, "for-each");
    fields.getOr(DatasetSpec.FILL_DOWN, List.of()).forEach(name -> fill(name, true));
    fields.find(DatasetSpec.GROUP).ifPresent(name -> fill(name, false));
    fields.find(DatasetSpec.BATCH).ifPresent(name -> fill(name, false));
    fields
        .getOr(DatasetSpec.WHERE, Map.of())
        .forEach(
            (name, texts) ->
                findings
                    .attempt(() -> grid.column(name))
                    .ifPresent(
                        column ->
                            conditions.add(
                                new Condition(
                                    column,
                                    name,
                                    texts,
                                    fields.find(DatasetSpec.LOT).equals(Optional.of(name))))));
  }

  private void fill(Name name, boolean isDeclared) {
    findings
        .attempt(() -> grid.column(name))
        .filter(column -> fills.stream().noneMatch(fill -> fill.run.column == column))
        .filter(column -> isDeclared || !areBlanksMissing() || !repeatsNames(column))
        .ifPresent(column -> fills.add(new Fill(column, isDeclared)));
  }

  private boolean areBlanksMissing() {
    return missing != null && missing.takesEmptyCells();
  }

  /** Whether a column writes its name on each row, so that an empty cell repeats nothing. */
  private boolean repeatsNames(int column) {
    Run run = new Run(column);
    grid.scan(
        Findings.ignored(),
        row -> {
          run.see(row);
          return !run.hasRepeats;
        });
    return run.hasRepeats;
  }

  /** Completes the row, and tells whether it is kept. */
  boolean keeps(Cells row) {
    for (int i = 0; i < fills.size(); i++) {
      fills.get(i).apply(row);
    }
    boolean isKept = true;
    boolean isGroupChosen = true;
    boolean isOfLot = true;
    for (int i = 0; i < conditions.size(); i++) {
      boolean holds = conditions.get(i).holds(row);
      isKept &= holds;
      isOfLot &= holds || !conditions.get(i).isLot;
      isGroupChosen &= holds || conditions.get(i).run.column != group;
    }
    if (!isKept) {
      dropped++;
      if (isGroupChosen) {
        (isOfLot ? unchosen : ofOtherLots).see(row);
      }
    } else if (missing != null && missing.leavesOut(row)) {
      if (group >= 0 && !missing.lacks(row, group)) {
        unrecorded.see(row);
      }
      return false;
    }
    return isKept;
  }

  /** The number of rows that {@code where} did not keep. */
  int dropped() {
    return dropped;
  }

  /** The number of further rows that {@code missing} left out. */
  int unrecorded() {
    return missing == null ? 0 : missing.count();
  }

  /** Whether {@code missing} left out a row for its status. */
  boolean hasCostStatuses() {
    return missing != null && missing.hasCostStatuses();
  }

  /** Warns of the groups that have no row left, given the column of those that have. */
  void warnOfLostGroups(NameColumn kept) {
    List<String> explained = new ArrayList<>(kept.names());
    explained.addAll(unrecorded.warn(findings, explained, kept.heading()));
    explained.addAll(unchosen.warn(findings, explained, kept.heading()));
    List<String> lacking = ofOtherLots.warn(Findings.ignored(), explained, kept.heading());
    if (!lacking.isEmpty()) {
      findings.warn(
          "group-left-out",
          Message.of("series.lacks-groups")
              .with("count", lacking.size())
              .with("groups", Spelling.quoted(lacking)));
    }
  }

  /** The conditions in words. */
  Message describe() {
    return Message.all(
        conditions.stream()
            .map(
                condition ->
                    Message.of("data.condition")
                        .with("column", Spelling.quoted(condition.run.name()))
                        .with(
                            "texts",
                            Spelling.either(
                                condition.texts.stream()
                                    .map(text -> Spelling.quoted(text.text()))
                                    .toList())))
            .toList());
  }

  void finish() {
    fills.forEach(Fill::finish);
    conditions.forEach(Condition::finish);
    if (missing != null) {
      missing.finish(findings);
    }
  }

  /** Follows whether a column names each run of rows only once, on its first row. */
  private final class Run {
    private final int column;
    private final Cells above = new Cells();
    private final Lines blanks = new Lines();
    private boolean followsBlank;
    private boolean hasRepeats;

    Run(int column) {
      this.column = column;
    }

    void see(Cells row) {
      if (row.isEmpty(column)) {
        blanks.add(row.line());
        followsBlank = true;
        return;
      }
      boolean isSame = row.length(column) == above.length(0);
      for (int i = 0; isSame && i < above.length(0); i++) {
        isSame = row.charAt(column, i) == above.charAt(0, i);
      }
      hasRepeats |= isSame && !followsBlank;
      followsBlank = false;
      if (!isSame) {
        above.begin(row.line());
        above.set(0, row, column);
      }
    }

    String name() {
      return grid.names().get(column);
    }

    void report(String doubt) {
      findings.fault(
          "blank",
          grid.source().at(blanks.first(), column),
          "column "
              + Spelling.quote(name())
              + " is empty in "
              + (blanks.count() == 1 ? "this row" : blanks.count() + " rows, from here on")
              + doubt,
          "Fill it in, or add 'fill-down: " + name() + "' if an empty cell repeats the one above.");
    }
  }

  /** A column whose empty cells repeat the one above. */
  private final class Fill {
    private final Run run;
    private final boolean isDeclared;

    Fill(int column, boolean isDeclared) {
      this.run = new Run(column);
      this.isDeclared = isDeclared;
    }

    void apply(Cells row) {
      run.see(row);
      if (row.isEmpty(run.column)) {
        row.set(run.column, run.above, 0);
      }
    }

    void finish() {
      if (run.blanks.count() > 0 && run.hasRepeats && !isDeclared) {
        run.report(", though other rows repeat their name");
      } else if (run.blanks.count() > 0) {
        findings.note(
            Message.of("data.filled-down")
                .with("column", Spelling.quoted(run.name()))
                .with("count", run.blanks.count()));
      }
    }
  }

  /** One entry of {@code where}. */
  private final class Condition {
    private final Run run;
    private final Name name;
    private final List<Name> texts;
    private final boolean isLot;
    private final UnaryOperator<String> spelling;
    private final List<String> keys;
    private final Set<String> met = new HashSet<>();
    private final CellTest cells = new CellTest(this::matches);

    /** Lots such as 1.1 and 1.10 are two, so they are compared as they are written. */
    Condition(int column, Name name, List<Name> texts, boolean isLot) {
      this.spelling = isLot ? text -> text : Spelling::key;
      this.run = new Run(column);
      this.name = name;
      this.texts = texts;
      this.isLot = isLot;
      keys = texts.stream().map(text -> spelling.apply(text.text())).toList();
    }

    boolean holds(Cells row) {
      run.see(row);
      return cells.passes(row, run.column);
    }

    /** A formula that failed says nothing of whether its row belongs to the dataset. */
    private void warnOfErrors(List<String> seen) {
      seen.stream()
          .filter(text -> Spelling.isErrorValue(text) && !keys.contains(spelling.apply(text)))
          .findFirst()
          .ifPresent(
              error ->
                  findings.warn(
                      "rows-skipped",
                      Message.of(isLot ? "series.error-for-lot" : "data.error-left-out")
                          .with("column", Spelling.quoted(run.name()))
                          .with("error", Spelling.quoted(error))));
    }

    /** Numbers such as 1.1 and 1.10 may well be two lots. */
    private void warnOfTwins(String lot, List<String> seen) {
      String likeness = Spelling.likeness(lot);
      List<String> twins =
          seen.stream()
              .filter(text -> !text.equals(lot) && Spelling.likeness(text).equals(likeness))
              .sorted()
              .toList();
      if (!twins.isEmpty() && NumberText.parse(lot).filter(NumberText::isPlain).isEmpty()) {
        findings.warn(
            "similar-names",
            Message.of("series.similar-lots")
                .with("column", Spelling.quoted(run.name()))
                .with("names", Spelling.quoted(twins)));
      }
    }

    private boolean matches(String text) {
      String key = spelling.apply(text);
      if (keys.contains(key)) {
        met.add(key);
        return true;
      }
      return false;
    }

    void finish() {
      List<String> seen = cells.seen().stream().filter(text -> !text.isEmpty()).toList();
      texts.stream()
          .filter(text -> !text.text().isEmpty() && !met.contains(spelling.apply(text.text())))
          .forEach(
              text ->
                  findings.fault(
                      "where",
                      text.at(),
                      "no row has "
                          + Spelling.quote(text.text())
                          + " in column "
                          + Spelling.quote(name.text()),
                      seen.isEmpty()
                          ? "The column is empty: name another."
                          : Suggestions.remedy(text.text(), seen)));
      warnOfErrors(seen);
      if (isLot) {
        warnOfTwins(texts.get(0).text(), seen);
      }
      if (run.blanks.count() == 0 || keys.contains("") || (areBlanksMissing() && run.hasRepeats)) {
        return;
      }
      if (run.hasRepeats || seen.size() < 2) {
        findings.warn(
            "rows-skipped",
            Message.of(isLot ? "series.empty-lot" : "data.empty-left-out")
                .with("column", Spelling.quoted(run.name()))
                .with("rows", run.blanks.rows(grid.source()))
                .with("heading", run.name()));
      } else {
        run.report(
            isLot
                ? ", so their lot is not known"
                : ", so 'where' cannot tell whether to keep them");
      }
    }
  }
}
