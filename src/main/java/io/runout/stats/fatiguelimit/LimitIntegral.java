package io.runout.stats.fatiguelimit;

import io.runout.stats.distribution.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The integral of a {@link Kernel} over a specimen's unknown fatigue limit γ, from 0 to the load S.
 *
 * <p>Either scatter may be thousands of times smaller than the other, so no fixed rule will do. In
 * t = ln(γ / (S − γ)) the life's variate z falls and the limit's variate u rises, which bounds the
 * integrand on any panel by its ends. Panels are halved until they are negligible, or smooth enough
 * for ten Gauss–Legendre points. One instance serves one thread.
 */
final class LimitIntegral {
  private static final double REACH = 64;

  /** A panel whose bound is so far below the sum, in logs, is left out. */
  private static final double NEGLIGIBLE = 25;

  /**
   * Only absurd parameters need more halvings, or give a smaller log. Their integral counts as
   * zero.
   */
  private static final int MOST_HALVINGS = 1000;

  private static final double HOPELESS = -5000;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);

  /**
   * The integrand at one t.
   *
   * @param margin ln((S − γ) / S), which is also the log of d ln γ / dt
   * @param life the log of the kernel at z
   * @param limit the log of the density at u
   */
  record Point(double t, double margin, double z, double u, double life, double limit) {
    double log() {
      return life + limit + margin;
    }
  }

  private final Standard law;
  private final FatigueLimitModel model;
  private final double slope;
  private final double sigma;
  private final double limitSigma;
  private final List<Point> points = new ArrayList<>();
  private double[] weights = new double[128];
  private Kernel kernel = Kernel.DENSITY;
  private double excess;
  private double headroom;
  private int halvings;
  // The weights and their sum are kept as multiples of exp(scale).
  private double scale;
  private double sum;
  private double logSum;

  LimitIntegral(FatigueLimitModel model) {
    this.model = model;
    law = model.law();
    slope = model.slope();
    sigma = model.sigma();
    limitSigma = model.limitSigma();
  }

  /** The log of the integral. Its points stay until the next call. */
  double log(Kernel of, double logLife, double logLoad) {
    kernel = of;
    excess = logLife - model.intercept() - slope * (logLoad - model.centre());
    headroom = logLoad - model.limit();
    points.clear();
    halvings = 0;
    sum = 0;
    scale = Double.NEGATIVE_INFINITY;
    logSum = Double.NEGATIVE_INFINITY;
    Point low = at(-REACH);
    Point high = at(REACH);
    add(low, high, bound(low, high));
    if (halvings > MOST_HALVINGS) {
      points.clear();
      return Double.NEGATIVE_INFINITY;
    }
    return logSum - Math.log(of == Kernel.DENSITY ? limitSigma * sigma : limitSigma);
  }

  List<Point> points() {
    return points;
  }

  /** A point's share of the integral. */
  double share(int index) {
    return weights[index] / sum;
  }

  private Point at(double t) {
    double margin = -Math.max(t, 0) - Math.log(1 + Math.exp(-Math.abs(t)));
    double z = (excess - slope * margin) / sigma;
    double u = (headroom + margin + t) / limitSigma;
    return new Point(t, margin, z, u, kernel.log(law, z), law.logDensity(u));
  }

  /** The log of a bound on a panel's integral. Both standard densities peak at zero. */
  private double bound(Point low, Point high) {
    double life =
        kernel == Kernel.DENSITY && low.z * high.z < 0
            ? law.logDensity(0)
            : Math.max(low.life, high.life);
    double limit = low.u * high.u < 0 ? law.logDensity(0) : Math.max(low.limit, high.limit);
    return life + limit + low.margin + Math.log(high.t - low.t);
  }

  private void add(Point low, Point high, double bound) {
    if (!(bound > Math.max(HOPELESS, logSum - NEGLIGIBLE)) || halvings > MOST_HALVINGS) {
      return;
    }
    // The rule's error goes with the 20th power of the roughness, so a panel that adds little may
    // be rougher.
    if (roughness(low, high) <= 1 + Math.max(0, logSum - bound) / 10) {
      integrate(low.t, high.t, bound);
      return;
    }
    halvings++;
    Point middle = at((low.t + high.t) / 2);
    double left = bound(low, middle);
    double right = bound(middle, high);
    if (left >= right) {
      add(low, middle, left);
    }
    add(middle, high, right);
    if (left < right) {
      add(low, middle, left);
    }
  }

  /** At 1 the rule is good to about nine digits. */
  private double roughness(Point low, Point high) {
    double width = high.t - low.t;
    double fromPoles = width / (4 + Math.max(0, Math.max(low.t, -high.t)));
    double tilt = Math.abs(high.log() - low.log()) / 14;
    if (fromPoles > 4 || tilt > 4) {
      return Double.POSITIVE_INFINITY;
    }
    boolean flat = kernel != Kernel.DENSITY && Math.min(low.life, high.life) > -1e-12;
    double lifeRate =
        flat ? 0 : -slope / sigma * Math.exp(high.margin + high.t) * law.sharpness(low.z);
    double limitRate = Math.exp(low.margin) / limitSigma * law.sharpness(high.u);
    return Math.max(
        Math.max(fromPoles, tilt),
        width * Math.sqrt(lifeRate * lifeRate + limitRate * limitRate) / 4.5);
  }

  private void integrate(double from, double to, double bound) {
    if (bound > scale) {
      double shrink = Math.exp(scale - bound);
      for (int i = 0; i < points.size(); i++) {
        weights[i] *= shrink;
      }
      sum *= shrink;
      scale = bound;
    }
    if (points.size() + RULE.getNumberOfPoints() > weights.length) {
      weights = Arrays.copyOf(weights, 2 * weights.length);
    }
    double half = (to - from) / 2;
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      Point point = at(from + half * (1 + RULE.getPoint(i)));
      double weight = half * RULE.getWeight(i) * Math.exp(point.log() - scale);
      if (weight > 0) {
        weights[points.size()] = weight;
        points.add(point);
        sum += weight;
      }
    }
    logSum = scale + Math.log(sum);
  }
}
