package io.runout.report.describe;

import io.runout.analysis.describe.ImpliedLaw;
import io.runout.analysis.describe.Statistic;
import io.runout.analysis.describe.Variate;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The tables of a description's statistics. */
final class MomentTables {
  static final Key<Variate> TRANSFORM =
      Key.optional(
          "transform",
          Types.choice("transform", Variate.class),
          "`value` (X), `log` (lg X), `shifted` (lg(X − N0)) or `bounded` (lg((X − N0)/(Nk − X))). Default: all four.");

  private MomentTables() {}

  /** The sentence that explains the variates' symbols. */
  static String symbols(Request request) {
    return request.say(
            Message.names(
                Stream.of(Variate.values())
                    .skip(1)
                    .map(variate -> variate.symbol() + " = " + variate.formula())
                    .toList()))
        + ".";
  }

  static List<ExhibitKind<Table>> kinds() {
    return List.of(
        new SimpleKind<Table>(
            "sample-statistics",
            "Mean, standard deviation, dispersion, skewness, coefficient of variation and excess kurtosis of the values or their transforms.",
            "describe",
            List.of(TRANSFORM),
            false,
            MomentTables::statistics),
        SimpleKind.table(
            "skewness",
            "The skewness of each transform, beside that of the fitted lognormal and Weibull laws.",
            "describe",
            MomentTables::skewness),
        SimpleKind.table(
            "law-moments",
            "The moments implied by the fitted normal, lognormal and Weibull laws, beside the sample's.",
            "describe",
            MomentTables::laws));
  }

  private static Table statistics(Request request) {
    Optional<Variate> only = request.fields().find(TRANSFORM);
    List<Variate> variates = only.map(List::of).orElse(List.of(Variate.values()));
    PropertyRows rows = new PropertyRows(request, request.items());
    Footnotes footnotes = new Footnotes(request.numbers());
    String unit =
        variates.contains(Variate.VALUE) && !rows.withUnit("X").equals("X")
            ? request.say(
                Message.of("describe.unit-note")
                    .with("unit", PropertyRows.data(request.items().get(0)).measure().unit()))
            : "";
    Supplier<List<String>> notes =
        () ->
            footnotes.notes(
                only.isEmpty() ? symbols(request) : "",
                unit,
                variates.contains(Variate.BOUNDED) ? request.say("describe.cv-note") : "");
    return only.isPresent()
        ? rows.table(
            request.say(
                Message.of("describe.variate-caption").with("variate", only.get().formula())),
            columns("n", request),
            group ->
                row(
                    footnotes.cell(group.quantity("n")),
                    group,
                    only.get()::quantity,
                    footnotes,
                    request),
            notes)
        : rows.blocks(
            request.say("describe.statistics-caption"),
            columns(request.say("describe.variate"), request),
            group ->
                variates.stream()
                    .map(
                        variate ->
                            row(
                                Cell.text(variate.symbol()),
                                group,
                                variate::quantity,
                                footnotes,
                                request))
                    .toList(),
            notes);
  }

  private static Table laws(Request request) {
    PropertyRows rows = new PropertyRows(request, request.items());
    Footnotes footnotes = new Footnotes(request.numbers());
    return rows.blocks(
        request.say(Message.of("describe.moments-caption").with("variate", rows.withUnit("X"))),
        columns(request.say("describe.fitted-law"), request),
        group ->
            Stream.concat(
                    Stream.of(
                        row(
                            Cell.text(request.say("describe.sample")),
                            group,
                            Variate.VALUE::quantity,
                            footnotes,
                            request)),
                    Stream.of(ImpliedLaw.values())
                        .map(
                            law ->
                                row(
                                    Cell.text(request.say(law.title())),
                                    group,
                                    law::quantity,
                                    footnotes,
                                    request)))
                .toList(),
        () -> footnotes.notes(request.say("describe.shifted-note")));
  }

  private static Table skewness(Request request) {
    List<Table.Column> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Variate variate : Variate.values()) {
      columns.add(Table.Column.of(request.say("describe.of-sample"), variate.symbol()));
      names.add(variate.quantity("skewness"));
    }
    for (ImpliedLaw law :
        List.of(
            ImpliedLaw.LOGNORMAL,
            ImpliedLaw.SHIFTED_LOGNORMAL,
            ImpliedLaw.WEIBULL,
            ImpliedLaw.SHIFTED_WEIBULL)) {
      columns.add(
          Table.Column.of(
              request.say(
                  law.name().endsWith("WEIBULL") ? "describe.weibull-of" : "describe.lognormal-of"),
              law.name().startsWith("SHIFTED") ? "X − N_{0}" : "X"));
      names.add(law.quantity("skewness"));
    }
    Footnotes footnotes = new Footnotes(request.numbers());
    return new PropertyRows(request, request.items())
        .table(
            request.say("describe.skewness-caption"),
            columns,
            group ->
                names.stream().map(name -> footnotes.decimals(group.quantity(name), 3)).toList(),
            () -> footnotes.notes(symbols(request) + " " + request.say("describe.skewness-note")));
  }

  private static List<Table.Column> columns(String first, Request request) {
    return Stream.concat(
            Stream.of(first), Stream.of(Statistic.values()).map(Statistic::title).map(request::say))
        .map(Table.Column::of)
        .toList();
  }

  private static List<Cell> row(
      Cell first,
      GroupResult group,
      UnaryOperator<String> name,
      Footnotes footnotes,
      Request request) {
    Quantity mean = group.quantity(name.apply(Statistic.MEAN.key()));
    if (mean.value() == null) {
      return List.of(
          first,
          footnotes.mark(
              new Cell.Text(request.say("common.not-estimable"), Statistic.values().length),
              mean.why()));
    }
    return Stream.concat(
            Stream.of(first),
            Stream.of(Statistic.values())
                .map(
                    statistic -> {
                      Quantity quantity = group.quantity(name.apply(statistic.key()));
                      return statistic == Statistic.SKEWNESS || statistic == Statistic.KURTOSIS
                          ? footnotes.decimals(quantity, 3)
                          : footnotes.cell(quantity);
                    }))
        .toList();
  }
}
