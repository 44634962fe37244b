package io.runout.report.export;

import io.runout.analysis.result.Acceptances;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.result.Verdict;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.RequirementWords;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * What the overview needs of a lot beyond its results.json. It is kept with the lot's files, so
 * that a skipped lot says the same.
 *
 * @param unmet the requirements that it fails, as its report writes them
 * @param idle the acceptances that it does not need
 */
public record LotNotes(List<String> unmet, List<Acceptances.Idle> idle) {
  /** Those of a study that is no lot, or of a lot that could not be built. */
  public static final LotNotes NONE = new LotNotes(List.of(), List.of());

  public static LotNotes of(StudyResults results, List<Acceptances.Idle> idle, NumberStyle style) {
    return new LotNotes(
        results.verdicts().stream()
            .filter(verdict -> !verdict.passes())
            .map(verdict -> rule(verdict, results, style))
            .distinct()
            .toList(),
        idle);
  }

  /** As in "R1: B10 ≥ 50 000 cycles (modified)". */
  private static String rule(Verdict verdict, StudyResults results, NumberStyle style) {
    AnalysisResult analysis = Objects.requireNonNull(results.analyses().get(verdict.analysis()));
    StringJoiner subject = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (results.verdicts().stream().anyMatch(other -> !other.analysis().equals(analysis.id()))) {
      subject.add(analysis.id());
    }
    analysis.groups().stream()
        .filter(group -> group.name().equals(verdict.group()))
        .map(group -> style.say(group.title()))
        .filter(title -> !title.isEmpty())
        .forEach(subject::add);
    return (verdict.label().isEmpty() ? "" : verdict.label() + ": ")
        + RequirementWords.rule(verdict, style.about(List.of(analysis)))
        + subject;
  }

  /**
   * A warning for each acceptance that no lot needs. A lot that could not be built may need any.
   */
  public static List<StudyResults.Warning> unmatched(List<LotNotes> lots) {
    return lots.stream()
        .limit(1)
        .flatMap(first -> first.idle.stream())
        .filter(
            entry ->
                lots.stream()
                    .allMatch(
                        lot -> lot.idle.stream().anyMatch(own -> own.index() == entry.index())))
        .map(Acceptances.Idle::warning)
        .toList();
  }

  public static LotNotes read(JsonObject json) {
    return new LotNotes(
        json.objects("unmet").stream().map(entry -> entry.text("rule")).toList(),
        json.objects("idle").stream()
            .map(
                entry ->
                    new Acceptances.Idle(
                        whole(entry, "index"),
                        entry.text("code"),
                        entry.text("reason"),
                        whole(entry, "line")))
            .toList());
  }

  private static int whole(JsonObject json, String key) {
    return Objects.requireNonNullElse(json.number(key), 0.0).intValue();
  }

  /** The object that {@link #read} reads. */
  public Map<String, Object> json() {
    return Json.object(
        "unmet",
        unmet.stream().map(rule -> Json.object("rule", rule)).toList(),
        "idle",
        idle.stream()
            .map(
                entry ->
                    Json.object(
                        "index",
                        entry.index(),
                        "code",
                        entry.code(),
                        "reason",
                        entry.reason(),
                        "line",
                        entry.line()))
            .toList());
  }
}
