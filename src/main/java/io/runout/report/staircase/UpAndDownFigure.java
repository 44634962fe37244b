package io.runout.report.staircase;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.inference.QuantityTitles;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.staircase.StaircaseOutcome;
import io.runout.data.Group;
import io.runout.data.Specimens;
import io.runout.message.Message;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.Request;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.plot.Axis;
import io.runout.report.plot.Plot;
import io.runout.report.plot.Series;
import io.runout.report.plot.SpecimenNames;
import io.runout.report.text.RequirementWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Each specimen of a staircase in turn, with the mean and the limits. */
final class UpAndDownFigure {
  private UpAndDownFigure() {}

  static boolean isSequence(GroupResult group) {
    return group
        .outcome(StaircaseOutcome.class)
        .filter(outcome -> outcome.specimens().isSequence())
        .isPresent();
  }

  static Message calibrated(LimitName limit) {
    return Message.of("staircase.calibrated").with("name", QuantityTitles.of(limit.name()));
  }

  static Message customary(LimitName limit) {
    return Message.of("staircase.customary").with("name", QuantityTitles.of(limit.name()));
  }

  static Plot make(Request request) {
    List<Request.Item> items =
        request.items().stream().filter(item -> isSequence(item.group())).toList();
    List<Series> series = new ArrayList<>();
    for (int style = 0; style < items.size(); style++) {
      Request.Item item = items.get(style);
      Group group = Objects.requireNonNull(item.group().data());
      SpecimenNames names =
          new SpecimenNames(
              Objects.requireNonNull(item.analysis().dataset()), group, request.numbers());
      Specimens specimens = group.specimens();
      series.add(
          new Series.Line(
              "",
              style,
              Series.Stroke.MAIN,
              IntStream.rangeClosed(1, specimens.rows()).asDoubleStream().toArray(),
              IntStream.range(0, specimens.rows()).mapToDouble(specimens::load).toArray()));
      for (boolean failed : new boolean[] {true, false}) {
        int[] rows =
            IntStream.range(0, specimens.rows())
                .filter(row -> specimens.failed(row) == failed)
                .toArray();
        series.add(
            new Series.Points(
                SimpleKind.entry(
                    request.say(failed ? "staircase.figure.failure" : "staircase.figure.runout"),
                    item,
                    items),
                style,
                failed ? Series.Mark.FAILURE : Series.Mark.OPEN,
                Arrays.stream(rows).mapToDouble(row -> row + 1).toArray(),
                Arrays.stream(rows).mapToDouble(specimens::load).toArray(),
                names.ofRows(rows)));
      }
      series.addAll(rules(request, item, items));
    }
    String caption = SimpleKind.caption(request.say("staircase.figure.sequence"), items);
    return new Plot(
        items.size() == request.items().size()
            ? caption
            : request.say(Message.of("staircase.figure.omitted").with("caption", caption)),
        Axis.of(request.say("staircase.figure.specimen"), Axis.Scale.LINEAR),
        Axis.of(QuantityRows.load(request), Axis.Scale.LINEAR),
        series.stream().distinct().toList());
  }

  /** The mean, the limits and each requirement's limit. */
  private static List<Series> rules(Request request, Request.Item item, List<Request.Item> items) {
    List<Series> series = new ArrayList<>();
    Map<String, Message> levels =
        new LinkedHashMap<>(Map.of("mean", Message.of("staircase.figure.mean")));
    for (LimitName limit : item.group().outcome(StaircaseOutcome.class).orElseThrow().limits()) {
      levels.put(StaircaseOutcome.customary(limit), customary(limit));
      levels.put(limit.name(), calibrated(limit));
    }
    levels.forEach(
        (name, label) ->
            item.group()
                .quantity(name)
                .field(QuantityName.Field.VALUE)
                .ifPresent(
                    value ->
                        series.add(
                            new Series.Rule(
                                SimpleKind.entry(request.say(label), item, items),
                                false,
                                value,
                                false))));
    SimpleKind.verdicts(request, item).stream()
        .filter(verdict -> StaircaseOutcome.isStrength(verdict.quantity()))
        .forEach(
            verdict ->
                series.add(
                    new Series.Rule(
                        RequirementWords.rule(verdict, request.numbers()),
                        false,
                        verdict.limit(),
                        true)));
    return series;
  }
}
