package io.runout.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.Studies;
import io.runout.analysis.result.StudyResults;
import io.runout.benchmark.SimulatedTest;
import io.runout.stats.law.Weibull;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One model gives one answer, whichever kind of analysis asks. */
class TwoRoutesTest {
  @TempDir Path folder;

  /** Rows of lot, life, status and load: two lots of 14 at one load. */
  private static String rows(SimulatedTest test) {
    SplittableRandom random = new SplittableRandom(7);
    return Stream.of("A", "B")
        .flatMap(
            lot ->
                test
                    .run(new Weibull(2, lot.equals("A") ? 100 : 130, 0), 14, random)
                    .records()
                    .stream()
                    .map(
                        each ->
                            "[%s, %s, %s, %d, 100]"
                                .formatted(
                                    lot,
                                    each.lower(),
                                    each.isRunout() ? "S" : "F",
                                    (int) each.count())))
        .collect(
            Collectors.joining(
                ", ",
                "columns: [lot, t, result, n, s], value: t, status: result, count: n, group: lot, load: s, rows: [",
                "]"));
  }

  static Stream<Arguments> cases() {
    Map<String, SimulatedTest> tests =
        new TreeMap<>(
            Map.of(
                "complete", SimulatedTest.complete(),
                "failure", SimulatedTest.stoppedAfter(8, 0),
                "time", SimulatedTest.stoppedAt(110),
                "staggered", SimulatedTest.stoppedAt(60, 100, 150)));
    return tests.entrySet().stream()
        .flatMap(
            test ->
                Stream.of("modified-likelihood-ratio", "likelihood-ratio", "fisher", "bootstrap")
                    .map(bounds -> Arguments.of(test.getKey(), bounds, rows(test.getValue()))));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("cases")
  void aFitACurveAtOneLoadAndAComparisonAgree(String test, String bounds, String rows) {
    StudyResults results =
        Studies.results(
            folder,
            """
            datasets: {d: {%s}}
            models: {line: {family: weibull, fixed: {slope: -3}}}
            estimators: {e: {bounds: %s, samples: 200}}
            analyses:
              fit: {dataset: d, model: weibull, estimator: e, tests: []}
              curve: {kind: curve, dataset: d, model: line, estimator: e, design: none, lives: []}
              both: {kind: compare, dataset: d, model: weibull, estimator: e}
            """
                .formatted(rows, bounds));
    for (String lot : List.of("A", "B")) {
      for (String field : List.of("", ".se", ".lower", ".upper")) {
        for (String name : List.of("B10", "B50", "shape")) {
          double fit = Studies.value(results, "fit", lot, name + field);
          assertThat(
                  Studies.value(
                      results, "curve", lot, name + (name.equals("shape") ? "" : "@100") + field))
              .as(name + field)
              .isCloseTo(fit, withinPercentage(1e-3));
          assertThat(Studies.value(results, "both", "all", lot + "." + name + field))
              .isEqualTo(fit);
        }
      }
    }
    assertThat(Studies.value(results, "both", "all", "B.B10-ratio"))
        .isCloseTo(
            Studies.value(results, "fit", "B", "B10") / Studies.value(results, "fit", "A", "B10"),
            withinPercentage(1e-9));
  }

  /**
   * The comparison searches the groups' summed profiles. A line through two loads is the same
   * model, with the group as a factor.
   */
  @Test
  void aCommonShapeIsALineThroughTwoLoads() {
    String rows = rows(SimulatedTest.stoppedAt(110)).replaceAll("(\\[B, [^\\]]*)100\\]", "$180]");
    StudyResults results =
        Studies.results(
            folder,
            """
            datasets: {d: {%s}, pooled: {%s}}
            analyses:
              fit: {dataset: d, model: weibull}
              both: {kind: compare, dataset: d, model: weibull}
              curve: {kind: curve, dataset: pooled, model: weibull, design: none}
            """
                .formatted(rows, rows.replace("group: lot, ", "")));
    double separate =
        Studies.value(results, "fit", "A", "log-likelihood")
            + Studies.value(results, "fit", "B", "log-likelihood");
    assertThat(Studies.value(results, "both", "all", "common-shape"))
        .isCloseTo(
            2 * (separate - Studies.value(results, "curve", "all", "log-likelihood")),
            within(1e-5));
  }

  @Test
  void aProbitIsANormalFitToCensoredStrengths() {
    StudyResults results =
        Studies.results(
            folder,
            """
            datasets:
              steps: {columns: [s, result, n], load: s, status: result, count: n, rows: [[280, S, 6], [290, F, 6], [290, S, 5], [300, F, 6], [300, S, 1], [310, F, 1]]}
              strengths: {columns: [a, b, n], lower: a, upper: b, count: n, rows: [[280, '', 6], ['', 290, 6], [290, '', 5], ['', 300, 6], [300, '', 1], ['', 310, 1]]}
            analyses:
              stairs: {kind: staircase, dataset: steps}
              fit: {dataset: strengths, model: normal}
            """);
    assertThat(Studies.value(results, "stairs", "all", "probit.mean"))
        .isEqualTo(Studies.value(results, "fit", "all", "mu"));
    assertThat(Studies.value(results, "stairs", "all", "probit.sd"))
        .isEqualTo(Studies.value(results, "fit", "all", "sigma"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "dataset: d, model: weibull; A; B10",
        "kind: curve, dataset: d, model: line; A; B10@100",
        "kind: compare, dataset: d, model: weibull; all; B.B10-ratio"
      })
  void aVerdictRestsOnTheBoundOfTheTable(String analysis, String group, String quantity) {
    StudyResults results =
        Studies.results(
            folder,
            """
            datasets: {d: {%s}}
            models: {line: {family: weibull, fixed: {slope: -3}}}
            estimators: {e: {confidence: 90%%}}
            analyses: {a: {%s, estimator: e}}
            requirements: [{analysis: a, group: %s, quantity: %s, at-least: 0.1, confidence: 95%%}]
            """
                .formatted(rows(SimulatedTest.stoppedAt(110)), analysis, group, quantity));
    assertThat(results.verdicts().get(0).bound())
        .isCloseTo(Studies.value(results, "a", group, quantity + ".lower"), withinPercentage(1e-7));
  }
}
