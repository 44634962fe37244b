package io.runout.stats.fatiguelimit;

import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.curve.Curve;
import io.runout.stats.curve.Polynomial;
import io.runout.stats.estimate.GeneralLikelihood;
import io.runout.stats.estimate.LeastSquares;
import io.runout.stats.estimate.LinearModel;
import io.runout.stats.estimate.Specification;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.law.Lognormal;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.likelihood.Maximizer;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.resample.Parallel;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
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

  /** Each row costs an integral, or some thirty differences, at every step. */
  private static final int MOST_ROWS = 5000;

  /** The gain in log-likelihood that two more parameters exceed by chance in 5% of samples. */
  private static final double CHANCE_GAIN = 3;

  private static final Message NO_MAXIMUM = Message.of("curve.limit.no-maximum");

  static final Caveat WEAK =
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
    Tally loads = Curve.loads(data);
    lowest = loads.min();
    boolean freeIntercept = !fixed.has(Predictor.INTERCEPT);
    centre =
        freeIntercept
            ? Spread.of(loads.map(load -> Quick.log(load - 0.75 * loads.min()))).mean()
            : 0;
    List<Coordinates.Axis> axes =
        List.of(
            new Coordinates.Axis(
                fixed.getOr(
                    Predictor.INTERCEPT,
                    Spread.of(data.pooled().failureTimes().map(Quick::log)).mean()),
                1,
                freeIntercept,
                Range.ALL),
            new Coordinates.Axis(
                fixed.getOr(Curve.SLOPE, 0),
                1,
                !fixed.has(Curve.SLOPE),
                Range.between(-500, -0.02)),
            scatter(fixed, LocationScaleLaw.SIGMA, Range.between(Quick.log(LEAST_SIGMA), 3)),
            new Coordinates.Axis(
                Quick.log(fixed.getOr(LimitModel.LIMIT, lowest)),
                0.2,
                !fixed.has(LimitModel.LIMIT),
                Range.between(Quick.log(lowest) - 9, Quick.log(data.loads().max()) + 0.5)),
            scatter(fixed, LimitModel.LIMIT_SIGMA, Range.between(Quick.log(LEAST_LIMIT_SIGMA), 1)));
    coordinates =
        new Coordinates(
            axes,
            new LimitRidge(
                Quick.exp(Spread.of(loads.map(Quick::log)).mean()),
                centre,
                !fixed.has(Curve.SLOPE),
                freeIntercept));
  }

  private static Coordinates.Axis scatter(Fixed fixed, String name, Range range) {
    return new Coordinates.Axis(Quick.log(fixed.getOr(name, 1)), 1, !fixed.has(name), range);
  }

  @Override
  public Fit fit(Observations data) {
    if (coordinates.ranges().isEmpty()) {
      LifeModel given = model(new double[0]);
      return new Fit(
          data, Estimate.given(given), GeneralLikelihood.of(given, data), Map.of(), List.of());
    }
    Objective scaled = logLikelihood(data);
    List<double[]> starts = new ArrayList<>();
    for (double limit : LIMITS) {
      for (double scatter : SCATTERS) {
        double low = Math.min(0.97 * lowest, fixed.getOr(LimitModel.LIMIT, limit * lowest));
        starts.add(coordinates.theta(start(data.failures(), low, scatter)));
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
    Spread logLives = Spread.of(data.pooled().failures().map(Quick::log));
    double logLikelihood =
        best.value() - (logLives.size() == 0 ? 0 : logLives.size() * logLives.mean());
    boolean isWeak = isWeak(law, fixed, data, logLikelihood);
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

  /** Whether a power law with no fatigue limit fits nearly as well as an estimated limit. */
  static boolean isWeak(
      LocationScaleLaw law, Fixed fixed, Observations data, double logLikelihood) {
    if (fixed.has(LimitModel.LIMIT) || fixed.has(Predictor.INTERCEPT)) {
      return false;
    }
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
    if (!fixed.has(LimitModel.LIMIT)) {
      ranges.set(
          coordinates.indexOf(FatigueLimitModel.LOG_LIMIT), Range.between(LOW_LIMIT, LOW_LIMIT));
    }
    return Stream.concat(
            IntStream.range(1, ends.size())
                .filter(
                    i ->
                        ends.get(i).ending() != Optimum.Ending.UNFINISHED
                            && ends.get(i - 1).value() - ends.get(i).value() > SAME)
                .mapToObj(ends::get),
            fixed.has(LimitModel.LIMIT)
                ? Stream.of()
                : Stream.of(Maximizer.climb(scaled, ends.get(0).theta(), ranges)))
        .map(Optimum::theta)
        .toList();
  }

  private static void requireUsable(Observations data, Fixed fixed) {
    requireRows(data, fixed, Predictor.INTERCEPT);
    if (data.loads().size() < 3
        && Stream.of(Predictor.INTERCEPT, Curve.SLOPE, LimitModel.LIMIT).noneMatch(fixed::has)) {
      throw new NotEstimableException(Message.of("curve.limit.few-levels"));
    }
  }

  /** Refuses too many rows, and too few loads for a line whose height has the given name. */
  static void requireRows(Observations data, Fixed fixed, String height) {
    boolean isGiven =
        Stream.of(LocationScaleLaw.SIGMA, LimitModel.LIMIT, LimitModel.LIMIT_SIGMA)
            .allMatch(fixed::has);
    int free = (int) Stream.of(height, Curve.SLOPE).filter(name -> !fixed.has(name)).count();
    Curve.requireLevels(data, Math.max(free, isGiven ? 0 : 1));
    if (data.strata().stream().mapToInt(stratum -> stratum.sample().rows()).sum() > MOST_ROWS) {
      throw new NotEstimableException(Message.of("curve.limit.many-rows").with("most", MOST_ROWS));
    }
  }

  /** The least-squares line of the failures in a function of the load, as far as it is free. */
  static LinearModel line(Observations failures, Fixed fixed, ToDoubleFunction<double[]> x) {
    Map<String, Double> given = new HashMap<>(fixed.values());
    given.keySet().retainAll(List.of(Predictor.INTERCEPT, Curve.SLOPE));
    Predictor line = Predictor.CONSTANT.plus(Curve.SLOPE, x);
    return new LeastSquares(new Specification(Lognormal.LAW, line, new Fixed(given)), failures)
        .line();
  }

  /** The line through the failures, if all had one limit. */
  private double[] start(Observations failures, double limit, double scatter) {
    LinearModel line = line(failures, fixed, load -> Quick.log(load[0] - limit) - centre);
    return new double[] {
      line.parameter(Predictor.INTERCEPT),
      line.parameter(Curve.SLOPE),
      Quick.log(Math.max(0.05, line.sigma())),
      Quick.log(fixed.getOr(LimitModel.LIMIT, limit)),
      Quick.log(scatter)
    };
  }

  /** Names the edge towards which the likelihood rises. */
  private Message reason(FatigueLimitModel model, boolean isWeak) {
    if (model.limit() < Quick.log(lowest) - 3 && !fixed.has(LimitModel.LIMIT)) {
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
