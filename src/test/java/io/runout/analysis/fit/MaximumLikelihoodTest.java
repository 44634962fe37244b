package io.runout.analysis.fit;

import static io.runout.analysis.fit.Fits.assertValue;
import static io.runout.analysis.fit.Fits.fit;
import static io.runout.analysis.fit.Fits.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaximumLikelihoodTest {
  @TempDir Path folder;

  /**
   * From R's survreg: its intercept, scale and log-likelihood, and predict's "uquantile" for B10
   * with its 95% Wald limits.
   */
  @ParameterizedTest
  @CsvSource({
    "weibull, 6.724996399, 0.4626001337, -53.12535582, 5.683976173, 4.986635825, 6.381316521",
    "lognormal, 6.514187032, 0.6227228499, -52.93239475, 5.716135589, 5.20083435, 6.231436828",
    "normal, 714.3661888, 328.0678569, -53.61636679, 293.9303132, 21.30049713, 566.5601293",
    "exponential, 6.887552572, 1, -55.212868, 4.637185244, 3.89638849, 5.377981999"
  })
  void agreesWithSurvreg(
      String family,
      double location,
      double spread,
      double logLikelihood,
      double b10,
      double lower,
      double upper) {
    GroupResult group = fit(folder, Fits.CENSORED, family, "{bounds: fisher}");
    DoubleUnaryOperator life = family.equals("normal") ? x -> x : Math::exp;
    if (family.endsWith("normal")) {
      assertValue(group, "mu", location, 1e-8);
      assertValue(group, "sigma", spread, 1e-8);
    } else {
      assertValue(group, "scale", Math.exp(location), 1e-8);
      assertValue(group, "R(300)", Math.exp(-Math.exp((Math.log(300) - location) / spread)), 1e-8);
    }
    assertValue(group, "log-likelihood", logLikelihood, 1e-9);
    assertValue(group, "B10", life.applyAsDouble(b10), 1e-8);
    assertValue(group, "B10.lower", life.applyAsDouble(lower), 1e-5);
    assertValue(group, "B10.upper", life.applyAsDouble(upper), 1e-5);
    int free = family.equals("exponential") ? 1 : 2;
    assertValue(group, "bic", -2 * logLikelihood + free * Math.log(11), 1e-9);
    assertValue(
        group, "aicc", -2 * logLikelihood + 2 * free + 2.0 * free * (free + 1) / (10 - free), 1e-9);
  }

  /** From R's survreg with type "interval2" and weights. */
  @Test
  void takesInspectedSpecimens() {
    GroupResult weibull = fit(folder, Fits.INSPECTED, "weibull", "{bounds: fisher}");
    assertValue(weibull, "scale", Math.exp(3.495054234), 1e-8);
    assertValue(weibull, "shape.se", 0.1934976108 / 0.4307625129, 1e-6);
    assertValue(weibull, "log-likelihood", -43.21780005, 1e-9);
    GroupResult lognormal = fit(folder, Fits.INSPECTED, "lognormal", "{bounds: fisher}");
    assertValue(lognormal, "sigma", 0.5599121648, 1e-8);
    assertValue(lognormal, "mu.se", 0.1111177547, 1e-6);
    assertValue(lognormal, "failures", 22, 0);
  }

  /** On paper: the scale is the root of Σt² over the number of failures. */
  @Test
  void aFixedShapeGivesTheClosedForm() {
    GroupResult group =
        fit(
            folder,
            "{failures: [3, 4], runouts: [5]}",
            "{family: weibull, fixed: {shape: 2}}",
            "{}");
    assertValue(group, "scale", 5, 1e-12);
    assertThat(group.quantity("shape").nature()).isEqualTo(Quantity.Nature.FIXED);
    assertThat(group.quantity("shape").bound()).isNull();
  }

  /** On paper: sigma is the root mean square distance from the fixed mean. */
  @Test
  void aFixedLocationGivesTheClosedForm() {
    assertValue(
        fit(folder, "{failures: [9, 17]}", "{family: normal, fixed: {mu: 10}}", "{}"),
        "sigma",
        5,
        1e-10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{failures: [5, 5, 5]}",
        "{failures: [9], runouts: [3, 9]}",
        "{runouts: [3, 4]}",
        "{columns: [a, b], lower: a, upper: b, rows: [[1, 2], [2, 3]]}",
        "{columns: [a, b], lower: a, upper: b, rows: [[0, 2], [0, 3]]}",
        "{columns: [a, b], lower: a, upper: b, rows: [['', 1], ['', 2], [3, ''], [4, '']]}"
      })
  void givesAReasonWhereThereIsNoMaximum(String dataset) {
    for (String family : List.of("weibull", "lognormal", "normal")) {
      GroupResult group = fit(folder, dataset, family, "{}");
      assertThat(group.reason()).as(family).isNotBlank();
      assertThat(group.quantities()).containsOnlyKeys("n", "failures", "runouts");
    }
  }

  @Test
  void aCountOfABillionIsOneRow() {
    GroupResult group =
        fit(
            folder,
            "{columns: [t, s, n], value: t, status: s, count: n, rows: [[10, F, 1], [20, F, 3], [30, S, 1000000000]]}",
            "exponential",
            "{}");
    assertValue(group, "scale", (70 + 30e9) / 4, 1e-10);
    assertThat(value(group, "scale.lower")).isBetween(1e9, 7e9);
  }

  /**
   * Thoman, Bain and Antle (1969) give 0.859 for ten lives. The scale is then the root of the mean
   * of t^shape.
   */
  @Test
  void biasCorrectionShrinksTheShapeAndKeepsTheBounds() {
    String lives = "{failures: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}";
    GroupResult plain = fit(folder, lives, "weibull", "{}");
    GroupResult corrected = fit(folder, lives, "weibull", "{bias-correction: true}");
    double shape = value(corrected, "shape");
    assertThat(shape / value(plain, "shape")).isCloseTo(0.859, within(0.003));
    assertValue(
        corrected,
        "scale",
        Math.pow(
            IntStream.rangeClosed(1, 10).mapToDouble(t -> Math.pow(t, shape)).sum() / 10,
            1 / shape),
        1e-10);
    assertValue(corrected, "B10.lower", value(plain, "B10.lower"), 0);
  }

  @Test
  void warnsOfFewFailuresAndFarExtrapolation() {
    GroupResult few =
        fit(
            folder,
            "{failures: [10, 30, 50], runouts: [60]}",
            "weibull",
            "{}",
            "percentiles: [0.01]",
            "reliability: [40]");
    assertThat(Fits.codes(few)).containsExactly("few-failures", "extrapolation");
    assertThat(few.warnings().get(1).message()).startsWith("B_{0.01} lies");
    assertThat(
            Fits.codes(fit(folder, Fits.COMPLETE, "weibull", "{bounds: bootstrap, samples: 200}")))
        .isEmpty();
  }
}
