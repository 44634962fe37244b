package io.runout.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of StrictMath, which is fdlibm. */
class QuickTest {
  private static double worst(
      DoubleUnaryOperator quick, DoubleUnaryOperator strict, DoubleStream points) {
    return points
        .map(
            x ->
                Math.abs(quick.applyAsDouble(x) - strict.applyAsDouble(x))
                    / Math.ulp(strict.applyAsDouble(x)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 0.01, 1, 40, 709})
  void theExponentialIsWithinTwoUnitsInTheLastPlace(double reach) {
    DoubleStream points = new SplittableRandom(1).doubles(200_000, -reach, reach);
    assertThat(worst(Quick::exp, StrictMath::exp, points)).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"0.999999999, 1.000000001", "0.98, 1.02", "0.3, 3.2", "0, 1e7"})
  void soIsTheLogarithm(double from, double to) {
    DoubleStream points = new SplittableRandom(2).doubles(200_000, from, to);
    assertThat(worst(Quick::log, StrictMath::log, points)).isLessThanOrEqualTo(2);
  }

  @Test
  void theLogarithmTakesEveryExponent() {
    DoubleStream points =
        new SplittableRandom(3)
            .longs(200_000, 1, Double.doubleToLongBits(Double.MAX_VALUE))
            .mapToDouble(Double::longBitsToDouble);
    assertThat(worst(Quick::log, StrictMath::log, points)).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        -746,
        -740,
        -0.0,
        0,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        710,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY
      })
  void theEndsOfTheRangeAreExact(double x) {
    assertThat(new double[] {Quick.exp(x), Quick.log(x), Quick.log(1)})
        .containsExactly(StrictMath.exp(x), StrictMath.log(x), 0);
  }
}
