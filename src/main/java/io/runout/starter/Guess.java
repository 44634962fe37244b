package io.runout.starter;

import io.runout.data.cell.Cells;
import io.runout.data.cell.NumberText;
import io.runout.data.source.DataFiles;
import io.runout.data.source.HeadedRows;
import io.runout.starter.reading.Ranking;
import io.runout.starter.reading.Reading;
import io.runout.starter.table.Blocks;
import io.runout.starter.table.Column;
import io.runout.starter.table.Footer;
import io.runout.starter.table.Restatement;
import io.runout.starter.table.Table;
import io.runout.study.DatasetSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.schema.Fields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The best reading of one sheet or text file, as it stands or restated.
 *
 * @param sheet empty for a text file
 * @param doubts about other layouts that it may have
 */
record Guess(
    String sheet,
    HeadedRows grid,
    Ranking ranking,
    Optional<Restatement> restatement,
    List<String> doubts) {
  /** What a restatement must gain, since the study then no longer follows the file. */
  private static final double COPYING = 1;

  /** Guesses, or throws a {@link io.runout.study.StudyException} where no row can be read. */
  static Guess of(Inputs.Input input, String sheet) {
    Fields options = Fields.none(input.location());
    if (!sheet.isEmpty()) {
      options = options.with(DatasetSpec.SHEET, new Name(sheet, input.location()));
    }
    HeadedRows grid = open(input, options);
    Table table = Table.read(grid);
    Guess upright = of(sheet, grid, table, Optional.empty());
    return Blocks.turn(grid, table)
        .map(turned -> of(sheet, grid, turned.table(), Optional.of(turned)))
        .filter(turned -> turned.score() > upright.score())
        .orElse(upright);
  }

  /**
   * Opens a file. A first row of levels is its header: with units above bare numbers, or bare above
   * marks.
   */
  private static HeadedRows open(Inputs.Input input, Fields options) {
    HeadedRows grid = DataFiles.open(input, options, List.of(), List.of());
    List<Cells> head = grid.source().head(grid.header().firstDataLine());
    boolean hasLevels =
        grid.header().line() == 0
            && head.size() > 2
            && ((units(head.get(0)) > 1 && units(head.get(1)) == 0)
                || (numbers(head.get(0)).count() > 2
                    && head.stream().skip(1).allMatch(row -> numbers(row).count() < 2)));
    return hasLevels
        ? DataFiles.open(
            input,
            options.with(DatasetSpec.HEADER, (long) head.get(0).line()),
            List.of(),
            List.of())
        : grid;
  }

  /** The number of cells with a unit after their number. */
  private static long units(Cells row) {
    return numbers(row).filter(number -> !number.unit().isEmpty()).count();
  }

  private static Stream<NumberText> numbers(Cells row) {
    return row.texts().stream().flatMap(text -> NumberText.parse(text).stream());
  }

  /** The guess without the rows from a line on, if those are a summary. */
  Optional<Guess> above(int line) {
    return Footer.cut(grid, line).map(body -> of(sheet, grid, body.table(), Optional.of(body)));
  }

  /** Guesses for a table, which is the file's own or else that of a first restatement. */
  private static Guess of(String sheet, HeadedRows grid, Table table, Optional<Restatement> first) {
    List<Guess> guesses = new ArrayList<>();
    guesses.add(new Guess(sheet, grid, Ranking.of(table, any -> true), first, List.of()));
    for (Restatement restated : Restatement.of(table)) {
      Ranking ranking = Ranking.of(restated.table(), reading -> usesAll(reading, restated.made()));
      if (!ranking.readings().isEmpty()) {
        guesses.add(
            new Guess(
                sheet,
                grid,
                ranking,
                Optional.of(first.map(restated::after).orElse(restated)),
                List.of()));
      }
    }
    Guess best = guesses.stream().max(Comparator.comparingDouble(Guess::score)).orElseThrow();
    Guess taken = table.isWhole() ? best : guesses.get(0);
    List<String> doubts =
        guesses.stream()
            .skip(1)
            .filter(other -> !other.equals(taken) && other.score() > best.score() - Ranking.NEAR)
            .flatMap(other -> other.restatement.stream())
            .map(
                other ->
                    "The file can be read in another way, for which it needs a row for each specimen. "
                        + other.finding())
            .toList();
    return new Guess(sheet, grid, taken.ranking, taken.restatement, doubts);
  }

  private static boolean usesAll(Reading reading, List<String> names) {
    return reading.holdsTests()
        && reading.unused().stream().map(Column::name).noneMatch(names::contains);
  }

  Reading reading() {
    return ranking.best();
  }

  double score() {
    return reading().score() - (restatement.isPresent() ? COPYING : 0);
  }
}
