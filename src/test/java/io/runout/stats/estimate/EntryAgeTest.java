package io.runout.stats.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.stats.law.Weibull;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Procedure;
import io.runout.stats.resample.Experiment;
import io.runout.stats.sample.Observations;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EntryAgeTest {
  private static final double[] ENTRIES = {0, 0, 5, 10, 10, 20, 25, 30};
  private static final double[] EXITS = {12, 40, 22, 31, 45, 38, 52, 60};
  private static final String STATUSES = "FSFFSFFS";

  private static final Observations DATA =
      Observations.of(
          IntStream.range(0, EXITS.length)
              .mapToObj(
                  i ->
                      new Observations.Row(
                          Observations.NO_VARIABLES,
                          ENTRIES[i],
                          EXITS[i],
                          STATUSES.charAt(i) == 'F' ? EXITS[i] : Double.POSITIVE_INFINITY,
                          1))
              .toList());

  /**
   * SciPy's Nelder-Mead on the log densities and survivals, each less the log survival at entry.
   */
  @Test
  void theLikelihoodIsConditionalOnSurvivingToEntry() {
    Fit fit = Weibull.LAW.fitter(Fixed.NONE, Procedure.MAXIMUM_LIKELIHOOD).fit(DATA);
    assertThat(fit.model().parameter("shape")).isCloseTo(1.52159666, withinPercentage(1e-4));
    assertThat(fit.model().parameter("scale")).isCloseTo(44.78813748, withinPercentage(1e-4));
    assertThat(fit.logLikelihood()).isCloseTo(-23.168459142, within(1e-8));
  }

  @Test
  void simulatedSpecimensOutliveTheirEntry() {
    Observations drawn =
        Experiment.of(DATA, null)
            .draw(
                Weibull.LAW.at(Fixed.NONE.with("shape", 2).with("scale", 5)),
                new SplittableRandom(1));
    assertThat(drawn.size()).isEqualTo(8);
    assertThat(drawn.rows()).allMatch(row -> row.lower() > row.entry());
  }

  @Test
  void aMethodThatCannotAllowForItRefuses() {
    assertThatThrownBy(
            () -> Weibull.WITH_THRESHOLD.fitter(Fixed.NONE, Procedure.MAXIMUM_LIKELIHOOD).fit(DATA))
        .hasMessageContaining("entry ages");
  }
}
