package io.runout.report.describe;

import io.runout.analysis.describe.Description;
import io.runout.analysis.describe.Variate;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import io.runout.study.EstimatorSpec;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The tables of a description's thresholds, and of what they achieve. */
final class ThresholdTables {
  private ThresholdTables() {}

  static List<ExhibitKind<Table>> kinds() {
    return List.of(
        SimpleKind.table(
            "thresholds",
            "The thresholds N0 and Nk that the transforms use, beside the range of the data.",
            "describe",
            ThresholdTables::used),
        SimpleKind.table(
            "threshold-rules",
            "The lower threshold N0 by each of the four rules.",
            "describe",
            ThresholdTables::rules),
        SimpleKind.table(
            "threshold-effect",
            "Whether thresholds improve the fit, by AICc, with the straightness of each normal plot.",
            "describe",
            ThresholdTables::effect));
  }

  private static Table used(Request request) {
    PropertyRows rows = new PropertyRows(request, request.items());
    Footnotes footnotes = new Footnotes(request.numbers());
    List<Table.Column> columns =
        List.of(
            Table.Column.of("n"),
            Table.Column.of(
                rows.withUnit(request.say("describe.data")), request.say("describe.smallest")),
            Table.Column.of(
                rows.withUnit(request.say("describe.data")), request.say("describe.largest")),
            Table.Column.of(rows.withUnit(request.say("describe.one-threshold")), "N_{0}"),
            Table.Column.of(rows.withUnit(request.say("describe.two-thresholds")), "N_{0}"),
            Table.Column.of(rows.withUnit(request.say("describe.two-thresholds")), "N_{k}"));
    return rows.table(
        request.say("describe.thresholds-caption"),
        columns,
        group ->
            Stream.of(
                    "n",
                    "minimum",
                    "maximum",
                    Variate.SHIFTED.quantity("threshold"),
                    Variate.BOUNDED.quantity("threshold"),
                    Variate.BOUNDED.quantity("upper-threshold"))
                .map(name -> footnotes.cell(group.quantity(name)))
                .toList(),
        footnotes::notes);
  }

  private static Table rules(Request request) {
    PropertyRows rows = new PropertyRows(request, request.items());
    Footnotes footnotes = new Footnotes(request.numbers());
    List<Table.Column> columns =
        Stream.concat(
                Stream.of(Table.Column.of(rows.withUnit(request.say("describe.smallest-value")))),
                Stream.of(EstimatorSpec.Threshold.values())
                    .map(
                        rule ->
                            Table.Column.of(
                                rows.withUnit("N_{0}"),
                                request.say("describe.rule." + Types.spell(rule)))))
            .toList();
    return rows.table(
        request.say("describe.rules-caption"),
        columns,
        group ->
            Stream.concat(
                    Stream.of("minimum"),
                    Stream.of(EstimatorSpec.Threshold.values()).map(Description::thresholdBy))
                .map(name -> footnotes.cell(group.quantity(name)))
                .toList(),
        footnotes::notes);
  }

  private static Table effect(Request request) {
    Footnotes footnotes = new Footnotes(request.numbers());
    List<Table.Column> columns =
        new ArrayList<>(
            Stream.of(Variate.values())
                .map(
                    variate ->
                        Table.Column.of(request.say("describe.straightness"), variate.symbol()))
                .toList());
    columns.addAll(
        List.of(
            Table.Column.of(request.say("describe.gain")),
            Table.Column.of(request.say("describe.improved"))));
    return new PropertyRows(request, request.items())
        .table(
            request.say("describe.effect-caption"),
            columns,
            group -> {
              List<Cell> cells =
                  new ArrayList<>(
                      Stream.of(Variate.values())
                          .map(
                              variate ->
                                  footnotes.decimals(
                                      group.quantity(variate.quantity("r-squared")), 4))
                          .toList());
              Double gain = group.quantity(Description.GAIN).value();
              cells.add(footnotes.decimals(group.quantity(Description.GAIN), 1));
              cells.add(
                  Cell.text(
                      request.say(
                          gain == null
                              ? "describe.cannot-tell"
                              : gain > Description.LEAST_GAIN ? "describe.yes" : "describe.no")));
              return cells;
            },
            () ->
                footnotes.notes(
                    MomentTables.symbols(request) + " " + request.say("describe.gain-note")));
  }
}
