package io.runout.report.document.content;

import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.result.Verdict;
import io.runout.report.document.model.Block;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import io.runout.report.text.BoundWords;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.RequirementWords;
import io.runout.report.text.Words;
import io.runout.stats.Caveat;
import io.runout.study.DatasetSpec.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The requirements, with what was judged and by how much it passed or failed. */
public final class VerdictTable {
  private final List<Verdict> verdicts;
  private final Subjects subjects;
  private final NumberStyle numbers;

  public VerdictTable(StudyResults results, NumberStyle numbers) {
    this.verdicts = results.verdicts();
    this.subjects = new Subjects(results);
    this.numbers = numbers;
  }

  public Origin origin() {
    return subjects.sharedOrigin(verdicts.stream().map(Verdict::analysis).toList());
  }

  /** Why the study passes or fails. */
  public String sentence() {
    long failed = verdicts.stream().filter(verdict -> !verdict.passes()).count();
    long unexplained =
        subjects.results().audit().stream()
            .filter(entry -> entry.finding() == AuditEntry.Finding.UNEXPLAINED)
            .count();
    String met = met(failed);
    return unexplained == 0
        ? met
        : met
            + " "
            + Words.count(unexplained, "published value")
            + (unexplained == 1 ? " differs" : " differ")
            + " with no explanation.";
  }

  private String met(long failed) {
    int all = verdicts.size();
    if (subjects.results().passesWithReservations()) {
      return (all == 1
              ? "The requirement is"
              : (all == 2 ? "Both" : "All " + all) + " requirements are")
          + " met, with reservations.";
    }
    if (all == 1) {
      return "The requirement is " + (failed == 0 ? "met." : "not met.");
    }
    if (failed == 0) {
      return (all == 2 ? "Both" : "All " + all) + " requirements are met.";
    }
    if (failed == all) {
      return all == 2
          ? "Neither requirement is met."
          : "None of the " + all + " requirements is met.";
    }
    return failed + " of " + all + " requirements " + (failed == 1 ? "is" : "are") + " not met.";
  }

  /** The table. In a long one the failures come first, so that they are on page one. */
  public Table table() {
    return table(false);
  }

  /** The same for a file that has no notes, so that each row names its method. */
  public Table whole() {
    return table(true);
  }

  private Table table(boolean whole) {
    boolean grouped = verdicts.stream().anyMatch(verdict -> !group(verdict).isEmpty());
    boolean bounded = verdicts.stream().anyMatch(verdict -> verdict.confidence() != null);
    List<String> methods =
        verdicts.stream()
            .flatMap(verdict -> Stream.ofNullable(verdict.method()))
            .distinct()
            .toList();
    Origin origin = origin();
    Footnotes footnotes = new Footnotes();
    Map<String, List<List<Cell>>> blocks = new LinkedHashMap<>();
    List<Verdict> ordered =
        verdicts.size() <= 20
            ? verdicts
            : verdicts.stream().sorted(Comparator.comparing(Verdict::passes)).toList();
    for (Verdict verdict : ordered) {
      String title =
          subjects.results().analyses().size() > 1
              ? subjects.marked(verdict.analysis(), origin)
              : "";
      List<Cell> row = new ArrayList<>(List.of(Cell.text(requirement(verdict))));
      if (grouped) {
        row.add(Cell.text(group(verdict)));
      }
      row.add(judged(verdict.estimate(), verdict));
      if (bounded) {
        row.addAll(
            List.of(
                judged(verdict.bound(), verdict),
                Cell.text(method(verdict, whole || methods.size() > 1))));
      }
      row.add(limit(verdict.limit()));
      row.add(verdict.margin().map(this::margin).orElse(Cell.missing()));
      row.add(0, result(verdict, footnotes));
      blocks.computeIfAbsent(title, key -> new ArrayList<>()).add(row);
    }
    List<Table.Column> columns =
        Stream.of(
                "Result",
                "Requirement",
                grouped ? "Group" : "",
                "Estimate",
                bounded ? "Bound" : "",
                bounded ? "Method" : "",
                "Limit",
                "Margin")
            .filter(heading -> !heading.isEmpty())
            .map(Table.Column::of)
            .toList();
    String basis =
        bounded
            ? "Where a confidence is stated, the one-sided "
                + (methods.size() == 1 ? Bound.label(methods.get(0)) + " " : "")
                + "bound on the safe side is judged; otherwise the estimate is."
            : "No confidence is stated, so each quantity is judged as it was estimated.";
    List<String> notes =
        new ArrayList<>(
            List.of(
                basis
                    + " The margin is the distance from the limit, and is negative where the limit is missed."));
    notes.addAll(footnotes.notes().stream().map(subjects.typography(numbers)::set).toList());
    return new Table(
        "Requirements",
        columns,
        blocks.entrySet().stream()
            .map(block -> new Table.Block(block.getKey(), block.getValue()))
            .toList(),
        notes);
  }

  private static Cell result(Verdict verdict, Footnotes footnotes) {
    if (!verdict.reservations().isEmpty()) {
      return footnotes.mark(new Cell.Status("PASS", Cell.Tone.CAUTION), "With reservations.");
    }
    return footnotes.mark(
        verdict.passes()
            ? new Cell.Status("PASS", Cell.Tone.GOOD)
            : new Cell.Status("FAIL", Cell.Tone.BAD),
        verdict.reason());
  }

  /** The warnings that qualify the passes, under a line that says so. */
  public List<Block> reservations() {
    long reserved = verdicts.stream().filter(verdict -> !verdict.reservations().isEmpty()).count();
    if (reserved == 0) {
      return List.of();
    }
    String lead =
        Words.count(reserved, "requirement")
            + (reserved == 1 ? " is" : " are")
            + " met with reservations:";
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Text(
                    new Html("<p class=\"reservations\">" + Html.of(lead).markup() + "</p>"))));
    blocks.addAll(
        list(
            verdict -> verdict.reservations().stream().map(StudyResults.Warning::caveat).toList()));
    return blocks;
  }

  /** The warnings of the verdicts that fail. */
  public List<Block> warnings() {
    return list(verdict -> verdict.passes() ? List.of() : verdict.warnings());
  }

  private List<Block> list(Function<Verdict, List<Caveat>> warnings) {
    WarningList list = new WarningList(subjects.typography(numbers)::set);
    for (Verdict verdict : verdicts) {
      boolean labelled = !verdict.label().isEmpty();
      list.add(
          labelled || subjects.results().analyses().size() == 1
              ? ""
              : subjects.analysis(verdict.analysis()),
          (labelled ? verdict.label() : RequirementWords.quantity(verdict.quantity()))
              + (group(verdict).isEmpty() ? "" : ", " + group(verdict)),
          warnings.apply(verdict));
    }
    return list.blocks();
  }

  private String group(Verdict verdict) {
    return subjects.group(verdict.analysis(), verdict.group());
  }

  private String requirement(Verdict verdict) {
    String rule = RequirementWords.rule(verdict, numbers);
    return (verdict.label().isEmpty() ? "" : verdict.label() + ": ") + rule.replace(' ', '\u00a0');
  }

  /** A method that all the bounds share is named once beneath the table, which keeps it narrow. */
  private String method(Verdict verdict, boolean named) {
    Double confidence = verdict.confidence();
    return confidence == null
        ? "estimate"
        : BoundWords.level(confidence, numbers)
            + (verdict.sense() == Verdict.Sense.AT_LEAST ? " lower" : " upper")
            + (verdict.method() == null || !named ? "" : ", " + Bound.label(verdict.method()));
  }

  /** A long limit keeps its digits, in the notation of the numbers beside it. */
  private static Cell limit(double limit) {
    return Double.isFinite(limit) && Math.abs(limit) >= 1e4
        ? Cell.number(limit).withDigits(NumberStyle.digitsOf(limit))
        : Cell.exact(limit);
  }

  private Cell margin(double margin) {
    return margin == Math.rint(margin) && Math.abs(margin) < 1000
        ? Cell.exact(margin)
        : Cell.number(margin).withDigits(Math.min(3, numbers.digits()));
  }

  /** A number with the digits that show on which side of the limit it lies. */
  private Cell judged(@Nullable Double value, Verdict verdict) {
    if (value == null) {
      return Cell.missing();
    }
    Cell.Form form =
        subjects
            .result(verdict.analysis(), verdict.group())
            .map(
                group -> {
                  QuantityName name = QuantityName.parse(verdict.quantity());
                  return Cell.of(group.quantity(name.quantity()), name.field());
                })
            .filter(Cell.Figure.class::isInstance)
            .map(cell -> ((Cell.Figure) cell).form())
            .filter(
                found ->
                    found == Cell.Form.EXACT
                        || (found == Cell.Form.PROBABILITY && value < 1 - 1e-9))
            .orElse(Cell.Form.SIGNIFICANT);
    int digits =
        Math.max(
            numbers.digitsToTell(value, verdict.limit()),
            verdict.quantity().startsWith("R(") ? numbers.digitsToTell(value, 1) : 0);
    return digits > numbers.digits()
        ? Cell.of(value, form).withDigits(digits)
        : Cell.of(value, form);
  }
}
