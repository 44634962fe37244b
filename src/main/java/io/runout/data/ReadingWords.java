package io.runout.data;

import io.runout.data.cell.Spelling;
import io.runout.message.Digits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the extent of a dataset's groups into sentences, for the console and results.json. */
final class ReadingWords {
  private static final int MOST_GROUPS = 30;

  private ReadingWords() {}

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
