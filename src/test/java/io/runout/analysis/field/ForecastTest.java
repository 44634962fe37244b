package io.runout.analysis.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.Studies;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.Outcome;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.StudyResults;
import io.runout.stats.bounds.Confidence;
import io.runout.study.Problem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastTest {
  @TempDir Path folder;

  private StudyResults run(String dataset, String model, String keys) {
    return Studies.results(
        folder,
        "datasets: {d: %s}\nmodels: {m: %s}\nestimators: {e: {confidence: 0.998}}\nanalyses: {a: {dataset: d, model: m, tests: [], %s}}"
            .formatted(dataset, model, keys));
  }

  private static List<Double> bounds(StudyResults results, String name) {
    Bound bound = Studies.group(results, "a", "all").quantity(name).bound();
    assertThat(bound.method()).isEqualTo("prediction");
    return Arrays.asList(bound.lower(), bound.upper());
  }

  /** The exact Poisson-binomial law, by convolution in NumPy. */
  @Test
  void aGivenModelLeavesChanceAlone() {
    String fleet =
        "{failures: [50], runouts: " + IntStream.rangeClosed(1, 300).boxed().toList() + "}";
    String model = "{family: weibull, fixed: {shape: 2, scale: 100}}";
    StudyResults usual = run(fleet, model, "forecast: [10]");
    assertThat(Studies.value(usual, "a", "all", "failures-within(10)"))
        .isCloseTo(76.873792695, within(1e-8));
    assertThat(bounds(usual, "failures-within(10)")).containsExactly(63.0, 91.0);
    assertThat(bounds(run(fleet, model, "forecast: [10], estimator: e"), "failures-within(10)"))
        .containsExactly(55.0, 100.0);
  }

  /**
   * After an exposure with no failure, the count in 20 times that exposure is geometric with a mean
   * of 20, whose 95% point is 61 (SciPy).
   */
  @Test
  void noFailuresStillBoundTheCountFromAbove() {
    StudyResults results =
        run(
            "{columns: [t, s, n], value: t, status: s, count: n, rows: [[5, S, 1000000]]}",
            "{family: exponential}",
            "forecast: [100]");
    assertThat(Studies.group(results, "a", "all").quantity("failures-within(100)").value())
        .isNull();
    assertThat(bounds(results, "failures-within(100)")).containsExactly(null, 61.0);
  }

  /** The negative binomial law of 400 failures and an equal exposure to come has 346 and 457. */
  @Test
  void theBoundsAllowForTheEstimateToo() {
    StudyResults results =
        run(
            "{columns: [t, s, n], value: t, status: s, count: n, rows: [[2, F, 400], [5, S, 100000000]]}",
            "{family: exponential}",
            "forecast: [5]");
    List<Double> bounds = bounds(results, "failures-within(5)");
    assertThat(bounds.get(0)).isCloseTo(346, within(1.0));
    assertThat(bounds.get(1)).isCloseTo(457, within(1.0));
  }

  @Test
  void aFleetWithNoneRunningHasNoFailuresToCome() {
    String ended =
        "{columns: [in, out, why], start: in, end: out, status: why, as-of: 2024-06-30, rows: "
            + "[[2024-01-01, 2024-01-04, failed], [2024-01-01, 2024-01-09, failed], [2024-01-01, 2024-01-15, retired]]}";
    StudyResults results = run(ended, "{family: weibull}", "forecast: [5]");
    assertThat(Studies.value(results, "a", "all", "failures-within(5)")).isZero();
    assertThat(bounds(results, "failures-within(5)")).containsExactly(0.0, 0.0);
  }

  @Test
  void aHorizonThatNoneOutlastsHasBounds() {
    StudyResults results =
        run(
            "{failures: [3, 5, 8, 9, 14, 6, 7, 11], runouts: [4, 6, 12]}",
            "{family: weibull}",
            "forecast: [1000000]");
    assertThat(bounds(results, "failures-within(1000000)")).containsExactly(3.0, 3.0);
  }

  @Test
  void noneFailsBeforeAGivenThreshold() {
    StudyResults results =
        run(
            "{failures: [103, 105, 108, 109, 114], runouts: [4, 6, 12]}",
            "{family: weibull-3p, fixed: {threshold: 100}}",
            "forecast: [50], ages: [10], reliability: [20]");
    assertThat(bounds(results, "failures-within(50)")).containsExactly(0.0, 0.0);
    assertThat(Studies.group(results, "a", "all").quantity("R(20|10)").bound().lower()).isOne();
  }

  /** The fitted hazard of these units underflows, and that of a flatter law does not. */
  @Test
  void unitsThatOutlivedALimitedLawHaveBounds() {
    StudyResults results =
        run(
            "{failures: [8, 9, 9.5, 10, 10.5, 11, 12], runouts: [90, 95, 100, 100, 100, 110]}",
            "{family: weibull-limited}",
            "forecast: [50], ages: [100]");
    assertThat(bounds(results, "failures-within(50)")).containsExactly(0.0, 0.0);
    Outcome outcome = Studies.group(results, "a", "all").outcome();
    Quantity left = outcome.quantity("remaining-life(100)").orElseThrow();
    assertThat(outcome.forVerdict(left, Confidence.oneSided(0.95, -1)).bound().lower())
        .isInfinite();
  }

  @Test
  void aFurtherTimeIsNeverNegative() {
    StudyResults results =
        run("{failures: [-4, -1, 0, 2, 5]}", "{family: normal}", "ages: [0], reliability: [-3, 3]");
    assertThat(Studies.group(results, "a", "all").quantities())
        .containsKeys("R(-3)", "R(3|0)")
        .doesNotContainKey("R(-3|0)");
  }

  @Test
  void whatHasNoUnitsInServiceIsRefused() {
    assertThat(
            Studies.problems(
                folder,
                """
                datasets: {bars: {failures: [300, 320, 350], unit: MPa}}
                models: {m: {family: weibull, fixed: {shape: 2, scale: 9}}}
                analyses:
                  given: {model: m, forecast: [5]}
                  strength: {dataset: bars, model: weibull, ages: [5]}
                """))
        .extracting(Problem::message)
        .satisfiesExactly(
            first -> assertThat(first).contains("has no 'dataset'"),
            second -> assertThat(second).contains("holds strengths"));
  }
}
