package io.runout.stats.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RadixSortTest {
  static Stream<ToDoubleFunction<SplittableRandom>> numbers() {
    return Stream.of(
        random -> 1000 * random.nextExponential(),
        SplittableRandom::nextGaussian,
        random -> random.nextInt(7),
        random -> 5,
        random -> 1 + random.nextInt(5000) * Math.ulp(1.0),
        random -> Math.scalb(random.nextGaussian(), random.nextInt(-1070, 1030)),
        random -> random.nextInt(1000) == 0 ? Double.NEGATIVE_INFINITY : 3 + random.nextDouble());
  }

  /** The expected order is that of Java's own sort. */
  @ParameterizedTest
  @MethodSource("numbers")
  void sortsAnyNumbers(ToDoubleFunction<SplittableRandom> number) {
    SplittableRandom random = new SplittableRandom(5);
    double[] values =
        DoubleStream.generate(() -> number.applyAsDouble(random) + 0.0).limit(60_000).toArray();
    double[] expected = values.clone();
    Arrays.sort(expected);
    RadixSort.sort(values, new double[values.length]);
    assertThat(Arrays.mismatch(values, expected)).isEqualTo(-1);
  }
}
