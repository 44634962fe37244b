package io.runout.report.describe;

import io.runout.analysis.describe.Description;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Amount;
import io.runout.message.Message;
import java.util.List;

/** The answer, in words, to whether thresholds improve the fit. */
final class DescribeConclusions {
  private static final int MOST_NAMED = 8;

  private DescribeConclusions() {}

  /** The first sentence answers for all the groups. Some of the others may say nothing. */
  static List<Message> of(List<GroupResult> groups) {
    List<GroupResult> judged =
        groups.stream().filter(group -> group.quantity(Description.GAIN).value() != null).toList();
    List<GroupResult> improved =
        judged.stream().filter(group -> gain(group) > Description.LEAST_GAIN).toList();
    if (judged.isEmpty()) {
      Message why = groups.size() == 1 ? groups.get(0).quantity(Description.GAIN).why() : null;
      return List.of(
          Message.of("describe.undecided"), why != null ? why : Message.of("describe.all-open"));
    }
    if (groups.size() == 1) {
      double gain = gain(groups.get(0));
      return List.of(
          Message.of(
                  !improved.isEmpty()
                      ? "describe.better"
                      : gain > 0 ? "describe.hardly-better" : "describe.worse")
              .with("change", Amount.decimals(Math.abs(gain), 1)));
    }
    int open = groups.size() - judged.size();
    List<Message> falls =
        improved.stream()
            .map(
                group ->
                    Message.of("describe.fall-for")
                        .with("change", Amount.decimals(gain(group), 1))
                        .with("group", group.title()))
            .toList();
    return List.of(
        Message.of(improved.isEmpty() ? "describe.better-in-none" : "describe.better-in-some")
            .with("count", improved.size())
            .with("groups", groups.size()),
        falls.isEmpty() || falls.size() > MOST_NAMED
            ? Message.NONE
            : Message.of("describe.falls").with("falls", Message.joined("; ", falls)),
        open == 0 ? Message.NONE : Message.of("describe.some-open").with("count", open));
  }

  private static double gain(GroupResult group) {
    return group.quantity(Description.GAIN).field(QuantityName.Field.VALUE).orElseThrow();
  }
}
