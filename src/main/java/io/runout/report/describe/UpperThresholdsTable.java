package io.runout.report.describe;

import io.runout.analysis.plan.Plan;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.QuantityName;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.schema.Key;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The table {@code upper-thresholds}: a bounded fit's lower threshold at each given upper one. */
final class UpperThresholdsTable implements ExhibitKind<Table> {
  @Override
  public String name() {
    return "upper-thresholds";
  }

  @Override
  public String description() {
    return "The lower threshold N0 and the log-likelihood for each of a `johnson-sb` fit's `upper-thresholds`.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS);
  }

  @Override
  public List<String> shows() {
    return List.of("fit");
  }

  /** The given upper thresholds for which a group has a result. */
  static List<Double> given(GroupResult group) {
    return group.quantities().keySet().stream()
        .flatMap(name -> QuantityName.argumentOf("threshold", name).stream().boxed())
        .sorted()
        .toList();
  }

  @Override
  public void check(ExhibitSpec spec, Plan plan, Inputs inputs, Problems problems) {
    List<String> ids =
        spec.fields()
            .find(ExhibitSpec.ANALYSES)
            .map(Name::texts)
            .orElse(List.copyOf(plan.analyses().keySet()));
    if (ids.stream()
        .flatMap(id -> Objects.requireNonNull(plan.analyses().get(id)).quantities().stream())
        .noneMatch(name -> QuantityName.argumentOf("threshold", name).isPresent())) {
      problems.add(
          spec.fields().at(ExhibitSpec.ANALYSES),
          "'" + spec.id() + "' has no upper thresholds to show",
          "Give a fit with 'model: johnson-sb' a list of 'upper-thresholds'.");
    }
  }

  @Override
  public Table make(Request request) {
    List<AnalysisResult> analyses =
        request.analyses().stream()
            .filter(
                analysis -> analysis.groups().stream().anyMatch(group -> !given(group).isEmpty()))
            .toList();
    Request own =
        new Request(
            request.spec(), analyses, request.results(), request.inputs(), request.numbers());
    PropertyRows rows =
        new PropertyRows(
            own,
            own.items().stream()
                .filter(item -> item.group().data() != null && !given(item.group()).isEmpty())
                .toList());
    Footnotes footnotes = new Footnotes(request.numbers());
    return rows.blocks(
        request.say("describe.upper-caption"),
        Stream.of(
                rows.withUnit(request.say("describe.given-upper")),
                rows.withUnit("N_{0}"),
                request.say("describe.log-likelihood"))
            .map(Table.Column::of)
            .toList(),
        group ->
            given(group).stream()
                .map(
                    upper ->
                        List.of(
                            Cell.exact(upper),
                            footnotes.cell(
                                group.quantity("threshold(" + QuantityName.number(upper) + ")")),
                            footnotes.decimals(
                                group.quantity(
                                    "log-likelihood(" + QuantityName.number(upper) + ")"),
                                2)))
                .toList(),
        () -> footnotes.notes(request.say("describe.upper-note")));
  }
}
