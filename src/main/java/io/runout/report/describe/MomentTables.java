package io.runout.report.describe;

import io.runout.analysis.describe.ImpliedLaw;
import io.runout.analysis.describe.Statistic;
import io.runout.analysis.describe.Variate;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import io.runout.report.text.Words;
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

  /** The sentence that explains the variates' symbols. */
  static final String SYMBOLS =
      Words.list(
              Stream.of(Variate.values())
                  .skip(1)
                  .map(variate -> variate.symbol() + " = " + variate.formula())
                  .toList())
          + ".";

  private MomentTables() {}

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
    Footnotes footnotes = new Footnotes();
    String unit =
        variates.contains(Variate.VALUE) && !rows.withUnit("X").equals("X")
            ? "X is in " + PropertyRows.data(request.items().get(0)).measure().unit() + "."
            : "";
    Supplier<List<String>> notes =
        () ->
            footnotes.notes(
                only.isEmpty() ? SYMBOLS : "",
                unit,
                variates.contains(Variate.BOUNDED)
                    ? "The coefficient of variation means little where the mean is near zero."
                    : "");
    return only.isPresent()
        ? rows.table(
            "Statistics of " + only.get().formula(),
            columns("n"),
            group ->
                row(footnotes.cell(group.quantity("n")), group, only.get()::quantity, footnotes),
            notes)
        : rows.blocks(
            "Statistics of the values X and their transforms",
            columns("Variate"),
            group ->
                variates.stream()
                    .map(
                        variate ->
                            row(Cell.text(variate.symbol()), group, variate::quantity, footnotes))
                    .toList(),
            notes);
  }

  private static Table laws(Request request) {
    PropertyRows rows = new PropertyRows(request, request.items());
    Footnotes footnotes = new Footnotes();
    return rows.blocks(
        "Moments of " + rows.withUnit("X") + " under each fitted law",
        columns("Law"),
        group ->
            Stream.concat(
                    Stream.of(row(Cell.text("Sample"), group, Variate.VALUE::quantity, footnotes)),
                    Stream.of(ImpliedLaw.values())
                        .map(law -> row(Cell.text(law.label()), group, law::quantity, footnotes)))
                .toList(),
        () -> footnotes.notes("A shifted law is fitted to X − N_{0}."));
  }

  private static Table skewness(Request request) {
    List<Table.Column> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Variate variate : Variate.values()) {
      columns.add(Table.Column.of("Of the sample", variate.symbol()));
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
              law.name().endsWith("WEIBULL") ? "Weibull law of" : "Lognormal law of",
              law.name().startsWith("SHIFTED") ? "X − N_{0}" : "X"));
      names.add(law.quantity("skewness"));
    }
    Footnotes footnotes = new Footnotes();
    return new PropertyRows(request, request.items())
        .table(
            "Skewness of the sample and of the fitted laws",
            columns,
            group ->
                names.stream().map(name -> footnotes.decimals(group.quantity(name), 3)).toList(),
            () ->
                footnotes.notes(
                    SYMBOLS
                        + " A law’s skewness is to be compared with that of X; a normal law’s is zero."));
  }

  private static List<Table.Column> columns(String first) {
    return Stream.concat(Stream.of(first), Stream.of(Statistic.values()).map(Statistic::label))
        .map(Table.Column::of)
        .toList();
  }

  private static List<Cell> row(
      Cell first, GroupResult group, UnaryOperator<String> name, Footnotes footnotes) {
    Quantity mean = group.quantity(name.apply(Statistic.MEAN.key()));
    if (mean.value() == null) {
      return List.of(
          first,
          footnotes.mark(
              new Cell.Text("not estimable", Statistic.values().length),
              String.valueOf(mean.reason())));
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
