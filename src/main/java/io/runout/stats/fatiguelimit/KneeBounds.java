package io.runout.stats.fatiguelimit;

import static io.runout.stats.fatiguelimit.KneeCurve.knee;

import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.curve.CurveFit;
import io.runout.stats.curve.Spectrum;
import io.runout.stats.distribution.Standard;
import io.runout.stats.estimate.GeneralLikelihood;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import io.runout.stats.model.LifeModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.xhtmlrenderer.css.style.CalculatedStyle.Edge;

/**
 * Bounds on a {@link KneeCurve}. A strength is at least that of the line alone and that of the
 * limit alone, and so is a margin. Near the knee a profile has a branch for each of the two and
 * follows only one, so the bounds on both serve as floors.
 *
 * <p>Where the limit is not determined, the bounds are those of the line. A limit can only lengthen
 * lives, so the lower ones hold as they are. The upper ones allow for the specimens that it may
 * save.
 */
final class KneeBounds extends FatigueLimitBounds {
  private static final Standard LAW = Standard.NORMAL;

  /** A quantity that is known this well, in logs, has no profile worth following. */
  private static final double SETTLED = 1e-5;

  /** Over this width in ln S, Haibach's bend is rounded off for the climbs along a profile. */
  private static final double ROUNDING = 5e-4;

  private final KneeModel estimate;
  private final boolean hasFloors;

  KneeBounds(CurveFit fitted, Bounds bounds, boolean followsProfiles) {
    super(fitted, bounds);
    estimate = knee(fitted.fit().model());
    hasFloors = followsProfiles && estimate.hasLimit();
  }

  @Override
  ToDoubleFunction<LifeModel> percentile(double share, double at, boolean forLife) {
    return model -> forLife ? knee(model).logLife(share, at) : knee(model).logStrength(share, at);
  }

  @Override
  public Edge logLife(double share, double load, int side, double level) {
    fitted.requireHolds(load);
    if (!estimate.hasLimit()) {
      return ofLine(share, load, side, level, among -> percentile(among, load, true));
    }
    Edge found = super.logLife(share, load, side, level);
    if (side < 0 || !hasFloors || Double.isInfinite(found.log())) {
      return found;
    }
    Edge saved = Edge.of(bounds, limitMargin(load), side, level);
    double among = share / LAW.survival(saved.log());
    return found.atLeast(
        among < 1
            ? new Edge(estimate.onLine(among, Quick.log(load)), saved.caveats())
            : Edge.ENDLESS);
  }

  @Override
  public Edge logStrength(double share, double life, int side, double level) {
    double load = fitted.strength(share, life);
    if (!estimate.hasLimit()) {
      return ofLine(share, load, side, level, among -> percentile(among, life, false));
    }
    return above(
        percentile(share, life, false),
        () ->
            logLimit(share, side, level)
                .atLeast(
                    Edge.of(bounds, model -> knee(model).lineStrength(share, life), side, level)),
        side,
        level);
  }

  /** Upwards, each factor is at its bound in turn while the other stays at its estimate. */
  @Override
  public Edge margin(double life, double load, int side, double level) {
    ToDoubleFunction<LifeModel> ofLimit = limitMargin(load);
    ToDoubleFunction<LifeModel> ofLine =
        model -> -knee(model).lineVariate(Quick.log(life), Quick.log(load));
    if (!estimate.hasLimit()) {
      return both(Edge.of(bounds, ofLine, side, level), side, () -> leastMortal(load, level));
    }
    BiFunction<ToDoubleFunction<LifeModel>, ToDoubleFunction<LifeModel>, Edge> beside =
        (bounded, held) ->
            both(
                Edge.of(bounds, bounded, side, level),
                side,
                () -> LAW.survival(held.applyAsDouble(estimate)));
    return above(
        fitted.margin(life, load),
        () -> beside.apply(ofLimit, ofLine).atLeast(beside.apply(ofLine, ofLimit)),
        side,
        level);
  }

  private static ToDoubleFunction<LifeModel> limitMargin(double load) {
    return model -> -knee(model).limitVariate(Quick.log(load));
  }

  /** An upper bound on one factor's margin, as one on that of its product with the other. */
  private static Edge both(Edge edge, int side, DoubleSupplier other) {
    double both =
        side < 0 ? Double.NaN : -LAW.quantile(LAW.survival(edge.log()) * other.getAsDouble());
    return Double.isFinite(both) ? new Edge(both, edge.caveats()).atLeast(edge) : edge;
  }

  private Edge above(
      ToDoubleFunction<LifeModel> whole, Supplier<Edge> floors, int side, double level) {
    if (!hasFloors) {
      return Edge.of(bounds, whole, side, level);
    }
    Edge floor = floors.get();
    double value = whole.applyAsDouble(estimate);
    if (side < 0 ? value - floor.log() < 10 * SETTLED : floor.log() == Double.POSITIVE_INFINITY) {
      return new Edge(side < 0 ? Math.min(value, floor.log()) : floor.log(), floor.caveats());
    }
    if (side > 0 && fitted.fit().estimate().se(whole) < SETTLED) {
      return floor.atLeast(new Edge(value, List.of()));
    }
    return Edge.of(bounds, whole, side, level).atLeast(floor);
  }

  /**
   * A bound on a percentile of the line, whose share is taken among the specimens that can fail.
   */
  private Edge ofLine(
      double share,
      double load,
      int side,
      double level,
      DoubleFunction<ToDoubleFunction<LifeModel>> percentile) {
    double among = side < 0 ? share : share / leastMortal(load, level);
    return among < 1 ? Edge.of(bounds, percentile.apply(among), side, level) : Edge.ENDLESS;
  }

  /**
   * The likelihood-ratio bound on the share of limits below a load, where the best scatter is none.
   * The line stays at its estimate.
   */
  private double leastMortal(double load, double level) {
    fitted.requireHolds(load);
    double least = fitted.fit().logLikelihood() - StrictMath.pow(LAW.quantile(level), 2) / 2;
    DoubleUnaryOperator excess =
        variate -> {
          DoubleUnaryOperator likelihood =
              logScatter ->
                  GeneralLikelihood.of(
                      estimate.withLimit(load, variate, Quick.exp(logScatter)),
                      fitted.fit().data());
          return likelihood.applyAsDouble(Search.maximum(likelihood, -12, -3, 4, 1e-5)) - least;
        };
    return LAW.cdf(Math.max(-8, Search.rootFrom(excess, 1, 1, Range.between(-8, 8), 1e-8)));
  }

  /**
   * Under the original rule life jumps where the bend passes a block, which no profile would see.
   * So there the bend is held at its own bound.
   */
  @Override
  public Edge logLife(Spectrum spectrum, double share, int side, double level) {
    boolean bends = spectrum.rule() != Spectrum.Rule.ELEMENTARY;
    if (!bends || !estimate.hasLimit()) {
      return bends && side > 0 && leastMortal(spectrum.blocks().min(), level) <= share
          ? Edge.ENDLESS
          : Edge.of(
              bounds,
              model -> spectrum.logLife(load -> knee(model).onLine(share, Quick.log(load))),
              side,
              level);
    }
    if (spectrum.rule() == Spectrum.Rule.HAIBACH) {
      return haibach(spectrum, share, side, level);
    }
    Edge bend = logLimit(share, side, level);
    ToDoubleFunction<LifeModel> life =
        bent(spectrum, share, (model, logLoad) -> bend.log() - logLoad);
    Edge found =
        Double.isInfinite(life.applyAsDouble(estimate))
            ? Edge.ENDLESS
            : Edge.of(bounds, life, side, level);
    return found.caveats().isEmpty() ? new Edge(found.log(), bend.caveats()) : found;
  }

  /**
   * The bend may lie above blocks that its estimate lies below, which a profile from the estimate
   * does not feel. So for an upper bound a second one takes those blocks as bent from the start.
   */
  private Edge haibach(Spectrum spectrum, double share, int side, double level) {
    DoubleFunction<Edge> bentUpTo =
        highest ->
            Edge.of(
                bounds,
                bent(
                    spectrum,
                    share,
                    (model, logLoad) -> {
                      double below = model.logLimit(share) - logLoad;
                      return logLoad < highest
                          ? below
                          : ROUNDING * FatigueLimitModel.logSum(0, below / ROUNDING);
                    }),
                side,
                level);
    Edge found = bentUpTo.apply(Double.NEGATIVE_INFINITY);
    double highest =
        side > 0 && hasFloors ? logLimit(share, side, level).log() : Double.NEGATIVE_INFINITY;
    boolean mayPass =
        Arrays.stream(spectrum.blocks().values())
            .map(Quick::log)
            .anyMatch(logLoad -> logLoad > estimate.logLimit(share) && logLoad < highest);
    return mayPass ? found.atLeast(bentUpTo.apply(highest)) : found;
  }

  /** The log life under a spectrum, given how far each log load lies below a model's bend. */
  private static ToDoubleFunction<LifeModel> bent(
      Spectrum spectrum, double share, ToDoubleBiFunction<KneeModel, Double> below) {
    return model ->
        spectrum.logLife(
            load ->
                knee(model)
                    .bent(
                        share,
                        Quick.log(load),
                        below.applyAsDouble(knee(model), Quick.log(load)),
                        spectrum.rule()));
  }
}
