package io.runout.data;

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
