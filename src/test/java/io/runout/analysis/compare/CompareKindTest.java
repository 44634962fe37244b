package io.runout.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.Studies;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.result.Verdict;
import io.runout.benchmark.CoverageBenchmark;
import io.runout.benchmark.CoveragePlan;
import io.runout.benchmark.CoveragePlans;
import io.runout.benchmark.RejectionBenchmark;
import io.runout.build.CheckedStudy;
import io.runout.report.Report;
import io.runout.stats.resample.TestPlan;
import io.runout.study.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Unless a test says otherwise, expected values are from R's survival package: survreg with and
 * without strata(variant), and survdiff.
 */
class CompareKindTest {
  private static final String SILUMIN =
      "title: t\nestimators: {fisher: {bounds: fisher, samples: 100}, ratio: {bounds: likelihood-ratio, samples: 200}, quick: {samples: 200}}\n"
          + "datasets: {d: {file: specimens.csv, value: hours, unit: h, status: result, group: variant}}\n";
  private static final String WITH_UNFAILED =
      """
      title: t
      datasets:
        d:
          columns: [g, x, s]
          group: g
          value: x
          status: s
          rows: [[a, 3, F], [a, 5, F], [a, 6, F], [a, 9, F], [b, 8, F], [b, 12, F], [b, 13, F], [b, 20, S], [c, 30, S], [c, 30, S]]
      """;

  @TempDir Path folder;

  @BeforeEach
  void copyData() throws IOException {
    Files.copy(Path.of("studies/data/szymszal-specimens.csv"), folder.resolve("specimens.csv"));
  }

  private StudyResults silumin(String analysis) {
    return Studies.results(
        folder, SILUMIN + "analyses: {a: {kind: compare, dataset: d, " + analysis + "}}");
  }

  private static void expect(StudyResults results, String group, String name, double expected) {
    assertThat(Studies.value(results, "a", group, name))
        .as(name)
        .isCloseTo(expected, within(1e-5 * Math.abs(expected)));
  }

  @Test
  void weibullGroupsAgreeWithR() {
    StudyResults results = silumin("model: weibull, estimator: fisher");
    expect(results, "all", "common-shape", 4.454515129);
    expect(results, "all", "common-shape-classical.p", 0.2163834938);
    expect(results, "all", "common-distribution", 19.68685425);
    expect(results, "all", "common-distribution-df", 6);
    expect(results, "all", "log-rank", 20.25437542);
    expect(results, "all", "log-rank.p", 1.503346333e-4);
    expect(results, "all", "modified.expected-failures", 11.18892665);
    expect(results, "all", "modified.B10-ratio", 2.091375583);
    expect(results, "all", "modified.B10-ratio.lower", 1.280465212);
    expect(results, "all", "modified.B10-ratio.upper", 3.415830269);
  }

  @Test
  void lognormalAndNormalGroupsAgreeWithR() {
    StudyResults lognormal = silumin("model: lognormal, estimator: fisher");
    expect(lognormal, "all", "common-shape", 5.924713214);
    expect(lognormal, "all", "common-distribution", 21.58312032);
    StudyResults normal = silumin("model: normal, estimator: fisher");
    expect(normal, "all", "common-shape", 0.751216669);
    expect(normal, "all", "common-distribution", 18.95845766);
  }

  /**
   * The profile of the ratio was traced in R with optim and uniroot. Changing the reference inverts
   * the ratio and its bounds.
   */
  @Test
  void likelihoodRatioBoundsOnARatioAgreeWithR() {
    StudyResults results =
        silumin(
            "model: weibull, estimator: ratio, groups: [as-cast, modified], reference: modified");
    expect(results, "all", "as-cast.B10-ratio.upper", 1 / 1.335854042);
    expect(results, "all", "as-cast.B10-ratio.lower", 1 / 4.106624891);
  }

  @Test
  void modelsAreRankedAsInR() {
    StudyResults results = silumin("models: [lognormal, normal, weibull]");
    expect(results, "as-cast", "weibull.aicc", 40.26838981);
    expect(results, "as-cast", "normal.bic", 41.12967378);
    expect(results, "as-cast", "lognormal.delta-aicc", 42.16671538 - 40.26838981);
    expect(
        results,
        "as-cast",
        "weibull.weight",
        1
            / (1
                + Math.exp((40.26838981 - 40.50757326) / 2)
                + Math.exp((40.26838981 - 42.16671538) / 2)));
    expect(results, "as-cast", "lognormal.rank", 3);
  }

  @Test
  void aModelWithNoEstimateStopsNoOther() {

    GroupResult group =
        Studies.group(
            Studies.results(
                folder,
                WITH_UNFAILED
                    + "analyses: {a: {kind: compare, dataset: d, models: [johnson-sb, weibull]}}"),
            "a",
            "a");

    assertThat(group.quantity("johnson-sb.aicc").why()).asString().isNotBlank();
    assertThat(group.quantity("weibull.rank").value()).isEqualTo(1);
  }

  @Test
  void aGroupWithNoEstimateStopsNoOtherAndFailsItsRequirement() {
    CheckedStudy study =
        Studies.check(
            folder,
            WITH_UNFAILED
                + """
        analyses:
          a: {kind: compare, dataset: d, model: weibull}
          m: {kind: compare, dataset: d, models: [weibull, johnson-sb]}
        requirements:
          - {analysis: a, quantity: b.B25-ratio, at-least: 0.1, confidence: 0.9}
          - {analysis: a, quantity: c.B10-ratio, at-least: 1, confidence: 0.9}
          - {analysis: a, quantity: b.shape, at-least: 1000, confidence: 0.9}
        """);
    StudyResults results = study.analyzer().run(step -> {});
    expect(results, "all", "common-distribution-df", 2);
    expect(results, "all", "log-rank-df", 2);
    assertThat(results.verdicts()).extracting(Verdict::passes).containsExactly(true, false, false);
    assertThat(results.verdicts().get(0).method()).isEqualTo("modified-likelihood-ratio");
    assertThat(results.verdicts().get(0).bound()).isLessThan(results.verdicts().get(0).estimate());
    assertThat(
            new String(
                Studies.render(study, Report.Format.HTML).files().get("report.html"),
                StandardCharsets.UTF_8))
        .contains("cannot be fitted, and is left out", "Models ranked by AICc");
  }

  /**
   * On paper: concurrent populations of one shape are a single Weibull law with a constant share
   * for each origin.
   */
  @Test
  void aSingleLawIsRankedOnTheSameDataAsPopulationsWithOrigins() {
    StudyResults results =
        Studies.results(
            folder,
            """
        title: t
        datasets:
          d: {columns: [x, m], value: x, mode: m, rows: [[3, pore], [5, slip], [6, pore], [9, pore], [11, slip], [12, pore], [17, slip], [20, pore]]}
        models:
          one: {family: weibull, fixed: {shape: 2}}
          two: {family: concurrent, fixed: {pore.shape: 2, slip.shape: 2}}
        analyses: {a: {kind: compare, dataset: d, models: [one, two]}}
        """);
    expect(results, "all", "one.aicc", Studies.value(results, "a", "all", "two.aicc"));
    expect(results, "all", "one.parameters", 2);
  }

  @Test
  void simulatedPValuesHoldTheirLevelWhereChiSquareDoesNot() {
    double[] shares = RejectionBenchmark.groupRejections(TestPlan.Scheme.COMPLETE, 4, 400);
    assertThat(shares[0]).isBetween(0.02, 0.085);
    assertThat(shares[2]).isBetween(0.02, 0.085);
    assertThat(shares[3]).isGreaterThan(0.1);
  }

  @Test
  void mistakesAreNamed() {
    assertThat(
            Studies.problems(
                folder,
                SILUMIN
                    + """
        analyses:
          a: {kind: compare, dataset: d}
          b: {kind: compare, dataset: d, models: [weibull]}
          c: {kind: compare, dataset: d, model: weibull, reference: modifed}
          e: {kind: compare, dataset: d, model: weibull, estimator: rank-regression}
          f: {kind: compare, dataset: d, model: weibull, groups: [as-cast]}
          g: {kind: compare, dataset: d, model: weibull}
        tables: {t: {kind: model-ranking, analyses: [g]}}
        """))
        .extracting(Problem::message)
        .satisfiesExactly(
            message -> assertThat(message).contains("either 'models' or 'model'"),
            message -> assertThat(message).contains("two or more models"),
            message -> assertThat(message).contains("unknown group 'modifed'"),
            message -> assertThat(message).contains("maximum of the likelihood"),
            message -> assertThat(message).contains("there is 1"),
            message -> assertThat(message).contains("rankings of models only"));
  }

  /** The range is three standard errors of the simulation about 95%. */
  @Test
  void aBoundOnARatioKeepsItsConfidenceWhereMostOfAGroupRunOut() {
    CoveragePlan plan =
        CoveragePlans.named("Ratio of two Weibull tests of 20, 6 and 19 failures expected");
    CoverageBenchmark.Coverage coverage = CoverageBenchmark.Coverage.of(plan, "default", 500);
    assertThat(Math.min(coverage.worst(-1), coverage.worst(1))).isBetween(92.5, 97.5);
  }
}
