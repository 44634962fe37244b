package io.runout.stats.flaw;

import static io.runout.stats.flaw.Flaws.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.BootstrapBounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.ProfileBounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.law.Law;
import io.runout.stats.law.Lognormal;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Procedure;
import io.runout.stats.resample.Experiment;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Unless a test says otherwise, its values are SciPy's: the best interior maximum of 60 random
 * starts, polished by Nelder-Mead.
 */
class FlawFitterTest {
  private static final FlawPopulations CONCURRENT = Flaws.family(Arrangement.CONCURRENT, false);
  private static final FlawPopulations EXCLUSIVE = Flaws.family(Arrangement.EXCLUSIVE, false);
  private static final FlawPopulations PARTIAL =
      Flaws.family(Arrangement.PARTIALLY_CONCURRENT, false);
  private static final Confidence BOTH = new Confidence(0.95, Confidence.Sides.BOTH);

  private static void assertFit(Fit fit, double logLikelihood, double... values) {
    assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-6));
    assertClose(Flaws.values(fit), 1e-5, values);
  }

  private static void assertRefused(Law family, Sample sample, String reason) {
    assertThatThrownBy(() -> Flaws.fit(family, sample))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void findsTheBestMaximumWithoutOrigins() {
    assertFit(
        Flaws.fit(CONCURRENT, Flaws.UNLABELLED),
        -178.1207697,
        0.7457959,
        1040.79,
        5.677404,
        1181.205);
    assertFit(
        Flaws.fit(EXCLUSIVE, Flaws.UNLABELLED),
        -173.6284709,
        2.035844,
        110.42,
        3.225056,
        1025.199,
        0.6364133);
    assertFit(
        Flaws.fit(PARTIAL, Flaws.UNLABELLED),
        -173.6289043,
        3.224721,
        1025.193,
        2.035278,
        110.4584,
        0.3635639);
  }

  @Test
  void usesTheOriginsThatAreKnown() {
    Sample partly = Flaws.labelled("BB-BBB-BBBABAA-AAAA-AAAA");
    assertFit(Flaws.fit(CONCURRENT, partly), -184.3606612, 3.251236, 1044.705, 0.5436283, 2675.784);
    assertFit(
        Flaws.fit(EXCLUSIVE, partly),
        -178.3152101,
        3.240451,
        1035.113,
        1.415431,
        130.1969,
        0.3798602);
    assertFit(
        Flaws.fit(PARTIAL, partly),
        -178.3034327,
        3.268873,
        1036.246,
        1.411731,
        131.2725,
        0.3818607);
  }

  @Test
  void concurrentModesAreSeparateFitsInSurvreg() {
    Fit fit = Flaws.fit(CONCURRENT, Flaws.labelled("BBBBBBBBBBABAAAAAAAAAAAA"));
    assertFit(
        fit, -96.876206698 - 87.88674533, 3.280607711, 1036.471855635, 0.5279824826, 2956.26608);
    assertThat(fit.statistics().get("B.observed-share")).isEqualTo(11.0 / 24);
  }

  @Test
  void narrowIntervalsGiveTheFitOfExactLives() {
    Sample exact = Flaws.labelled("BB-BBB-BBBABAA-AAAA-AAAA");
    Map<String, Sample> byOrigin = new TreeMap<>();
    exact
        .byOrigin()
        .forEach(
            (origin, own) ->
                byOrigin.put(
                    origin,
                    new Sample(
                        Tally.EMPTY,
                        Tally.EMPTY,
                        Arrays.stream(own.failures().values())
                            .mapToObj(life -> new Interval(life * 0.999, life * 1.001, 1))
                            .toList(),
                        Map.of())));
    Sample inspected =
        new Sample(
            Tally.EMPTY,
            Flaws.RUNOUTS,
            byOrigin.values().stream().flatMap(own -> own.intervals().stream()).toList(),
            byOrigin);
    assertClose(
        Flaws.values(Flaws.fit(PARTIAL, inspected)),
        1e-4,
        3.268873,
        1036.246,
        1.411731,
        131.2725,
        0.3818607);
  }

  @Test
  void boundsMatchABruteForceProfile() {
    // SciPy's brentq on the profile, with the other four parameters maximised by BFGS at each step.
    Fit fit = Flaws.fit(PARTIAL, Flaws.UNLABELLED);
    ProfileBounds bounds = new ProfileBounds(fit.estimate());
    double[] found =
        Stream.of(
                Target.positive(model -> model.parameter("B.shape")),
                Target.fraction(model -> model.parameter("B.fraction")),
                Target.positive(model -> model.distribution().quantile(0.1)))
            .map(target -> bounds.limits(target, BOTH))
            .flatMapToDouble(limits -> DoubleStream.of(limits.lower(), limits.upper()))
            .toArray();
    assertClose(
        found, 1e-5, 1.10075788, 4.11285211, 0.18436522, 0.55188158, 30.5677842, 102.640467);
    assertThat(fit.estimate().se(model -> model.parameter("B.shape")))
        .isCloseTo(0.598838, within(1e-4));
  }

  @Test
  void regressionMatchesScipyLeastSquares() {
    Fit vertical =
        PARTIAL
            .fitter(Fixed.NONE, Flaws.regression(Procedure.Direction.Y_ON_X))
            .fit(Sample.complete(Flaws.LIVES));
    assertClose(Flaws.values(vertical), 1e-5, 4.751083, 936.3571, 1.853759, 125.0483, 0.4894869);
    assertThat(vertical.statistics().get("r")).isCloseTo(0.99766180, within(1e-8));
    Fit horizontal =
        PARTIAL
            .fitter(Fixed.NONE, Flaws.regression(Procedure.Direction.X_ON_Y))
            .fit(Sample.complete(Flaws.LIVES));
    assertClose(Flaws.values(horizontal), 1e-5, 3.61458, 906.5861, 1.961946, 112.9776, 0.446709);
    assertThat(horizontal.statistics().get("r")).isCloseTo(0.99870213, within(1e-8));
  }

  @Test
  void exactQuantilesGiveBackTheirModelAndStillHaveBounds() {
    FlawPopulations family = Flaws.family(Arrangement.PARTIALLY_CONCURRENT, true);
    Sample sample = Flaws.quantiles(Flaws.at(family, Flaws.FILTERED_3P), 32);
    Fitter fitter = family.fitter(Fixed.NONE, Flaws.regression(Procedure.Direction.Y_ON_X));
    Fit fit = fitter.fit(sample);
    assertClose(Flaws.values(fit), 1e-6, Flaws.FILTERED_3P);
    Experiment test = Experiment.of(fit.data(), null);
    Limits fraction =
        BootstrapBounds.of(
                fit.estimate(), random -> fitter.refit(test.draw(fit.model(), random), fit), 300, 1)
            .limits(Target.fraction(model -> model.parameter("B.fraction")), BOTH);
    // Even with every origin known, 20 of 32 would leave 0.44 to 0.79 (Clopper and Pearson).
    assertThat(fraction.lower()).isBetween(0.25, 0.52);
    assertThat(fraction.upper()).isBetween(0.73, 0.92);
  }

  @Test
  void separatesThreePopulationsInALargeSample() {
    FlawPopulations family =
        new FlawPopulations(
            Arrangement.EXCLUSIVE, false, List.of("A", "B", "C"), 0, Double.NaN, false);
    double[] truth = {2, 20, 4, 200, 0.3, 6, 1000, 0.5};
    assertClose(
        Flaws.values(Flaws.fit(family, Flaws.quantiles(Flaws.at(family, truth), 3000))),
        0.005,
        truth);
  }

  @Test
  void unitsChangeOnlyTheScales() {
    double[] factors = {1e-9, 1e12};
    for (double factor : factors) {
      Sample scaled =
          Sample.of(
              Tally.of(Arrays.stream(Flaws.LIVES).map(life -> life * factor).toArray()),
              Tally.of(
                  DoubleStream.of(300, 700, 1200, 1200, 1200)
                      .map(time -> time * factor)
                      .toArray()));
      assertClose(
          Flaws.values(Flaws.fit(EXCLUSIVE, scaled)),
          1e-5,
          2.035844,
          110.42 * factor,
          3.225056,
          1025.199 * factor,
          0.6364133);
    }
  }

  @Test
  void fixedValuesDecideTheNames() {
    Fixed fixed = Fixed.NONE.with("A.shape", 3.225056);
    assertFit(
        EXCLUSIVE.fitter(fixed, Procedure.MAXIMUM_LIKELIHOOD).fit(Flaws.UNLABELLED),
        -173.6284709,
        3.225056,
        1025.199,
        2.035844,
        110.42,
        1 - 0.6364133);
  }

  @Test
  void onePopulationIsSaidToBeOne() {
    Sample bent = Flaws.quantiles(new Lognormal(0, 0.3, 0), 30);
    assertRefused(CONCURRENT, bent, "only one population");
    Fit fit = Flaws.fit(EXCLUSIVE, bent);
    assertThat(fit.caveats()).extracting(Caveat::code).contains("fewer-populations");
    assertThat(Flaws.fit(EXCLUSIVE, Flaws.UNLABELLED).caveats())
        .extracting(Caveat::code)
        .doesNotContain("fewer-populations");
  }

  @Test
  void degenerateDataGiveAReason() {
    Sample tied =
        Sample.of(
            Tally.of(new double[] {2, 8, 9, 20}, new double[] {1, 9, 5, 10}),
            Tally.of(new double[] {20}, new double[] {75}));
    assertRefused(CONCURRENT, tied, "collapses");
    assertRefused(EXCLUSIVE, tied, "only 4 different times");
    assertRefused(CONCURRENT, Flaws.labelled("A".repeat(24)), "No failure is due to population B");
    assertRefused(CONCURRENT, Sample.of(Tally.EMPTY, Flaws.RUNOUTS), "No specimen failed");
  }

  @Test
  void refitKeepsNamesAndStopsAtTheShapeLimit() {
    FlawPopulations limited =
        new FlawPopulations(Arrangement.EXCLUSIVE, false, List.of("A", "B"), 0, 5, false);
    Fitter fitter = limited.fitter(Fixed.NONE, Procedure.MAXIMUM_LIKELIHOOD);
    Fit parent = fitter.fit(Flaws.UNLABELLED);
    Sample steep = Flaws.quantiles(Flaws.at(limited, new double[] {2, 110, 12, 1000, 0.6}), 40);
    LifeModel model = fitter.refit(Observations.of(steep), parent).model();
    assertThat(model.parameter("A.scale")).isCloseTo(110, within(5.0));
    assertThat(model.parameter("B.shape")).isCloseTo(5, within(1e-9));
  }
}
