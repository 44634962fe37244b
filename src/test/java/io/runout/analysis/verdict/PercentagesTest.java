package io.runout.analysis.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.runout.Studies;
import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Verdict;
import io.runout.stats.Caveat;
import io.runout.study.Problem;
import io.runout.study.StudyException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On paper the elongations have a mean of 4.15, an sd of 0.4106 and so a cv of 0.0989. */
class PercentagesTest {
  private static final String STUDY =
      """
      datasets:
        elongation: {failures: [3.6, 4.4, 3.9, 4.8, 4.1, 3.7, 4.5, 4.2], unit: "%"}
        lives: {failures: [120, 340, 410, 515, 620, 700, 845, 990], unit: h}
        bare: {failures: [0.003, 0.004, 0.005]}
        tied: {failures: [4, 4], unit: "%"}
        strain:
          columns: [e, t]
          rows: [[1, 900], [1, 1100], [0.5, 9000], [0.5, 11000], [0.25, 90000], [0.25, 110000]]
          value: t
          load: e
          load-unit: "%"
      analyses:
        basis: {kind: basis, dataset: elongation, model: normal}
        log: {kind: basis, dataset: elongation, model: lognormal}
        life: {dataset: lives, model: weibull, tests: []}
        bare: {dataset: bare, model: normal, tests: []}
        tied: {dataset: tied, model: normal, tests: []}
        curve: {kind: curve, dataset: strain, model: lognormal}
      """;

  @TempDir Path folder;

  private static String requiring(String requirement) {
    return STUDY + "requirements: [{" + requirement + "}]";
  }

  private Verdict judge(String requirement) {
    return Studies.results(folder, requiring(requirement)).verdicts().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "basis | B-basis | at-least: 5% | 5 | false",
        "basis | mean | at-least: 4.1 % | 4.1 | true",
        "basis | mean | at-least: 4.1 | 4.1 | true",
        "basis | sd | at-most: 0.57% | 0.57 | true",
        "basis | cv | at-most: 9% | 0.09 | false",
        "life | R(100) | at-least: 99.9% | 0.999 | false",
        "life | R(100).lower | at-least: 7% | 0.07 | true",
        "tied | mean | at-least: 3% | 3 | false",
        "curve | S50@10000 | at-least: 0.6% | 0.6 | false"
      })
  void aPercentageIsReadInTheQuantitysUnit(
      String analysis, String quantity, String limit, double meant, boolean passes) {
    Verdict verdict = judge("analysis: " + analysis + ", quantity: " + quantity + ", " + limit);
    assertThat(verdict.limit()).isEqualTo(meant);
    assertThat(verdict.passes()).isEqualTo(passes);
    assertThat(verdict.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "oxide.share, h, 0",
    "old.oxide.R(0.5), %, 0",
    "R(100000)@350, '', 0",
    "peened.B0.1-ratio, '', 0",
    "anderson-darling.p, %, 0",
    "log.cv, '', 0",
    "B10.se, %, 2",
    "mean, wt%, 2",
    "mean, Percent, 2",
    "mean, ‰, 3",
    "mean, mm/mm, 0",
    "mean, µε, 6",
    "variance, %²,",
    "share.B10, h,",
    "R90C90, MPa,"
  })
  void theWholeIsAPowerOfTenForEveryShare(String name, String unit, Integer power) {
    assertThat(Percentages.power(QuantityName.parse(name), unit).orElse(null)).isEqualTo(power);
  }

  @ParameterizedTest
  @CsvSource({
    "life, B10",
    "life, B10.se",
    "life, shape",
    "bare, mean",
    "basis, n",
    "curve, B50@0.5"
  })
  void aPercentageOnAnythingElseIsFoundBeforeFitting(String analysis, String quantity) {
    assertThat(
            Studies.problems(
                folder,
                requiring("analysis: " + analysis + ", quantity: " + quantity + ", at-least: 5%")))
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("'5%' is a percentage");
  }

  @Test
  void theFitFindsTheRest() {
    assertThatThrownBy(() -> judge("analysis: log, quantity: sigma, at-most: 5%"))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("'5%' is a percentage");
  }

  @Test
  void twoLimitsAreComparedAsTheyAreMeant() {
    assertThat(judge("analysis: basis, quantity: mean, at-least: 4, at-most: 5%").passes())
        .isTrue();
    assertThat(
            Studies.problems(
                folder, requiring("analysis: basis, quantity: mean, at-least: 5%, at-most: 4")))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"cv, at-most: 5", "mean, at-least: 0.05"})
  void aPassThatRestsOnAMissingPercentSignIsDoubted(String quantity, String limit) {
    assertThat(judge("analysis: basis, quantity: " + quantity + ", " + limit).reservations())
        .extracting(warning -> warning.caveat())
        .filteredOn(caveat -> caveat.code().equals("doubtful-limit"))
        .singleElement()
        .extracting(Caveat::message)
        .asString()
        .contains("would fail at 5%");
  }

  @Test
  void publishedPercentagesAreReadLikewise() {
    List<AuditEntry> audit =
        Studies.results(
                folder,
                STUDY
                    + """
                    published:
                      - {analysis: basis, values: {mean: 4.15%, cv: 9.9%, sd: 0.43%, min: "> 5%"}}
                      - {analysis: bare, values: {mean: 0.40%}}
                    """)
            .audit();
    assertThat(audit)
        .extracting(AuditEntry::printedValue)
        .containsExactly(4.15, 0.099, 0.43, 5.0, 0.004);
    assertThat(audit.get(0).tolerance()).isEqualTo(0.01);
    assertThat(audit)
        .extracting(entry -> entry.finding() == AuditEntry.Finding.REPRODUCED)
        .containsExactly(true, true, false, false, true);
    assertThat(
            Studies.problems(
                folder,
                STUDY
                    + "published: [{analysis: life, values: {B10: 5%}}, {analysis: bare, values: {mean: '< 5%'}}]"))
        .hasSize(2);
  }
}
