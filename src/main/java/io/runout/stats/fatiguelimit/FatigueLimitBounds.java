package io.runout.stats.fatiguelimit;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.curve.CurveBounds;
import io.runout.stats.curve.CurveFit;
import io.runout.stats.model.LifeModel;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.xhtmlrenderer.css.style.CalculatedStyle.Edge;

/**
 * Bounds on the curve of a {@link LimitModel}. Strength is always finite and is bounded directly.
 * So is life, at a load that is clearly above the limit. Nearer to the limit the life may be
 * infinite: the upper bound is then open-ended, and the lower one is the life at which the lower
 * bound on strength meets the load.
 */
class FatigueLimitBounds implements CurveBounds {
  final CurveFit fitted;
  final Bounds bounds;
  private final Map<List<Double>, Edge> limits = new ConcurrentHashMap<>();

  FatigueLimitBounds(CurveFit fitted, Bounds bounds) {
    this.fitted = fitted;
    this.bounds = bounds;
  }

  @Override
  public Edge logStrength(double share, double life, int side, double level) {
    return Edge.of(bounds, percentile(share, life, false), side, level);
  }

  @Override
  public Edge logLife(double share, double load, int side, double level) {
    double logLoad = Quick.log(load);
    if (logLoad > logLimit(share, 1, level).log()) {
      return Edge.of(bounds, percentile(share, load, true), side, level);
    }
    if (side > 0 || logLoad <= logLimit(share, -1, level).log()) {
      return Edge.ENDLESS;
    }
    double start =
        Quick.log(Math.min(fitted.fit().data().pooled().longest(), fitted.life(share, load)));
    Edge found =
        Edge.crossing(
            y -> logStrength(share, Quick.exp(y), side, level), logLoad, start, 0.7, 1e-4);
    if (found.log() == Double.POSITIVE_INFINITY) {
      throw new NotEstimableException(Message.of("curve.limit.too-near"));
    }
    return found;
  }

  @Override
  public Edge margin(double life, double load, int side, double level) {
    return Edge.of(bounds, fitted.margin(life, load), side, level);
  }

  /** The log life at a load, or the log strength at a life. */
  ToDoubleFunction<LifeModel> percentile(double share, double at, boolean forLife) {
    return new LimitPercentile(share, at, forLife);
  }

  /** One bound on the log of a percentile of the fatigue limit. */
  Edge logLimit(double share, int side, double level) {
    List<Double> key = List.of(share, (double) side, level);
    Edge known = limits.get(key);
    Edge limit =
        known != null
            ? known
            : Edge.of(bounds, model -> ((LimitModel) model).logLimit(share), side, level);
    limits.put(key, limit);
    return limit;
  }
}
