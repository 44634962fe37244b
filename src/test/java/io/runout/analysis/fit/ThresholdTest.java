package io.runout.analysis.fit;

import static io.runout.analysis.fit.Fits.assertValue;
import static io.runout.analysis.fit.Fits.fit;
import static io.runout.analysis.fit.Fits.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.runout.analysis.result.GroupResult;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The expected values are from SciPy: its fit methods, minimize_scalar on each criterion, and
 * brentq.
 */
class ThresholdTest {
  private static final String BOUNDED =
      "{failures: [18.3, 21.2, 23.1, 24.6, 26.0, 27.2, 28.4, 29.6, 30.7, 31.8, 32.9, 34.0, 35.2, 36.4, 37.6, 39.0, 40.6, 42.4, 44.6, 48.3]}";

  @TempDir Path folder;

  @Test
  void findsTheInteriorMaximumOfTheLikelihood() {
    GroupResult weibull = fit(folder, Fits.COMPLETE, "weibull-3p", "{}");
    assertValue(weibull, "shape", 1.11307138, 1e-6);
    assertValue(weibull, "threshold", 117.5062053, 1e-7);
    assertValue(weibull, "characteristic-life", 117.5062053 + 55.5118071, 1e-7);
    GroupResult lognormal =
        fit(folder, Fits.COMPLETE, "lognormal-3p", "{bounds: likelihood-ratio}");
    assertValue(lognormal, "threshold", 100.7285237, 1e-6);
    assertValue(lognormal, "log-likelihood", -75.43307686, 1e-9);
    assertValue(lognormal, "threshold.lower", -2778.0038, 1e-4);
    assertValue(lognormal, "threshold.upper", 117.1901621, 1e-6);
  }

  @Test
  void aBoundIsOpenWhereTheLikelihoodNeverFallsEnough() {
    GroupResult group = fit(folder, BOUNDED, "weibull-3p", "{}");
    assertThat(value(group, "threshold.lower")).isNegative().isInfinite();
    assertThat(value(group, "shape.upper")).isPositive().isInfinite();
    assertThat(value(group, "threshold.upper")).isLessThanOrEqualTo(18.3);
    assertThat(value(group, "B10.lower")).isFinite();
    assertThat(Fits.codes(group)).contains("barely-determined");
    assertThat(Fits.codes(fit(folder, Fits.COMPLETE, "lognormal-3p", "{}")))
        .doesNotContain("barely-determined");
  }

  @Test
  void boundsAllowForTheThresholdBeingEstimated() {
    for (String bounds : List.of("fisher", "likelihood-ratio", "bootstrap")) {
      String estimator = "{samples: 300, bounds: " + bounds + "}";
      GroupResult free = fit(folder, Fits.COMPLETE, "lognormal-3p", estimator);
      GroupResult known =
          fit(
              folder,
              Fits.COMPLETE,
              "{family: lognormal-3p, fixed: {threshold: 100.7285}}",
              estimator);
      assertThat(value(free, "B1.lower")).as(bounds).isLessThan(value(known, "B1.lower") - 1);
    }
  }

  @Test
  void reliabilityBelowTheThresholdIsNotCertain() {
    GroupResult group = fit(folder, Fits.COMPLETE, "lognormal-3p", "{}", "reliability: [95]");
    assertThat(value(group, "R(95)")).isEqualTo(1);
    assertThat(value(group, "R(95).lower")).isStrictlyBetween(0.8, 0.999);
  }

  @Test
  void eachRuleFindsItsOwnThreshold() {
    String estimator = "{method: rank-regression, positions: hazen, bounds: none, threshold: ";
    assertValue(
        fit(folder, Fits.COMPLETE, "lognormal-3p", estimator + "straightest}"),
        "threshold",
        92.296453,
        1e-6);
    assertValue(
        fit(folder, Fits.COMPLETE, "lognormal-3p", estimator + "symmetry}"),
        "threshold",
        89.628522,
        1e-7);
    assertValue(
        fit(
            folder,
            "{failures: [103, 106, 110, 116, 125, 138, 160, 195, 260, 400]}",
            "lognormal-3p",
            estimator + "least-squares}"),
        "threshold",
        100.3607513,
        1e-7);
  }

  @Test
  void findsBothThresholdsAndTheLowerForAGivenUpper() {
    GroupResult group = fit(folder, BOUNDED, "johnson-sb", "{}", "upper-thresholds: [70, 40]");
    assertValue(group, "threshold", 16.2714927, 1e-5);
    assertValue(group, "upper-threshold", 50.9779998, 1e-5);
    assertValue(group, "sigma", 1.16630237, 1e-5);
    assertValue(group, "log-likelihood", -68.68031316, 1e-9);
    assertValue(group, "threshold(70)", 7.9983743, 1e-5);
    assertThat(group.quantity("threshold(40)").reason()).contains("fixed threshold");
  }

  @Test
  void neverSticksToTheFirstFailure() {
    GroupResult group =
        fit(folder, "{failures: [100, 101, 104, 115, 160, 400, 1500]}", "weibull-3p", "{}");
    assertThat(group.reason()).contains("nears the first failure");
    assertThat(group.outcome(FitOutcome.class).flatMap(FitOutcome::profile)).isPresent();
  }

  @Test
  void warnsOfANegativeThreshold() {
    String shifted = "{failures: [8, 14, 21, 25, 32, 39, 43, 51, 60, 68, 76, 89, 104, 126, 161]}";
    GroupResult group = fit(folder, shifted, "lognormal-3p", "{}");
    assertValue(group, "threshold", 100.7285237 - 110, 1e-5);
    assertThat(Fits.codes(group)).contains("negative-threshold");
  }
}
