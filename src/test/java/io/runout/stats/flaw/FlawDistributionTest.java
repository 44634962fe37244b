package io.runout.stats.flaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.DistributionContract;
import io.runout.stats.distribution.Moments;
import io.runout.stats.law.LawValuesTest;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FlawDistributionTest extends DistributionContract {
  private static final FlawPopulations PARTIAL =
      Flaws.family(Arrangement.PARTIALLY_CONCURRENT, false);

  @Override
  protected List<Distribution> examples() {
    return List.of(
        Flaws.at(PARTIAL, Flaws.FILTERED),
        Flaws.at(PARTIAL, new double[] {1.9, 3.4e5, 20.9, 2.3e5, 0.25}),
        Flaws.at(
            Flaws.family(Arrangement.PARTIALLY_CONCURRENT, true),
            new double[] {1.5, 900, -50, 2.2, 280, 100, 0.63}),
        Flaws.at(Flaws.family(Arrangement.CONCURRENT, false), new double[] {0.63, 1209, 300, 344}),
        Flaws.at(
            Flaws.family(Arrangement.EXCLUSIVE, false),
            new double[] {0.8, 7e-5, 4.8, 3.3e-4, 0.74}),
        Flaws.at(
            new FlawPopulations(
                Arrangement.CONCURRENT, false, List.of("A", "B", "C"), 0, Double.NaN, false),
            new double[] {0.5, 50, 1, 9, 6, 5}));
  }

  @Test
  void integralsMatchScipyQuad() {
    FlawDistribution law = Flaws.at(PARTIAL, Flaws.FILTERED);
    Incidence incidence = new Incidence(law);
    Flaws.assertClose(
        new double[] {
          incidence.share(1),
          incidence.between(0, 2e5, 5e5),
          incidence.between(1, 2e5, 5e5),
          law.moments().mean()
        },
        1e-7,
        0.5565314746167013,
        0.028494166717837444,
        0.45317885729582114,
        2129750.694970452);
  }

  @Test
  void concurrentExponentialsShareByTheirRates() {
    // Rates of 1/3 and 1/6 add up to an exponential law of mean 2, of whose failures the first
    // causes two thirds.
    FlawDistribution law =
        Flaws.at(Flaws.family(Arrangement.CONCURRENT, false), new double[] {1, 3, 1, 6});
    Moments moments = law.moments();
    Flaws.assertClose(
        new double[] {
          new Incidence(law).share(0),
          law.causes(5)[0],
          moments.mean(),
          moments.sd(),
          moments.skewness(),
          moments.kurtosis()
        },
        1e-7,
        2.0 / 3,
        2.0 / 3,
        2,
        2,
        2,
        6);
    assertThat(law.mode()).isZero();
  }

  @Test
  void shareInTestIsThatOfTheFailuresBeforeTheLimit() {
    // SciPy's quad gives the oxide 0.872354609 of the failures up to a million cycles.
    Sample stopped = Sample.of(Tally.of(2e5, 4e5), Tally.of(1e6, 1e6));
    assertThat(
            Shares.of(
                    Flaws.at(PARTIAL, Flaws.FILTERED),
                    PARTIAL.populations(),
                    Origins.none(stopped, 2))
                .get("B.share-in-test"))
        .isCloseTo(0.872354609, within(1e-7));
  }

  @Test
  void drawnOriginsFollowTheSharesAndAreKnownAsOftenAsBefore() {
    Sample half = Flaws.labelled("A-".repeat(12));
    Sample drawn =
        PARTIAL
            .at(LawValuesTest.named(PARTIAL, Flaws.FILTERED))
            .withOrigins(
                Observations.NO_VARIABLES,
                Flaws.quantiles(Flaws.at(PARTIAL, Flaws.FILTERED), 10_000),
                half.knownShare(),
                new SplittableRandom(2));
    assertThat(drawn.byOrigin().get("").failed()).isCloseTo(5000, within(150.0));
    assertThat(drawn.byOrigin().get("B").failed()).isCloseTo(5000 * 0.55653, within(120.0));
  }
}
