package io.runout.report.describe;

import io.runout.analysis.describe.Description;
import io.runout.analysis.describe.Variate;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import io.runout.report.text.Words;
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
    Footnotes footnotes = new Footnotes();
    List<Table.Column> columns =
        List.of(
            Table.Column.of("n"),
            Table.Column.of(rows.withUnit("Data"), "Smallest"),
            Table.Column.of(rows.withUnit("Data"), "Largest"),
            Table.Column.of(rows.withUnit("One threshold"), "N_{0}"),
            Table.Column.of(rows.withUnit("Two thresholds"), "N_{0}"),
            Table.Column.of(rows.withUnit("Two thresholds"), "N_{k}"));
    return rows.table(
        "Sensitivity thresholds",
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
    Footnotes footnotes = new Footnotes();
    List<Table.Column> columns =
        Stream.concat(
                Stream.of(Table.Column.of(rows.withUnit("Smallest value"))),
                Stream.of(EstimatorSpec.Threshold.values())
                    .map(
                        rule ->
                            Table.Column.of(
                                rows.withUnit("N_{0}"),
                                Words.capital(
                                    Types.spell(rule)
                                        .replace('-', ' ')
                                        .replace("straightest", "straightest plot")))))
            .toList();
    return rows.table(
        "The lower threshold by each rule",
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
    Footnotes footnotes = new Footnotes();
    List<Table.Column> columns =
        new ArrayList<>(
            Stream.of(Variate.values())
                .map(variate -> Table.Column.of("R^{2} of the normal plot", variate.symbol()))
                .toList());
    columns.addAll(
        List.of(Table.Column.of("Gain in AICc"), Table.Column.of("Thresholds improve the fit")));
    return new PropertyRows(request, request.items())
        .table(
            "Do thresholds improve the fit?",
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
                      gain == null ? "cannot tell" : gain > Description.LEAST_GAIN ? "yes" : "no"));
              return cells;
            },
            () ->
                footnotes.notes(
                    MomentTables.SYMBOLS
                        + " The gain is the better AICc of X and X′ less the better of X″ and X‴; above 2 it counts as an improvement."));
  }
}
