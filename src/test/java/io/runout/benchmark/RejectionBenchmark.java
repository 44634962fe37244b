package io.runout.benchmark;

import io.runout.analysis.goodness.GoodnessTests;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.compare.LogRank;
import io.runout.stats.compare.RatioTest;
import io.runout.stats.compare.SharedLaws;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.goodness.FitSimulation;
import io.runout.stats.goodness.FitStatistic;
import io.runout.stats.goodness.SimulatedP;
import io.runout.stats.law.Lognormal;
import io.runout.stats.law.Weibull;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Procedure;
import io.runout.stats.resample.Experiment;
import io.runout.stats.resample.Simulation;
import io.runout.stats.resample.TestPlan;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import io.runout.study.EstimatorSpec;
import io.runout.study.schema.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Measures how often the tests of fit and the comparisons of groups reject at the 5% level, and
 * prints the tables of docs/goodness-of-fit.md and docs/compare.md. The arguments are {@code fit},
 * {@code smooth} or {@code groups}, and the number of samples in each case.
 */
public final class RejectionBenchmark {
  /** With this many simulations an exact one- or two-sided test has a level of just 5%. */
  private static final int SIMULATIONS = 199;

  private static final Fitter FITTER = Weibull.LAW.fitter(Fixed.NONE, Procedure.MAXIMUM_LIKELIHOOD);

  public static final Distribution TRUE_LAW = new Weibull(2, 100, 0);
  public static final Distribution WRONG_LAW = new Lognormal(4, 0.6, 0);
  public static final List<TestPlan.Scheme> SCHEMES =
      List.of(
          TestPlan.Scheme.COMPLETE,
          TestPlan.Scheme.FAILURE,
          TestPlan.Scheme.TIME,
          TestPlan.Scheme.RANDOM);

  private RejectionBenchmark() {}

  public static void main(String[] args) {
    int samples = Integer.parseInt(args[1]);
    if (args[0].equals("smooth")) {
      for (CoveragePlan plan : CoveragePlans.forTestsOfFit()) {
        System.out.printf(
            Locale.ROOT, "| %s | %.1f |%n", plan.label(), 100 * smoothRejections(plan, samples));
      }
      return;
    }
    for (TestPlan.Scheme scheme : SCHEMES) {
      if (args[0].equals("fit")) {
        print("Weibull", scheme, 10, fitRejections(TRUE_LAW, scheme, 10, samples));
        print("Weibull", scheme, 30, fitRejections(TRUE_LAW, scheme, 30, samples));
        print("lognormal", scheme, 60, fitRejections(WRONG_LAW, scheme, 60, samples / 4));
      } else {
        print("Weibull", scheme, 10, groupRejections(scheme, 10, samples));
      }
    }
  }

  /**
   * The share of samples in which each {@link FitStatistic} rejects a fitted Weibull law, and last
   * the classical Hollander-Proschan test.
   */
  public static double[] fitRejections(
      Distribution law, TestPlan.Scheme scheme, int n, int samples) {
    return rejections(
        samples,
        random -> {
          SharedLaws.Arm arm = arm(law, scheme, n, random);
          FitSimulation simulation =
              new FitSimulation(Weibull.LAW.standard(), arm.experiment(), FITTER, arm.fit());
          return DoubleStream.concat(
                  simulation
                      .pValues(List.of(FitStatistic.values()), 0, SIMULATIONS, random.nextLong())
                      .stream()
                      .mapToDouble(SimulatedP::value),
                  DoubleStream.of(
                      2
                          * Standard.NORMAL.survival(
                              Math.abs(simulation.statistic(FitStatistic.HOLLANDER_PROSCHAN)))))
              .toArray();
        });
  }

  /**
   * For two groups from one law, the share rejected by the tests for a common shape and
   * distribution, each simulated and by chi-square, and by log-rank.
   */
  public static double[] groupRejections(TestPlan.Scheme scheme, int n, int samples) {
    return rejections(
        samples,
        random -> {
          List<SharedLaws.Arm> arms =
              List.of(arm(TRUE_LAW, scheme, n, random), arm(TRUE_LAW, scheme, n, random));
          RatioTest shape = SharedLaws.ofCommon("shape", arms);
          RatioTest all = SharedLaws.ofOneDistribution(arms);
          return new double[] {
            shape.simulatedP(39, random.nextLong()).value(),
            shape.observed().classicalP(),
            all.simulatedP(39, random.nextLong()).value(),
            all.observed().classicalP(),
            LogRank.among(arms.stream().map(arm -> arm.fit().data().risks()).toList()).p()
          };
        });
  }

  /**
   * The share of a plan's samples in which the smooth test rejects its model, of those that it can
   * test.
   */
  public static double smoothRejections(CoveragePlan plan, int samples) {
    EstimatorSpec estimator = CoveragePlan.estimator(keys -> keys, 1);
    return rejections(
        samples,
        random -> {
          Quantity test =
              GoodnessTests.run(List.of(GoodnessTests.SMOOTH), plan.law().apply(estimator, random))
                  .quantities()
                  .get(0);
          return new double[] {
            test.field(QuantityName.Field.P)
                .orElseThrow(
                    () -> new NotEstimableException(Message.verbatim("It was not tested.")))
          };
        })[0];
  }

  static double[] rejections(int samples, Function<SplittableRandom, double[]> pValues) {
    List<double[]> all = Simulation.run(samples, 1, pValues);
    return IntStream.range(0, all.get(0).length)
        .mapToDouble(
            test -> all.stream().filter(row -> row[test] <= 0.05).count() / (double) all.size())
        .toArray();
  }

  /** A fitted sample. A censored test leaves about 30% of the specimens as run-outs. */
  private static SharedLaws.Arm arm(
      Distribution law, TestPlan.Scheme scheme, int n, SplittableRandom random) {
    double[] lives =
        DoubleStream.generate(() -> law.quantile(Simulation.uniform(random)))
            .limit(n)
            .sorted()
            .toArray();
    DoubleStream.Builder failures = DoubleStream.builder();
    DoubleStream.Builder runouts = DoubleStream.builder();
    for (double life : lives) {
      double stop =
          switch (scheme) {
            case FAILURE -> lives[7 * n / 10 - 1];
            case TIME -> law.quantile(0.7);
            case RANDOM -> law.quantile(1 - Math.pow(Simulation.uniform(random), 7.0 / 3));
            default -> Double.POSITIVE_INFINITY;
          };
      (life <= stop ? failures : runouts).add(Math.min(life, stop));
    }
    Sample sample =
        Sample.of(Tally.of(failures.build().toArray()), Tally.of(runouts.build().toArray()));
    return new SharedLaws.Arm(
        Weibull.LAW,
        Fixed.NONE,
        Experiment.of(Observations.of(sample), scheme),
        FITTER,
        FITTER.fit(sample),
        n);
  }

  private static void print(String law, TestPlan.Scheme scheme, int n, double[] shares) {
    System.out.println(
        "| "
            + law
            + " | "
            + Types.spell(scheme)
            + " | "
            + n
            + " | "
            + Arrays.stream(shares)
                .mapToObj(share -> String.format(Locale.ROOT, "%.1f", 100 * share))
                .collect(Collectors.joining(" | "))
            + " |");
  }
}
