package io.runout.analysis.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.result.Verdict;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReservationsTest {
  /**
   * Twelve lives cannot show B0.1, and Fisher bounds need more. The last of 'summed' is the total.
   */
  private static final String STUDY =
      """
      datasets:
        d: {failures: [210, 340, 410, 470, 515, 560, 620, 700, 760, 845, 900, 990]}
        summed: {file: summed.csv, value: t}
        sn:
          columns: [s, t]
          rows: [[400, 900], [400, 1100], [400, 1000], [300, 9000], [300, 11000], [300, 10000], [200, 230000], [200, 280000]]
          value: t
          load: s
      estimators: {wald: {bounds: fisher}}
      analyses:
        life: {dataset: d, model: weibull, estimator: wald, percentiles: [0.1, 10, 50]}
        summed: {dataset: summed, model: weibull}
        curve: {kind: curve, dataset: sn, model: lognormal, at: [20, 30, 40, 50, 60, 70]}
      """;

  @TempDir Path folder;

  private StudyResults judge(String requirement) {
    Studies.write(folder.resolve("summed.csv"), "t\n11\n23\n35\n47\n52\n168\n");
    return Studies.results(folder, STUDY + "requirements: [{" + requirement + "}]");
  }

  private static List<String> codes(List<StudyResults.Warning> warnings) {
    return warnings.stream().map(warning -> warning.caveat().code()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "life | B0.1 | extrapolation | true",
        "life | B10 | extrapolation | false",
        "life | B50 | approximate-bounds | false",
        "life | B50.lower | approximate-bounds | true",
        "life | B50, confidence: 0.9 | approximate-bounds | true",
        "summed | B50 | possible-total | true",
        "summed | n | possible-total | true",
        "life | B50 | possible-total | false",
        "curve | B50@300 | extrapolation | false",
        "curve | B50@100 | extrapolation | true"
      })
  void aWarningBearsUnlessItIsAboutSomethingElse(
      String analysis, String quantity, String code, boolean bears) {
    StudyResults results = judge("analysis: " + analysis + ", at-least: 1, quantity: " + quantity);
    assertThat(results.passes()).isTrue();
    assertThat(codes(results.warnings())).contains(code);
    assertThat(codes(results.verdicts().get(0).reservations()).contains(code)).isEqualTo(bears);
  }

  @Test
  void aFailureHasNone() {
    StudyResults results = judge("analysis: life, quantity: B0.1, at-least: 500");
    assertThat(results.verdicts()).flatExtracting(Verdict::reservations).isEmpty();
    assertThat(results.passesWithReservations()).isFalse();
  }

  @Test
  void anUnknownCodeCountsAndSoDoesAWarningOnNoParticularQuantity() {
    AnalysisResult life =
        Objects.requireNonNull(
            judge("analysis: life, quantity: n, at-least: 1").analyses().get("life"));
    List<Caveat> warnings =
        List.of(
            new Caveat("invented", Message.verbatim("B50 is odd.")),
            new Caveat("extrapolation", Message.verbatim("All is far out.")),
            new Caveat(
                "extrapolation",
                Message.verbatim("B10, B0.1 lie far out."),
                List.of("B10", "B0.1")));
    GroupResult group =
        new GroupResult(
            "all", Message.NONE, null, null, life.groups().get(0).quantities(), warnings, null);
    assertThat(new Reservations(life, group, QuantityName.parse("B1"), false).among(List.of()))
        .extracting(StudyResults.Warning::caveat)
        .isEqualTo(warnings.subList(0, 2));
  }
}
