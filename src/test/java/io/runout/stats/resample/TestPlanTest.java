package io.runout.stats.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.law.Weibull;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TestPlanTest {
  private static final Distribution LAW = new Weibull(1, 10, 0);

  private static TestPlan inferred(Sample sample) {
    return Experiment.of(Observations.of(sample), null).parts().get(0).plan();
  }

  private static List<Sample> draws(TestPlan plan) {
    return Simulation.run(4000, 1, random -> plan.draw(LAW, random));
  }

  private static double mean(List<Sample> samples, ToDoubleFunction<Sample> measure) {
    return samples.stream().mapToDouble(measure).average().orElseThrow();
  }

  @Test
  void infersTheSchemeFromTheRunouts() {
    Tally failures = Tally.of(2, 5, 9);
    assertThat(
            Stream.of(
                    Tally.EMPTY,
                    Tally.of(9, 9),
                    Tally.of(12, 12),
                    Tally.of(4, 4, 12, 12),
                    Tally.of(3, 7, 11))
                .map(runouts -> inferred(Sample.of(failures, runouts)).scheme()))
        .containsExactly(
            TestPlan.Scheme.COMPLETE,
            TestPlan.Scheme.FAILURE,
            TestPlan.Scheme.TIME,
            TestPlan.Scheme.TIME,
            TestPlan.Scheme.RANDOM);
    assertThat(TestPlan.of(Sample.of(failures, Tally.of(9, 9)), TestPlan.Scheme.TIME).isPivotal())
        .isFalse();
    assertThat(TestPlan.of(Sample.of(failures, Tally.of(12)), TestPlan.Scheme.FAILURE).isPivotal())
        .isFalse();
  }

  /**
   * On paper: with one of five taken off at the first failure, the third is expected at 10 (1/5 +
   * 1/3 + 1/2).
   */
  @Test
  void aFailureCensoredTestKeepsItsCounts() {
    List<Sample> samples = draws(inferred(Sample.of(Tally.of(2, 5, 9), Tally.of(2, 9))));
    assertThat(samples)
        .allMatch(
            sample ->
                sample.failed() == 3
                    && sample.size() == 5
                    && sample.runouts().max() == sample.failures().max());
    assertThat(mean(samples, Sample::lastFailure))
        .isCloseTo(10 * (1 / 5.0 + 1 / 3.0 + 1 / 2.0), withinPercentage(3));
  }

  @Test
  void aTimeCensoredTestKeepsItsStopTime() {
    List<Sample> samples = draws(inferred(Sample.of(Tally.of(2, 5, 9), Tally.of(12, 12))));
    assertThat(samples)
        .allMatch(
            sample -> sample.size() == 5 && sample.longest() <= 12 && sample.runouts().min() >= 12);
    assertThat(mean(samples, Sample::failed)).isCloseTo(5 * LAW.cdf(12), withinPercentage(2));
  }

  /**
   * On paper: the stop times' Kaplan-Meier estimate puts 1/4 at 3, 3/8 at 7 and 3/8 beyond the last
   * failure.
   */
  @Test
  void randomStopTimesFollowTheirEstimate() {
    List<Sample> samples = draws(inferred(Sample.of(Tally.of(2, 5, 9), Tally.of(3, 7))));
    assertThat(mean(samples, Sample::failed))
        .isCloseTo(5 * (LAW.cdf(3) / 4 + 3 * LAW.cdf(7) / 8 + 3 / 8.0), withinPercentage(2));
  }

  @Test
  void inspectionsAreKept() {
    List<Interval> found =
        List.of(new Interval(Double.NEGATIVE_INFINITY, 4, 2), new Interval(4, 8, 3));
    List<Sample> shared =
        draws(inferred(new Sample(Tally.EMPTY, Tally.of(8, 8, 8), found, Map.of())));
    assertThat(
            shared.stream()
                .flatMap(sample -> sample.intervals().stream())
                .map(interval -> interval.lower() + " " + interval.upper())
                .distinct())
        .containsExactlyInAnyOrder("-Infinity 4.0", "4.0 8.0");
    assertThat(mean(shared, Sample::failed)).isCloseTo(8 * LAW.cdf(8), withinPercentage(2));
    List<Sample> once =
        draws(inferred(new Sample(Tally.EMPTY, Tally.of(4, 20), List.of(found.get(0)), Map.of())));
    assertThat(mean(once, Sample::failed))
        .isCloseTo(3 * LAW.cdf(4) + LAW.cdf(20), withinPercentage(3));
  }
}
