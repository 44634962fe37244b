package io.runout.stats.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.Tally;
import io.runout.stats.tolerance.BatchTolerance;
import io.runout.stats.tolerance.NormalTolerance;
import io.runout.stats.tolerance.RankTolerance;
import io.runout.stats.tolerance.ToleranceFactor;
import io.runout.stats.tolerance.WeibullTolerance;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToleranceTest {
  private static final List<Tally> BATCHES =
      List.of(
          Tally.of(98.1, 102.4, 95.7, 100.9, 104.2),
          Tally.of(108.3, 111.0, 104.2, 113.6),
          Tally.of(93.5, 97.2, 99.8, 91.4, 96.0, 101.7));
  private static final Tally POOLED = BATCHES.stream().reduce(Tally.EMPTY, Tally::plus);

  /** SciPy 1.17: nct.ppf(confidence, freedom, norm.isf(below) √size) / √size. */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 0.01, 0.95, 37.09358145617062",
    "3, 2, 0.1, 0.95, 6.155281103326256",
    "18, 17, 0.1, 0.95, 1.9737950387054866",
    "10, 9, 0.001, 0.99, 6.605399035501598",
    "5000, 4999, 0.01, 0.95, 2.3718411052366353",
    "7, 6, 0.1, 0.05, 0.6190437078082762",
    "0.3, 10, 0.1, 0.9, 3.970458377520662"
  })
  void factorsAreThoseOfTheNonCentralT(
      double size, double freedom, double below, double confidence, double factor) {
    assertThat(ToleranceFactor.of(size, freedom, below, confidence))
        .isCloseTo(factor, withinPercentage(1e-7));
  }

  /**
   * Each formula evaluated with SciPy 1.17; the Weibull integral by quad, from moment estimates,
   * which must give the same limit.
   */
  @Test
  void limitsAgreeWithSciPy() {
    assertThat(NormalTolerance.of(POOLED, false).lower(0.1, 0.95))
        .isCloseTo(88.1163640145445, within(1e-8));
    assertThat(NormalTolerance.of(POOLED, false).upper(0.95, 0.9))
        .isCloseTo(115.93210785431732, within(1e-8));
    assertThat(NormalTolerance.of(POOLED, true).lower(0.01, 0.95))
        .isCloseTo(81.2364551840356, within(1e-8));
    assertThat(WeibullTolerance.of(POOLED).lower(0.1, 0.95))
        .isCloseTo(83.60045365790211, within(1e-6));
    assertThat(BatchTolerance.of(BATCHES).lower(0.1, 0.95))
        .isCloseTo(63.454101249327515, within(1e-8));
  }

  /** SciPy 1.17: binom.ppf(0.05, size, below). */
  @ParameterizedTest
  @CsvSource({
    "29, 0.1, 1",
    "45, 0.1, 1",
    "46, 0.1, 2",
    "100, 0.1, 5",
    "299, 0.01, 1",
    "1000, 0.01, 5",
    "1e9, 0.1, 99984396"
  })
  void ranksAreThoseOfTheBinomialLaw(double size, double below, long rank) {
    assertThat(new RankTolerance(Tally.of(new double[] {1}, new double[] {size})).rank(below, 0.95))
        .isEqualTo(rank);
  }

  @Test
  void anUpperRankLimitCountsFromTheTop() {
    RankTolerance ranks =
        new RankTolerance(Tally.of(IntStream.rangeClosed(1, 100).asDoubleStream().toArray()));
    assertThat(ranks.lower(0.1, 0.95)).isEqualTo(5);
    assertThat(ranks.upper(0.9, 0.95)).isEqualTo(96);
    assertThatThrownBy(() -> ranks.lower(0.01, 0.95)).hasMessageContaining("needs 299 specimens");
  }

  /**
   * SciPy 1.17: levene, anderson_ksamp (whose p-value is interpolated in a table), and t.sf for the
   * normed residual.
   */
  @Test
  void checksAgreeWithSciPy() {
    assertThat(BatchTolerance.equalScatter(BATCHES).p())
        .isCloseTo(0.9259806914910202, within(1e-9));
    assertThat(BatchAgreement.test(BATCHES, POOLED).statistic())
        .isCloseTo(2.981906558974796, within(1e-12));
    assertThat(BatchAgreement.test(BATCHES, POOLED).p()).isCloseTo(0.00384, within(0.0004));
    NormedResidual screened = NormedResidual.of(POOLED.plus(Tally.of(130)), value -> value, 0.05);
    assertThat(screened.whole().statistic()).isCloseTo(2.8590190178106694, within(1e-12));
    assertThat(screened.whole().p()).isCloseTo(0.009522368432734594, within(1e-12));
    assertThat(screened.outliers()).containsExactly(130.0);
  }

  /**
   * For two samples the limit law is that of the one-sample A², whose 10% and 5% points are 1.933
   * and 2.492 (Anderson and Darling 1954).
   */
  @ParameterizedTest
  @CsvSource({"1.933, 0.10", "2.492, 0.05"})
  void theLimitLawHasItsKnownPoints(double point, double tail) {
    assertThat(BatchAgreement.tail((point - 1) / Math.sqrt(2 * (Math.PI * Math.PI - 9) / 3), 1))
        .isCloseTo(tail, within(1e-4));
  }

  @Test
  void theWeibullLimitKeepsItsConfidence() {
    double truth = Math.pow(-Math.log(0.9), 1 / 9.0);
    List<Boolean> holds =
        Simulation.run(
            1000,
            1,
            random ->
                WeibullTolerance.of(
                            Tally.of(
                                random
                                    .doubles(6)
                                    .map(u -> Math.pow(-Math.log(u), 1 / 9.0))
                                    .toArray()))
                        .lower(0.1, 0.9)
                    < truth);
    assertThat(Collections.frequency(holds, true)).isBetween(872, 928);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e12})
  void unitsChangeNothing(double unit) {
    assertThat(WeibullTolerance.of(POOLED.map(value -> value * unit)).lower(0.1, 0.95) / unit)
        .isCloseTo(83.60045365790211, within(1e-6));
  }
}
