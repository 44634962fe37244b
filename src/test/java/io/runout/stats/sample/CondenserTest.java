package io.runout.stats.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.law.Lognormal;
import io.runout.stats.law.Normal;
import io.runout.stats.law.Weibull;
import io.runout.stats.resample.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CondenserTest {
  /** The plain sum over every life is the outside value. */
  @Test
  void keepsTheLikelihoodOfALargeSample() {
    for (Distribution law :
        List.of(
            new Weibull(0.5, 1e6, 0),
            new Weibull(300, 1000, 0),
            new Weibull(1.5, 40, 100),
            new Lognormal(3, 2, 0),
            new Normal(-5, 2))) {
      SplittableRandom random = new SplittableRandom(1);
      double[] lives =
          DoubleStream.generate(() -> law.quantile(Simulation.uniform(random)))
              .limit(200_000)
              .toArray();
      Sample sample =
          Sample.of(
              Tally.of(Arrays.copyOf(lives, 150_000)),
              Tally.of(Arrays.copyOfRange(lives, 150_000, 200_000)));
      Sample condensed = Condenser.condense(sample);
      assertThat(condensed.failures().size()).isLessThan(40_000);
      assertThat(condensed.size()).isCloseTo(200_000, within(1e-6));
      assertThat(condensed.firstFailure()).isEqualTo(sample.firstFailure());
      assertThat(law.logLikelihood(condensed))
          .as("%s", law)
          .isCloseTo(law.logLikelihood(sample), withinPercentage(1e-7));
    }
  }
}
