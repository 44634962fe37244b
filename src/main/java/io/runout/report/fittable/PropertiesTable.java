package io.runout.report.fittable;

import io.runout.analysis.fit.FitNames;
import io.runout.analysis.plan.Analysis;
import io.runout.analysis.plan.Plan;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Message;
import io.runout.report.exhibit.Request;
import io.runout.report.fittable.TableKeys.Extra;
import io.runout.report.fittable.TableKeys.Layout;
import io.runout.report.table.Table;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.List;
import java.util.Objects;

/** The table {@code properties}: the moments of the fitted laws, or any other quantities. */
final class PropertiesTable implements FitTable {
  private static final Key<List<Name>> QUANTITIES =
      Key.optional(
          "quantities",
          Types.list(Types.NAME)
              .where(
                  list -> !list.isEmpty(),
                  "at least one quantity",
                  "List some, or remove 'quantities'."),
          "The quantities to show, which may be any of a fit. Default: `mean`, `median`, `mode`, `sd`, `cv`, `skewness` and `kurtosis`.");
  private static final Key<List<Extra>> SHOW =
      TableKeys.show(
          "What stands beside the estimates that have it. Default: nothing.",
          Extra.SE,
          Extra.BOUNDS);

  @Override
  public String name() {
    return "properties";
  }

  @Override
  public String description() {
    return "The mean, median, mode, scatter and shape of the fitted laws, or other chosen quantities.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS, QUANTITIES, SHOW, TableKeys.LAYOUT);
  }

  @Override
  public void check(ExhibitSpec spec, Plan plan, Inputs inputs, Problems problems) {
    List<Analysis> analyses =
        FitTable.analyses(spec, plan).stream()
            .map(each -> Objects.requireNonNull(plan.analyses().get(each.id())))
            .toList();
    for (Name written : spec.fields().getOr(QUANTITIES, List.of())) {
      QuantityName name = QuantityName.parse(written.text());
      if (name.field() != QuantityName.Field.VALUE) {
        problems.add(
            written.at(),
            "'" + written.text() + "' is a field, and this table lists whole quantities",
            "Write '" + name.quantity() + "', and add 'show: [se, bounds]'.");
      } else if (!analyses.isEmpty()
          && analyses.stream().noneMatch(analysis -> analysis.defines(name.quantity()))) {
        problems.unknown(
            "quantity",
            written,
            analyses.stream()
                .flatMap(analysis -> analysis.quantities().stream())
                .distinct()
                .toList());
      }
    }
  }

  @Override
  public Table make(Request request) {
    List<ShownFit> fits = ShownFit.of(request);
    List<Topic> topics =
        request.fields().find(QUANTITIES).map(Name::texts).orElse(FitNames.PROPERTIES).stream()
            .map(name -> QuantityName.parse(name).quantity())
            .distinct()
            .map(name -> Topic.named(name, fits))
            .toList();
    List<Extra> show = request.fields().getOr(SHOW, List.of());
    CrossTable table = new CrossTable(fits, topics, show, request.numbers());
    Layout layout =
        request
            .fields()
            .getOr(
                TableKeys.LAYOUT,
                show.isEmpty() && topics.size() <= FitNames.PROPERTIES.size()
                    ? Layout.ROWS
                    : table.fitting());
    return table.table(
        layout,
        FitTable.caption(Message.of("table.properties"), request),
        Message.of("table.property"),
        Message.NONE);
  }
}
