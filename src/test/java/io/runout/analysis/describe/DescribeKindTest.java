package io.runout.analysis.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.Studies;
import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.StudyResults;
import io.runout.report.describe.DescribePresenter;
import io.runout.report.text.NumberStyle;
import io.runout.stats.Caveat;
import io.runout.study.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Expected values are from SciPy: skew, kurtosis, pearsonr, the laws' stats('mvsk'), and brentq and
 * minimize_scalar for the thresholds.
 */
class DescribeKindTest {
  private static final String SKEWED =
      "failures: [212, 231, 238, 245, 249, 256, 262, 270, 277, 289, 301, 322, 348, 391, 455], unit: MPa";

  @TempDir Path folder;

  private static String study(String dataset, String keys) {
    return "title: t\nestimators: {symmetry: {threshold: symmetry}}\ndatasets: {d: {"
        + dataset
        + "}}\nanalyses: {a: {kind: describe, dataset: d"
        + keys
        + "}}\n";
  }

  private GroupResult describe(String dataset, String keys) {
    return Studies.group(Studies.results(folder, study(dataset, keys)), "a", "all");
  }

  private static void expect(GroupResult result, String prefix, String names, double... values) {
    List<String> each = List.of(names.split(" ", -1));
    for (int i = 0; i < values.length; i++) {
      assertThat(result.quantity(prefix + each.get(i)).value())
          .as(prefix + each.get(i))
          .isCloseTo(values[i], within(1e-6 * Math.max(1, Math.abs(values[i]))));
    }
  }

  @Test
  void statisticsOfEachTransformAgreeWithSciPy() {
    GroupResult result = describe(SKEWED, ", fixed: {threshold: 190, upper-threshold: 600}");
    String names = "mean sd skewness kurtosis r-squared";
    expect(
        result,
        "",
        names + " cv variance",
        289.7333333,
        65.69351639,
        1.238199631,
        0.8140093545,
        0.8762778760,
        65.69351639 / 289.7333333,
        65.69351639 * 65.69351639);
    expect(
        result,
        "log.",
        names,
        2.452757508,
        0.09021097535,
        0.8554114316,
        0.0149056735,
        0.9361688470);
    expect(
        result,
        "shifted.",
        names,
        1.916918618,
        0.2794692351,
        -0.0667998796,
        -0.2597443158,
        0.9897713821);
    expect(
        result,
        "bounded.",
        names,
        -0.5629937112,
        0.3827211786,
        0.4581989973,
        -0.0390068416,
        0.9740055931);
    assertThat(result.quantity("shifted.threshold").nature()).isEqualTo(Quantity.Nature.FIXED);
  }

  @Test
  void momentsOfTheLawsAgreeWithSciPy() {
    GroupResult result = describe(SKEWED, ", fixed: {threshold: 190}");
    String names = "mean variance skewness kurtosis";
    expect(result, "normal.", names, 289.7333333, 65.69351639 * 65.69351639 * 14 / 15, 0, 0);
    expect(result, "lognormal.", names, 289.4024039, 3441.637700, 0.6164673052, 0.6832253386);
    expect(result, "weibull.", names, 288.0790031, 5399.135348, -0.1688681874, -0.1995326630);
    expect(result, "shifted-weibull.", names, 290.4565209, 3717.505084, 0.8691443542, 0.7832879419);
  }

  @Test
  void thresholdsAndTheirGainAgreeWithSciPy() {
    expect(
        describe(SKEWED, ""),
        "",
        "likelihood.threshold shifted.threshold symmetry.threshold shifted.aicc log.aicc",
        189.2846347,
        189.2846347,
        187.0459569,
        168.9053542,
        168.8165971);
    expect(
        describe(SKEWED, ", estimator: symmetry"),
        "shifted.",
        "threshold skewness",
        187.0459569,
        0);
  }

  @Test
  void countsAreRepeatedRows() {
    GroupResult counted =
        describe(
            "columns: [x, k], value: x, count: k, rows: [[9, 1], [3, 2], [4, 3], [6, 2], [15, 1]]",
            "");
    assertThat(counted.quantities().values())
        .extracting(Quantity::value)
        .isEqualTo(
            describe("failures: [3, 3, 4, 4, 4, 6, 6, 9, 15]", "").quantities().values().stream()
                .map(Quantity::value)
                .toList());
  }

  @Test
  void aMissingTransformLeavesTheRest() {
    GroupResult leftSkewed = describe("failures: [-20, 5, 11, 14, 16, 17, 18, 18.5]", "");
    assertThat(leftSkewed.isEstimable()).isTrue();
    assertThat(leftSkewed.quantity("skewness").value()).isNegative();
    assertThat(leftSkewed.quantity("log.mean").why()).asString().contains("no logarithm");
    assertThat(leftSkewed.quantity("shifted.mean").why())
        .asString()
        .contains("no interior optimum");
    assertThat(leftSkewed.quantity(Description.GAIN).why())
        .asString()
        .contains("no proper threshold");
  }

  @Test
  void runoutsNeverEnterSampleStatisticsAsValues() {
    GroupResult censored = describe(SKEWED + ", runouts: [500, 500]", "");
    assertThat(censored.quantity("mean").why()).asString().contains("run-outs");
    assertThat(censored.quantity("normal.mean").value()).isGreaterThan(300);
  }

  @Test
  void theConclusionFollowsTheTrueLaw() {
    assertThat(
            conclusion(
                "simulate: {model: lognormal-3p, fixed: {threshold: 500, mu: 4, sigma: 0.7}, size: 100, sampling: quantiles}"))
        .startsWith("Thresholds improve");
    assertThat(
            conclusion(
                "simulate: {model: lognormal, fixed: {mu: 4, sigma: 0.3}, size: 100, sampling: quantiles}"))
        .startsWith("Thresholds do not improve");
  }

  private String conclusion(String dataset) {
    return new DescribePresenter()
        .conclusions(
            Objects.requireNonNull(Studies.results(folder, study(dataset, "")).analyses().get("a")),
            NumberStyle.DEFAULT)
        .get(0);
  }

  @Test
  void wrongFixedValuesAreNamed() {
    assertThat(
            Studies.problems(
                folder, study(SKEWED, ", fixed: {treshold: 1, threshold: {other: 2}}")))
        .extracting(Problem::message)
        .containsExactly("unknown parameter 'treshold'", "unknown group 'other'");
    assertThat(describe(SKEWED, ", fixed: {threshold: 220}").warnings())
        .extracting(Caveat::code)
        .containsExactly("not-estimable");
  }

  @Test
  void thePaperStudyClaimsNoReproduction() {
    StudyResults results = Studies.results(Path.of("studies/bazaras-thresholds.yaml"));
    assertThat(results.passes()).isTrue();
    assertThat(results.audit())
        .extracting(AuditEntry::finding)
        .containsOnly(AuditEntry.Finding.INPUT, AuditEntry.Finding.NOT_CHECKABLE);
  }
}
