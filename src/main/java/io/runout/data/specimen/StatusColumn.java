package io.runout.data.specimen;

import io.runout.data.cell.Cells;
import io.runout.data.cell.FailureTime;
import io.runout.data.cell.Spelling;
import io.runout.data.cell.StatusWord;
import io.runout.data.cell.TextIndex;
import io.runout.data.source.Findings;
import io.runout.data.source.HeadedRows;
import io.runout.data.source.InputLimits;
import io.runout.data.source.Lines;
import io.runout.message.Message;
import io.runout.study.DatasetSpec;
import io.runout.study.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells failures from run-outs by the study's words and by those that mean one thing. */
final class StatusColumn {
  private static final int MOST_NAMED = 12;

  private final HeadedRows grid;
  private final int column;
  private final DatasetSpec.Status spec;
  private final Findings findings;
  private final TextIndex words = new TextIndex();
  private final ArrayList<Word> known = new ArrayList<>();
  private final Set<String> failed;
  private final Set<String> runout;
  private final Lines blanks = new Lines();

  /** The one word that counts as the opposite of those that the study lists, and its first line. */
  private @Nullable String rest;

  private Word last = new Word(StatusWord.UNKNOWN, FailureTime.UNSTATED, false, false);
  private int restLine;
  private int codeLine;
  private boolean hasKnownOpposite;

  /** What one of the column's distinct cells says. */
  private record Word(
      StatusWord meaning, FailureTime time, boolean isInService, boolean isRetired) {}

  StatusColumn(HeadedRows grid, int column, DatasetSpec.Status spec, Findings findings) {
    this.grid = grid;
    this.column = column;
    this.spec = spec;
    this.findings = findings;
    failed =
        spec.failed().stream().map(word -> Spelling.key(word.text())).collect(Collectors.toSet());
    runout =
        spec.runout().stream().map(word -> Spelling.key(word.text())).collect(Collectors.toSet());
    spec.runout().stream()
        .filter(word -> failed.contains(Spelling.key(word.text())))
        .forEach(
            word ->
                findings.fault(
                    "both",
                    word.at(),
                    Spelling.quote(word.text()) + " is listed under both 'failed' and 'runout'",
                    "Keep it in one list."));
  }

  /** The row's status, FAILED or RUNOUT; anything else has been reported. */
  StatusWord read(Cells row) {
    if (row.length(column) > InputLimits.NAME_CHARACTERS) {
      report(row, StatusWord.UNKNOWN);
      return StatusWord.UNKNOWN;
    }
    int word = words.number(row, column);
    if (word == known.size()) {
      learn(words.text(word), row.line());
    }
    last = known.get(word);
    StatusWord meaning = last.meaning();
    if (meaning != StatusWord.FAILED && meaning != StatusWord.RUNOUT) {
      report(row, meaning);
    } else if (row.isEmpty(column)) {
      blanks.add(row.line());
    }
    return meaning;
  }

  private void learn(String text, int line) {
    StatusWord meaning = interpret(text, line);
    known.add(
        new Word(
            meaning,
            timeOf(text, meaning),
            StatusWord.isInService(text),
            StatusWord.isRetirement(text)));
  }

  /** What the last row's status says about when its specimen failed. */
  FailureTime time() {
    return last.time();
  }

  boolean saysInService() {
    return last.isInService();
  }

  boolean saysRetired() {
    return last.isRetired();
  }

  /** A study that lists "left" as a failure may mean the left bearing. */
  private FailureTime timeOf(String text, StatusWord meaning) {
    return meaning != StatusWord.FAILED
            || (StatusWord.isEveryday(text) && failed.contains(Spelling.key(text)))
        ? FailureTime.UNSTATED
        : FailureTime.of(text);
  }

  /** Warns where the column may be something else, or lost one outcome to {@code missing}. */
  void warnOfDoubts(boolean hasLostRows) {
    List<String> failures = wordsFor(StatusWord.FAILED);
    List<String> runouts = wordsFor(StatusWord.RUNOUT);
    String name = grid.names().get(column);
    if (hasLostRows && failures.isEmpty() != runouts.isEmpty()) {
      findings.warn(
          "rows-skipped", Message.of("data.lost-outcome").with("column", Spelling.quoted(name)));
    }
    if (failures.stream().anyMatch(text -> StatusWord.of(text) == StatusWord.RUNOUT)
        && runouts.stream().anyMatch(text -> StatusWord.of(text) == StatusWord.FAILED)) {
      findings.warn(
          "status-assumed", Message.of("data.swapped").with("column", Spelling.quoted(name)));
    }
    if (!isListed()
        && !StatusWord.isStatusHeading(name)
        && !failures.isEmpty()
        && Stream.concat(failures.stream(), runouts.stream()).allMatch(StatusWord::isEveryday)) {
      findings.warn(
          "status-assumed",
          Message.of("data.everyday-words").with("column", Spelling.quoted(name)));
    }
  }

  boolean isBlank(Cells row) {
    return row.isEmpty(column);
  }

  private boolean isListed() {
    return !failed.isEmpty() || !runout.isEmpty();
  }

  private StatusWord interpret(String text, int line) {
    String key = Spelling.key(text);
    if (failed.contains(key) || runout.contains(key)) {
      return failed.contains(key) ? StatusWord.FAILED : StatusWord.RUNOUT;
    }
    StatusWord known = StatusWord.of(text);
    if (!isListed()) {
      return text.isEmpty() ? StatusWord.FAILED : known;
    }
    if (!failed.isEmpty() && !runout.isEmpty()) {
      return known == StatusWord.CODE || key.length() == 1 ? StatusWord.UNKNOWN : known;
    }
    StatusWord opposite = failed.isEmpty() ? StatusWord.FAILED : StatusWord.RUNOUT;
    if (known == opposite) {
      hasKnownOpposite = true;
      return known;
    }
    boolean isWord = key.length() > 1 && (known == StatusWord.FAILED || known == StatusWord.RUNOUT);
    boolean isMistyped =
        known == StatusWord.UNKNOWN
            && key.length() > 3
            && key.chars().allMatch(Character::isLetter)
            && !StatusWord.speaksOfRunout(text)
            && Suggestions.nearest(key, failed.isEmpty() ? runout : failed).isPresent();
    if (isWord || isMistyped || (rest != null && !Spelling.key(rest).equals(key))) {
      return StatusWord.UNKNOWN;
    }
    if (rest == null) {
      rest = text;
      restLine = line;
    }
    return opposite;
  }

  private void report(Cells row, StatusWord meaning) {
    String form = "'status: {column: " + grid.names().get(column) + ", failed: [";
    if (meaning == StatusWord.CODE) {
      codeLine = codeLine == 0 ? row.line() : codeLine;
      findings.fault(
          "code",
          grid.source().at(codeLine, column),
          "the status is a code such as 0, 1, yes or no, which means a failure in some tools and a run-out in others",
          "Say which code is a failure, as in " + form + "1]}'.");
    } else {
      findings.fault(
          "status",
          grid.at(row, column),
          row.isEmpty(column)
              ? "the status is empty"
              : "unknown status "
                  + row.quoted(column)
                  + (rest == null
                      ? ""
                      : ", where "
                          + Spelling.quote(rest)
                          + " already stands for the other outcome"),
          Suggestions.nearest(
                      row.text(column), List.of("failed", "runout", "suspended", "censored"))
                  .filter(word -> !word.equalsIgnoreCase(row.text(column)))
                  .map(word -> "Did you mean '" + word + "'? ")
                  .orElse("")
              + "Write 'failed' or 'runout', or list your own words, as in "
              + form
              + "...], runout: [...]}'."
              + LifeCells.orMissing(row, column));
    }
  }

  /** Reports what only the whole column shows, and states how its words were read. */
  void finish() {
    List<String> failures = wordsFor(StatusWord.FAILED);
    List<String> runouts = wordsFor(StatusWord.RUNOUT);
    String name = grid.names().get(column);
    if (blanks.count() > 0 && !failed.contains("") && !runout.contains("")) {
      List<String> alike = failures.contains("") ? failures : runouts;
      if (alike.size() > 1 || words.size() == 1) {
        findings.fault(
            "status",
            grid.source().at(blanks.first(), column),
            "the status is empty in "
                + (blanks.count() == 1 ? "this row" : blanks.count() + " rows, from here on"),
            "Write 'failed' or 'runout', or say what an empty cell means, as in 'status: {column: "
                + name
                + ", failed: [\"\", failed]}'. To leave such rows out, add 'missing: [\"\"]'.");
      } else if (!isListed()) {
        findings.warn(
            "status-assumed",
            Message.of("data.blanks-fail")
                .with("column", Spelling.quoted(name))
                .with("count", blanks.count())
                .with("places", blanks.places(grid.source().isSheet()))
                .with("heading", name));
      }
    }
    if (rest != null && !rest.isEmpty() && hasKnownOpposite) {
      findings.warn(
          "status-assumed",
          Message.of(failed.isEmpty() ? "data.unlisted-failure" : "data.unlisted-runout")
              .with("status", Spelling.quoted(rest))
              .with("place", Medium.place(grid, restLine, column)));
    }
    if (!failed.isEmpty() && failures.isEmpty() && !runouts.isEmpty()) {
      findings.warn(
          "status-assumed",
          Message.of("data.no-failure")
              .with("column", Spelling.quoted(name))
              .with("status", Spelling.quoted(spec.failed().get(0).text())));
    }
    List<Message> phrases =
        Stream.of(
                phrase(failures.stream().filter(text -> !isEarly(text)).toList(), "failure"),
                phrase(failures.stream().filter(this::isEarly).toList(), "early"),
                phrase(runouts, "runout"))
            .flatMap(Optional::stream)
            .toList();
    findings.note(
        Message.of("data.statuses")
            .with("column", Spelling.quoted(name))
            .with("meanings", Message.all(phrases)));
  }

  private boolean isEarly(String text) {
    return timeOf(text, StatusWord.FAILED) == FailureTime.BEFORE;
  }

  private List<String> wordsFor(StatusWord meaning) {
    return IntStream.range(0, known.size())
        .filter(word -> known.get(word).meaning() == meaning)
        .mapToObj(words::text)
        .sorted()
        .toList();
  }

  private static Optional<Message> phrase(List<String> texts, String meaning) {
    List<Message> named = new ArrayList<>();
    texts.stream()
        .limit(MOST_NAMED)
        .forEach(
            text ->
                named.add(
                    text.isEmpty() ? Message.of("data.an-empty-cell") : Spelling.quoted(text)));
    if (texts.size() > MOST_NAMED) {
      named.add(Message.of("data.others").with("count", texts.size() - MOST_NAMED));
    }
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("data.status." + meaning).with("texts", Spelling.either(named)));
  }
}
