package io.runout.report.compare;

import io.runout.analysis.compare.ComparedGroups;
import io.runout.analysis.compare.GroupTests;
import io.runout.analysis.goodness.SimulationBudget;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table {@code group-tests}: whether the groups differ, by each test. */
final class GroupTestsTable implements ComparisonKind {
  @Override
  public String name() {
    return "group-tests";
  }

  @Override
  public String description() {
    return "The likelihood-ratio tests for a common shape and a common distribution, and the log-rank test.";
  }

  @Override
  public boolean ranksModels() {
    return false;
  }

  @Override
  public Table make(Request request) {
    Footnotes footnotes = new Footnotes();
    List<Table.Block> blocks = new ArrayList<>();
    for (Request.Item item : items(request)) {
      GroupResult result = item.group();
      List<List<Cell>> rows = new ArrayList<>();
      result
          .outcome(ComparedGroups.class)
          .flatMap(ComparedGroups::shape)
          .ifPresent(
              shape ->
                  rows.add(
                      row(
                          shape.equals("sigma") ? "Common σ" : "Common shape",
                          GroupTests.COMMON_SHAPE,
                          result,
                          footnotes)));
      rows.add(row("Common distribution", GroupTests.COMMON_DISTRIBUTION, result, footnotes));
      rows.add(row("Common distribution", GroupTests.LOG_RANK, result, footnotes));
      blocks.add(new Table.Block(item.label(), rows));
    }
    return new Table(
        "Tests of whether the groups differ",
        Stream.of("Hypothesis", "Test", "Statistic", "df", "p", "Chi-square p", "At the 5% level")
            .map(Table.Column::of)
            .toList(),
        blocks,
        footnotes.notes(
            "df: degrees of freedom. The finding rests on p, which for a likelihood ratio on small groups is simulated unless a warning says otherwise. A hypothesis that is not rejected is not thereby proved."));
  }

  private static List<Cell> row(
      String hypothesis, String test, GroupResult result, Footnotes footnotes) {
    boolean logRank = test.equals(GroupTests.LOG_RANK);
    Quantity statistic = result.quantity(test);
    List<Cell> row =
        new ArrayList<>(
            List.of(Cell.text(hypothesis), Cell.text(logRank ? "Log-rank" : "Likelihood ratio")));
    Double p = statistic.p();
    if (p == null) {
      row.add(footnotes.mark(new Cell.Text("not tested", 5), String.valueOf(statistic.reason())));
    } else {
      row.addAll(
          List.of(
              footnotes.decimals(statistic, 2),
              footnotes.cell(result.quantity(test + GroupTests.DEGREES)),
              Cell.of(statistic, QuantityName.Field.P),
              Cell.of(
                  logRank ? statistic : result.quantity(test + GroupTests.CLASSICAL),
                  QuantityName.Field.P),
              Cell.text(p <= SimulationBudget.LEVEL ? "rejected" : "not rejected")));
    }
    return row;
  }
}
