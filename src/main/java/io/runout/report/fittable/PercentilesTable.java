package io.runout.report.fittable;

import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.report.exhibit.Request;
import io.runout.report.fittable.TableKeys.Extra;
import io.runout.report.table.Table;
import io.runout.study.ExhibitSpec;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.List;

/** The table {@code percentiles}. */
final class PercentilesTable implements FitTable {
  private static final Key<List<Double>> PERCENTILES =
      Key.optional(
          "percentiles",
          Types.list(Types.PERCENT)
              .where(
                  list -> !list.isEmpty(),
                  "at least one percentage",
                  "List some, or remove 'percentiles'."),
          "The percentages failed. Default: those of the analyses.");
  private static final Key<List<Extra>> SHOW =
      TableKeys.show(
          "What stands beside the estimates. Default: `bounds`.", Extra.SE, Extra.BOUNDS);

  @Override
  public String name() {
    return "percentiles";
  }

  @Override
  public String description() {
    return "The lives by which given percentages have failed, with their bounds.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS, PERCENTILES, SHOW, TableKeys.LAYOUT);
  }

  @Override
  public Table make(Request request) {
    List<ShownFit> fits = ShownFit.of(request);
    List<Double> listed =
        request
            .fields()
            .find(PERCENTILES)
            .orElseGet(
                () ->
                    fits.stream()
                        .flatMap(fit -> fit.names().percents().stream())
                        .sorted()
                        .toList());
    List<Double> percents = listed.isEmpty() ? List.of(10.0) : listed.stream().distinct().toList();
    CrossTable table =
        new CrossTable(
            fits,
            percents.stream().map(Topic::percentile).toList(),
            request.fields().getOr(SHOW, List.of(Extra.BOUNDS)),
            request.numbers());
    double example = percents.contains(10.0) ? 10 : percents.get(0);
    return table.table(
        request.fields().getOr(TableKeys.LAYOUT, table.fitting()),
        FitTable.caption(Message.of("table.percentiles"), request),
        Message.of("table.percentile"),
        Message.of("table.note.percentile")
            .with("name", Topic.percentile(example).title())
            .with("percent", Amount.percent(example / 100)));
  }
}
