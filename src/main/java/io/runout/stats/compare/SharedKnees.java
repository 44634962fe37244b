package io.runout.stats.compare;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.curve.Curve;
import io.runout.stats.estimate.GeneralLikelihood;
import io.runout.stats.fatiguelimit.KneeModel;
import io.runout.stats.fatiguelimit.LimitModel;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.likelihood.Maximizer;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits several groups' {@link KneeModel}s with some parameters in common. A test needs only the
 * height of the likelihood, so a limit may run to a step, or sink out of reach of the loads.
 *
 * @param own each group's own fit
 * @param fixed in natural logs, but for the limit; it holds for every group
 */
record SharedKnees(List<LifeModel> own, Fixed fixed) implements SharedCurves.Relation {
  /** The limit's variate at the lowest failure, and its scatter, from which climbs start. */
  private static final double[][] STARTS = {
    {0, 0.05}, {-1, 0.03}, {0, 0.2}, {-0.5, 0.5}, {1.5, 0.02}
  };

  /** One coordinate of a group's curve, and from which hypothesis on it is shared. */
  private enum Coordinate {
    HEIGHT(Predictor.INTERCEPT, SharedCurves.Sharing.ALL, Range.ALL),
    SLOPE(Curve.SLOPE, SharedCurves.Sharing.SLOPE, Range.ALL),
    SIGMA(LocationScaleLaw.SIGMA, SharedCurves.Sharing.SCATTER, Range.between(Quick.log(1e-3), 3)),
    /** The variate at the lowest failure; beyond the range no specimen there is spared. */
    LIMIT(LimitModel.LIMIT, SharedCurves.Sharing.ALL, Range.between(-8, 6)),
    SCATTER(
        LimitModel.LIMIT_SIGMA,
        SharedCurves.Sharing.LIMIT_SCATTER,
        Range.between(Quick.log(1e-4), 4));

    private final String parameter;
    private final SharedCurves.Sharing sharedFrom;

    @SuppressWarnings("ImmutableEnumChecker") // A range is a record of numbers.
    private final Range range;

    Coordinate(String parameter, SharedCurves.Sharing sharedFrom, Range range) {
      this.parameter = parameter;
      this.sharedFrom = sharedFrom;
      this.range = range;
    }
  }

  @Override
  public SharedCurves.Best fit(
      Observations data, SharedCurves.Sharing sharing, @Nullable LifeModel truth) {
    List<Coordinate> free =
        Stream.of(Coordinate.values()).filter(each -> !fixed.has(each.parameter)).toList();
    List<Range> ranges = new ArrayList<>();
    int[][] places = new int[own.size()][free.size()];
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < free.size(); j++) {
        if (i > 0 && sharing.compareTo(free.get(j).sharedFrom) >= 0) {
          places[i][j] = places[0][j];
        } else {
          places[i][j] = ranges.size();
          ranges.add(free.get(j).range);
        }
      }
    }
    List<Observations> parts =
        IntStream.range(0, own.size()).mapToObj(i -> IndependentGroups.part(data, i)).toList();
    parts.forEach(part -> Curve.requireLevels(part, fixed.has(Curve.SLOPE) ? 1 : 2));
    Tally loads = Curve.loads(Observations.pool(parts));
    Spread logLoads = Spread.of(loads.map(Quick::log));
    List<Frame> frames = new ArrayList<>();
    List<Objective> likelihoods = new ArrayList<>();
    for (Observations part : parts) {
      double lowest = (sharing == SharedCurves.Sharing.ALL ? loads : Curve.loads(part)).min();
      Frame frame =
          new Frame(
              fixed,
              logLoads.mean(),
              Math.max(0.01, Math.sqrt(logLoads.squares() / logLoads.size())),
              Quick.log(fixed.getOr(LimitModel.LIMIT, lowest)));
      frames.add(frame);
      likelihoods.add(new GeneralLikelihood(part, frame::model));
    }
    SummedLikelihood sum = new SummedLikelihood(likelihoods, places);
    List<LifeModel> lines = truth == null ? own : ((IndependentGroups.Joint) truth).models();
    Optimum best =
        (truth == null
                ? Arrays.stream(STARTS)
                : Stream.<double[]>of(near((KneeModel) lines.get(0))))
            .map(
                limit ->
                    sum.average(i -> frames.get(i).start(free, (KneeModel) lines.get(i), limit)))
            .map(start -> Maximizer.climb(sum, start, ranges))
            .filter(end -> Double.isFinite(end.value()))
            .max(Comparator.comparingDouble(Optimum::value))
            .orElseThrow(() -> new NotEstimableException(Message.of("fit.no-maximum")));
    return new SharedCurves.Best(
        new IndependentGroups.Joint(
            IntStream.range(0, own.size())
                .<LifeModel>mapToObj(i -> frames.get(i).model(sum.own(i, best.theta())))
                .toList()),
        best.value(),
        ranges.size());
  }

  /**
   * The one start for simulated data. From too narrow a limit, the climb would put run-outs down to
   * the scatter of the line.
   */
  private static double[] near(KneeModel truth) {
    return new double[] {-0.5, Math.min(0.5, Math.max(0.03, 1.3 * truth.limitSigma()))};
  }

  /**
   * One group's free coordinates.
   *
   * @param lever the range in ln S over which a change of the slope acts
   */
  private record Frame(Fixed fixed, double centre, double lever, double anchor) {
    KneeModel model(double[] theta) {
      int at = 1;
      double slope = fixed.has(Curve.SLOPE) ? fixed.get(Curve.SLOPE) : theta[at++] / lever;
      double sigma =
          fixed.has(LocationScaleLaw.SIGMA)
              ? fixed.get(LocationScaleLaw.SIGMA)
              : Quick.exp(theta[at++]);
      double offset = fixed.has(LimitModel.LIMIT) ? 0 : theta[at++];
      double scatter =
          fixed.has(LimitModel.LIMIT_SIGMA)
              ? fixed.get(LimitModel.LIMIT_SIGMA)
              : Quick.exp(theta[at]);
      return new KneeModel(centre, theta[0], slope, sigma, anchor, offset, scatter, 0);
    }

    double[] start(List<Coordinate> free, KneeModel line, double[] limit) {
      return free.stream()
          .mapToDouble(
              each ->
                  switch (each) {
                    case HEIGHT -> line.onLine(0.5, centre);
                    case SLOPE -> line.slope() * lever;
                    case SIGMA -> Quick.log(line.sigma());
                    case LIMIT -> limit[0];
                    case SCATTER -> Quick.log(limit[1]);
                  })
          .toArray();
    }
  }
}
