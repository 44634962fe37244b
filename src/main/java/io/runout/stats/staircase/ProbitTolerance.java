package io.runout.stats.staircase;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.estimate.Likelihood;
import io.runout.stats.law.Normal;
import io.runout.stats.likelihood.Maximizer;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import io.runout.stats.resample.Simulation;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Spread;
import io.runout.stats.tolerance.ToleranceModel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;

/**
 * Bounds on percentiles of strength, and on its scatter, under the probit model: the parametric
 * bootstrap of the signed root of the likelihood ratio (DiCiccio, Martin and Stern, Canadian
 * Journal of Statistics 29, 2001). Unlike the estimates, those on percentiles exist where failures
 * and run-outs do not overlap, as the likelihood is still bounded there.
 *
 * <p>A staircase underrates the scatter and chooses its loads as it goes, so neither the root nor
 * r* is near standard normal. The critical value comes from simulated staircases of the same length
 * instead. The true scatter is unknown, so these have steps of half, one and two standard
 * deviations, and the safest of the three values counts.
 */
public final class ProbitTolerance implements ToleranceModel {
  /** The seed of the simulated staircases. */
  public static final long SEED = 1;

  /** So many times the range of the loads away, a bound is open-ended. */
  private static final double FARTHEST = 1e6;

  /** The values of ln(range / σ) that stand in for any. */
  private static final Range STEEPNESS = Range.between(-25, 10);

  private static final double[] STEPS = {0.5, 1, 2};
  private static final int LEAST_SAMPLES = 1000;
  private static final int MOST_SAMPLES = 20_000;

  /** A longer staircase is simulated at this length, which errs on the safe side. */
  private static final int LONGEST = 500;

  /** The simulated roots, sorted, for each step. They depend on nothing but their key. */
  private static final Map<Calibration, List<double[]>> SIMULATED = new ConcurrentHashMap<>();

  /** What is simulated. The variate is that of the percentile, and empty for the scatter. */
  private record Calibration(int length, OptionalDouble variate, int samples) {}

  private final Staircase test;
  private final Sample strengths;
  private final double range;
  private final double mean;
  private final double sd;
  private final double peak;

  public ProbitTolerance(Staircase test) {
    this.test = test;
    strengths = test.strengths();
    double[] levels = test.levels();
    if (Math.min(test.failures().total(), test.runouts().total()) < 2 || levels.length < 2) {
      throw new NotEstimableException(Message.of("staircase.few-outcomes"));
    }
    range = levels[levels.length - 1] - levels[0];
    if (test.overlaps()) {
      // Thousands of simulated staircases come this way, and a whole fit would take thrice as long.
      test.requireRising();
      double middle = Spread.of(test.failures().plus(test.runouts())).mean();
      Optimum best =
          Maximizer.climb(
              Likelihood.about(Normal.LAW, strengths, middle, range), new double[] {0, 1});
      if (!best.isInterior()) {
        throw new NotEstimableException(Message.of("fit.no-maximum"));
      }
      sd = range / Quick.exp(best.theta()[1]);
      mean = middle + sd * best.theta()[0];
      peak = best.value();
    } else {
      // The likelihood rises towards that of the one mixed level's own share of failures.
      mean = (test.failures().min() + test.runouts().max()) / 2;
      sd = 0;
      double failed = test.failures().countAt(mean);
      double survived = test.runouts().countAt(mean);
      peak =
          failed == 0
              ? 0
              : failed * Quick.log(failed / (failed + survived))
                  + survived * Quick.log(survived / (failed + survived));
    }
  }

  @Override
  public double percentile(double below) {
    return test.probit().distribution().quantile(below);
  }

  @Override
  public double lower(double below, double confidence) {
    double z = Standard.NORMAL.quantile(below);
    double critical = criticalRoot(OptionalDouble.of(z), confidence);
    double start = mean + z * sd;
    Range reach = Range.between(start - FARTHEST * range, start + FARTHEST * range);
    return Search.rootFrom(
        strength -> critical - root(z, strength), start, range, reach, 1e-10 * range);
  }

  /**
   * A value that lies below the standard deviation with a confidence. It needs the probit
   * estimates.
   */
  public double lowerSd(double confidence) {
    double start = Quick.log(range / test.probit().model().parameter("sigma"));
    double critical = criticalRoot(OptionalDouble.empty(), confidence);
    return range
        / Quick.exp(
            Search.rootFrom(
                steepness -> sdRoot(steepness) - critical, start, 0.5, STEEPNESS, 1e-10));
  }

  private double criticalRoot(OptionalDouble variate, double confidence) {
    long samples = Math.max(LEAST_SAMPLES, Math.round(20 / Math.min(confidence, 1 - confidence)));
    if (samples > MOST_SAMPLES) {
      throw new NotEstimableException(Message.of("staircase.high-confidence"));
    }
    Calibration key = new Calibration((int) Math.min(LONGEST, test.size()), variate, (int) samples);
    List<double[]> simulated = SIMULATED.get(key);
    if (simulated == null) {
      simulated =
          Arrays.stream(STEPS)
              .mapToObj(step -> simulate(key, step))
              .filter(roots -> roots.length > 0)
              .toList();
      SIMULATED.put(key, simulated);
    }
    DoubleStream roots =
        simulated.stream().mapToDouble(sorted -> sorted[(int) (confidence * sorted.length)]);
    return (confidence >= 0.5 ? roots.max() : roots.min())
        .orElseThrow(() -> new NotEstimableException(Message.of("staircase.too-short")));
  }

  /**
   * The roots at the true value. For the scatter, only staircases that have an estimate count, as
   * the real one has.
   */
  private static double[] simulate(Calibration key, double step) {
    return Simulation.run(
            key.samples(),
            SEED,
            random -> {
              ProbitTolerance drawn =
                  new ProbitTolerance(Staircase.simulate(key.length(), step, random));
              if (key.variate().isPresent()) {
                return drawn.root(key.variate().getAsDouble(), key.variate().getAsDouble());
              }
              return drawn.sd > 0 ? drawn.sdRoot(Quick.log(drawn.range)) : Double.NaN;
            })
        .stream()
        .mapToDouble(root -> root)
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  /**
   * The signed root for the standard variate z being at a strength. The likelihood is concave in
   * 1/σ, so its slope has one zero.
   */
  double root(double z, double strength) {
    Objective likelihood = Likelihood.about(Normal.LAW, strengths, strength, range);
    double best =
        Search.rootFrom(
            steepness -> -likelihood.expand(new double[] {-z, steepness}).gradient()[1],
            0,
            1,
            STEEPNESS,
            1e-6);
    return signed(
        mean + z * sd - strength, likelihood.value(new double[] {-z, STEEPNESS.clamp(best)}));
  }

  /** The signed root for ln(range / σ) having a value. */
  private double sdRoot(double steepness) {
    Objective likelihood = Likelihood.about(Normal.LAW, strengths, mean, range);
    double best =
        Search.rootFrom(
            a -> -likelihood.expand(new double[] {a, steepness}).gradient()[0],
            0,
            1,
            Range.ALL,
            1e-7);
    return signed(
        steepness - Quick.log(range / sd), likelihood.value(new double[] {best, steepness}));
  }

  private double signed(double sign, double logLikelihood) {
    return Math.signum(sign) * Math.sqrt(2 * Math.max(0, peak - logLikelihood));
  }
}
