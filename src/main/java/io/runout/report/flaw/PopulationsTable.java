package io.runout.report.flaw;

import io.runout.analysis.flaw.FlawModels;
import io.runout.analysis.plan.Plan;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import io.runout.report.text.BoundWords;
import io.runout.report.text.NumberStyle;
import io.runout.study.AnalysisSpec;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.ModelSpec;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.Study;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Flaw populations side by side, with a column for each and a row for each quantity, as in
 * Nyahumwa's Tables 1 and 2.
 */
final class PopulationsTable implements ExhibitKind<Table> {
  static final String KIND = "populations";

  private static final Key<Boolean> BOUNDS =
      Key.optional(
          "bounds",
          Types.BOOLEAN,
          "Whether each estimate has its confidence bounds beneath it. Default: false.");

  /** A row of quantities, and the fits in which it says something. */
  private record Row(String quantity, Predicate<FlawFit> applies) {
    Row(String quantity) {
      this(quantity, fit -> true);
    }

    Message title() {
      return Message.of("flaw.row." + quantity);
    }

    Optional<Quantity> of(FlawFit fit, String population) {
      return fit.quantity(population, quantity).filter(found -> applies.test(fit));
    }
  }

  private static final List<Row> BY_POPULATION =
      List.of(
          new Row("characteristic-life"),
          new Row("shape"),
          new Row("threshold"),
          new Row("fraction"),
          new Row("fraction-alone"),
          new Row("share"),
          new Row("share-in-test", FlawFit::hasRunouts),
          new Row("observed-share"));

  private static final List<Row> BY_FIT =
      List.of(
          new Row("r"),
          new Row("log-likelihood", fit -> fit.quantity("r").isEmpty()),
          new Row("n"),
          new Row("runouts", FlawFit::hasRunouts));

  @Override
  public String name() {
    return KIND;
  }

  @Override
  public String description() {
    return "The flaw populations of each fit side by side: their parameters, their fractions, and their predicted and observed shares of the failures.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS, BOUNDS);
  }

  @Override
  public List<String> shows() {
    return List.of("fit");
  }

  @Override
  public void check(ExhibitSpec spec, Plan plan, Inputs inputs, Problems problems) {
    Study study = plan.study();
    Predicate<AnalysisSpec> isSingle =
        analysis ->
            analysis
                .fields()
                .find(AnalysisSpec.MODEL)
                .map(
                    model ->
                        study
                            .models()
                            .find(model.text())
                            .map(ModelSpec::family)
                            .orElse(model)
                            .text())
                .filter(FlawModels.NAMES::contains)
                .isEmpty();
    String remedy = "Fit a family such as 'concurrent', or use 'kind: parameters'.";
    for (Name name : spec.fields().getOr(ExhibitSpec.ANALYSES, List.of())) {
      if (study.analyses().find(name.text()).filter(isSingle).isPresent()) {
        problems.add(name.at(), "analysis '" + name.text() + "' has no flaw populations", remedy);
      }
    }
    if (!spec.fields().has(ExhibitSpec.ANALYSES)
        && study.analyses().all().stream().allMatch(isSingle)) {
      problems.add(
          spec.name().at(),
          "no analysis has flaw populations for table '" + spec.id() + "'",
          remedy);
    }
  }

  @Override
  public Table make(Request request) {
    List<FlawFit> fits = new ArrayList<>();
    List<Table.Column> columns =
        new ArrayList<>(List.of(Table.Column.of(request.say("common.quantity"))));
    for (Request.Item item : request.items()) {
      FlawFit.of(item.group())
          .ifPresent(
              fit -> {
                fits.add(fit);
                fit.populations().forEach(name -> columns.add(Table.Column.of(item.label(), name)));
              });
    }
    List<List<Cell>> rows = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    Footnotes footnotes = new Footnotes(request.numbers());
    for (Row row : BY_POPULATION) {
      List<Optional<Quantity>> found =
          fits.stream()
              .flatMap(fit -> fit.populations().stream().map(population -> row.of(fit, population)))
              .toList();
      addRows(row, found, request, rows, notes, footnotes);
    }
    for (Row row : BY_FIT) {
      if (fits.stream()
          .anyMatch(fit -> fit.quantity(row.quantity()).isPresent() && row.applies().test(fit))) {
        rows.add(
            line(
                request.say(row.title()),
                fits.stream()
                    .map(
                        fit ->
                            new Cell.Text(
                                fit.quantity(row.quantity())
                                    .map(quantity -> whole(quantity, request.numbers()))
                                    .orElse(""),
                                fit.populations().size()))));
      }
    }
    if (!fits.stream().allMatch(fit -> fit.group().isEstimable())) {
      rows.add(
          0,
          line(
              request.say("flaw.fit"),
              fits.stream()
                  .map(
                      fit ->
                          new Cell.Text(
                              fit.group().isEstimable() ? "" : request.say("common.not-estimable"),
                              fit.populations().size()))));
    }
    if (fits.stream().anyMatch(fit -> fit.group().isEstimable())) {
      notes.add(
          request.say(
              Message.sentences(
                  Message.of("flaw.share-note"),
                  fits.stream().anyMatch(FlawFit::hasRunouts)
                      ? Message.of("flaw.share-in-test-note")
                      : Message.NONE)));
    }
    Message subject =
        request.analyses().size() == 1 ? request.analyses().get(0).title() : Message.NONE;
    return Table.of(
        request.say(Message.joined(": ", List.of(Message.of("flaw.caption"), subject))),
        columns,
        rows,
        footnotes.notes(notes));
  }

  /** A row of estimates with any bounds beneath, unless no population has the quantity. */
  private static void addRows(
      Row row,
      List<Optional<Quantity>> found,
      Request request,
      List<List<Cell>> rows,
      Set<String> notes,
      Footnotes footnotes) {
    List<Quantity> present = found.stream().flatMap(Optional::stream).toList();
    if (present.isEmpty()) {
      return;
    }
    List<String> units =
        present.stream().map(Quantity::unit).filter(unit -> !unit.isEmpty()).distinct().toList();
    rows.add(
        line(
            request.say(row.title())
                + (units.isEmpty() ? "" : " (" + String.join("; ", units) + ")"),
            found.stream().map(quantity -> quantity.map(footnotes::cell).orElse(Cell.empty()))));
    for (QuantityName.Field side : List.of(QuantityName.Field.LOWER, QuantityName.Field.UPPER)) {
      if (request.fields().getOr(BOUNDS, false)
          && present.stream().anyMatch(quantity -> quantity.field(side).isPresent())) {
        rows.add(
            line(
                "\u2003"
                    + request.say(
                        side == QuantityName.Field.LOWER ? "flaw.lower-bound" : "flaw.upper-bound"),
                found.stream()
                    .map(
                        quantity ->
                            quantity
                                .filter(known -> known.nature() == Quantity.Nature.ESTIMATE)
                                .map(known -> Cell.of(known, side))
                                .orElse(Cell.empty()))));
        present.stream()
            .flatMap(quantity -> Stream.ofNullable(quantity.bound()))
            .forEach(bound -> notes.add(BoundWords.note(bound, request.numbers())));
      }
    }
  }

  /** A number that belongs to a whole fit. */
  private static String whole(Quantity quantity, NumberStyle numbers) {
    Double value = quantity.value();
    if (value == null) {
      return "–";
    }
    return quantity.name().equals("r")
        ? numbers.decimals(value, 5)
        : quantity.nature() == Quantity.Nature.ESTIMATE
            ? numbers.decimals(value, 2)
            : numbers.exact(value);
  }

  private static List<Cell> line(String label, Stream<? extends Cell> cells) {
    return Stream.<Cell>concat(Stream.of(Cell.text(label)), cells).toList();
  }
}
