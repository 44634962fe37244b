package io.runout.analysis.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.Studies;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.benchmark.CoveragePlans;
import io.runout.benchmark.RejectionBenchmark;
import io.runout.stats.Caveat;
import io.runout.stats.law.Weibull;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GoodnessTestsTest {
  private static final String ALL =
      "tests: [mann-scheuer-fertig, hollander-proschan, anderson-darling, kolmogorov-smirnov]";
  private static final String LIVES = "failures: [31, 12, 47, 25, 88, 19, 56, 38, 64, 103]";

  @TempDir Path folder;

  private GroupResult fit(String dataset, String analysis) {
    return Studies.group(
        Studies.results(
            folder,
            "title: t\ndatasets: {d: {"
                + dataset
                + "}}\nmodels: {given: {family: weibull, fixed: {shape: 2, scale: 55}}}\n"
                + "analyses: {a: {dataset: d, "
                + analysis
                + "}}\n"),
        "a",
        "all");
  }

  private static double p(GroupResult result, String test) {
    return result.quantity(test).field(QuantityName.Field.P).orElseThrow();
  }

  private static List<String> codes(GroupResult result) {
    return result.warnings().stream().map(Caveat::code).toList();
  }

  /** Szymszal et al. (2009), Table 1, as cast: eight failures among 16 specimens. */
  @Test
  void mannScheuerFertigIsAsPublished() {
    GroupResult result =
        fit(
            "failures: [1.18, 1.22, 2.19, 2.69, 3.44, 3.67, 4.43, 5.07], runouts: [2, 2, 3, 3, 3, 3, 4, 4]",
            "model: weibull, " + ALL);
    assertThat(result.quantity("mann-scheuer-fertig").value()).isCloseTo(0.4229, within(1e-4));
    assertThat(p(result, "mann-scheuer-fertig")).isGreaterThan(0.25);
  }

  /** SciPy's kstest gives the exact p-value 0.9895 for this given model. */
  @Test
  void aGivenModelHasTheExactPValue() {
    assertThat(p(fit(LIVES, "model: given, " + ALL), "kolmogorov-smirnov"))
        .isCloseTo(0.9895, within(0.01));
  }

  @Test
  void aPValueDependsNeitherOnTheUnitNorOnTheOtherTests() {
    GroupResult all = fit(LIVES, "model: weibull, " + ALL);
    assertThat(
            p(
                fit(
                    "failures: [31e6, 12e6, 47e6, 25e6, 88e6, 19e6, 56e6, 38e6, 64e6, 103e6]",
                    "model: weibull"),
                "anderson-darling"))
        .isEqualTo(p(all, "anderson-darling"));
    assertThat(all.quantity(GoodnessTests.CLASSICAL).value())
        .isEqualTo(all.quantity("hollander-proschan").value());
    assertThat(codes(all)).doesNotContain("rejected-fit", "untested-fit");
  }

  @Test
  void twoClustersAreRejected() {
    assertThat(
            codes(
                fit(
                    "failures: [10, 11, 12.5, 13, 14, 15, 900, 950, 1000, 1020, 1100, 1150]",
                    "model: weibull")))
        .contains("rejected-fit");
  }

  /**
   * The counts are those expected of 200 values from a normal law with mean 50 and σ 1.5, rounded
   * to whole numbers.
   */
  @Test
  void roundingAloneDoesNotRejectAFit() {
    GroupResult result =
        fit(
            "columns: [x, k], value: x, count: k, rows: [[46, 2], [47, 8], [48, 22], [49, 42], [50, 52], [51, 42], [52, 22], [53, 8], [54, 2]]",
            "model: normal, " + ALL);
    assertThat(p(result, "anderson-darling")).isGreaterThan(0.2);
    assertThat(p(result, "kolmogorov-smirnov")).isGreaterThan(0.2);
  }

  /** A sixth of the lives are early, or none is. */
  @ParameterizedTest
  @ValueSource(ints = {150, 300, 30_000})
  void theDefaultTestRunsAtEverySize(int size) {
    for (int early : new int[] {0, size / 6}) {
      SplittableRandom random = new SplittableRandom(size);
      Studies.write(
          folder.resolve("d.csv"),
          IntStream.range(0, size)
              .mapToObj(
                  i ->
                      Double.toString(
                          i < early
                              ? random.nextDouble(100, 200)
                              : new Weibull(12, 1000, 0).quantile(random.nextDouble())))
              .collect(Collectors.joining("\n", "t\n", "\n")));
      assertThat(codes(fit("file: d.csv", "model: weibull")))
          .isEqualTo(early == 0 ? List.of() : List.of("rejected-fit"));
    }
  }

  /**
   * With as many directions as the cells leave free, the score test is Pearson's: SciPy's chisquare
   * at the maximum of the grouped likelihood.
   */
  @Test
  void onFewInspectionsTheSmoothTestIsPearsons() {
    GroupResult result =
        fit(
            "columns: [a, b, k], lower: a, upper: b, count: k, rows: [[0, 10, 12], [10, 20, 5], [20, 30, 14], [30, 40, 9], [40, '', 10]]",
            "model: weibull");
    assertThat(result.quantity(GoodnessTests.SMOOTH).value()).isCloseTo(6.793994, within(1e-4));
    assertThat(p(result, GoodnessTests.SMOOTH)).isCloseTo(0.0334736, within(1e-5));
  }

  /** With 600 trials the standard error is 0.9 points. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Weibull, 300 complete",
        "Weibull, 1000 stopped at random, 30 failures expected",
        "Normal, 1000 rounded to one sd",
        "Weibull, 200 inspected ten times"
      })
  void theSmoothTestKeepsItsLevel(String plan) {
    assertThat(RejectionBenchmark.smoothRejections(CoveragePlans.named(plan), 600))
        .isBetween(0.023, 0.077);
  }

  @Test
  void aDefaultTestThatCannotRunSaysSo() {
    assertThat(codes(fit("failures: [3, 5, 9]", "model: weibull"))).contains("untested-fit");
    assertThat(codes(fit("failures: [3, 5, 9]", "model: weibull, tests: []")))
        .doesNotContain("untested-fit");
  }

  @Test
  void aThresholdModelIsTestedByDefault() {
    assertThat(p(fit(LIVES, "model: lognormal-3p"), "anderson-darling")).isGreaterThan(0.2);
    assertThat(p(fit(LIVES, "model: lognormal-3p, tests: [anderson-darling]"), "anderson-darling"))
        .isGreaterThan(0.2);
  }

  @Test
  void whatCannotBeTestedGivesAReason() {
    GroupResult inspected =
        fit(
            "columns: [a, b, k], lower: a, upper: b, count: k, rows: [[0, 10, 3], [10, 20, 5], [20, 30, 4]]",
            "model: weibull, " + ALL);
    assertThat(inspected.quantity("anderson-darling").reason()).contains("exact lives");
    assertThat(codes(inspected)).contains("untested-fit");
    assertThat(
            fit("failures: [3, 5]", "model: weibull, " + ALL)
                .quantity("kolmogorov-smirnov")
                .reason())
        .contains("3 different values");
    Quantity huge =
        fit(
                "columns: [x, k], value: x, count: k, rows: [[1, 1e9], [2, 2e9], [3, 1e9]]",
                "model: weibull, " + ALL)
            .quantity("anderson-darling");
    assertThat(huge.value()).isPositive();
    assertThat(huge.p()).isNull();
    assertThat(huge.reason()).contains("too large");
  }
}
