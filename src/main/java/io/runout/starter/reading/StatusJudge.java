package io.runout.starter.reading;

import io.runout.data.cell.Spelling;
import io.runout.data.cell.StatusWord;
import io.runout.data.specimen.CommonStop;
import io.runout.starter.table.Column;
import io.runout.starter.table.Numbers;
import io.runout.starter.table.Topic;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs columns as the status, with each likely division of their cells into the two outcomes. */
final class StatusJudge implements Judge {
  private static final int MOST_CODES = 8;
  private static final Set<String> NO =
      Set.of(
          "0.0", "no", "n", "false", "o", "nein", "non", "falsch", "faux", "none", "ok", "pass",
          "passed");

  /**
   * How a maintenance log tells of a unit that had not failed. It is too loose for a build to rely
   * on.
   */
  private static final Pattern UNFAILED =
      Pattern.compile("(?i)(still|scheduled|planned|preventive) .*|did not (break|crack|fracture)");

  /** A remark on a test that may not count. */
  private static final Pattern VOID =
      Pattern.compile("(?iu).*(invalid|grip|clamp|fixture|ungültig|einspann).*");

  private final Map<String, StatusWord> meanings = new HashMap<>();

  @Override
  public Role role() {
    return Role.STATUS;
  }

  @Override
  public Stream<Choice> choices(Reading soFar) {
    if (soFar.has(Role.VALUE) && soFar.lives().size() > 1) {
      return stopCount(soFar);
    }
    List<Choice> choices = new ArrayList<>();
    for (Column column : soFar.candidates(StatusJudge::mayBeStatus, this::look).toList()) {
      for (List<String> runouts : divisions(soFar, column)) {
        Evidence evidence = weigh(soFar, column, runouts);
        choices.add(new Choice(Role.STATUS, List.of(column), runouts, Optional.empty(), evidence));
      }
    }
    return Stream.concat(choices.stream(), stopCount(soFar));
  }

  private double look(Column column) {
    return headed(column)
        + (column.words().stream().anyMatch(this::isKnown) ? 6 : 0)
        - 0.01 * column.cells().size();
  }

  private static boolean mayBeStatus(Column column) {
    return column.hasFewCells()
        && (!column.isNumeric()
            || column.words().size() <= 2
            || (column.cells().size() <= MOST_CODES
                && column.numbers().max() < MOST_CODES
                && column.numbers().repeat()
                && !(column.heading().speaksOfRunouts() && column.numbers().max() > 2)));
  }

  /** What a cell says by itself, as a word or within a remark. */
  private StatusWord meaning(String cell) {
    return meanings.computeIfAbsent(
        cell, text -> tellsOfRunout(text) ? StatusWord.RUNOUT : StatusWord.of(text));
  }

  private static boolean tellsOfRunout(String cell) {
    return StatusWord.isMark(cell)
        || StatusWord.speaksOfRunout(cell)
        || UNFAILED.matcher(cell).matches();
  }

  /** The sets of cells that may be the run-outs. */
  private Set<List<String>> divisions(Reading soFar, Column column) {
    Set<List<String>> sets = new LinkedHashSet<>();
    sets.add(cells(column, cell -> meaning(cell) == StatusWord.RUNOUT));
    if (soFar.has(Role.DATES)) {
      boolean[] hasEnd = soFar.failed();
      Set<String> open =
          soFar
              .table()
              .eachRow()
              .filter(row -> !hasEnd[row])
              .mapToObj(column::text)
              .collect(Collectors.toSet());
      sets.add(cells(column, cell -> meaning(cell) == StatusWord.RUNOUT || open.contains(cell)));
    }
    if (column.cells().size() <= MOST_CODES) {
      sets.add(cells(column, cell -> meaning(cell) != StatusWord.FAILED));
      for (String one : column.cells()) {
        sets.add(cells(column, cell -> isSame(cell, one)));
        sets.add(cells(column, cell -> !isSame(cell, one)));
      }
    }
    boolean isWorded =
        column.topic() == Topic.OUTCOME
            || column.words().stream().allMatch(word -> word.length() > 1 && isKnown(word));
    sets.removeIf(
        set ->
            (set.isEmpty() || set.size() == column.cells().size())
                && !(isWorded
                    && column.words().stream()
                        .allMatch(word -> meaning(word) != StatusWord.UNKNOWN)));
    return sets;
  }

  private static boolean isSame(String one, String other) {
    return Spelling.key(one).equals(Spelling.key(other));
  }

  private static List<String> cells(Column column, Predicate<String> test) {
    return column.cells().stream().filter(test).toList();
  }

  private boolean isKnown(String cell) {
    return meaning(cell) == StatusWord.FAILED || meaning(cell) == StatusWord.RUNOUT;
  }

  private Evidence weigh(Reading soFar, Column column, List<String> runouts) {
    Evidence evidence = new Evidence().add(headed(column), "Its heading suits a status.");
    double words = words(column, runouts);
    double custom = custom(column, runouts);
    evidence
        .add(words, "Its words tell failures from run-outs.")
        .add(custom)
        .when(words > 0 && column.heading().lists(column.words()), 5, "Its heading lists them.")
        .when(soFar.holdsStrengths(), -1.5);
    for (String cell : column.cells().size() <= MOST_CODES ? column.words() : List.<String>of()) {
      StatusWord said = column.heading().legend(cell);
      if (said == StatusWord.FAILED || said == StatusWord.RUNOUT) {
        evidence.add(
            runouts.contains(cell) == (said == StatusWord.RUNOUT) ? 5 : -10,
            "Its heading explains " + Spelling.quote(cell) + ".");
      }
    }
    IntPredicate isRunout = row -> runouts.contains(column.text(row));
    double before = evidence.weight();
    if (soFar.has(Role.INTERVAL)) {
      weighEnds(soFar, isRunout, evidence);
    } else if (soFar.has(Role.DATES)) {
      boolean[] hasEnd = soFar.failed();
      evidence
          .when(
              soFar
                  .table()
                  .anyRow(row -> !hasEnd[row] && !isRunout.test(row) && !isClear(column.text(row))),
              -20)
          .when(
              column.words().stream()
                  .anyMatch(cell -> StatusWord.isRetirement(cell) && runouts.contains(cell)),
              4);
    } else if (soFar.has(Role.VALUE)) {
      weighLives(soFar, isRunout, evidence);
    }
    double data = evidence.weight() - before;
    boolean isPlain =
        words > 0
            && column.cells().stream()
                .allMatch(cell -> isKnown(cell) && !UNFAILED.matcher(cell).matches());
    List<String> doubtful =
        cells(column, cell -> !runouts.contains(cell) && VOID.matcher(cell).matches());
    evidence.doubt(
        !doubtful.isEmpty(),
        "If a test marked "
            + String.join(" or ", doubtful.stream().limit(3).map(Spelling::quote).toList())
            + " does not count as a failure, move that cell from 'failed' to 'runout'.");
    return evidence.doubt(
        !isPlain && !(data >= 4 && words + custom > 2 && column.cells().size() == 2),
        "Which cells mean a failure is a guess. If it is wrong, so is every result.");
  }

  private static double headed(Column column) {
    boolean isYesOrNo = column.heading().speaksOfRunouts() || column.says(Topic.FAILURE);
    return switch (column.topic()) {
      case OUTCOME -> 2;
      case REMARK, MODE -> -1.5;
      case NONE -> -2;
      case LIFE, COUNT -> isYesOrNo && column.cells().size() == 2 ? 1 : -6;
      case GROUP -> isYesOrNo ? 1 : -4;
      default -> -6;
    };
  }

  /** Whether a cell names an outcome by more than an initial or an everyday word. */
  static boolean isClear(String cell) {
    boolean isWord = cell.length() > 1 || !Spelling.isAscii(cell);
    return tellsOfRunout(cell)
        || (isWord && StatusWord.of(cell) == StatusWord.FAILED && !StatusWord.isEveryday(cell));
  }

  /** The weight of cells that say what they mean. */
  private double words(Column column, List<String> runouts) {
    List<String> known = cells(column, this::isKnown);
    double forRunouts = 0;
    double forFailures = 0;
    for (String cell : known) {
      boolean isRunout = runouts.contains(cell);
      if (isRunout != (meaning(cell) == StatusWord.RUNOUT)) {
        return isClear(cell) ? -10 : -3;
      } else if (isRunout) {
        forRunouts = Math.max(forRunouts, isClear(cell) ? 6 : 0.75);
      } else {
        forFailures = Math.max(forFailures, isClear(cell) ? 4 : 0.75);
      }
    }
    boolean areAllKnown =
        known.equals(column.words()) && known.stream().noneMatch(StatusWord::isEveryday);
    return new Evidence()
        .add(forRunouts + forFailures)
        .when(areAllKnown && (forRunouts > 0 || forFailures > 1), 3)
        .when(!areAllKnown && forFailures > 1 && column.cells().size() == 2, 1.5)
        // Beside a word for a run-out, unknown words are more often kinds of failure.
        .when(forRunouts > 1 && !known.containsAll(runouts), -2)
        .weight();
  }

  /** The weight of codes that are used as is customary under their heading. */
  private double custom(Column column, List<String> runouts) {
    List<String> keys = column.cells().stream().map(Spelling::key).sorted().toList();
    List<String> noes = cells(column, cell -> isNo(cell, keys));
    boolean areCodes =
        column.words().stream()
            .allMatch(word -> meaning(word) == StatusWord.CODE || noes.contains(word));
    boolean marksRunouts = column.heading().speaksOfRunouts();
    List<String> usual = marksRunouts ? cells(column, cell -> !noes.contains(cell)) : noes;
    if (column.words().stream().anyMatch(word -> meaning(word) == StatusWord.RUNOUT)) {
      return 0;
    }
    if (!runouts.equals(usual)) {
      boolean isUndivided = runouts.isEmpty() || runouts.size() == keys.size();
      return areCodes ? (isUndivided ? -3 : 0) : keys.size() > 2 ? -2 : -0.5;
    }
    if (column.topic() == Topic.OUTCOME || marksRunouts) {
      return marksRunouts || column.says(Topic.FAILURE) ? 2.5 : 1.5;
    }
    boolean isNone =
        column.topic() == Topic.MODE && (keys.contains("none") || keys.contains("0.0"));
    boolean isVerdict = keys.equals(List.of("nok", "ok")) || keys.equals(List.of("ng", "ok"));
    boolean isFlag = keys.equals(List.of("0.0", "1.0"));
    if (isNone || (isFlag && column.heading().text().length() <= 2)) {
      return 3;
    }
    return isVerdict ? 4 : isFlag ? 2.25 : areCodes ? 1 : 0.5;
  }

  /** Whether a cell says that nothing happened, or is the lower of two codes. */
  private static boolean isNo(String cell, List<String> keys) {
    String key = Spelling.key(cell);
    return Spelling.isMissing(cell)
        || NO.contains(key)
        || (key.equals(keys.get(0))
            && (keys.equals(List.of("1.0", "2.0")) || keys.equals(List.of("-1.0", "1.0"))));
  }

  /** Run-outs have no upper end, or the same one as their lower. */
  private static void weighEnds(Reading soFar, IntPredicate isRunout, Evidence evidence) {
    Column lower = soFar.lives().get(0);
    Column upper = soFar.lives().get(1);
    boolean isPossible =
        soFar
            .table()
            .everyRow(
                row ->
                    upper.hasValue(row)
                        ? !isRunout.test(row) || lower.value(row) == upper.value(row)
                        : isRunout.test(row));
    evidence.add(isPossible ? 1.5 : -20, "Its run-outs are rows without an interval.");
  }

  /** Run-outs are the rows at the stop count, and failures end anywhere. */
  private static void weighLives(Reading soFar, IntPredicate isRunout, Evidence evidence) {
    Column lives = soFar.lives().get(0);
    int rows = soFar.table().rows();
    Numbers runouts = numbers(lives, IntStream.range(0, rows).filter(isRunout));
    Numbers failures = numbers(lives, IntStream.range(0, rows).filter(isRunout.negate()));
    boolean areLongest = runouts.min() >= failures.max() && runouts.max() > failures.max();
    evidence
        .when(areStopped(runouts, failures), 6, "Its run-outs are the rows at the stop count.")
        .when(areStopped(failures, runouts), -6)
        .when(
            areLongest && !areStopped(runouts, failures), 1, "Its run-outs are the longest lives.")
        .when(
            runouts.size() == 0
                && lives.filled() < rows
                && IntStream.range(0, rows).anyMatch(isRunout),
            -2)
        .when(
            IntStream.range(0, rows).anyMatch(row -> lives.isMarked(row) && !isRunout.test(row)),
            -20);
  }

  private static Numbers numbers(Column column, IntStream rows) {
    return new Numbers(rows.mapToDouble(column::value).toArray());
  }

  /**
   * Whether some lives end at one count above the others, or at round ones while the others do not.
   */
  private static boolean areStopped(Numbers some, Numbers others) {
    if (some.size() == 0 || others.size() == 0 || (others.areAlike() && others.size() > 1)) {
      return false;
    }
    boolean areRounder = some.share(Numbers::isRound) == 1 && others.share(Numbers::isRound) < 0.5;
    double atTop = some.share(value -> value >= 0.98 * some.max()) * some.size();
    boolean endTogether = atTop > 1.5 && atTop > some.size() / 2.0 && some.min() > 0;
    boolean areAbove = others.max() < (some.levels() == 1 ? 1 : 0.98) * some.max();
    return (endTogether && areAbove)
        || (areRounder && (some.median() > others.max() || (some.size() > 3 && some.repeat())));
  }

  /** The lives themselves as the status, where they end at a stop count. */
  private static Stream<Choice> stopCount(Reading soFar) {
    List<Column> lives = soFar.lives();
    if (!soFar.has(Role.VALUE)
        || soFar.holdsStrengths()
        || lives.stream().anyMatch(Column::hasMarks)) {
      return Stream.empty();
    }
    double[] all =
        lives.stream()
            .flatMapToDouble(column -> Arrays.stream(column.values()))
            .filter(Double::isFinite)
            .toArray();
    return CommonStop.ending(Tally.of(all)).map(pile -> stoppedAt(pile, lives)).stream();
  }

  private static Choice stoppedAt(CommonStop pile, List<Column> lives) {
    Evidence evidence =
        new Evidence()
            .add(2, "The longest lives end at a round number.")
            .doubt(
                true,
                "No column marks run-outs, but the lives that reach "
                    + pile.written()
                    + " are taken as stopped there. If they failed, write 'status: none' in place of this key.");
    return new Choice(Role.STATUS, lives, List.of(), Optional.of(pile), evidence);
  }
}
