package io.runout.report.plot;

import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.data.Measure;
import io.runout.data.Specimens;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.report.text.NumberStyle;
import io.runout.study.Location;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the markers of a group's specimens say under the pointer, such as "A17: 170 h". A name is
 * worded only when its marker is drawn.
 */
public record SpecimenNames(Dataset dataset, Group group, NumberStyle numbers) {
  /** A larger dataset gives no names, since its file would be read again for them. */
  private static final int MOST_ROWS = 10_000;

  private static final int MOST_TIED = 4;
  private static final Pattern WORKBOOK = Pattern.compile("(?i).*\\.(xls[xm]?|ods)");

  /** The names of markers that each stand for one row of the group's specimens. */
  public List<String> ofRows(int[] rows) {
    return lazy(rows.length, marker -> new int[] {rows[marker]});
  }

  /** The names of markers that each stand for the failures at a value, among some rows. */
  public List<String> ofFailures(double[] values, IntPredicate among) {
    Specimens all = group.specimens();
    return at(
        values, row -> all.failed(row) && all.upper(row) == all.lower(row) && among.test(row));
  }

  /** Likewise for the run-outs. */
  public List<String> ofRunouts(double[] values, IntPredicate among) {
    return at(values, row -> !group.specimens().failed(row) && among.test(row));
  }

  private List<String> at(double[] values, IntPredicate among) {
    Specimens all = group.specimens();
    return lazy(
        values.length,
        marker ->
            IntStream.range(0, all.rows())
                .filter(row -> all.lower(row) == values[marker] && among.test(row))
                .toArray());
  }

  private List<String> lazy(int markers, IntFunction<int[]> rows) {
    if (dataset.groups().stream().mapToLong(each -> each.specimens().rows()).sum() > MOST_ROWS) {
      return List.of();
    }
    return new AbstractList<>() {
      @Override
      public int size() {
        return markers;
      }

      @Override
      public String get(int marker) {
        return name(rows.apply(marker));
      }
    };
  }

  private String name(int[] rows) {
    if (rows.length == 0) {
      return "";
    }
    Specimens all = group.specimens();
    List<Message> names =
        IntStream.of(rows).mapToObj(this::name).distinct().limit(MOST_TIED + 1).toList();
    Message who =
        Message.joined(
            ", ",
            IntStream.range(0, names.size())
                .mapToObj(i -> i < MOST_TIED ? names.get(i) : Message.verbatim("…"))
                .toList());
    long count = Math.round(IntStream.of(rows).mapToDouble(all::count).sum());
    int row = rows[0];
    Measure load = dataset.load();
    boolean oneLoad = IntStream.of(rows).allMatch(other -> all.load(other) == all.load(row));
    Message what =
        Message.joined(
            ", ",
            List.of(
                load == null || !oneLoad ? Message.NONE : amount(all.load(row), load),
                value(all.lower(row), all.upper(row)),
                all.failed(row) ? Message.NONE : Message.of("figure.specimen.runout")));
    return numbers.say(
        Message.joined(
            ": ",
            List.of(
                Message.of("figure.specimen.names").with("count", count).with("names", who),
                what)));
  }

  private Message name(int row) {
    String id = group.specimens().id(row);
    Location at = group.specimens().at(row);
    return id.isEmpty()
        ? Message.of(
                WORKBOOK.matcher(at.file()).matches()
                    ? "figure.specimen.row"
                    : "figure.specimen.line")
            .with("number", Integer.toString(at.line()))
        : Message.verbatim(id);
  }

  private Message value(double lower, double upper) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return Message.joined(" ", List.of(Message.verbatim("≤"), amount(upper, group.measure())));
    }
    return lower < upper && Double.isFinite(upper)
        ? Message.of("common.range")
            .with("lower", Amount.rounded(lower, 9))
            .with("upper", amount(upper, group.measure()))
        : amount(lower, group.measure());
  }

  private static Message amount(double value, Measure measure) {
    return Double.isNaN(value)
        ? Message.NONE
        : Message.joined(
            " ",
            List.of(Message.number(Amount.rounded(value, 9)), Message.verbatim(measure.unit())));
  }
}
