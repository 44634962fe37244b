package io.runout.cli;

import io.runout.build.Attempt;
import java.util.Comparator;
import java.util.List;

/** How a run ends. Where several apply, the last of these wins. */
enum ExitCode {
  OK(0, "built, and every verdict holds"),
  FAILED(1, "built, but a requirement fails or a published value differs with no explanation"),
  MISTAKE(2, "the study, its data or the call is wrong"),
  FAULT(3, "a fault of Runout's own");

  final int number;
  final String meaning;

  ExitCode(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }

  /** The code for a run; if it is strict, a warning fails it. */
  static ExitCode of(List<Attempt> attempts, boolean strict) {
    return attempts.stream()
        .map(attempt -> of(attempt, strict))
        .max(Comparator.naturalOrder())
        .orElse(OK);
  }

  private static ExitCode of(Attempt attempt, boolean strict) {
    if (attempt instanceof Attempt.Lots series) {
      ExitCode worst = of(series.lots().stream().map(Attempt.Lot::attempt).toList(), strict);
      return worst == OK && strict && !series.warnings().isEmpty() ? FAILED : worst;
    }
    if (attempt instanceof Attempt.Built built) {
      return !built.results().passes() || (strict && !built.warnings().isEmpty()) ? FAILED : OK;
    }
    if (attempt instanceof Attempt.Checked checked) {
      return strict && !checked.warnings().isEmpty() ? FAILED : OK;
    }
    return attempt instanceof Attempt.Faulted ? FAULT : MISTAKE;
  }
}
