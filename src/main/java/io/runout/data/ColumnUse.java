package io.runout.data;

import io.runout.data.cell.Spelling;
import io.runout.message.Message;
import io.runout.study.schema.Types;
import java.util.List;
import java.util.Map;

/**
 * What became of each column of a table.
 *
 * @param used the headings of the columns that serve each purpose, in the order of the purposes
 * @param unused the headings of the others, in the order of the table
 */
public record ColumnUse(Map<Purpose, List<String>> used, List<String> unused) {
  /** That of data which come from no table. */
  public static final ColumnUse NONE = new ColumnUse(Map.of(), List.of());

  /** Which columns were used for what, and which were not. */
  public List<Message> describe() {
    List<Message> uses =
        used.entrySet().stream()
            .map(
                use ->
                    Message.of("data.purpose." + Types.spell(use.getKey()))
                        .with("columns", Spelling.quoted(use.getValue())))
            .toList();
    return uses.isEmpty()
        ? List.of()
        : List.of(
            Message.of("data.columns-used").with("uses", Message.joined("; ", uses)),
            unused.isEmpty()
                ? Message.of("data.no-column-unused")
                : Message.of("data.columns-unused").with("columns", Spelling.quoted(unused)));
  }

  /** What a column is read for. Each is named as the key of a dataset that asks for it. */
  public enum Purpose {
    VALUE,
    LOWER,
    UPPER,
    LOAD,
    STATUS,
    COUNT,
    GROUP,
    MODE,
    BATCH,
    ID,
    WHERE
  }
}
