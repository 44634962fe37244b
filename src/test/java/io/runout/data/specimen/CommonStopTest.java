package io.runout.data.specimen;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.study.Location;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Piles are planted in the tests' own lives, or absent from lognormal draws. */
class CommonStopTest {
  private static SpecimenStore store(List<Double> lives) {
    SpecimenStore store = new SpecimenStore(line -> Location.of("d.csv"));
    Specimen specimen = new Specimen();
    for (double life : lives) {
      specimen.setLife(life, true);
      store.add(specimen);
    }
    return store;
  }

  private static Optional<CommonStop> find(List<Double> lives) {
    return CommonStop.among(List.of(store(lives)));
  }

  private static List<Double> parse(String lives) {
    return Arrays.stream(lives.split(" ")).map(Double::valueOf).toList();
  }

  private static List<Double> draw(Random random, int size, double sigma, int digits) {
    double median = Math.pow(10, 2 + 4 * random.nextDouble());
    return IntStream.range(0, size)
        .mapToObj(i -> BigDecimal.valueOf(median * Math.exp(sigma * random.nextGaussian())))
        .map(life -> life.round(new MathContext(digits)).doubleValue())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "81250 937110 2345678 1e7 1e7, 1e7, 2, true",
    "81250 937110 2345678 4410200 1e7 1e7 1e7 12400000 15870000, 1e7, 3, true",
    "81250 937110 2345678 4410200 10000213 10004870 10001100, 1e7, 3, false",
    "81250 237110 545678 1410200 2000000 2013000 2004100 2031000 3300000, 2e6, 4, false",
    "1.2e5 3.4e5 8.8e5 2.1e6 4.6e6 1e7 1e7 1e7 1e7, 1e7, 4, true",
    "1810 1930 1970 2000 2000, 2000, 2, true",
    "412 655 731 902 1180 1500 1500 1500, 1500, 3, true",
    "1412 2655 3731 5902 7180 8760 8760 8760, 8760, 3, true",
  })
  void findsAPile(String lives, double stop, double specimens, boolean isExact) {
    assertThat(find(parse(lives))).contains(new CommonStop(stop, specimens, isExact));
  }

  @ParameterizedTest
  @CsvSource({
    "250 250 500 500 500 750 750 1000 1000 1000",
    "496.1 497.9 498.4 499.2 500.3 500.9 501.4 502.8 503.3",
    "-3 -1 0 0 0",
    "7",
  })
  void seesNoneInInspectionsOrNarrowScatter(String lives) {
    assertThat(find(parse(lives))).isEmpty();
  }

  @Test
  void poolsGroupsAndAlsoLooksWithinEach() {
    List<SpecimenStore> oneEach =
        List.of(store(parse("81250 937110 1e7")), store(parse("55120 2345678 1e7")));
    assertThat(CommonStop.among(oneEach)).contains(new CommonStop(1e7, 2, true));
    List<SpecimenStore> ownStops =
        List.of(
            store(parse("1234 5678 1e4 1e4 1e4")),
            store(parse("20123 31456 42789 53111 64222 75333 86444 97555 108666 119777 130888")));
    assertThat(CommonStop.among(ownStops)).contains(new CommonStop(1e4, 3, true));
  }

  @Test
  void seldomSeesAPileInCompleteSamples() {
    Random random = new Random(1);
    for (int size : new int[] {6, 20, 200}) {
      for (double sigma : new double[] {0.03, 0.3, 1.5}) {
        for (int digits : new int[] {2, 3, 6}) {
          long alarms =
              IntStream.range(0, 200)
                  .filter(i -> find(draw(random, size, sigma, digits)).isPresent())
                  .count();
          assertThat(alarms).as("n %d, sigma %s, %d digits", size, sigma, digits).isLessThan(5);
        }
      }
    }
  }

  @Test
  void takesNoNoticeOfTheOrderOfRows() {
    Random random = new Random(2);
    List<Double> lives = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      double life = Math.rint(2e6 * Math.exp(random.nextGaussian()));
      lives.add(life < 5e6 ? life : 5e6 + random.nextInt(4000));
    }
    double stopped = lives.stream().filter(life -> life >= 5e6).count();
    for (int i = 0; i < 3; i++) {
      Collections.shuffle(lives, random);
      assertThat(find(lives)).contains(new CommonStop(5e6, stopped, false));
    }
  }
}
