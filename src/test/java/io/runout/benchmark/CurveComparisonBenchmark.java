package io.runout.benchmark;

import io.runout.stats.compare.SharedCurves;
import io.runout.stats.fatiguelimit.KneeCurve;
import io.runout.stats.fatiguelimit.KneeModel;
import io.runout.stats.law.Lognormal;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.resample.Experiment;
import io.runout.stats.resample.Simulation;
import io.runout.stats.resample.TestPlan;
import io.runout.stats.sample.LoadRows;
import io.runout.stats.sample.Observations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Measures how often two groups from one curve are found to differ at the 5% level, for
 * docs/compare.md. The arguments are {@code power} or {@code knee}, and the number of samples.
 */
public final class CurveComparisonBenchmark {
  /** With this many simulations an exact test has a level of just 5%. */
  private static final int SIMULATIONS = 19;

  private static final double STOP = 1e7;
  private static final double CENTRE = Math.log(300);

  /** Half of the specimens at the lowest load run out. */
  private static final LifeModel LINE =
      new KneeModel(CENTRE, Math.log(STOP), -7, 0.5, 0, 0, 0.05, 0);

  private static final LifeModel KNEE =
      new KneeModel(CENTRE, Math.log(1e6), -7, 0.4, CENTRE, 0, 0.05, 0);

  private CurveComparisonBenchmark() {}

  public static void main(String[] args) {
    System.out.println(
        Arrays.toString(rejections(args[0].equals("knee"), Integer.parseInt(args[1]))));
  }

  /**
   * The shares rejected for a common scatter, slope and curve, each simulated and by chi-square.
   */
  public static double[] rejections(boolean hasKnee, int samples) {
    return RejectionBenchmark.rejections(
        samples,
        random -> {
          List<Observations> groups = List.of(draw(hasKnee, random), draw(hasKnee, random));
          List<Experiment> tests =
              groups.stream().map(data -> Experiment.of(data, TestPlan.Scheme.TIME)).toList();
          SharedCurves curves =
              hasKnee
                  ? SharedCurves.ofKnees(
                      tests,
                      groups.stream()
                          .map(data -> KneeCurve.of(Fixed.NONE, data).fitter().fit(data).model())
                          .toList(),
                      Fixed.NONE)
                  : SharedCurves.ofLines(tests, Lognormal.LAW, Fixed.NONE);
          return Stream.of(
                  SharedCurves.Sharing.SCATTER,
                  SharedCurves.Sharing.SLOPE,
                  SharedCurves.Sharing.ALL)
              .map(curves::test)
              .flatMapToDouble(
                  test ->
                      DoubleStream.of(
                          test.simulatedP(SIMULATIONS, random.nextLong()).value(),
                          test.observed().classicalP()))
              .toArray();
        });
  }

  /** Three specimens at each of four loads or, with a knee, four at each of six. */
  private static Observations draw(boolean hasKnee, SplittableRandom random) {
    List<Observations.Row> rows = new ArrayList<>();
    for (double load :
        hasKnee ? new double[] {480, 400, 320, 305, 295, 280} : new double[] {480, 400, 330, 300}) {
      for (int i = 0; i < (hasKnee ? 4 : 3); i++) {
        double life =
            (hasKnee ? KNEE : LINE).at(new double[] {load}).quantile(Simulation.uniform(random));
        rows.add(LoadRows.atLoad(load, Math.min(life, STOP), life < STOP, 1));
      }
    }
    return Observations.of(rows);
  }
}
