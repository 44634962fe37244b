package io.runout.report.field;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.report.Report;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldPresenterTest {
  private static final String STUDY =
      """
      datasets: {d: {failures: [3, 5, 8, 9, 14], runouts: [4, 10, 10, 12, 15, 20], unit: days}}
      analyses: {a: {dataset: d, model: weibull, tests: [], reliability: [6]%s}}
      """;

  @TempDir Path folder;

  private Map<String, byte[]> render(String keys) {
    return Studies.render(Studies.check(folder, STUDY.formatted(keys)), Report.Format.HTML).files();
  }

  @Test
  void aForecastGetsItsSentenceTablesAndFigure() {
    Map<String, byte[]> files = render(", ages: [5], forecast: [7]");
    assertThat(files)
        .containsKeys(
            "tables/a-forecast.csv",
            "tables/a-remaining-life.csv",
            "tables/a-kaplan-meier.csv",
            "figures/a-forecast-plot.svg");
    assertThat(new String(files.get("report.html"), StandardCharsets.UTF_8))
        .containsPattern(
            "Of the 6 units still in service, .* the number will be from \\d to \\d\\.");
  }

  @Test
  void aListOfReturnsAloneMeetsNoLimitOnTheForecast() {
    String yaml =
        """
        datasets: {d: {failures: [120, 260, 310, 450, 610]}}
        analyses: {a: {dataset: d, model: weibull, tests: [], forecast: [365]}}
        requirements: [{analysis: a, quantity: failures-within(365), at-most: 50, confidence: 95%}]
        """;
    byte[] page =
        Studies.render(Studies.check(folder, yaml), Report.Format.HTML).files().get("report.html");
    assertThat(new String(page, StandardCharsets.UTF_8))
        .contains("FAIL", "only units that have failed")
        .doesNotContain("PASS", "none is left to fail");
  }

  @Test
  void withNoFailuresTheFigureStillHoldsItsBand() {
    String yaml =
        """
        datasets: {d: {runouts: [400, 500, 600, 700]}}
        analyses: {a: {dataset: d, model: exponential, forecast: [900]}}
        """;
    byte[] figure =
        Studies.render(Studies.check(folder, yaml), Report.Format.HTML)
            .files()
            .get("figures/a-forecast-plot.svg");
    assertThat(new String(figure, StandardCharsets.UTF_8)).contains(">800<");
  }

  @Test
  void aForecastFromDatedRecordsGivesItsDates() {
    String yaml =
        """
        datasets:
          d:
            columns: [in, out]
            rows: [[2023-01-01, 2023-05-01], [2023-02-01, 2023-11-01], [2023-03-01, ""]]
            start: in
            end: out
            as-of: 2024-01-31
            unit: weeks
        analyses: {a: {dataset: d, model: exponential, tests: [], forecast: [5]}}
        """;
    byte[] page =
        Studies.render(Studies.check(folder, yaml), Report.Format.HTML).files().get("report.html");
    assertThat(new String(page, StandardCharsets.UTF_8))
        .contains("runs from 2024-01-31 to 2024-03-06", "Censoring")
        .doesNotContain("Censoring of", "simulated stop");
  }

  @Test
  void aPlainFitGetsNoneOfThem() {
    assertThat(render("").keySet())
        .noneMatch(name -> name.matches(".*(forecast|remaining|kaplan).*"));
    assertThat(Studies.problems(folder, STUDY.formatted("") + "tables: {t: {kind: forecast}}"))
        .singleElement()
        .matches(problem -> problem.message().contains("nothing to show"));
  }
}
