package io.runout.report.staircase;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.inference.QuantityTitles;
import io.runout.analysis.staircase.StaircaseOutcome;
import io.runout.message.Message;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The tables of an up-and-down test. */
final class StaircaseTables {
  private StaircaseTables() {}

  static Table estimates(Request request) {
    QuantityRows rows = new QuantityRows(request);
    return rows.table(
        request.say("staircase.table.estimates"),
        rows.estimateColumns(),
        StaircaseOutcome.class,
        (group, outcome) -> {
          List<List<Cell>> block = new ArrayList<>();
          BiConsumer<String, Message> add =
              (name, title) -> block.add(rows.estimate(request.say(title), group.quantity(name)));
          Consumer<String> addNamed =
              name -> add.accept(name, Message.of("staircase.quantity." + name));
          List.of("mean", "sd").forEach(addNamed);
          for (LimitName limit : outcome.limits()) {
            String name = limit.name();
            add.accept(
                name,
                Message.of("staircase.table.calibrated").with("name", QuantityTitles.of(name)));
            add.accept(
                StaircaseOutcome.customary(limit),
                Message.of("staircase.table.customary").with("name", QuantityTitles.of(name)));
            add.accept(
                "k(" + name + ")",
                Message.of("staircase.table.factor").with("name", QuantityTitles.of(name)));
            rows.note(
                request.say(
                    Message.of("staircase.table.limit-note")
                        .with("name", QuantityTitles.of(name))
                        .with("meaning", QuantityRows.meaning(limit, request.numbers()))));
          }
          List.of("step", "variance-ratio", "probit.mean", "probit.sd").forEach(addNamed);
          return block;
        });
  }

  static Table levels(Request request) {
    return new QuantityRows(request)
        .table(
            request.say("staircase.table.levels"),
            Stream.of(
                    QuantityRows.load(request),
                    request.say("staircase.table.failures"),
                    request.say("staircase.table.runouts"))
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
