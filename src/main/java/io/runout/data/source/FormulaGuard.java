package io.runout.data.source;

import io.runout.data.cell.Spelling;
import io.runout.data.cell.StatusWord;
import io.runout.message.Message;
import io.runout.study.Problem;
import io.runout.study.StudyException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps a result from resting on formulas that were never calculated.
 *
 * @param used the columns that the study reads or chooses rows by
 * @param hasStatus whether the study says what tells failures from run-outs
 */
record FormulaGuard(SheetRows sheet, Header header, Set<Integer> used, boolean hasStatus) {
  /** LibreOffice keeps a script's zeros when it opens a file, so saving alone does not help. */
  private static final String REMEDY =
      "Open the workbook in a spreadsheet program, recalculate all of it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it.";

  /** The same guard for a reader that uses every column. */
  FormulaGuard ofAllColumns() {
    return new FormulaGuard(
        sheet,
        header,
        IntStream.range(0, header.names().size()).boxed().collect(Collectors.toSet()),
        hasStatus);
  }

  /** Throws a {@link StudyException} where a used column holds such a formula. */
  void refuseUncalculated() {
    List<Problem> problems = new ArrayList<>();
    for (int column = 0; column < header.names().size(); column++) {
      OptionalInt line = uncalculated(column);
      if (used.contains(column) && line.isPresent()) {
        problems.add(
            new Problem(
                sheet.at(line.getAsInt(), column),
                "column "
                    + heading(column).english()
                    + " holds formulas that were never calculated",
                REMEDY));
      }
    }
    if (!problems.isEmpty()) {
      throw new StudyException(problems);
    }
  }

  /** Names the unused columns that hold such formulas, and the used ones that may be stale. */
  void report(Findings findings) {
    for (int column = 0; column < header.names().size(); column++) {
      if (uncalculated(column).isPresent()) {
        findings.note(Message.of("data.uncalculated").with("column", heading(column)));
        warnIfStatus(findings, column);
      } else if (used.contains(column)
          && sheet.formulas().mayBeStale(column, header.firstDataLine())) {
        findings.warn(
            "stale-formulas", Message.of("data.stale-formulas").with("column", heading(column)));
      }
    }
  }

  /** Without its values, nothing else can notice that a column marks run-outs. */
  private void warnIfStatus(Findings findings, int column) {
    if (!hasStatus
        && (sheet.formulas().hasTests(column)
            || StatusWord.isStatusHeading(header.names().get(column)))) {
      findings.warn(
          "status-assumed",
          Message.of("data.uncalculated-status")
              .with("column", heading(column))
              .with("steps", REMEDY));
    }
  }

  private OptionalInt uncalculated(int column) {
    return sheet.formulas().uncalculated(column, Math.max(1, header.line()));
  }

  private Message heading(int column) {
    return Spelling.quoted(header.names().get(column));
  }
}
