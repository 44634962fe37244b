package io.runout.report.export;

import io.runout.analysis.result.StudyResults;
import io.runout.data.cell.Spelling;
import io.runout.report.Provenance;
import io.runout.report.text.RichText;
import io.runout.study.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes summary.md, a study's verdict for a pull request. Failures come first. */
final class SummaryMarkdown {
  private static final int MOST_NAMED = 6;

  private SummaryMarkdown() {}

  static String write(SavedResults results, List<StudyResults.Warning> warnings) {
    MarkdownText text = new MarkdownText();
    text.heading(2, results.headlineOr("Built") + ": " + RichText.plain(results.title()));
    List<String> tallies = new ArrayList<>(results.tallies());
    if (!results.isJudged()) {
      tallies.add(0, "The study has no requirements.");
    }
    text.paragraph(String.join(" ", tallies));
    text.table(
        List.of("Verdict", "Requirement", "Estimate", "Bound", "Method", "Margin"),
        results.verdicts().stream()
            .sorted(Comparator.comparing(SavedVerdict::passes))
            .map(SummaryMarkdown::row)
            .toList());
    text.table(
        List.of("Verdict", "Published value", "Finding"),
        results.audit().stream()
            .filter(SavedFinding::fails)
            .map(finding -> List.of("FAIL", finding.subject(), finding.evidence()))
            .toList());
    Map<StudyResults.Warning, List<SavedVerdict>> reservations = results.reservations();
    text.table(
        List.of("Reservation", "About", "Message", "Bears on"),
        reservations.entrySet().stream()
            .map(entry -> row(entry.getKey(), names(entry.getValue())))
            .toList());
    text.table(
        List.of("Warning", "About", "Message"),
        warnings.stream()
            .filter(warning -> !reservations.containsKey(warning))
            .map(warning -> row(warning))
            .toList());
    JsonObject git = results.provenance().object("git");
    Provenance.State state =
        Provenance.State.valueOf(git.text("state").toUpperCase(Locale.ROOT).replace('-', '_'));
    text.paragraph(
        "Built by Runout "
            + results.provenance().text("version")
            + ". "
            + new Provenance.Git(state, git.text("commit")).describe());
    return text.toString();
  }

  static String error(String study, List<Problem> problems, boolean earlier) {
    MarkdownText text = new MarkdownText();
    text.heading(2, "ERROR: " + study);
    text.paragraph(
        "The study could not be built, so it has no verdict."
            + (earlier
                ? " The report and results beside this file are those of an earlier build."
                : ""));
    text.table(
        List.of("Where", "Mistake", "Remedy"),
        problems.stream()
            .map(problem -> List.of(problem.at().toString(), problem.message(), problem.remedy()))
            .toList());
    return text.toString();
  }

  private static List<String> row(StudyResults.Warning warning, String... more) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                warning.caveat().code(),
                warning.subject(),
                RichText.plain(warning.caveat().message())));
    cells.addAll(List.of(more));
    return cells;
  }

  private static String names(List<SavedVerdict> verdicts) {
    List<String> names = verdicts.stream().map(SavedVerdict::name).distinct().toList();
    return names.size() > MOST_NAMED
        ? Spelling.count(verdicts.size(), "requirement")
        : String.join(", ", names);
  }

  private static List<String> row(SavedVerdict verdict) {
    return List.of(
        verdict.headline(),
        verdict.requirement(),
        verdict.judged("estimate"),
        verdict.judged("bound"),
        verdict.method(),
        verdict.reason().isEmpty() ? verdict.margin() : verdict.reason());
  }
}
