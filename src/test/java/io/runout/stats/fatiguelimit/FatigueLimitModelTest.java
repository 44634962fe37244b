package io.runout.stats.fatiguelimit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.stats.distribution.Standard;
import io.runout.stats.estimate.GeneralLikelihood;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.model.LifeModel;
import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.LoadRows;
import io.runout.stats.sample.Observations;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FatigueLimitModelTest {
  private static final double[] VALUES = {12, -2, Math.log(0.4), Math.log(250), Math.log(0.1)};

  static List<Standard> laws() {
    return List.of(Standard.NORMAL, Standard.SMALLEST_EXTREME_VALUE);
  }

  /**
   * Values from NumPy by another rule: eight Gauss points on each of some thousand panels, in ln γ
   * below half the load and in ln(S − γ) above.
   */
  @ParameterizedTest
  @CsvSource({
    "NORMAL, DENSITY, -2, 0.3, 0.04, 330, 11.5, -0.21403288843498935",
    "NORMAL, SURVIVAL, -2, 0.001, 0.3, 300, 13, -1.9512788013526465",
    "NORMAL, CDF, -5, 0.8, 0.0001, 252, 27, -3.5789129344866613",
    "SMALLEST_EXTREME_VALUE, DENSITY, -2, 0.001, 0.5, 300, 11, -1.9017200038303645",
    "SMALLEST_EXTREME_VALUE, SURVIVAL, -3, 0.5, 0.0002, 250.1, 30, -0.622733119948462",
    "SMALLEST_EXTREME_VALUE, CDF, -1, 0.2, 0.1, 240, 13, -1.3442317050165586"
  })
  void theIntegralIsAccurateWhenEitherScatterIsSmall(
      String name,
      Kernel kernel,
      double slope,
      double sigma,
      double limitSigma,
      double load,
      double logLife,
      double expected) {
    Standard law = name.equals("NORMAL") ? Standard.NORMAL : Standard.SMALLEST_EXTREME_VALUE;
    assertThat(
            new LimitIntegral(
                    new FatigueLimitModel(law, 4, 12, slope, sigma, Math.log(250), limitSigma))
                .log(kernel, logLife, Math.log(load)))
        .isCloseTo(expected, within(2e-7));
  }

  /** A step of 0.002 has second-order terms near 10⁻⁵, so the tolerance tests those too. */
  @ParameterizedTest
  @MethodSource("laws")
  void aPercentileHasItsStandInsDerivatives(Standard law) {
    for (LimitPercentile percentile :
        List.of(new LimitPercentile(0.1, 330, true), new LimitPercentile(0.9, 1e6, false))) {
      ToDoubleFunction<LifeModel> near = percentile.near(FatigueLimitModel.of(law, 4, VALUES));
      for (int i = 0; i < VALUES.length * VALUES.length; i++) {
        double[] moved =
            Differences.moved(
                Differences.moved(VALUES, i % VALUES.length, 1e-3), i / VALUES.length, 1e-3);
        FatigueLimitModel model = FatigueLimitModel.of(law, 4, moved);
        assertThat(near.applyAsDouble(model))
            .isCloseTo(percentile.applyAsDouble(model), within(5e-7));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theTwoRulesOfIntegrationAgree(Standard law) {
    SplittableRandom random = new SplittableRandom(1);
    double worst = 0;
    for (int i = 0; i < 20_000; i++) {
      double slope = -Math.exp(random.nextDouble(-1, 2.5));
      double sigma = Math.exp(random.nextDouble(-3.5, 0.5));
      double scatter = Math.exp(random.nextDouble(-5.5, 0));
      double load = 250 * Math.exp(random.nextDouble(-2 * scatter, 1));
      double logLife =
          12
              + slope * (Math.log(Math.max(0.01 * load, load - 250)) - 4)
              + 3 * sigma * random.nextGaussian();
      LimitIntegral integral =
          new LimitIntegral(
              new FatigueLimitModel(law, 4, 12, slope, sigma, Math.log(250), scatter));
      Kernel kernel = i % 2 == 0 ? Kernel.DENSITY : Kernel.CDF;
      double halved = integral.log(kernel, logLife, Math.log(load), false);
      if (halved > -100) {
        worst = Math.max(worst, Math.abs(integral.log(kernel, logLife, Math.log(load)) - halved));
      }
    }
    // Far into the extreme-value law's tail it is the halving that is off, by NumPy's sum on 80,000
    // points.
    assertThat(worst).isLessThan(law.isSymmetric() ? 1e-7 : 2e-6);
  }

  @ParameterizedTest
  @MethodSource("laws")
  void derivativesAgreeWithDifferences(Standard law) {
    List<Observations.Row> rows =
        List.of(
            LoadRows.atLoad(400, 2e4, true, 1),
            LoadRows.atLoad(300, 3e5, true, 2),
            new Observations.Row(new double[] {300}, Observations.NO_ENTRY, 1e5, 3e5, 2),
            new Observations.Row(new double[] {400}, Observations.NO_ENTRY, 6e4, 9e4, 1),
            new Observations.Row(
                new double[] {350}, Observations.NO_ENTRY, Double.NEGATIVE_INFINITY, 5e4, 1),
            LoadRows.atLoad(260, 1e7, false, 3),
            LoadRows.atLoad(3, 1e7, false, 1));
    Objective likelihood = new LimitLikelihood(law, 4, rows);
    double[] values = VALUES;
    Expansion analytic = likelihood.expand(values);
    // The distributions give a density in N, and the likelihood one in ln N.
    assertThat(analytic.value() - Math.log(2e4) - 2 * Math.log(3e5))
        .isCloseTo(
            GeneralLikelihood.of(FatigueLimitModel.of(law, 4, values), Observations.of(rows)),
            within(1e-6));
    Expansion numerical = Differences.expand(likelihood::value, values);
    for (int i = 0; i < values.length; i++) {
      assertThat(analytic.gradient()[i]).isCloseTo(numerical.gradient()[i], within(1e-3));
      for (int j = 0; j <= i; j++) {
        assertThat(analytic.hessian()[i][j]).isCloseTo(numerical.hessian()[i][j], within(1e-2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void percentilesMatchSimulatedSpecimens(Standard law) {
    FatigueLimitModel model = FatigueLimitModel.of(law, 4, VALUES);
    double logLife = model.logLife(0.3, 255);
    SplittableRandom random = new SplittableRandom(1);
    DoubleSupplier variate = () -> law.quantile(Simulation.uniform(random));
    DoubleSupplier specimen =
        () ->
            12
                - 2 * (Math.log(255 - 250 * Math.exp(0.1 * variate.getAsDouble())) - 4)
                + 0.4 * variate.getAsDouble();
    assertThat(
            DoubleStream.generate(specimen).limit(100_000).filter(life -> life < logLife).count())
        .isBetween(29_500L, 30_500L);
    assertThat(model.at(new double[] {255}).survival(Math.exp(logLife)))
        .isCloseTo(0.7, within(1e-7));
    assertThat(model.logStrength(0.3, Math.exp(logLife))).isCloseTo(Math.log(255), within(1e-9));
    assertThat(model.logLife(0.9, 255)).isInfinite();
  }
}
