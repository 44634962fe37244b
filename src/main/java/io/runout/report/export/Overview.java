package io.runout.report.export;

import io.runout.analysis.result.StudyResults;
import io.runout.message.Catalogue;
import io.runout.message.Message;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.RichText;
import io.runout.study.Problem;
import io.runout.study.schema.Types;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the verdicts of all the lots of a series: as a page in the study's language, and in
 * English for CI.
 */
public record Overview(String study, String title, List<Lot> lots) {
  /**
   * One lot.
   *
   * @param results null where it could not be built, for the given problems
   * @param files those in its folder
   */
  public record Lot(
      String value,
      String folder,
      @Nullable SavedResults results,
      Set<String> files,
      int warnings,
      LotNotes notes,
      List<Problem> problems) {
    Standing standing() {
      return Standing.of(results);
    }
  }

  /** The warnings about the series as a whole. */
  public List<StudyResults.Warning> warnings() {
    return LotNotes.unmatched(lots.stream().map(Lot::notes).toList());
  }

  private Set<String> origins() {
    return lots.stream()
        .flatMap(lot -> Stream.ofNullable(lot.results()))
        .flatMap(results -> results.origins().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The files, by name. */
  public Map<String, byte[]> files(NumberStyle style) {
    return Map.of(
        IndexPage.FILE, page(style).getBytes(StandardCharsets.UTF_8),
        Exports.SUMMARY, summary().getBytes(StandardCharsets.UTF_8),
        Exports.JUNIT, JunitXml.series(study, lots).getBytes(StandardCharsets.UTF_8));
  }

  /** The page of a series whose lots could not even be found. */
  public static byte[] ofError(String study, List<Problem> problems) {
    return IndexPage.page(
            Catalogue.ENGLISH,
            study,
            "",
            List.of(),
            IndexPage.HEADINGS,
            IndexPage.row("ERROR", "ERROR", "It could not be built.", mistakes(problems), ""))
        .getBytes(StandardCharsets.UTF_8);
  }

  private List<Standing> standings() {
    return lots.stream().map(Lot::standing).toList();
  }

  private String page(NumberStyle style) {
    Function<Message, String> say = message -> RichText.plain(style.say(message));
    StringBuilder rows = new StringBuilder();
    for (Lot lot : lots) {
      rows.append(
          IndexPage.row(
              lot.standing().word(),
              say.apply(verdict(lot.standing())),
              lot.value(),
              say.apply(notes(lot, lot.notes().unmet())),
              lot.results() == null
                  ? IndexPage.reasonLink(lot.folder())
                  : IndexPage.links(lot.folder(), lot.files())));
    }
    List<Standing> all = standings();
    Message tally =
        Message.of("series.tally")
            .with("verdict", verdict(Standing.worst(all)))
            .with("lots", all.size())
            .with(
                "passed",
                Collections.frequency(all, Standing.PASS)
                    + Collections.frequency(all, Standing.RESERVED))
            .with("failed", Collections.frequency(all, Standing.FAIL))
            .with("errors", Collections.frequency(all, Standing.ERROR));
    return IndexPage.page(
        style.wording().language(),
        RichText.plain(title),
        origins().stream()
            .map(origin -> say.apply(Message.of("data.notice." + origin)))
            .collect(Collectors.joining(" ")),
        Stream.concat(
                Stream.of(tally), warnings().stream().map(warning -> warning.caveat().finding()))
            .map(say)
            .toList(),
        Stream.of(
                Message.of("series.heading.verdict"),
                Message.of("series.heading.lot"),
                Message.of("series.heading.files"))
            .map(say)
            .toList(),
        rows.toString());
  }

  private static Message verdict(Standing standing) {
    return Message.of("series.verdict." + Types.spell(standing));
  }

  private static List<String> unmet(SavedResults results) {
    return results.verdicts().stream()
        .filter(verdict -> !verdict.passes())
        .map(SavedVerdict::name)
        .distinct()
        .toList();
  }

  private static Message notes(Lot lot, List<String> unmet) {
    SavedResults results = lot.results();
    if (results == null) {
      return Message.of("series.not-built").with("reason", mistakes(lot.problems()));
    }
    List<SavedVerdict> verdicts = results.verdicts();
    long differing = results.audit().stream().filter(SavedFinding::fails).count();
    return Message.sentences(
        verdicts.isEmpty()
            ? Message.NONE
            : Message.of("series.met")
                .with("met", verdicts.stream().filter(SavedVerdict::passes).count())
                .with("total", verdicts.size()),
        unmet.isEmpty()
            ? Message.NONE
            : Message.of("series.unmet").with("names", String.join("; ", unmet)),
        differing == 0 ? Message.NONE : Message.of("series.differing").with("count", differing),
        lot.warnings() == 0
            ? Message.NONE
            : Message.of("series.warnings").with("count", lot.warnings()));
  }

  /** The worst come first, since a long table is cut. */
  private String summary() {
    MarkdownText text = new MarkdownText();
    text.heading(2, Standing.worst(standings()).word() + ": " + RichText.plain(title));
    text.paragraph("Lots: " + Standing.tally(standings()) + ".");
    if (!origins().isEmpty()) {
      text.paragraph(SavedResults.uses(origins()));
    }
    for (StudyResults.Warning warning : warnings()) {
      text.paragraph(
          "Warning ("
              + warning.caveat().code()
              + "): "
              + RichText.plain(warning.caveat().message()));
    }
    text.table(
        List.of("Verdict", "Lot", "Folder", "Findings"),
        lots.stream()
            .sorted(Comparator.comparing(Lot::standing).reversed())
            .map(
                lot ->
                    List.of(
                        lot.standing().word(),
                        lot.value(),
                        lot.folder(),
                        lot.results() == null
                            ? mistakes(lot.problems())
                            : notes(lot, unmet(lot.results())).english()))
            .toList());
    return text.toString();
  }

  private static String mistakes(List<Problem> problems) {
    return problems.get(0).at()
        + ": "
        + problems.get(0).message()
        + "."
        + (problems.size() > 1 ? " And " + (problems.size() - 1) + " more." : "");
  }
}
