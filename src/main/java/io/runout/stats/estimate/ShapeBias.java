package io.runout.stats.estimate;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.law.Weibull;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.model.Procedure;
import io.runout.stats.resample.Simulation;
import io.runout.stats.resample.TestPlan;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Removes the small-sample bias of a Weibull shape found by maximum likelihood. In a test stopped
 * at the r-th of n failures, the ratio of that shape to the true one has a law that depends on r
 * and n alone (Thoman, Bain and Antle, Technometrics 11, 1969), so its mean can be simulated.
 */
public final class ShapeBias {
  private static final int SAMPLES = 40_000;

  /** Beyond so many failures the bias falls as one over their number. */
  private static final double MOST_FAILURES = 50;

  /** The factors that were simulated, by the numbers of failures and of specimens. */
  private static final Map<List<Double>, Double> KNOWN = new ConcurrentHashMap<>();

  private ShapeBias() {}

  /** The corrected shape, and the scale that is most likely with it. */
  public static LifeModel corrected(Fit fit) {
    double shape = fit.model().parameter("shape") / factor(fit.data().failed(), fit.data().size());
    return Weibull.LAW
        .fitter(Fixed.NONE.with("shape", shape), Procedure.MAXIMUM_LIKELIHOOD)
        .fit(fit.data())
        .model();
  }

  /**
   * The mean ratio for so many failures among n. The ratio's own variance is infinite for three
   * failures, but its reciprocal is close to a gamma variate, whose mean and variance give the
   * answer with little noise.
   */
  static double factor(double failures, double n) {
    if (failures < 3) {
      throw new NotEstimableException(Message.of("fit.too-few-to-correct"));
    }
    if (failures > MOST_FAILURES) {
      return 1
          + (factor(MOST_FAILURES, Math.rint(n * MOST_FAILURES / failures)) - 1)
              * MOST_FAILURES
              / failures;
    }
    return KNOWN.computeIfAbsent(List.of(failures, n), any -> simulate(failures, n));
  }

  private static double simulate(double failures, double n) {
    Sample pattern =
        Sample.of(
            Tally.of(new double[] {1}, new double[] {failures}),
            Tally.of(new double[] {1}, new double[] {n - failures}));
    TestPlan plan = TestPlan.of(pattern, TestPlan.Scheme.FAILURE);
    Specification free = new Specification(Weibull.LAW, Predictor.CONSTANT, Fixed.NONE);
    double[] sigmas =
        Simulation.run(
                SAMPLES,
                1,
                random ->
                    MaximumLikelihood.of(
                            free,
                            free.transform(),
                            Observations.of(plan.draw(new Weibull(1, 1, 0), random)))
                        .model()
                        .sigma())
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    double mean = Arrays.stream(sigmas).average().orElseThrow();
    double variance =
        Arrays.stream(sigmas).map(sigma -> (sigma - mean) * (sigma - mean)).average().orElseThrow();
    return mean / (mean * mean - variance);
  }
}
