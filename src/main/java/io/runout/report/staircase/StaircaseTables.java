package io.runout.report.staircase;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.staircase.StaircaseOutcome;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The tables of an up-and-down test. */
final class StaircaseTables {
  private StaircaseTables() {}

  static Table estimates(Request request) {
    QuantityRows rows = new QuantityRows(request);
    return rows.table(
        "Fatigue strength from the staircase",
        rows.estimateColumns(),
        StaircaseOutcome.class,
        (group, outcome) -> {
          List<List<Cell>> block = new ArrayList<>();
          BiConsumer<String, String> add =
              (name, label) -> block.add(rows.estimate(label, group.quantity(name)));
          add.accept("mean", "Dixon–Mood mean");
          add.accept("sd", "Dixon–Mood standard deviation");
          for (LimitName limit : outcome.limits()) {
            add.accept(limit.name(), "Calibrated limit " + limit.name());
            add.accept(StaircaseOutcome.customary(limit), "Customary limit " + limit.name());
            add.accept("k(" + limit.name() + ")", "Factor k for " + limit.name());
            rows.note(
                limit.name()
                    + ": "
                    + QuantityRows.meaning(limit, request.numbers())
                    + ". The customary limit often falls short of that confidence; the calibrated one keeps it.");
          }
          add.accept("step", "Step d");
          add.accept("variance-ratio", "Variance ratio D");
          add.accept("probit.mean", "Probit mean");
          add.accept("probit.sd", "Probit standard deviation");
          return block;
        });
  }

  static Table levels(Request request) {
    return new QuantityRows(request)
        .table(
            "Outcomes at each level of the staircase",
            Stream.of(QuantityRows.load(request), "Failures", "Run-outs")
                .map(Table.Column::of)
                .toList(),
            StaircaseOutcome.class,
            (group, outcome) ->
                outcome.specimens().rungs().stream()
                    .map(
                        rung ->
                            List.of(
                                Cell.exact(rung.load()),
                                Cell.exact(rung.failures()),
                                Cell.exact(rung.runouts())))
                    .toList());
  }
}
