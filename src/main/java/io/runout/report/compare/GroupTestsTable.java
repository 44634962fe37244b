package io.runout.report.compare;

import io.runout.analysis.compare.CompareKind;
import io.runout.analysis.compare.ComparedCurves;
import io.runout.analysis.compare.ComparedGroups;
import io.runout.analysis.compare.CurveTests;
import io.runout.analysis.compare.GroupTests;
import io.runout.analysis.result.GroupResult;
import io.runout.report.exhibit.QuantityRows;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The table {@code group-tests}: whether the groups differ, by each test. */
final class GroupTestsTable implements ComparisonKind<Table> {
  @Override
  public String name() {
    return "group-tests";
  }

  @Override
  public String description() {
    return "The likelihood-ratio tests for a common shape and a common distribution, and the log-rank test; of curves, those for a common scatter, slope and curve.";
  }

  @Override
  public List<CompareKind.Subject> subjects() {
    return List.of(CompareKind.Subject.LAWS, CompareKind.Subject.CURVES);
  }

  @Override
  public Table make(Request request) {
    QuantityRows rows = new QuantityRows(request);
    rows.note(request.say("compare.tests-note"));
    return rows.table(
        request.say("compare.tests-caption"),
        Stream.of("hypothesis", "test", "statistic", "df", "p", "chi-square-p", "finding")
            .map(name -> Table.Column.of(request.say("compare.column." + name)))
            .toList(),
        items(request).stream()
            .map(item -> new Table.Block(item.label(), block(item.group(), rows, request)))
            .toList());
  }

  private static List<List<Cell>> block(GroupResult result, QuantityRows rows, Request request) {
    List<List<Cell>> block = new ArrayList<>();
    BiConsumer<String, String> add =
        (shared, test) -> {
          String kind =
              request.say(
                  test.equals(GroupTests.LOG_RANK)
                      ? "compare.test-log-rank"
                      : "compare.test-likelihood-ratio");
          List<Cell> row =
              new ArrayList<>(
                  List.of(Cell.text(request.say("compare.common." + shared)), Cell.text(kind)));
          row.addAll(rows.test(result, test));
          block.add(row);
        };
    result
        .outcome(ComparedGroups.class)
        .ifPresent(
            groups -> {
              groups.shape().ifPresent(shape -> add.accept(shape, GroupTests.COMMON_SHAPE));
              add.accept("distribution", GroupTests.COMMON_DISTRIBUTION);
              add.accept("distribution", GroupTests.LOG_RANK);
            });
    for (String test :
        result.outcome(ComparedCurves.class).map(ComparedCurves::tests).orElse(List.of())) {
      add.accept(
          switch (test) {
            case CurveTests.COMMON_SLOPE -> "slope";
            case CurveTests.COMMON_CURVE -> "curve";
            default -> "scatter";
          },
          test);
    }
    return block;
  }
}
