package io.runout.report.fittable;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.analysis.result.AnalysisResult;
import io.runout.build.CheckedStudy;
import io.runout.report.Exhibits;
import io.runout.report.exhibit.Exhibit;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.study.Problem;
import io.runout.study.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTablesTest {
  private static final String STUDY =
      """
      datasets:
        zircaloy: {file: zircaloy.csv, value: cycles, label: Life, group: radius}
        silumin: {file: silumin.csv, value: hours, label: Time, unit: h, status: result, group: variant}
        lots: {columns: [lot, t, s], rows: [LOTS], value: t, status: s, group: lot}
        tensile: {columns: [strength, strain], rows: [[300, 5], [310, 7], [330, 8]], value: [strength, strain], unit: {strength: MPa, strain: "%"}}
        origins: {columns: [t, m], rows: [[10, oxide], [25, oxide], [40, oxide], [70, oxide], [80, slip], [90, slip], [95, slip], [110, slip]], value: t, mode: m}
        survivors: {runouts: [500, 500], unit: h}
        inspected: {columns: [from, to], rows: [[0, 10], [10, 20], [10, 20], [20, 30], [30, ""]], lower: from, upper: to}
        many: {simulate: {model: given, size: 3000}}
      models:
        slope: {family: weibull, fixed: {shape: 2}}
        given: {family: weibull, fixed: {shape: 2, scale: 100}}
      estimators:
        fisher: {bounds: fisher}
        low: {bounds: fisher, sides: lower, confidence: 0.9}
      analyses:
      """
          .replace(
              "LOTS",
              IntStream.range(0, 60)
                  .mapToObj(
                      i ->
                          "[L"
                              + i / 3
                              + ", "
                              + (10 + i)
                              + ", "
                              + (i < 3 ? "runout" : "failed")
                              + "]")
                  .collect(Collectors.joining(", ")));
  private static final String SILUMIN =
      "two: {dataset: silumin, model: weibull, estimator: fisher, tests: [mann-scheuer-fertig]}";

  @TempDir Path folder;

  @BeforeEach
  void copyData() throws IOException {
    Files.copy(Path.of("studies/data/paun-specimens.csv"), folder.resolve("zircaloy.csv"));
    Files.copy(Path.of("studies/data/szymszal-specimens.csv"), folder.resolve("silumin.csv"));
  }

  private static String study(String table, String... analyses) {
    return STUDY
        + "  "
        + String.join("\n  ", analyses)
        + (table.isEmpty() ? "" : "\ntables:\n  t: {" + table + "}");
  }

  private List<Exhibit<Table>> tables(String yaml) {
    CheckedStudy study = Studies.check(folder, yaml);
    List<Exhibit<Table>> tables =
        Exhibits.check(study.analyzer().plan(), study.inputs(), new Problems())
            .tables(study.analyzer().run(step -> {}), NumberStyle.DEFAULT);
    tables.forEach(
        table ->
            table
                .content()
                .blocks()
                .forEach(
                    block ->
                        block
                            .rows()
                            .forEach(
                                row ->
                                    assertThat(row.stream().mapToInt(Cell::span).sum())
                                        .as("cells in %s", row)
                                        .isEqualTo(table.content().columns().size()))));
    return tables;
  }

  private Table table(String keys, String... analyses) {
    return tables(study(keys, analyses)).get(0).content();
  }

  /** The headings, then each title and row, with three digits. */
  private static List<String> lines(Table table) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                table.columns().stream()
                    .map(column -> String.join(": ", column.headings()))
                    .collect(Collectors.joining("|"))));
    for (Table.Block block : table.blocks()) {
      if (!block.title().isEmpty()) {
        lines.add(block.title());
      }
      block
          .rows()
          .forEach(
              row ->
                  lines.add(
                      row.stream()
                          .map(
                              cell ->
                                  cell instanceof Cell.Figure figure
                                      ? figure.text(NumberStyle.DEFAULT.withDigits(3))
                                          + figure.mark()
                                      : Cell.words(cell))
                          .collect(Collectors.joining("|"))));
    }
    return lines;
  }

  @Test
  void parametersAsInSzymszalsTable1() {
    List<String> lines = lines(table("kind: parameters, groups: [modified]", SILUMIN));
    assertThat(lines.get(0))
        .isEqualTo(
            "Parameter|Estimate|Standard error|95% bounds: Lower|95% bounds: Upper|Covariance|Goodness of fit: Measure|Goodness of fit: Value|Goodness of fit: p");
    assertThat(lines).hasSize(4);
    assertThat(lines.get(2))
        .startsWith("Shape β|6.31|1.80|3.61|11.0||Mann–Scheuer–Fertig|0.457|0.");
    assertThat(lines.get(3)).startsWith("Scale η (h)|5.65|0.308|5.08|6.29|−0.136|Log-likelihood|");
  }

  @Test
  void percentilesAsInSzymszalsTables2And4() {
    assertThat(lines(table("kind: percentiles, percentiles: 50", SILUMIN)))
        .startsWith(
            "Group|B_{50} (h): Estimate|B_{50} (h): Lower|B_{50} (h): Upper",
            "as-cast|3.65|2.87|4.65",
            "modified|5.33|4.81|5.92");
    assertThat(lines(table("kind: percentiles, percentiles: [25, 50, 75]", SILUMIN)).get(1))
        .isEqualTo("B_{25} (h)|2.69|1.98|3.64|4.64|4.06|5.30|3.07|2.37|3.96|4.98|4.17|5.94");
    assertThat(lines(table("kind: percentiles, percentiles: [25], layout: blocks", SILUMIN)))
        .containsSequence("modified", "B_{25} (h)|4.64|4.06|5.30");
  }

  @Test
  void reliabilityAsInSzymszalsTable3() {
    assertThat(lines(table("kind: reliability, show: []", SILUMIN)))
        .hasSize(10)
        .contains("1.18|0.973|2.94|0.984|1.78|0.957|2.88|0.979")
        .endsWith("||5.91|0.266|||6.98|0.236");
  }

  @Test
  void ranksAsInPaunsTable2() {
    List<String> lines =
        lines(
            table(
                "kind: ranks",
                "a: {dataset: zircaloy, model: weibull, tests: []}",
                "b: {dataset: zircaloy, model: lognormal, tests: []}"));
    assertThat(lines.get(1)).isEqualTo("1|6.70|406|405|371");
    assertThat(lines.stream().skip(1).map(line -> line.split("\\|", -1)[1]))
        .containsExactly(
            "6.70", "16.23", "25.86", "35.51", "45.17", "54.83", "64.49", "74.14", "83.77",
            "93.30");
  }

  /** The Rayleigh law: mean 50√π, median 100√ln 2, mode 100/√2, sd 100√(1 − π/4). */
  @Test
  void propertiesOfAGivenLaw() {
    assertThat(lines(table("kind: properties", "law: {model: given}")).get(1))
        .isEqualTo("88.6|83.3|70.7|46.3|0.523|0.631|0.245");
  }

  /** Weibayes: (2 × 500² / −ln 0.05)^½ = 408.5. */
  @Test
  void noFailuresGiveABoundAndNoEstimate() {
    String analysis = "zero: {dataset: survivors, model: slope}";
    Table table = table("kind: parameters", analysis);
    assertThat(lines(table))
        .containsExactly(
            "Parameter|Estimate|95% bounds: Lower", "Shape β|2a|", "Scale η (h)|–^{b}|409");
    assertThat(table.notes()).hasSize(3).first().isEqualTo("One-sided 95% Weibayes bounds.");
    AnalysisResult result = Studies.results(folder, study("", analysis)).analyses().get("zero");
    assertThat(new FitTables().conclusions(result, NumberStyle.DEFAULT))
        .singleElement()
        .asString()
        .contains("at least 132.6");
  }

  @Test
  void mixedBoundsAndExtrapolationAreMarked() {
    Table table =
        table(
            "kind: percentiles, percentiles: [0.01, 50], groups: [modified]",
            SILUMIN,
            "low: {dataset: silumin, model: weibull, estimator: low, tests: []}");
    assertThat(table.columns()).hasSize(6);
    assertThat(lines(table).get(1))
        .matches("B_\\{0.01} \\(h\\)\\|[\\d.]+a\\|[\\d.]+b\\|[\\d.]+b\\|[\\d.]+a\\|[\\d.]+c");
    assertThat(String.join(" ", table.notes()))
        .containsSubsequence("Far outside", "Two-sided 95% Fisher", "One-sided 90% Fisher");
  }

  @Test
  void aThresholdBringsItsTriangleOfCovariancesAndOpenBounds() {
    Table table =
        table(
            "kind: parameters, groups: [as-cast, heat-treated]",
            "three: {dataset: silumin, model: weibull-3p}");
    assertThat(lines(table).get(0)).contains("Covariance with: β|Covariance with: η");
    assertThat(lines(table))
        .anyMatch(line -> line.startsWith("Characteristic life (h)"))
        .anyMatch(line -> line.contains("|−∞a|"))
        .endsWith("not estimable^{b}");
    assertThat(String.join(" ", table.notes()))
        .containsSubsequence("Open-ended", "no interior optimum");
  }

  @Test
  void twentyGroupsGetARowEachInTheDefaultTables() {
    List<Exhibit<Table>> tables =
        tables(
            study(
                "", "life: {dataset: lots, model: weibull, estimator: fisher, reliability: [30]}"));
    assertThat(tables)
        .extracting(table -> table.spec().kind())
        .containsExactly("parameters", "percentiles", "reliability", "properties");
    assertThat(tables)
        .allSatisfy(
            table ->
                assertThat(lines(table.content()))
                    .hasSize(21)
                    .element(1)
                    .isEqualTo("L0|not estimable^{a}"));
  }

  @Test
  void aFlawModelKeepsItsManyCovariancesForThoseWhoAsk() {
    String[] analyses = {
      "flaws: {dataset: origins, model: concurrent, estimator: fisher}",
      "single: {dataset: origins, model: weibull, tests: []}"
    };
    Table table = table("kind: parameters", analyses);
    assertThat(lines(table).get(0)).doesNotContain("Covariance");
    assertThat(lines(table))
        .anyMatch(line -> line.matches("slip: Shape β\\|.*AICc\\|\\d+\\.\\d\\db\\|"))
        .noneMatch(line -> line.contains("Observed"));
    assertThat(String.join(" ", table.notes())).contains("results.csv", "cannot be compared");
    assertThat(lines(table("kind: parameters, show: covariance", analyses)).get(0))
        .contains("Covariance with: oxide: Shape β");
  }

  @Test
  void unitsThatDifferStandWithTheirGroups() {
    assertThat(
            lines(
                table(
                    "kind: properties, quantities: [mean]",
                    "life: {dataset: tensile, model: normal}")))
        .containsExactly("Group|Mean", "strength (MPa)|313", "strain (%)|6.67");
  }

  @Test
  void largeAndInspectedSamplesGiveShortLists() {
    String many = "life: {dataset: many, model: weibull, estimator: fisher}";
    assertThat(lines(table("kind: reliability", many))).hasSizeBetween(15, 35);
    assertThat(lines(table("kind: ranks", many)))
        .hasSizeBetween(100, 300)
        .last()
        .asString()
        .startsWith("3000|");
    assertThat(lines(table("kind: ranks", "life: {dataset: inspected, model: weibull}")))
        .endsWith("10|20.00", "20|60.00", "30|80.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      kind: properties, quantities: [maen] | unknown quantity 'maen'
      kind: properties, quantities: [mean.lower] | is a field
      kind: reliability | has no times
      kind: reliability, at: failure | unknown choice of times 'failure'
      kind: ranks | no lives to rank
      kind: parameters, layout: columns | unknown layout 'columns'
      """)
  void refusesWhatCannotBeShown(String keys, String message) {
    assertThat(Studies.problems(folder, study(keys, "law: {model: given}")))
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains(message);
  }
}
