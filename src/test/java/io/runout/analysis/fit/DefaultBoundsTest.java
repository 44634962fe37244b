package io.runout.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.GuardedBounds;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultBoundsTest {
  private static final String STOPPED =
      "{columns: [t, result, n], value: t, status: result, count: n, rows: [[61, F, 1], [148, F, 1], [233, F, 1], [305, F, 1], [398, F, 1], [452, F, 1], [561, F, 1], [590, F, 1], [600, S, 22]]";
  private static final String EIGHT = "{failures: [120, 340, 410, 515, 620, 700, 845, 990]}";

  @TempDir Path folder;

  /**
   * By SciPy, from the published formula in the coordinates (1/σ, μ/σ), with adaptive quadrature
   * for Skovgaard's expectation. A study that names no rule gets the wider of the two.
   */
  @ParameterizedTest
  @CsvSource({
    "', censoring: time}', 109.852435, 433.576157",
    "', censoring: failure}', 94.516712, 455.479950",
    "'}', 94.516712, 455.479950"
  })
  void eachStoppingRuleAgreesWithSciPy(String rule, double lower, double upper) {
    GroupResult group = Fits.fit(folder, STOPPED + rule, "weibull", "{confidence: 90%}");
    Fits.assertValue(group, "B10.lower", lower, 2e-4);
    Fits.assertValue(group, "B10.upper", upper, 2e-4);
    assertThat(group.quantity("B10").bound().method()).isEqualTo("modified-likelihood-ratio");
    assertThat(Fits.codes(group)).isEmpty();
  }

  /** A test that its only failure had ended would say next to nothing of the scatter. */
  @ParameterizedTest
  @CsvSource({"600, '}', true", "600, ', censoring: time}', false", "500, '}', false"})
  void aBoundThatHangsOnTheStoppingRuleSaysSo(int life, String rule, boolean isWarned) {
    String data = "{failures: [" + life + "], runouts: [750" + ", 750".repeat(12) + "]" + rule;
    assertThat(Fits.codes(Fits.fit(folder, data, "weibull", "{}")).contains("ambiguous-stop"))
        .isEqualTo(isWarned);
  }

  /**
   * The exact bounds are SciPy's non-central t. At 50% and 60% the bound lies beyond or next to the
   * estimate, where r* is singular.
   */
  @ParameterizedTest
  @CsvSource({
    "95%, lower, 86.733",
    "95%, upper, 313.98",
    "50%, lower, 199.176",
    "60%, upper, 216.787"
  })
  void itIsCloseToTheExactBoundOfALognormalSample(String level, String side, double exact) {
    GroupResult group =
        Fits.fit(folder, EIGHT, "lognormal", "{confidence: %s, sides: %s}".formatted(level, side));
    Fits.assertValue(group, "B10." + side, exact, 0.025);
  }

  @Test
  void aBoundOnReliabilityIsTheSameStatementAsOneOnAPercentile() {
    double life = Fits.value(Fits.fit(folder, STOPPED + "}", "weibull", "{}"), "B10.lower");
    Fits.assertValue(
        Fits.fit(folder, STOPPED + "}", "weibull", "{}"),
        QuantityName.reliability(life) + ".lower",
        0.9,
        1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{failures: [430, 545, 640, 760, 905]}; weibull-3p; {method: rank-regression, samples: 500}",
        "{failures: [430, 470, 545, 640, 760, 905]}; lognormal-3p; {method: rank-regression, samples: 500}",
        "{failures: [118, 124, 131, 135, 142, 149, 153, 161, 170, 178, 186, 199, 214, 236, 271]}; weibull-3p; {}",
        "{failures: [80], runouts: [100, 100, 100, 100, 300]}; weibull; {}",
        "{failures: [80, 95], runouts: [200, 200, 200]}; lognormal; {confidence: 99%}",
        "{failures: [80, 95, 170], runouts: [200, 200, 200]}; weibull; {bounds: bootstrap, samples: 500}"
      })
  void boundsOnPercentilesNeverCross(String data, String model, String estimator) {
    GroupResult group = Fits.fit(folder, data, model, estimator);
    for (String side : List.of(".lower", ".upper")) {
      assertThat(
              Stream.of("0.1", "1", "3", "5", "7", "10", "15", "20", "35", "50", "63", "90", "99")
                  .map(percent -> Fits.value(group, "B" + percent + side))
                  .toList())
          .as(side)
          .isSorted();
    }
  }

  @Test
  void aNegativeBoundOnALifeIsExplained() {
    GroupResult group = Fits.fit(folder, EIGHT, "normal", "{}");
    assertThat(Fits.value(group, "B1.lower")).isNegative();
    assertThat(group.warnings())
        .filteredOn(caveat -> caveat.code().equals("negative-bound"))
        .singleElement()
        .matches(caveat -> caveat.concerns("B1") && !caveat.concerns("B50"));
    assertThat(
            Fits.codes(Fits.fit(folder, "{failures: [-12, 34, 41, 51, 62, 70]}", "normal", "{}")))
        .doesNotContain("negative-bound");
  }

  @Test
  void aGuardThatFailsIsNotDroppedInSilence() {
    Bounds failing =
        (target, confidence) -> {
          throw new NotEstimableException(Message.of("bounds.profile-lost"));
        };
    Limits limits =
        new GuardedBounds((target, confidence) -> new Limits(1, 2), failing)
            .limits(Target.linear(model -> 0), Confidence.twoSided(0.9));
    assertThat(limits.caveats()).extracting(Caveat::code).containsExactly("approximate-bounds");
  }

  @Test
  void aPrintedLikelihoodRatioBoundIsStillReproduced() {
    double printed =
        Fits.value(Fits.fit(folder, EIGHT, "weibull", "{bounds: likelihood-ratio}"), "B10.lower");
    String study =
        "datasets: {d: %s}\nanalyses: {a: {dataset: d, model: weibull}}\npublished: [{analysis: a, quantity: B10.lower, value: %s}]";
    AuditEntry entry =
        Studies.results(folder, study.formatted(EIGHT, Math.round(printed))).audit().get(0);
    assertThat(entry.finding()).isEqualTo(AuditEntry.Finding.REPRODUCED);
    assertThat(entry.hint().english()).contains("likelihood-ratio");
    assertThat(Studies.results(folder, study.formatted(EIGHT, Math.round(printed) + 9)).passes())
        .isFalse();
  }
}
