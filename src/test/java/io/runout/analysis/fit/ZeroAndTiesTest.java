package io.runout.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.analysis.result.GroupResult;
import io.runout.stats.law.Weibull;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroAndTiesTest {
  @TempDir Path folder;

  /** R's survreg, with the interval from zero closed under the normal law. */
  @Test
  void anIntervalFromZeroIsOpenOnlyUnderALawOfPositiveValues() {
    String rows =
        "{columns: [a, b, n], lower: a, upper: b, count: n, rows: [[%s, 10, 6], [10, 20, 9], [20, 30, 4], [30, '', 2]]}";
    Fits.assertValue(Fits.fit(folder, rows.formatted("0"), "normal", "{}"), "mu", 16.0229336, 1e-6);
    Fits.assertValue(
        Fits.fit(folder, rows.formatted("''"), "normal", "{}"), "mu", 15.3549178, 1e-6);
    assertThat(Fits.fit(folder, rows.formatted("0"), "weibull", "{}").quantities())
        .isEqualTo(Fits.fit(folder, rows.formatted("''"), "weibull", "{}").quantities());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "weibull; {}",
        "lognormal; {method: rank-regression, samples: 200}",
        "weibull; {bounds: bootstrap, samples: 200}"
      })
  void aRunoutAtZeroChangesNothingButTheCounts(String model, String estimator) {
    String data = "{failures: [150, 320, 470, 610, 840], runouts: [%s400, 950, 950]}";
    GroupResult with = Fits.fit(folder, data.formatted("0, 0, "), model, estimator);
    assertThat(with.quantity("B10"))
        .isEqualTo(Fits.fit(folder, data.formatted(""), model, estimator).quantity("B10"));
    Fits.assertValue(with, "n", 10, 0);
  }

  @Test
  void tiesDoNotWidenARankRegressionBound() {
    double[] tied =
        IntStream.range(0, 40)
            .mapToDouble(i -> 100 * Math.ceil(new Weibull(2.5, 3.5, 0).quantile((i + 0.5) / 40)))
            .toArray();
    double[] apart = IntStream.range(0, 40).mapToDouble(i -> tied[i] + 1e-6 * i).toArray();
    Function<double[], GroupResult> fit =
        lives ->
            Fits.fit(
                folder,
                "{failures: " + Arrays.toString(lives) + "}",
                "weibull",
                "{method: rank-regression, samples: 500}");
    Fits.assertValue(fit.apply(tied), "B10.lower", Fits.value(fit.apply(apart), "B10.lower"), 1e-5);
  }
}
