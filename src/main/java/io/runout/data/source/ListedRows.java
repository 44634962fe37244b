package io.runout.data.source;

import io.runout.data.cell.Cells;
import io.runout.message.Message;
import io.runout.study.Location;
import io.runout.study.Name;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Rows that are in memory already: written in the study, or generated. A row's line is its number,
 * counted from 1.
 *
 * @param cells the cells of the row with a given index
 */
public record ListedRows(int size, IntFunction<List<Name>> cells, Location place)
    implements RowSource {
  @Override
  public void scan(Predicate<Cells> visitor) {
    Cells row = new Cells();
    for (int index = 0; index < size; index++) {
      row.begin(index + 1);
      for (Name cell : cells.apply(index)) {
        if (cell.text().indexOf(',') < 0) {
          row.addStored(cell.text());
        } else {
          row.add(cell.text());
        }
      }
      if (!visitor.test(row)) {
        return;
      }
    }
  }

  @Override
  public Location at(int line, int column) {
    List<Name> row = line < 1 || line > size ? List.of() : cells.apply(line - 1);
    return row.isEmpty() ? place : row.get(Math.max(0, Math.min(column, row.size() - 1))).at();
  }

  @Override
  public String howToLeaveOut() {
    return "To leave the row out, delete it.";
  }

  @Override
  public Message description() {
    return Message.of("data.source.study");
  }
}
