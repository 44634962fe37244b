package io.runout.stats.fatiguelimit;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The integral of a {@link Kernel} over a specimen's unknown fatigue limit γ, from 0 to the load S.
 *
 * <p>Either scatter may be thousands of times smaller than the other, so no fixed rule will do. In
 * t = ln(γ / (S − γ)) the life's variate z falls and the limit's variate u rises, which bounds the
 * integrand on any panel by its ends. Panels are halved until they are negligible, or smooth enough
 * for ten Gauss–Legendre points. Mostly the integrand is one smooth bell, though, for which the
 * trapezoid rule needs far fewer points; that is tried first. One instance serves one thread.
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

  /** The trapezoid rule's points lie on a lattice in t, whose margins are computed once. */
  private static final int PER_UNIT = 256;

  private static final int LATTICE_END = 12 * PER_UNIT;
  private static final double[] MARGINS =
      IntStream.rangeClosed(-LATTICE_END, LATTICE_END)
          .mapToDouble(k -> margin((double) k / PER_UNIT))
          .toArray();
  private static final double[] SHARES = Arrays.stream(MARGINS).map(Quick::exp).toArray();
  private static final int MOST_STEPS = 100;

  /** The trapezoid rule leaves out what is so far below the peak, in logs. */
  private static final double DEPTH = 23;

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
  private final double perSigma;
  private final double perScatter;
  private final boolean isNormal;
  private final List<Point> points = new ArrayList<>(32);
  private double[] weights = new double[32];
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
    perSigma = 1 / model.sigma();
    perScatter = 1 / model.limitSigma();
    isNormal = law.isSymmetric();
  }

  /** The log of the integral. Its points stay until the next call. */
  double log(Kernel of, double logLife, double logLoad) {
    return log(of, logLife, logLoad, of != Kernel.SURVIVAL);
  }

  /** The same, with or without a try at the trapezoid rule. The survivors' integrand is no bell. */
  double log(Kernel of, double logLife, double logLoad, boolean mayBeBell) {
    kernel = of;
    excess = logLife - model.intercept() - slope * (logLoad - model.centre());
    headroom = logLoad - model.limit();
    if (!mayBeBell || !trapezoid()) {
      halve();
    }
    return logSum + Quick.log(of == Kernel.DENSITY ? perScatter * perSigma : perScatter);
  }

  /** Sums in equal steps from near the peak, and tells whether some step served. */
  private boolean trapezoid() {
    int atLimit = lattice(headroom > 0 ? -Quick.log(StrictMath.expm1(headroom)) : REACH);
    int atLife = lattice(excess > 0 ? Quick.log(StrictMath.expm1(-excess / slope)) : -REACH);
    // Each factor draws the peak towards its own in proportion to its curvature.
    double ofLimit = StrictMath.pow(limitRate(atLimit), 2);
    double ofLife =
        kernel == Kernel.CDF && atLife > atLimit ? 0 : StrictMath.pow(lifeRate(atLife), 2);
    int start = (int) ((ofLimit * atLimit + ofLife * atLife) / (ofLimit + ofLife));
    int stride = (int) (0.8 * PER_UNIT / Math.sqrt(curvature(start, at(start))));
    for (int attempt = 0; attempt < 3 && stride > 0; attempt++, stride = 2 * stride / 3) {
      points.clear();
      scale = Double.NEGATIVE_INFINITY;
      int first = Math.floorDiv(start, stride) * stride;
      if (march(first, stride) && march(first - stride, -stride)) {
        weights = weights.length < points.size() ? new double[MOST_STEPS] : weights;
        sum = 0;
        for (int i = 0; i < points.size(); i++) {
          weights[i] = Quick.exp(points.get(i).log() - scale);
          sum += weights[i];
        }
        logSum = scale + Quick.log(sum * stride / PER_UNIT);
        return scale > HOPELESS;
      }
      if (points.size() >= MOST_STEPS) {
        break;
      }
    }
    return false;
  }

  /**
   * Adds points in one direction until all the rest is negligible. It gives up where the stride is
   * too long: the rule's error on a bell is about exp(−2π² / (step² × curvature)).
   */
  private boolean march(int from, int stride) {
    double step = (double) stride / PER_UNIT;
    double allowed = 2 * Math.PI * Math.PI / (step * step);
    double peak = law.logDensity(0);
    double mostLife = kernel == Kernel.DENSITY ? peak : 0;
    for (int k = from; Math.abs(k) <= LATTICE_END && points.size() < MOST_STEPS; k += stride) {
      Point point = at(k);
      double log = point.log();
      scale = log > scale ? log : scale;
      // Even where the integrand is flat or negligible, no step may pass over a cliff or a peak.
      if (!((DEPTH + log - scale) * curvature(k, point) <= allowed)
          || (lifeRate(k) + limitRate(k)) * Math.abs(step) > 3) {
        return false;
      }
      points.add(point);
      boolean lifeFalls =
          stride > 0
              ? point.z <= 0 || kernel == Kernel.CDF
              : point.z >= 0 && kernel == Kernel.DENSITY;
      double rest =
          (lifeFalls ? point.life : mostLife)
              + (point.u * stride >= 0 ? point.limit : peak)
              + (stride > 0 ? point.margin : 0);
      if (rest < scale - DEPTH) {
        return true;
      }
    }
    return false;
  }

  /** How sharply the integrand's log bends, with an allowance for the map from t. */
  private double curvature(int k, Point point) {
    double life = kernel == Kernel.CDF && point.life > -1e-12 ? 0 : lifeRate(k);
    double limit = limitRate(k);
    // The extreme-value law is far from a bell, and needs shorter steps throughout.
    return isNormal
        ? life * life + limit * limit + 30
        : life * life * (6 - law.curvature(point.z))
            + limit * limit * (6 - law.curvature(point.u))
            + 60;
  }

  private double lifeRate(int k) {
    return -slope * perSigma * SHARES[LATTICE_END - k];
  }

  private double limitRate(int k) {
    return SHARES[LATTICE_END + k] * perScatter;
  }

  private static int lattice(double t) {
    return Math.max(-LATTICE_END, Math.min(LATTICE_END, (int) (t * PER_UNIT)));
  }

  private void halve() {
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
      logSum = Double.NEGATIVE_INFINITY;
    }
  }

  int size() {
    return points.size();
  }

  Point point(int index) {
    return points.get(index);
  }

  /** A point's share of the integral. */
  double share(int index) {
    return weights[index] / sum;
  }

  private static double margin(double t) {
    return -Math.max(t, 0) - Quick.log(1 + Quick.exp(-Math.abs(t)));
  }

  private Point at(int k) {
    return at(k * (1.0 / PER_UNIT), MARGINS[LATTICE_END + k]);
  }

  private Point at(double t) {
    return at(t, margin(t));
  }

  private Point at(double t, double margin) {
    double z = (excess - slope * margin) * perSigma;
    double u = (headroom + margin + t) * perScatter;
    return new Point(t, margin, z, u, kernel.log(law, z), law.logDensity(u));
  }

  /** The log of a bound on a panel's integral. Both standard densities peak at zero. */
  private double bound(Point low, Point high) {
    double life =
        kernel == Kernel.DENSITY && low.z * high.z < 0
            ? law.logDensity(0)
            : Math.max(low.life, high.life);
    double limit = low.u * high.u < 0 ? law.logDensity(0) : Math.max(low.limit, high.limit);
    return life + limit + low.margin + Quick.log(high.t - low.t);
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
        flat ? 0 : -slope * perSigma * Quick.exp(high.margin + high.t) * law.sharpness(low.z);
    double limitRate = Quick.exp(low.margin) * perScatter * law.sharpness(high.u);
    return Math.max(
        Math.max(fromPoles, tilt),
        width * Math.sqrt(lifeRate * lifeRate + limitRate * limitRate) / 4.5);
  }

  private void integrate(double from, double to, double bound) {
    if (bound > scale) {
      double shrink = Quick.exp(scale - bound);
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
      double weight = half * RULE.getWeight(i) * Quick.exp(point.log() - scale);
      if (weight > 0) {
        weights[points.size()] = weight;
        points.add(point);
        sum += weight;
      }
    }
    logSum = scale + Quick.log(sum);
  }
}
