package io.runout.analysis.staircase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.Studies;
import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.result.Verdict;
import io.runout.stats.Caveat;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaircaseKindTest {
  @TempDir Path folder;

  /** Rows of a load, its failures and its run-outs. */
  private String study(String levels, String rest) {
    Studies.write(
        folder.resolve("d.csv"),
        "s,r,c\n" + levels.replaceAll("(\\S+),(\\d+),(\\d+) ?", "$1,F,$2\n$1,S,$3\n"));
    return "title: T\ndatasets:\n  d: {file: d.csv, load: s, status: r, count: c}\nanalyses:\n  a: {kind: staircase, dataset: d}\n"
        + rest;
  }

  private StudyResults run(String levels, String rest) {
    return Studies.results(folder, study(levels, rest));
  }

  private static double value(StudyResults results, String name) {
    return Studies.value(results, "a", "all", name);
  }

  /**
   * On paper: N = 8, A = 10, B = 20, so D = 60/64. The factor is from SciPy's nct, the probit fit
   * from R's glm.
   */
  @Test
  void agreesWithASumOnPaperAndWithR() {
    StudyResults results = run("280,0,2 290,2,3 300,3,2 310,2,1 320,1,0", "");
    double sd = 1.62 * 10 * (60 / 64.0 + 0.029);
    assertThat(value(results, "mean")).isCloseTo(290 + 10 * (10 / 8.0 - 0.5), within(1e-12));
    assertThat(value(results, "sd")).isCloseTo(sd, within(1e-12));
    assertThat(value(results, "dixon-mood.R90C90"))
        .isCloseTo(297.5 - 2.2185941848928 * sd, within(1e-8));
    assertThat(value(results, "probit.mean")).isCloseTo(297.47100262, within(1e-6));
    assertThat(value(results, "probit.sd")).isCloseTo(15.737954558, within(1e-6));
    // Sixteen specimens on five levels are just what a random walk would give.
    assertThat(value(results, "mean.lower")).isInfinite();
    assertThat(results.warnings())
        .extracting(warning -> warning.caveat().code())
        .containsExactly("negative-bound");
  }

  @Test
  void rarerRunoutsAreCountedAndASmallRatioGivesTheFixedShare() {
    StudyResults results =
        run(
            "0.1,0,3 0.2,4,2 0.3,3,0",
            "requirements: [{analysis: a, quantity: S10, at-least: 0, confidence: 80%}]");
    assertThat(value(results, "mean")).isCloseTo(0.1 + 0.1 * (2 / 5.0 + 0.5), within(1e-12));
    assertThat(value(results, "sd")).isCloseTo(0.053, within(1e-12));
    assertThat(Studies.group(results, "a", "all").quantity("probit.mean").reason())
        .contains("no maximum");
    assertThat(results.verdicts().get(0).method()).isEqualTo("bootstrap");
    assertThat(results.verdicts().get(0).bound()).isLessThan(value(results, "S10"));
  }

  /**
   * The customary bound on the mean is on paper: 297.5 − t(0.975; 7) sd / √8, with t = 2.364624.
   */
  @Test
  void theListedBoundsAreThoseOfVerdictsAndTheCustomaryOnesKeepAName() {
    StudyResults results =
        run(
            "280,0,2 290,2,3 300,3,2 310,2,1 320,1,0",
            "requirements: [{analysis: a, quantity: mean, at-most: 1000, confidence: 97.5%}]\npublished: [{analysis: a, quantity: mean.lower, value: 284.41}]");
    assertThat(results.verdicts().get(0).bound()).isEqualTo(value(results, "mean.upper"));
    assertThat(value(results, "dixon-mood.mean.lower"))
        .isCloseTo(297.5 - 2.364624 * value(results, "sd") / Math.sqrt(8), within(1e-4));
    assertThat(results.audit().get(0).finding()).isEqualTo(AuditEntry.Finding.REPRODUCED);
  }

  @Test
  void unequalStepsLeaveOnlyTheProbitFit() {
    GroupResult group = Studies.group(run("280,1,4 290,2,3 305,4,1", ""), "a", "all");
    assertThat(group.quantity("mean").reason()).contains("not equally spaced");
    assertThat(group.quantity("probit.mean").value()).isBetween(280.0, 305.0);
    assertThat(group.warnings()).extracting(Caveat::code).contains("not-up-and-down");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "280,0,4 290,0,3 | No specimen failed",
        "280,3,3 | one load",
        "280,2,0 290,3,2 300,2,3 310,1,2 320,0,1 | swap",
        "280,3,0 290,2,0 | No specimen ran out"
      })
  void dataWithNoEstimateGetAReason(String levels, String reason) {
    assertThat(Studies.group(run(levels, ""), "a", "all").reason()).contains(reason);
  }

  @Test
  void aLimitIsJudgedOnItsCalibratedValueHoweverItIsAskedFor() {
    StudyResults results =
        run(
            "280,0,3 290,3,6 300,6,3 310,3,0",
            """
      requirements:
        - {analysis: a, quantity: S10, at-least: 276, confidence: 90%}
        - {analysis: a, quantity: R90C90, at-least: 276, confidence: 90%}
        - {analysis: a, quantity: R90C90, at-least: 276}
      """);
    assertThat(value(results, "dixon-mood.R90C90")).isGreaterThan(276);
    assertThat(results.verdicts()).noneMatch(Verdict::passes);
    assertThat(results.verdicts())
        .extracting(verdict -> verdict.judged().orElseThrow())
        .containsOnly(value(results, "R90C90"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dixon-mood.R90C90 | calibrated",
        "dixon-mood.S10.lower | calibrated",
        "sd, confidence: 90% | no confidence bound"
      })
  void aRequirementOnABoundThatDoesNotHoldIsRefused(String quantity, String remedy) {
    assertThat(
            Studies.problems(
                folder,
                study(
                    "280,0,2 290,2,3 300,3,0",
                    "requirements: [{analysis: a, at-least: 1, quantity: " + quantity + "}]")))
        .singleElement()
        .satisfies(problem -> assertThat(problem.remedy()).contains(remedy));
  }
}
