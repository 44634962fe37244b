package io.runout.stats.flaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.law.Law;
import io.runout.stats.law.LawValuesTest;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Procedure;
import io.runout.stats.rank.PlottingPosition;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Samples and models for the tests of flaw populations. */
final class Flaws {
  static final double[] LIVES = {
    21, 48, 62, 77, 85, 96, 104, 118, 131, 152, 240, 390, 520, 610, 690, 740, 800, 850, 905, 940,
    990, 1040, 1110, 1170
  };
  static final Tally RUNOUTS = Tally.of(300, 700, 1200, 1200, 1200);
  static final Sample UNLABELLED = Sample.of(Tally.of(LIVES), RUNOUTS);

  /** Nyahumwa's Table 1 and Table 2 for the filtered castings. */
  static final double[] FILTERED = {1.2, 4.9e6, 3.4, 3.8e5, 0.58};

  static final double[] FILTERED_3P = {1.2, 4.68e6, 6.2e5, 2.2, 2.8e5, 1e5, 0.63};

  private Flaws() {}

  /** The lives with an origin each: a letter, or a dash where it is unknown. */
  static Sample labelled(String origins) {
    Map<String, Sample> byOrigin = new TreeMap<>();
    for (int i = 0; i < LIVES.length; i++) {
      byOrigin.merge(
          origins.substring(i, i + 1).replace("-", ""),
          Sample.complete(LIVES[i]),
          (one, other) -> Sample.pool(List.of(one, other)));
    }
    return new Sample(Tally.of(LIVES), RUNOUTS, List.of(), byOrigin);
  }

  static FlawPopulations family(Arrangement arrangement, boolean hasThreshold) {
    return new FlawPopulations(arrangement, hasThreshold, List.of("A", "B"), 0, Double.NaN, false);
  }

  /** The distribution with these parameters, in the law's order. */
  static FlawDistribution at(FlawPopulations law, double[] values) {
    return law.template(LawValuesTest.named(law, values));
  }

  /** A fit's parameters, in its law's order. */
  static double[] values(Fit fit) {
    return values((FlawDistribution) fit.distribution());
  }

  static double[] values(FlawDistribution law) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < law.size(); i++) {
      values.add(law.population(i).shape()).add(law.population(i).scale());
      if (law.lowestThreshold() != 0) {
        values.add(law.population(i).threshold());
      }
      if (i > 0 && !law.arrangement().isUniversal(i)) {
        values.add(law.fraction(i));
      }
    }
    return values.build().toArray();
  }

  static Fit fit(Law law, Sample sample) {
    return law.fitter(Fixed.NONE, Procedure.MAXIMUM_LIKELIHOOD).fit(sample);
  }

  static Procedure regression(Procedure.Direction direction) {
    return new Procedure(
        Procedure.Method.RANK_REGRESSION,
        PlottingPosition.HAZEN,
        direction,
        Procedure.ThresholdRule.LIKELIHOOD);
  }

  static Sample quantiles(Distribution law, int size) {
    return Sample.complete(
        IntStream.range(0, size).mapToDouble(j -> law.quantile((j + 0.5) / size)).toArray());
  }

  static void assertClose(double[] actual, double tolerance, double... expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("value %d", i)
          .isCloseTo(expected[i], withinPercentage(100 * tolerance));
    }
  }
}
