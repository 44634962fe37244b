package io.runout.stats.curve;

import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import io.runout.stats.model.LifeModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * Confidence bounds on a curve's percentiles. Each method throws a {@link NotEstimableException}
 * where they cannot be found.
 */
public interface CurveBounds {
  /** Searches are in logs, and further than this from the start is as good as never. */
  double FARTHEST = 120;

  /** A share nearer than this to 0 or 1 is not told from it. */
  double LEAST_SHARE = 1e-14;

  /** One bound on a log or a margin, with any way in which it falls short of its method. */
  record Edge(double log, List<Caveat> caveats) {
    /** No upper bound, or a lower one that is infinite too. */
    public static final Edge ENDLESS = new Edge(Double.POSITIVE_INFINITY, List.of());

    /** One bound on a function of the model that is a logarithm. */
    public static Edge of(Bounds bounds, ToDoubleFunction<LifeModel> log, int side, double level) {
      Limits limits = bounds.limits(Target.linear(log), Confidence.oneSided(level, side));
      return new Edge(limits.on(side), limits.caveats());
    }

    /**
     * Where a falling bound passes a level, which turns a bound on life into one on strength and
     * the reverse. Where it never does, the answer is infinite on the side that was searched.
     */
    public static Edge crossing(
        DoubleFunction<Edge> falling,
        double level,
        double start,
        double firstStep,
        double accuracy) {
      List<Edge> seen = new ArrayList<>();
      double found =
          Search.rootFrom(
              x -> {
                seen.add(0, falling.apply(x));
                return level - seen.get(0).log;
              },
              start,
              firstStep,
              Range.between(start - FARTHEST, start + FARTHEST),
              accuracy);
      return new Edge(found, Double.isFinite(found) ? seen.get(0).caveats : List.of());
    }

    /**
     * A bound on the margin, read off those on the percentiles: the one at whose share they meet a
     * level.
     */
    public static Edge ofPercentiles(
        Standard standard, DoubleFunction<Edge> atShare, double level, double start, int side) {
      double least = -standard.quantile(1 - LEAST_SHARE);
      double most = -standard.quantile(LEAST_SHARE);
      Edge found =
          crossing(
              margin -> atShare.apply(standard.cdf(-Math.max(least, Math.min(most, margin)))),
              level,
              Math.max(least, Math.min(most, start)),
              0.5,
              1e-6);
      return new Edge(
          side < 0 ? Math.min(most, found.log) : Math.max(least, found.log), found.caveats);
    }

    /** The higher of two bounds. */
    public Edge atLeast(Edge other) {
      return other.log > log ? other : this;
    }

    /** An infinite bound as one that is open on the given side. */
    Edge openTowards(int side) {
      return Double.isFinite(log) ? this : new Edge(side * Double.POSITIVE_INFINITY, caveats);
    }
  }

  /** One bound on a life, at a one-sided level: the lower for a side of −1, the upper for +1. */
  Edge logLife(double share, double load, int side, double level);

  /** Likewise for the load at which a share fails within a life. */
  Edge logStrength(double share, double life, int side, double level);

  /**
   * Likewise for the margin of a life at a load: minus its standardised variate, which rises with
   * the probability of outlasting it.
   */
  Edge margin(double life, double load, int side, double level);

  /**
   * Likewise for the life under a spectrum. Unless a curve knows better, the bounds at all its
   * loads are taken at once, which errs on the safe side.
   */
  default Edge logLife(Spectrum spectrum, double share, int side, double level) {
    List<Edge> edges =
        Arrays.stream(spectrum.blocks().values())
            .mapToObj(load -> logLife(share, load, side, level))
            .toList();
    return new Edge(
        spectrum.logLife(edges.stream().mapToDouble(Edge::log).toArray()),
        edges.stream().flatMap(edge -> edge.caveats().stream()).toList());
  }

  default Limits life(double share, double load, Confidence confidence) {
    return limits(
        confidence, Quick::exp, side -> logLife(share, load, side, 1 - confidence.tail()));
  }

  default Limits strength(double share, double life, Confidence confidence) {
    return limits(
        confidence, Quick::exp, side -> logStrength(share, life, side, 1 - confidence.tail()));
  }

  /** The limits on a rising function of what the edges bound. */
  static Limits limits(Confidence confidence, DoubleUnaryOperator back, IntFunction<Edge> edges) {
    List<Caveat> caveats = new ArrayList<>();
    return new Target(model -> 0, back)
        .limits(
            confidence,
            side -> {
              Edge edge = edges.apply((int) side);
              caveats.addAll(edge.caveats());
              return edge.log();
            })
        .with(caveats);
  }
}
