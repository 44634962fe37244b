package io.runout.stats.fatiguelimit;

import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.curve.Curve;
import io.runout.stats.distribution.Standard;
import io.runout.stats.estimate.GeneralLikelihood;
import io.runout.stats.estimate.LeastSquares;
import io.runout.stats.estimate.LinearModel;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.law.Lognormal;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Predictor;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a {@link KneeModel} by maximum likelihood. Unless a specimen failed at a lower load than
 * another ran out at, the likelihood rises all the way to a limit with no scatter. The line is then
 * fitted with that step in place, and the limit is left open.
 */
final class KneeFitter implements Fitter {
  /** The limit's variate at the lowest failure, and its scatter, from which climbs start. */
  private static final double[][] STARTS = {{-1, 0.05}, {0, 0.2}, {1.5, 0.03}};

  /** The scatter of a limit that is a step, and a variate at which the step is surely passed. */
  private static final double STEP = 1e-9;

  private static final double PASSED = 40;

  /** A maximum with a larger variance in any coordinate is a plateau. */
  private static final double MOST_VARIANCE = 900;

  /** A run-out that fewer specimens than this would reach on the line owes that to its limit. */
  private static final double UNLIKELY = 0.1;

  /** What is estimated of the limit. */
  private enum Form {
    WHOLE,
    /** A step at the lowest load with a failure, which saves a share of the specimens there. */
    STEP_AT_LOWEST,
    STEP_BELOW_LOWEST
  }

  /** The highest point of one form's likelihood, with the estimate if that is a proper maximum. */
  private record End(KneeModel model, double value, Optional<Estimate> estimate) {}

  private final Fixed fixed;
  private final Tally tested;
  private final double lowest;
  private final double centre;
  private final double middle;

  /** The range in ln S over which a change of the slope acts. */
  private final double lever;

  /** Its coordinates suit the given data, and any that are simulated from them. */
  KneeFitter(Fixed fixed, Observations data) {
    boolean hasKnee = fixed.has(KneeModel.KNEE_LIFE);
    FatigueLimitFitter.requireRows(
        data, fixed, hasKnee ? KneeModel.KNEE_LIFE : Predictor.INTERCEPT);
    this.fixed = fixed;
    tested = data.loads();
    lowest = Curve.loads(data).min();
    Spread logLoads = Spread.of(Curve.loads(data).map(Quick::log));
    centre = logLoads.mean();
    middle = Spread.of(data.pooled().failureTimes().map(Quick::log)).mean();
    double pivot =
        fixed.has(Predictor.INTERCEPT)
            ? 0
            : hasKnee ? Quick.log(fixed.getOr(LimitModel.LIMIT, lowest)) : centre;
    lever =
        Math.max(
            0.01,
            StrictMath.hypot(Math.sqrt(logLoads.squares() / logLoads.size()), centre - pivot));
  }

  /** Whether each of the height, the slope, σ, the limit and its scatter has a coordinate. */
  private boolean[] free(Form form) {
    return new boolean[] {
      !fixed.has(Predictor.INTERCEPT) && !fixed.has(KneeModel.KNEE_LIFE),
      !fixed.has(Curve.SLOPE),
      !fixed.has(LocationScaleLaw.SIGMA),
      !fixed.has(LimitModel.LIMIT) && form != Form.STEP_BELOW_LOWEST,
      !fixed.has(LimitModel.LIMIT_SIGMA) && form == Form.WHOLE
    };
  }

  private Function<double[], KneeModel> models(Form form) {
    boolean[] free = free(form);
    double limit = fixed.getOr(LimitModel.LIMIT, lowest);
    double anchor = Quick.log(limit);
    double givenOffset = fixed.has(LimitModel.LIMIT) ? 0 : PASSED;
    double givenScatter = form == Form.WHOLE ? fixed.getOr(LimitModel.LIMIT_SIGMA, 0) : STEP;
    double lineFrom =
        switch (form) {
          case WHOLE -> 0;
          case STEP_AT_LOWEST ->
              Arrays.stream(tested.values())
                  .filter(load -> load > limit)
                  .min()
                  .orElse(Double.MAX_VALUE);
          case STEP_BELOW_LOWEST -> lowest;
        };
    return theta -> {
      int at = free[0] ? 1 : 0;
      double slope = free[1] ? theta[at++] / lever : fixed.get(Curve.SLOPE);
      double sigma = free[2] ? Quick.exp(theta[at++]) : fixed.get(LocationScaleLaw.SIGMA);
      double offset = free[3] ? theta[at++] : givenOffset;
      double scatter = free[4] ? Quick.exp(theta[at]) : givenScatter;
      double height =
          free[0]
              ? middle + theta[0]
              : fixed.has(Predictor.INTERCEPT)
                  ? fixed.get(Predictor.INTERCEPT) + slope * centre
                  : Quick.log(fixed.get(KneeModel.KNEE_LIFE))
                      + slope * (centre - anchor + offset * scatter);
      return new KneeModel(centre, height, slope, sigma, anchor, offset, scatter, lineFrom);
    };
  }

  private End climb(Form form, Observations data) {
    boolean[] free = free(form);
    int[] places = IntStream.range(0, free.length).filter(i -> free[i]).toArray();
    Function<double[], KneeModel> models = models(form);
    if (places.length == 0) {
      KneeModel given = models.apply(new double[0]);
      return new End(given, GeneralLikelihood.of(given, data), Optional.of(Estimate.given(given)));
    }
    Range[] limits = {
      Range.ALL,
      Range.between(-500 * lever, -0.02 * lever),
      Range.between(Quick.log(1e-3), 3),
      Range.ALL,
      Range.between(Quick.log(1e-4), 4)
    };
    List<Range> ranges = Arrays.stream(places).mapToObj(i -> limits[i]).toList();
    double slope = fixed.getOr(Curve.SLOPE, -5);
    LinearModel line =
        FatigueLimitFitter.line(
            data.failures(),
            free[1] && Curve.loads(data).size() > 1
                ? Fixed.NONE
                : Fixed.NONE.with(Curve.SLOPE, slope),
            load -> Quick.log(load[0]) - centre);
    List<double[]> starts = new ArrayList<>();
    for (double[] limit : form == Form.WHOLE ? STARTS : new double[][] {{0, STEP}}) {
      double[] all = {
        line.parameter(Predictor.INTERCEPT) - middle,
        lever
            * (fixed.has(Predictor.INTERCEPT) && Math.abs(centre) > 1
                ? (middle - fixed.get(Predictor.INTERCEPT)) / centre
                : Math.min(-1, line.parameter(Curve.SLOPE))),
        Quick.log(Math.max(0.1, line.sigma())),
        limit[0],
        Quick.log(limit[1])
      };
      starts.add(Arrays.stream(places).mapToDouble(i -> all[i]).toArray());
    }
    GeneralLikelihood likelihood = new GeneralLikelihood(data, models);
    Optimum best = likelihood.climb(starts, ranges);
    return new End(models.apply(best.theta()), best.value(), proper(likelihood, best, ranges));
  }

  private static Optional<Estimate> proper(
      GeneralLikelihood likelihood, Optimum end, List<Range> ranges) {
    try {
      return Optional.of(likelihood.estimate(end, ranges))
          .filter(
              estimate ->
                  IntStream.range(0, ranges.size())
                      .allMatch(i -> estimate.covariance()[i][i] < MOST_VARIANCE));
    } catch (NotEstimableException e) {
      return Optional.empty();
    }
  }

  @Override
  public Fit fit(Observations data) {
    End whole = climb(Form.WHOLE, data);
    boolean isProper = whole.estimate().isPresent();
    // A given knee ties the limit to the line, so that a step could stand anywhere.
    boolean mayStep =
        fixed.has(LimitModel.LIMIT)
            ? !fixed.has(LimitModel.LIMIT_SIGMA)
            : !fixed.has(KneeModel.KNEE_LIFE) && !(isProper && fixed.has(LimitModel.LIMIT_SIGMA));
    Optional<End> step = mayStep ? step(data) : Optional.empty();
    if (isProper && step.filter(end -> end.value() > whole.value() - 1e-6).isEmpty()) {
      return new Fit(
          data,
          whole.estimate().orElseThrow(),
          whole.value(),
          Map.of(),
          FatigueLimitFitter.isWeak(Lognormal.LAW, fixed, data, whole.value())
              ? List.of(FatigueLimitFitter.WEAK)
              : List.of());
    }
    // A step must not stand in for a limit that scatters without end.
    return lineAlone(
        data,
        step.filter(end -> end.value() > whole.value() - 2)
            .orElseThrow(() -> new NotEstimableException(reason(whole.model()))));
  }

  private Optional<End> step(Observations data) {
    boolean isGiven = fixed.has(LimitModel.LIMIT);
    return Stream.of(Form.STEP_AT_LOWEST, Form.STEP_BELOW_LOWEST)
        .filter(
            form ->
                !isGiven || (form == Form.STEP_AT_LOWEST && lowest >= fixed.get(LimitModel.LIMIT)))
        .map(form -> climb(form, data))
        .filter(end -> end.estimate().isPresent())
        .max(Comparator.comparingDouble(End::value));
  }

  private Fit lineAlone(Observations data, End step) {
    KneeModel model = step.model();
    double from = 0;
    for (Observations.Stratum stratum : data.strata()) {
      double load = stratum.variables()[0];
      double z = model.lineVariate(Quick.log(stratum.sample().runouts().max()), Quick.log(load));
      from = load < lowest && Standard.NORMAL.survival(z) < UNLIKELY ? load : from;
    }
    double to = model.lineFrom();
    if (to == Double.MAX_VALUE) {
      throw new NotEstimableException(Message.of("curve.knee.no-maximum"));
    }
    Map<String, Double> statistics = new HashMap<>(Map.of(KneeCurve.FROM, from, KneeCurve.TO, to));
    Message cause;
    if (from == 0 && to == lowest && !fixed.has(LimitModel.LIMIT)) {
      cause = Message.of("curve.knee.not-reached");
    } else if (fixed.has(LimitModel.LIMIT_SIGMA)) {
      cause = Message.of("curve.knee.wide-gap");
    } else {
      cause = Message.of("curve.knee.no-scatter");
      statistics.put(
          KneeCurve.CUSTOMARY_TS, Quick.exp(KneeCurve.SPAN * model.sigma() / -model.slope()));
    }
    Message finding =
        Message.sentences(
            cause,
            Message.of(from == 0 ? "curve.knee.below" : "curve.knee.between")
                .with("from", Amount.exact(from))
                .with("to", Amount.exact(to)));
    return new Fit(
        data,
        step.estimate().orElseThrow(),
        step.value(),
        Map.copyOf(statistics),
        List.of(new Caveat("undetermined-fatigue-limit", finding)));
  }

  /** Names the edge towards which the likelihood rises. */
  private static Message reason(KneeModel model) {
    if (model.slope() > -0.03) {
      return Message.of("curve.rises-with-load");
    }
    return model.sigma() < 2e-3
        ? LeastSquares.noScatter().why()
        : Message.of("curve.knee.no-maximum");
  }

  @Override
  public Estimate refit(Observations data, Fit parent) {
    List<Range> ranges = Objects.requireNonNull(parent.estimate().surface()).ranges();
    GeneralLikelihood likelihood = new GeneralLikelihood(data, parent.estimate().models());
    return proper(likelihood, likelihood.climb(List.of(parent.estimate().theta()), ranges), ranges)
        .orElseThrow(
            () -> new NotEstimableException(Message.of("curve.limit.no-simulated-maximum")));
  }

  @Override
  public Regularity regularity() {
    return Regularity.IRREGULAR;
  }
}
