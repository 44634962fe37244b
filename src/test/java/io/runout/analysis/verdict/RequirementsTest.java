package io.runout.analysis.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.runout.Studies;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.result.Verdict;
import io.runout.study.StudyException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequirementsTest {
  private static final String STUDY =
      """
      datasets:
        d:
          columns: [lot, t]
          rows: [[a, 118], [a, 131], [a, 142], [a, 153], [a, 170], [a, 199], [a, 236], [b, 5], [b, 5]]
          value: t
          group: lot
        none: {runouts: [300, 400]}
      models: {known: {family: weibull, fixed: {shape: 2}}}
      estimators: {wald: {bounds: fisher}, bare: {bounds: none}}
      analyses:
        life: {dataset: d, model: normal, percentiles: [50]}
        wald: {dataset: d, model: normal, estimator: wald}
        bare: {dataset: d, model: normal, estimator: bare}
        zero: {dataset: none, model: known}
      requirements:
      """;

  @TempDir Path folder;

  private StudyResults judge(String... requirements) {
    return Studies.results(folder, study(requirements));
  }

  private static String study(String... requirements) {
    return STUDY
        + Stream.of(requirements).map(text -> "  - {" + text + "}\n").collect(Collectors.joining());
  }

  /** On paper: the mean is 164.14 with a standard error of 15.596, and t(0.95; 6) = 1.9432. */
  @Test
  void theBoundOnTheSafeSideDecides() {
    List<Verdict> verdicts =
        judge(
                "analysis: life, group: a, quantity: mean, at-least: 140, at-most: 200, confidence: 95%")
            .verdicts();
    assertThat(verdicts.get(0).bound()).isCloseTo(164.14 - 1.9432 * 15.596, within(1.2));
    assertThat(verdicts.get(1).bound()).isCloseTo(164.14 + 1.9432 * 15.596, within(1.2));
    assertThat(verdicts).extracting(Verdict::passes).containsExactly(false, true);
    assertThat(verdicts).extracting(Verdict::method).containsOnly("modified-likelihood-ratio");
    assertThat(verdicts.get(0).margin()).contains(verdicts.get(0).bound() - 140);
  }

  @Test
  void eachGroupIsJudgedAndOneWithNoEstimateFails() {
    StudyResults results = judge("analysis: life, quantity: B1e1, at-least: 1");
    assertThat(results.verdicts())
        .extracting(verdict -> verdict.group() + " " + verdict.quantity() + " " + verdict.passes())
        .containsExactly("a B10 true", "b B10 false");
    assertThat(results.verdicts().get(1).reason()).isNotBlank();
    assertThat(results.passes()).isFalse();
  }

  @Test
  void aVerdictLeavesTheAnalysisAsItWas() {
    GroupResult judged =
        Studies.group(
            judge("analysis: life, group: a, quantity: B50, at-least: 1, confidence: 0.9"),
            "life",
            "a");
    assertThat(judged.quantities())
        .isEqualTo(
            Studies.group(judge("analysis: bare, quantity: n, at-least: 1"), "life", "a")
                .quantities());
  }

  @Test
  void anEstimatorThatNamesItsBoundsIsFollowed() {
    List<Verdict> verdicts =
        judge(
                "analysis: wald, group: a, quantity: B10, at-least: 1, confidence: 0.95",
                "analysis: bare, group: a, quantity: B10, at-least: 1, confidence: 0.95")
            .verdicts();
    assertThat(verdicts.get(0).method()).isEqualTo("fisher");
    assertThat(verdicts.get(1).passes()).isFalse();
    assertThat(verdicts.get(1).reason()).contains("bounds: none");
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 201, 2000})
  void oneMethodServesEverySize(int failures) {
    String lives =
        IntStream.rangeClosed(1, failures)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "));
    StudyResults results =
        Studies.results(
            folder,
            "datasets: {d: {failures: ["
                + lives
                + "]}}\nestimators: {e: {samples: 200}}\n"
                + "analyses: {a: {dataset: d, model: weibull, estimator: e, tests: []}}\nrequirements: [{analysis: a, quantity: B10, at-least: 1, confidence: 0.9}]");
    assertThat(results.verdicts().get(0).method()).isEqualTo("modified-likelihood-ratio");
  }

  @Test
  void aTestWithNoFailuresCanPassOnItsBound() {
    assertThat(
            judge(
                    "analysis: zero, quantity: scale, at-least: 329, confidence: 0.9",
                    "analysis: zero, quantity: scale, at-least: 330, confidence: 0.9",
                    "analysis: zero, quantity: scale, at-least: 1",
                    "analysis: zero, quantity: scale, at-most: 1e9, confidence: 0.9")
                .verdicts())
        .extracting(Verdict::passes)
        .containsExactly(true, false, false, false);
  }

  @Test
  void aPointThatMaySeparateThousandsNeverPasses() {
    assertThatThrownBy(() -> judge("analysis: life, quantity: B50, at-least: 1.200"))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("Write 1200");
    assertThat(
            judge(
                    "analysis: life, group: a, quantity: B50, at-least: 120.500",
                    "analysis: life, group: a, quantity: B50, at-least: 1.200e0")
                .passes())
        .isTrue();
  }

  @Test
  void mistakesAreFoundBeforeAnyFit() {
    assertThat(
            Studies.problems(
                folder,
                study(
                    "analysis: lif, quantity: B10, at-least: 1",
                    "analysis: life, group: c, quantity: men, at-least: 1",
                    "analysis: life, quantity: R(100), at-least: 99",
                    "analysis: life, quantity: B10",
                    "analysis: life, quantity: B10, at-least: 1, confidence: 0.05",
                    "analysis: life, quantity: failures, at-least: 5, confidence: 0.9")))
        .extracting(problem -> problem.at().line())
        .containsExactly(16, 17, 17, 18, 19, 20, 21);
  }
}
