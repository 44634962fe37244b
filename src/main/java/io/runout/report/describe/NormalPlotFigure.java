package io.runout.report.describe;

import io.runout.analysis.describe.Description;
import io.runout.analysis.describe.NormalPlot;
import io.runout.analysis.describe.Variate;
import io.runout.analysis.plan.Plan;
import io.runout.data.Measure;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.plot.Axis;
import io.runout.report.plot.AxisKeys;
import io.runout.report.plot.Figure;
import io.runout.report.plot.Plot;
import io.runout.report.plot.Series;
import io.runout.report.text.NumberStyle;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.Problems;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The figure {@code normal-plot}: transforms of several groups on normal probability paper, each
 * with its line and band.
 */
final class NormalPlotFigure implements ExhibitKind<Figure> {
  static final Key<List<Variate>> TRANSFORMS =
      Key.optional(
          "transform",
          Types.list(Types.choice("transform", Variate.class)),
          "`value` (X, the default), `log` (lg X), `shifted` (lg(X − N0)) or `bounded` (lg((X − N0)/(Nk − X))), or a list of the last three.");

  private static final Key<Boolean> BANDS =
      Key.optional(
          "bands",
          Types.BOOLEAN,
          "Shade the band in which each ranked value should lie. Default: true.");

  /** No study can set it. */
  static final Key<Boolean> OMITS_GROUPS =
      Key.optional(
          "omits-groups",
          Types.BOOLEAN,
          "Marks the last default figure, if some groups have none.");

  private static final int MOST_POINTS = 500;

  @Override
  public String name() {
    return "normal-plot";
  }

  @Override
  public String description() {
    return "The values of a description, or a transform of them, on normal probability paper with bands.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS, TRANSFORMS, BANDS, AxisKeys.X, AxisKeys.Y);
  }

  @Override
  public List<String> shows() {
    return List.of("describe");
  }

  @Override
  public void check(ExhibitSpec spec, Plan plan, Inputs inputs, Problems problems) {
    AxisKeys.checkProbabilities(spec.fields(), AxisKeys.Y, true, problems);
    List<Variate> variates = variates(spec.fields());
    if (variates.isEmpty() || (variates.size() > 1 && variates.contains(Variate.VALUE))) {
      problems.add(
          spec.fields().at(TRANSFORMS),
          variates.isEmpty()
              ? "the list of transforms is empty"
              : "the values and their logarithms cannot share an axis",
          "Name 'value' alone, or any of 'log', 'shifted' and 'bounded'.");
    }
  }

  @Override
  public Figure make(Request request) {
    List<Variate> variates = variates(request.fields());
    List<Request.Item> items = request.items();
    List<String> cells =
        items.stream().map(item -> PropertyRows.data(item).cellLabel()).distinct().toList();
    List<Measure> measures =
        items.stream().map(item -> PropertyRows.data(item).measure()).distinct().toList();
    boolean oneMaterial = cells.size() == 1 && measures.size() == items.size();
    List<Series> series = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    Set<String> levels = new LinkedHashSet<>();
    for (int style = 0; style < items.size(); style++) {
      Request.Item item = items.get(style);
      String name =
          oneMaterial ? request.say(PropertyRows.data(item).measure().title()) : item.label();
      for (Variate variate : variates) {
        String label = variates.size() > 1 ? name + ", " + variate.symbol() : name;
        Optional<NormalPlot> plot =
            item.group()
                .outcome(Description.class)
                .flatMap(description -> description.plot(variate, MOST_POINTS));
        if (plot.isEmpty()) {
          missing.add(label);
          continue;
        }
        boolean banded =
            request.fields().getOr(BANDS, true)
                && Arrays.stream(plot.get().lower()).allMatch(Double::isFinite);
        if (banded) {
          levels.add(request.numbers().percent(plot.get().confidence()));
        }
        series.addAll(series(plot.get(), label, style, variate == variates.get(0), banded));
      }
    }
    List<String> formulas =
        variates.stream()
            .map(
                variate ->
                    (variates.size() > 1 ? variate.symbol() + " = " : "") + variate.formula())
            .toList();
    String group = cells.size() == 1 ? cells.get(0) : "";
    List<Message> caption =
        List.of(
            Message.of(group.isEmpty() ? "describe.plot" : "describe.plot-of-group")
                .with("variates", Message.names(formulas))
                .with("group", group),
            levels.isEmpty()
                ? Message.NONE
                : Message.of("describe.band").with("level", either(levels.stream())),
            missing.isEmpty()
                ? Message.NONE
                : Message.of("describe.no-transform").with("groups", String.join("; ", missing)),
            request.fields().has(OMITS_GROUPS)
                ? Message.of("describe.groups-not-shown")
                : Message.NONE);
    return AxisKeys.apply(
        new Plot(
            request.say(Message.joined(". ", caption)),
            Axis.of(axis(variates, measures, request.numbers()), Axis.Scale.LINEAR),
            Axis.of(request.say("describe.probability"), Axis.Scale.NORMAL_PAPER),
            series),
        request.fields());
  }

  private static List<Variate> variates(Fields fields) {
    return fields.getOr(TRANSFORMS, List.of(Variate.VALUE)).stream().distinct().toList();
  }

  private static List<Series> series(
      NormalPlot plot, String label, int style, boolean first, boolean banded) {
    // The band runs between two values at each fraction, so its outline is that of a band over x,
    // turned.
    Series.Band turned =
        Series.Band.between(label, style, plot.fractions(), plot.lower(), plot.upper());
    return Stream.concat(
            banded
                ? Stream.<Series>of(new Series.Band(label, style, turned.y(), turned.x()))
                : Stream.empty(),
            Stream.of(
                new Series.Line(
                    label,
                    style,
                    first ? Series.Stroke.MAIN : Series.Stroke.SECONDARY,
                    plot.line(),
                    plot.fractions()),
                new Series.Points(
                    label,
                    style,
                    first ? Series.Mark.FAILURE : Series.Mark.OPEN,
                    plot.values(),
                    plot.fractions())))
        .toList();
  }

  private static String axis(List<Variate> variates, List<Measure> measures, NumberStyle numbers) {
    String units =
        numbers.say(
            either(
                measures.stream().map(Measure::unit).filter(unit -> !unit.isEmpty()).distinct()));
    if (variates.contains(Variate.VALUE)) {
      return numbers.heading(measures.size() == 1 ? measures.get(0) : new Measure("X", units));
    }
    Message formulas = Message.names(variates.stream().map(Variate::formula).toList());
    return numbers.say(
        units.isEmpty() || variates.equals(List.of(Variate.BOUNDED))
            ? formulas
            : Message.of("describe.axis").with("variates", formulas).with("unit", units));
  }

  private static Message either(Stream<String> choices) {
    return choices
        .map(Message::verbatim)
        .reduce((first, last) -> Message.of("describe.or").with("first", first).with("last", last))
        .orElse(Message.NONE);
  }
}
