package io.runout.stats.fatiguelimit;

import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.curve.Curve;
import io.runout.stats.curve.Polynomial;
import io.runout.stats.estimate.LeastSquares;
import io.runout.stats.estimate.LinearModel;
import io.runout.stats.estimate.Specification;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.likelihood.Maximizer;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Predictor;
import io.runout.stats.resample.Parallel;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits a {@link FatigueLimitModel} by maximum likelihood, from several starts. */
final class FatigueLimitFitter implements Fitter {
  /**
   * Starting limits, as shares of the lowest load at which a specimen failed, and their starting
   * scatters.
   */
  private static final double[] LIMITS = {0.4, 0.75, 0.9, 0.97};

  private static final double[] SCATTERS = {0.03, 0.12};

  /** The coordinate of a limit near a fifth of that load. */
  private static final double LOW_LIMIT = -8;

  private static final double LEAST_SIGMA = 1e-3;
  private static final double LEAST_LIMIT_SIGMA = 1e-4;

  /** Log-likelihoods closer than this belong to one maximum. */
  private static final double SAME = 1e-4;

  /** Each row costs an integral at every step. */
  private static final int MOST_ROWS = 5000;

  /** The gain in log-likelihood that two more parameters exceed by chance in 5% of samples. */
  private static final double CHANCE_GAIN = 3;

  private static final Message NO_MAXIMUM = Message.of("curve.limit.no-maximum");

  private static final Caveat WEAK =
      new Caveat("weak-fatigue-limit", Message.of("curve.weak-fatigue-limit"));

  private final LocationScaleLaw law;
  private final Fixed fixed;

  /** The lowest load at which a specimen failed. */
  private final double lowest;

  private final double centre;
  private final Coordinates coordinates;

  /** Its coordinates suit the given data, and any that are simulated from them. */
  FatigueLimitFitter(LocationScaleLaw law, Fixed fixed, Observations data) {
    requireUsable(data, fixed);
    this.law = law;
    this.fixed = fixed;
    Tally loads = data.failures().loads();
    lowest = loads.min();
    centre = Spread.of(loads.map(load -> Math.log(load - 0.75 * loads.min()))).mean();
    List<Coordinates.Axis> axes =
        List.of(
            new Coordinates.Axis(
                Spread.of(data.pooled().failures().map(Math::log)).mean(), 1, true, Range.ALL),
            new Coordinates.Axis(
                fixed.getOr(Curve.SLOPE, 0),
                1,
                !fixed.has(Curve.SLOPE),
                Range.between(-500, -0.02)),
            scatter(fixed, LocationScaleLaw.SIGMA, Range.between(Math.log(LEAST_SIGMA), 3)),
            new Coordinates.Axis(
                Math.log(lowest),
                0.2,
                true,
                Range.between(Math.log(lowest) - 9, Math.log(data.loads().max()) + 0.5)),
            scatter(
                fixed,
                FatigueLimitModel.LIMIT_SIGMA,
                Range.between(Math.log(LEAST_LIMIT_SIGMA), 1)));
    coordinates =
        new Coordinates(
            axes,
            new LimitRidge(
                Math.exp(Spread.of(loads.map(Math::log)).mean()), centre, !fixed.has(Curve.SLOPE)));
  }

  private static Coordinates.Axis scatter(Fixed fixed, String name, Range range) {
    return new Coordinates.Axis(Math.log(fixed.getOr(name, 1)), 1, !fixed.has(name), range);
  }

  @Override
  public Fit fit(Observations data) {
    Objective scaled = logLikelihood(data);
    List<double[]> starts = new ArrayList<>();
    for (double limit : LIMITS) {
      for (double scatter : SCATTERS) {
        starts.add(coordinates.theta(start(data.failures(), limit * lowest, scatter)));
      }
    }
    List<Optimum> ends =
        Parallel.map(starts, start -> Maximizer.climb(scaled, start, coordinates.ranges())).stream()
            .filter(end -> Double.isFinite(end.value()))
            .sorted(Comparator.comparingDouble(end -> -end.value() - (end.isInterior() ? SAME : 0)))
            .toList();
    if (ends.isEmpty()) {
      throw new NotEstimableException(NO_MAXIMUM);
    }
    Optimum best = ends.get(0);
    Spread logLives = Spread.of(data.pooled().failures().map(Math::log));
    double logLikelihood = best.value() - logLives.size() * logLives.mean();
    boolean isWeak = isWeak(data, logLikelihood);
    Estimate estimate =
        estimate(scaled, best, rivals(ends, scaled))
            .orElseThrow(() -> new NotEstimableException(reason(model(best.theta()), isWeak)));
    return new Fit(data, estimate, logLikelihood, Map.of(), isWeak ? List.of(WEAK) : List.of());
  }

  @Override
  public Estimate refit(Observations data, Fit parent) {
    Objective scaled = logLikelihood(data);
    return estimate(
            scaled,
            Maximizer.climb(scaled, parent.estimate().theta(), coordinates.ranges()),
            List.of())
        .orElseThrow(
            () -> new NotEstimableException(Message.of("curve.limit.no-simulated-maximum")));
  }

  @Override
  public Regularity regularity() {
    return Regularity.IRREGULAR;
  }

  private Objective logLikelihood(Observations data) {
    return coordinates.scale(new LimitLikelihood(law.standard(), centre, data.rows()));
  }

  private FatigueLimitModel model(double[] theta) {
    return FatigueLimitModel.of(law.standard(), centre, coordinates.values(theta));
  }

  /** The estimate at the end of a climb, if that is a proper maximum. */
  private Optional<Estimate> estimate(Objective scaled, Optimum optimum, List<double[]> rivals) {
    return optimum.isInterior()
        ? Estimate.at(
            optimum.theta(),
            optimum.expansion().hessian(),
            this::model,
            new Estimate.Surface(scaled, coordinates.ranges(), rivals))
        : Optional.empty();
  }

  /** Whether a power law with no fatigue limit fits nearly as well. */
  private boolean isWeak(Observations data, double logLikelihood) {
    try {
      return logLikelihood - new Polynomial(law, false, Fixed.NONE, data).fit(data).logLikelihood()
          < CHANCE_GAIN;
    } catch (NotEstimableException e) {
      return true;
    }
  }

  /**
   * Further points from which to follow a profile: the lower maxima, and the best curve with a low
   * limit. A bound on a long life often lies on that branch, even where it has no maximum.
   */
  private List<double[]> rivals(List<Optimum> ends, Objective scaled) {
    List<Range> ranges = new ArrayList<>(coordinates.ranges());
    ranges.set(coordinates.indexOf(FatigueLimitModel.LIMIT), Range.between(LOW_LIMIT, LOW_LIMIT));
    return Stream.concat(
            IntStream.range(1, ends.size())
                .filter(
                    i ->
                        ends.get(i).ending() != Optimum.Ending.UNFINISHED
                            && ends.get(i - 1).value() - ends.get(i).value() > SAME)
                .mapToObj(ends::get),
            Stream.of(Maximizer.climb(scaled, ends.get(0).theta(), ranges)))
        .map(Optimum::theta)
        .toList();
  }

  private static void requireUsable(Observations data, Fixed fixed) {
    Curve.requireLevels(data, fixed.has(Curve.SLOPE) ? 1 : 2);
    if (data.strata().stream().mapToInt(stratum -> stratum.sample().rows()).sum() > MOST_ROWS) {
      throw new NotEstimableException(Message.of("curve.limit.many-rows").with("most", MOST_ROWS));
    }
    if (data.loads().size() < 3 && !fixed.has(Curve.SLOPE)) {
      throw new NotEstimableException(Message.of("curve.limit.few-levels"));
    }
  }

  /** The line through the failures, if all had one limit. */
  private double[] start(Observations failures, double limit, double scatter) {
    Predictor above =
        Predictor.CONSTANT.plus(Curve.SLOPE, load -> Math.log(load[0] - limit) - centre);
    Fixed slope =
        fixed.has(Curve.SLOPE) ? Fixed.NONE.with(Curve.SLOPE, fixed.get(Curve.SLOPE)) : Fixed.NONE;
    LinearModel line = new LeastSquares(new Specification(law, above, slope), failures).line();
    return new double[] {
      line.parameter(Predictor.INTERCEPT),
      line.parameter(Curve.SLOPE),
      Math.log(Math.max(0.05, line.sigma())),
      Math.log(limit),
      Math.log(scatter)
    };
  }

  /** Names the edge towards which the likelihood rises. */
  private Message reason(FatigueLimitModel model, boolean isWeak) {
    if (model.limit() < Math.log(lowest) - 3) {
      return Message.of("curve.limit.runs-to-zero");
    }
    if (isWeak) {
      return Message.of("curve.limit.not-shown");
    }
    if (model.limitSigma() < 10 * LEAST_LIMIT_SIGMA) {
      return Message.of("curve.limit.no-limit-scatter");
    }
    if (model.sigma() < 10 * LEAST_SIGMA) {
      return Message.of("curve.limit.no-life-scatter");
    }
    return NO_MAXIMUM;
  }
}
