package io.runout.cli;

import io.runout.analysis.result.StudyResults;
import io.runout.build.Attempt;
import io.runout.build.BuildListener;
import io.runout.report.export.Exports;
import io.runout.report.export.ResultsJson;
import io.runout.report.export.SavedFinding;
import io.runout.report.export.SavedResults;
import io.runout.report.export.SavedVerdict;
import io.runout.report.text.RichText;
import io.runout.study.Problem;
import io.runout.study.Study;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Prints what came of each study: results to standard output, and warnings and mistakes to standard
 * error.
 */
final class ConsoleReport implements BuildListener, AutoCloseable {
  private static final int MOST_LINES = 12;
  private static final int MOST_SUBJECTS = 4;
  private static final String INDENT = "      ";

  private final Terminal terminal;
  private final Progress progress;
  private final boolean trace;

  /**
   * Starts a report.
   *
   * @param trace whether a fault is shown with its stack trace
   */
  ConsoleReport(Terminal terminal, boolean trace) {
    this.terminal = terminal;
    this.progress = new Progress(terminal);
    this.trace = trace;
  }

  @Override
  public void step(Path study, String step) {
    progress.step(study, step);
  }

  @Override
  public void stopped(Path study) {
    progress.stopped(study);
  }

  @Override
  public void notice(String message) {
    terminal.tell("runout: " + message);
  }

  @Override
  public void finished(Attempt attempt) {
    if (attempt instanceof Attempt.Lots series) {
      // A mistake in the study itself is the same for every lot.
      Set<List<Problem>> explained = new HashSet<>();
      for (Attempt.Lot lot : series.lots()) {
        if (lot.attempt() instanceof Attempt.Failure failure && explained.add(failure.problems())) {
          explain(failure);
        }
        print(lot.attempt(), " [" + lot.value() + "]");
      }
      warn(series.study().toString(), series.warnings(), " in " + Exports.SUMMARY);
    } else {
      explain(attempt);
      print(attempt, "");
    }
  }

  /** Prints an attempt, with what follows the study's name for a lot. */
  private void print(Attempt attempt, String lot) {
    if (attempt instanceof Attempt.Built built) {
      printBuilt(built, lot);
    } else if (attempt instanceof Attempt.Checked checked) {
      terminal.say("", Terminal.Colour.GREEN, "OK", checked.study() + lot);
      checked.reading().forEach(line -> terminal.say(INDENT + RichText.plain(line)));
      warn(checked.study() + lot, checked.warnings(), "");
    } else {
      int count = attempt instanceof Attempt.Refused refused ? refused.problems().size() : 1;
      terminal.say(
          "",
          Terminal.Colour.RED,
          "ERROR",
          attempt.study() + lot + (count > 1 ? " (" + count + " mistakes)" : ""));
    }
  }

  /** Says why something failed. */
  void explain(Attempt attempt) {
    if (attempt instanceof Attempt.Failure failure) {
      for (Problem problem : failure.problems()) {
        terminal.tell(problem.at() + ": " + problem.message());
        terminal.tell("  " + problem.remedy());
      }
    }
    if (trace && attempt instanceof Attempt.Faulted faulted) {
      StringWriter stack = new StringWriter();
      faulted.cause().printStackTrace(new PrintWriter(stack));
      stack.toString().lines().forEach(terminal::tell);
    }
  }

  private void printBuilt(Attempt.Built built, String lot) {
    SavedResults results = built.results();
    terminal.say(
        "",
        colour(results.passes(), results.hasReservations()),
        results.headlineOr("OK"),
        Study.nameOf(built.study())
            + lot
            + (built.skipped() ? ": unchanged in " : ": built in ")
            + built.folder());
    List<SavedVerdict> verdicts =
        results.verdicts().stream().sorted(Comparator.comparing(SavedVerdict::passes)).toList();
    some(
        verdicts,
        terminal::say,
        "requirements",
        verdict -> {
          boolean reserved = !verdict.reservations().isEmpty();
          terminal.say(
              INDENT, colour(verdict.passes(), reserved), verdict.word(), verdict.requirement());
          terminal.say(INDENT + INDENT + verdict.evidence());
          if (reserved) {
            terminal.say(
                INDENT
                    + INDENT
                    + "with reservations: "
                    + SavedResults.codes(verdict.reservations()));
          }
        });
    some(
        results.audit().stream().filter(SavedFinding::fails).toList(),
        terminal::say,
        "published values",
        finding ->
            terminal.say(
                INDENT,
                Terminal.Colour.RED,
                "FAIL",
                finding.subject() + ": " + finding.evidence()));
    if (!results.tallies().isEmpty()) {
      terminal.say(INDENT + String.join(" ", results.tallies()));
    }
    // Where the list is cut, what qualifies a pass must not be what is left out.
    Set<StudyResults.Warning> warnings = new LinkedHashSet<>(results.reservations().keySet());
    warnings.retainAll(new HashSet<>(built.warnings()));
    warnings.addAll(built.warnings());
    warn(built.study() + lot, List.copyOf(warnings), " in " + ResultsJson.FILE);
  }

  /** Prints each warning once, with the things of which it is true word for word. */
  private void warn(String study, List<StudyResults.Warning> warnings, String where) {
    Map<String, List<String>> subjects = new LinkedHashMap<>();
    for (StudyResults.Warning warning : warnings) {
      subjects
          .computeIfAbsent(
              RichText.plain(warning.caveat().message()) + " [" + warning.caveat().code() + "]",
              message -> new ArrayList<>())
          .add(warning.subject());
    }
    subjects.entrySet().stream()
        .limit(MOST_LINES)
        .forEach(
            entry ->
                terminal.tell(
                    study + ": warning: " + inShort(entry.getValue()) + ": " + entry.getKey()));
    if (subjects.size() > MOST_LINES) {
      terminal.tell(study + ": " + (subjects.size() - MOST_LINES) + " more warnings" + where);
    }
  }

  /** The first few subjects, as in "analysis life, group A; group B". */
  private static String inShort(List<String> subjects) {
    StringJoiner text = new StringJoiner("; ");
    String shared = "";
    for (String subject : subjects.subList(0, Math.min(subjects.size(), MOST_SUBJECTS))) {
      text.add(subject.startsWith(shared) ? subject.substring(shared.length()) : subject);
      int comma = subject.indexOf(", ");
      shared = comma < 0 ? "" : subject.substring(0, comma + 2);
    }
    return text
        + (subjects.size() > MOST_SUBJECTS
            ? "; and " + (subjects.size() - MOST_SUBJECTS) + " more"
            : "");
  }

  private static <T> void some(
      List<T> items, Consumer<String> line, String what, Consumer<T> print) {
    items.stream().limit(MOST_LINES).forEach(print);
    if (items.size() > MOST_LINES) {
      line.accept(
          INDENT + (items.size() - MOST_LINES) + " more " + what + " in " + ResultsJson.FILE);
    }
  }

  private static Terminal.Colour colour(boolean passes, boolean reserved) {
    return !passes
        ? Terminal.Colour.RED
        : reserved ? Terminal.Colour.YELLOW : Terminal.Colour.GREEN;
  }

  @Override
  public void close() {
    progress.close();
  }
}
