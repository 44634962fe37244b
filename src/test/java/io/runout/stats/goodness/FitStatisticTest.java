package io.runout.stats.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.benchmark.RejectionBenchmark;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.Weibull;
import io.runout.stats.resample.TestPlan;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitStatisticTest {
  private static final Distribution LAW = new Weibull(2, 55, 0);

  /** SciPy 1.x: goodness_of_fit with statistic='ad', and kstest. */
  @Test
  void completeSampleHasTheTextbookStatistics() {
    Discrepancy discrepancy =
        new Discrepancy(Sample.complete(31, 12, 47, 25, 88, 19, 56, 38, 64, 103), LAW);
    assertThat(discrepancy.andersonDarling()).isCloseTo(0.23928892560551596, within(1e-12));
    assertThat(discrepancy.kolmogorovSmirnov()).isCloseTo(0.12783132765408334, within(1e-12));
  }

  /** The definitions, evaluated with SciPy's Kaplan-Meier estimate (ecdf) and quadrature. */
  @Test
  void censoredSampleFollowsTheDefinitions() {
    Discrepancy discrepancy =
        new Discrepancy(Sample.of(Tally.of(12, 25, 31, 47, 56), Tally.of(19, 38, 64)), LAW);
    assertThat(discrepancy.andersonDarling()).isCloseTo(0.15060483029100138, within(1e-10));
    assertThat(discrepancy.kolmogorovSmirnov()).isCloseTo(0.16018061618831092, within(1e-9));
    assertThat(discrepancy.hollanderProschan()).isCloseTo(0.05770677253860464, within(1e-10));
  }

  /** For a complete sample C is the mean of n uniform numbers, whose variance is 1/(12 n). */
  @Test
  void hollanderProschanHasTheVarianceOfAUniformMean() {
    int n = 20_000;
    double shift = 0.002;
    double[] lives =
        IntStream.range(0, n)
            .mapToDouble(i -> LAW.quantile(Math.pow((i + 0.5) / n, (0.5 + shift) / (0.5 - shift))))
            .toArray();
    assertThat(new Discrepancy(Sample.complete(lives), LAW).hollanderProschan())
        .isCloseTo(shift * Math.sqrt(12.0 * n), within(0.005));
  }

  @Test
  void aFailureOutsideTheLawIsInfinitelyUnlikely() {
    assertThat(new Discrepancy(Sample.complete(1, 2, 30), new Weibull(2, 10, 5)).andersonDarling())
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  /**
   * On paper: the expected range of two is 2 ln 2 and 2/√π, and the smallest of n extreme values
   * has the mean −γ − ln n.
   */
  @Test
  void expectedGapsAreExact() {
    assertThat(new Spacings(Standard.SMALLEST_EXTREME_VALUE, 2).expected(1))
        .isCloseTo(2 * Math.log(2), within(1e-9));
    assertThat(new Spacings(Standard.NORMAL, 2).expected(1))
        .isCloseTo(2 / Math.sqrt(Math.PI), within(1e-9));
    assertThat(new Spacings(Standard.SMALLEST_EXTREME_VALUE, 1e9).expected(1))
        .isCloseTo(-1e9 * Math.log1p(-1e-9), within(1e-8));
    Spacings large = new Spacings(Standard.SMALLEST_EXTREME_VALUE, 1e5);
    assertThat(large.expected(2001) / large.expected(2000)).isCloseTo(1, within(1e-3));
  }

  /** With 200 samples a 5% rate is below 10% with a probability above 0.997. */
  @Test
  void testsHoldTheirLevel() {
    double sum = 0;
    for (TestPlan.Scheme scheme : RejectionBenchmark.SCHEMES) {
      double[] shares =
          Arrays.copyOf(
              RejectionBenchmark.fitRejections(RejectionBenchmark.TRUE_LAW, scheme, 10, 200), 4);
      assertThat(Arrays.stream(shares).max().orElseThrow())
          .as(scheme.name())
          .isLessThanOrEqualTo(0.1);
      sum += Arrays.stream(shares).sum();
    }
    assertThat(sum / 16).isBetween(0.03, 0.07);
  }

  @Test
  void testsHavePowerAgainstAWrongFamily() {
    double[] shares =
        RejectionBenchmark.fitRejections(
            RejectionBenchmark.WRONG_LAW, TestPlan.Scheme.COMPLETE, 120, 30);
    assertThat(Arrays.stream(shares).limit(4).min().orElseThrow()).isGreaterThan(0.3);
  }
}
