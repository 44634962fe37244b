package io.runout.stats.staircase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.ProfileBounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Standard;
import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.Tally;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbitToleranceTest {
  private static final double Z = Standard.NORMAL.quantile(0.1);

  /**
   * New staircases of 20, at steps other than those of the calibration. 872 is three standard
   * errors under 90%.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1.3})
  void theCalibratedLimitKeepsItsConfidence(double step) {
    ProbitTolerance one = new ProbitTolerance(Staircase.simulate(20, 1, new SplittableRandom(5)));
    double critical = one.root(Z, one.lower(0.1, 0.9));
    List<Boolean> holds =
        Simulation.run(
            1000,
            99,
            random ->
                new ProbitTolerance(Staircase.simulate(20, step, random)).root(Z, Z) <= critical);
    assertThat(Collections.frequency(holds, true)).isBetween(872, 985);
  }

  @Test
  void itsProfileIsThatOfTheGeneralMethod() {
    Staircase levels =
        new Staircase(
            Tally.of(new double[] {290, 300, 310}, new double[] {6, 6, 1}),
            Tally.of(new double[] {280, 290, 300}, new double[] {6, 5, 1}));
    Limits limits =
        new ProfileBounds(levels.probit().estimate())
            .limits(
                Target.linear(model -> model.distribution().quantile(0.1)),
                Confidence.twoSided(0.95));
    assertThat(new ProbitTolerance(levels).root(Z, limits.lower()))
        .isCloseTo(1.959964, within(1e-4));
    assertThat(new ProbitTolerance(levels).root(Z, limits.upper()))
        .isCloseTo(-1.959964, within(1e-4));
  }
}
