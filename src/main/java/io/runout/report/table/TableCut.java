package io.runout.report.table;

import io.runout.message.Message;
import io.runout.report.text.NumberStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Cuts a table that is too large to print down to its first and last rows, and its first columns.
 */
public final class TableCut {
  private static final int ROWS_KEPT = 48;
  private static final int LEAST_OF_A_BLOCK = 8;
  private static final int MOST_COLUMNS = 100;

  private TableCut() {}

  /**
   * The table itself if it is small enough, and otherwise some of it with a note.
   *
   * @param file where the whole of it is
   */
  public static Table of(Table table, int maxRows, String file, NumberStyle numbers) {
    long rows = rows(table.blocks());
    List<Table.Block> blocks =
        rows > maxRows ? cut(table.blocks(), Math.min(maxRows, ROWS_KEPT)) : table.blocks();
    List<Table.Column> columns =
        table.columns().subList(0, Math.min(MOST_COLUMNS, table.columns().size()));
    boolean narrowed = columns.size() < table.columns().size();
    if (rows <= maxRows && !narrowed) {
      return table;
    }
    long kept =
        blocks.stream()
            .flatMap(block -> block.rows().stream())
            .filter(row -> !row.isEmpty())
            .count();
    String note =
        numbers.say(
            Message.of(
                    rows <= maxRows
                        ? "table.note.cut-columns"
                        : narrowed ? "table.note.cut-both" : "table.note.cut-rows")
                .with("rows", kept)
                .with("all-rows", rows)
                .with("columns", columns.size())
                .with("all-columns", table.columns().size())
                .with("file", file));
    return new Table(
        table.caption(),
        columns,
        blocks,
        Stream.concat(Stream.of(note), table.notes().stream()).toList());
  }

  /** An empty row stands where rows were taken out. */
  private static List<Table.Block> cut(List<Table.Block> blocks, int budget) {
    int each = Math.max(LEAST_OF_A_BLOCK, budget / blocks.size());
    List<Table.Block> kept = new ArrayList<>();
    for (Table.Block block : blocks) {
      if (rows(kept) >= budget) {
        kept.add(new Table.Block("", List.of(List.of())));
        break;
      }
      List<List<Cell>> rows = block.rows();
      if (rows.size() > each + 1) {
        rows = new ArrayList<>(block.rows().subList(0, each - each / 3));
        rows.add(List.of());
        rows.addAll(block.rows().subList(block.rows().size() - each / 3, block.rows().size()));
      }
      kept.add(new Table.Block(block.title(), rows));
    }
    return kept;
  }

  private static long rows(List<Table.Block> blocks) {
    return blocks.stream().mapToLong(block -> block.rows().size()).sum();
  }
}
