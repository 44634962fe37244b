package io.runout.starter.reading;

import io.runout.starter.table.Column;
import io.runout.starter.table.Topic;
import java.util.stream.Stream;

/** Weighs columns in a role that only labels the rows: their mode, batch or name. */
record LabelJudge(Role role) implements Judge {
  private static final int MOST_MODES = 20;

  @Override
  public Stream<Choice> choices(Reading soFar) {
    return soFar.unused().stream().map(column -> Choice.of(role, column, weigh(soFar, column)));
  }

  private Evidence weigh(Reading soFar, Column column) {
    int rows = soFar.table().rows();
    Evidence evidence = new Evidence().add(-1);
    return switch (role) {
      case MODE ->
          evidence.when(
              column.topic() == Topic.MODE && column.words().size() <= MOST_MODES,
              2,
              "Its heading suits the origins of failures.");
      case BATCH ->
          evidence
              .when(
                  column.topic() == Topic.BATCH
                      && GroupJudge.divides(column, rows)
                      && (column.isWrittenOnce() || !column.cells().contains("")),
                  // A basis value allows for batches that differ.
                  soFar.holdsStrengths() ? 5 : 2,
                  "Its heading suits a batch.")
              // Of nested columns, the outer one is the batch, and changes least often.
              .add(-0.05 * column.changes())
              .doubt(
                  !soFar.holdsStrengths(),
                  "The batches are pooled. To analyse each on its own, write 'group' for 'batch'.");
      default ->
          evidence.when(
              column.filled() == rows
                  && (!column.hasFewCells() || column.cells().size() == rows)
                  && (column.topic() == Topic.IDENTIFIER
                      || (column.topic() == Topic.NONE
                          && !column.isNumeric()
                          && soFar.table().columns().indexOf(column) == 0)),
              1.25,
              "It names each row.");
    };
  }
}
