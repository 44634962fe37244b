package io.runout.stats.curve;

import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.LifeTargets;
import io.runout.stats.bounds.Limits;
import io.runout.stats.distribution.Transform;
import io.runout.stats.sample.Observations;
import java.util.List;
import org.xhtmlrenderer.css.style.CalculatedStyle.Edge;

/**
 * Bounds on a straight line or a parabola. A bound on strength is the load at which the bound on
 * life meets the given life, so both lie on one curve. Where the slope is too uncertain for them to
 * meet, it is open-ended.
 */
final class PolynomialBounds implements CurveBounds {
  private final CurveFit fitted;
  private final Bounds method;
  private final double firstStep;

  PolynomialBounds(CurveFit fitted, Bounds method) {
    this.fitted = fitted;
    this.method = method;
    Observations data = fitted.fit().data();
    firstStep = Math.max(0.01, Quick.log(data.loads().max() / Curve.loads(data).min()) / 16);
  }

  @Override
  public Edge logLife(double share, double load, int side, double level) {
    fitted.requireHolds(load);
    // Under the identity, the limits stay logarithms and cannot overflow.
    LifeTargets targets =
        new LifeTargets(
            new double[] {load},
            "",
            fitted.curve().standard(),
            new Transform.Identity(),
            new LifeTargets.Scale(false, 1));
    Limits limits = method.percentile(targets, share, Confidence.oneSided(level, side));
    return new Edge(limits.on(side), limits.caveats());
  }

  @Override
  public Edge logStrength(double share, double life, int side, double level) {
    return Edge.crossing(
            x ->
                fitted.curve().holdsAt(fitted.fit().model(), Quick.exp(x))
                    ? logLife(share, Quick.exp(x), side, level)
                    : new Edge(Double.NaN, List.of()),
            Quick.log(life),
            Quick.log(fitted.strength(share, life)),
            firstStep,
            1e-8)
        .openTowards(side);
  }

  @Override
  public Edge margin(double life, double load, int side, double level) {
    return Edge.of(method, fitted.margin(life, load), side, level);
  }

  @Override
  public Edge logLife(Spectrum spectrum, double share, int side, double level) {
    return Edge.of(
        method,
        model -> spectrum.logLife(load -> fitted.curve().logLife(model, share, load)),
        side,
        level);
  }
}
