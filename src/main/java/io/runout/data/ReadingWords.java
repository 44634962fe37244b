package io.runout.data;

import io.runout.data.cell.Spelling;
import io.runout.message.Digits;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the use of a dataset's columns, and the extent of its groups, into sentences. */
public final class ReadingWords {
  private static final int MOST_GROUPS = 30;

  private ReadingWords() {}

  /** Which columns were used for what, and which were not. */
  public static List<String> columns(ColumnUse columns) {
    if (columns.used().isEmpty()) {
      return List.of();
    }
    return List.of(
        "Columns used: "
            + columns.used().entrySet().stream()
                .map(use -> Spelling.quoteAll(use.getValue()) + " for " + Types.spell(use.getKey()))
                .collect(Collectors.joining("; "))
            + ".",
        columns.unused().isEmpty()
            ? "No column was left unused."
            : "Columns left unused: " + Spelling.quoteAll(columns.unused()) + ".");
  }

  static List<String> groups(Dataset dataset) {
    List<String> sentences = new ArrayList<>();
    List<Group> groups = dataset.groups();
    groups.stream()
        .limit(MOST_GROUPS)
        .forEach(group -> sentences.add(group(group, dataset.load())));
    if (groups.size() > MOST_GROUPS) {
      sentences.add("There are " + groups.size() + " groups in all.");
    }
    return sentences;
  }

  private static String group(Group group, @Nullable Measure load) {
    Extent extent = group.extent();
    return (group.name().equals(Group.ALL) ? "In all" : "Group " + Spelling.quote(group.name()))
        + ": "
        + Spelling.count((long) extent.specimens(), "specimen")
        + " ("
        + Spelling.count((long) extent.failures(), "failure")
        + ", "
        + Spelling.count((long) extent.runouts(), "run-out")
        + ")"
        + span("value", extent.values(), group.measure().unit())
        + span("load", extent.loads(), load == null ? "" : load.unit())
        + ".";
  }

  private static String span(String what, Extent.@Nullable Span span, String unit) {
    if (span == null) {
      return "";
    }
    return ", "
        + what
        + (span.least() == span.greatest() ? " " : "s " + number(span.least()) + " to ")
        + (number(span.greatest()) + " " + unit).strip();
  }

  /** A whole number in full, and any other to a few digits. */
  private static String number(double value) {
    return Digits.rounded(value, value == Math.rint(value) ? 17 : 6);
  }
}
