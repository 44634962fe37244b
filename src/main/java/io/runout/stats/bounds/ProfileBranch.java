package io.runout.stats.bounds;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Maximizer;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a profile likelihood outwards until its signed root reaches z.
 *
 * <p>The quantity is not held at a value but pulled towards one by a quadratic penalty. Wherever
 * that climb ends, it is exactly on the profile, and the remaining pull is the profile's slope. So
 * no model has to be written in terms of the quantity, and Newton's method finds the crossing.
 *
 * @param outward the quantity as a function of the coordinates, signed so that the bound lies above
 *     the estimate
 * @param exhausted whether a value is already at the end of the quantity's range
 * @param tolerance by how much the root may miss z
 * @param se the quantity's standard error, which sets the first step
 */
record ProfileBranch(
    Estimate.Surface surface,
    double peak,
    Objective outward,
    DoublePredicate exhausted,
    double z,
    double tolerance,
    double se) {
  private static final int MOST_POINTS = 120;

  /** A miss of the root by this much leaves about its square after the last Newton step. */
  static final double CLOSE = 1e-4;

  /** So many standard errors out, a profile that has not fallen never will. */
  private static final double ENDLESS = 1e9;

  /**
   * A point on the profile, with the rate at which the log-likelihood falls there.
   *
   * @param optimum the penalised climb that ended there
   */
  record Point(Optimum optimum, double value, double root, double slope) {
    double[] theta() {
      return optimum.theta();
    }

    boolean settled() {
      return optimum.ending() != Optimum.Ending.UNFINISHED;
    }

    /** The value at a nearby root, by Newton's method. */
    double valueAt(double other) {
      return value + (other - root) * root / slope;
    }
  }

  /**
   * Where a branch reaches z.
   *
   * @param bound infinite where it is open-ended
   * @param point null where the branch does not pass z smoothly
   */
  record End(double bound, @Nullable Point point) {
    static final End OPEN = new End(Double.POSITIVE_INFINITY, null);
  }

  /**
   * Follows the branch through a local maximum.
   *
   * @param near a point of it to go on from, if one is known
   */
  End from(double[] start, @Nullable Point near) {
    Optimum atStart =
        new Optimum(
            start, new Expansion(peak, new double[0], new double[0][]), Optimum.Ending.INTERIOR);
    Point origin = new Point(atStart, outward.value(start), 0, 0);
    if (near == null || !(near.valueAt(z) > origin.value()) || z > 2 * near.root()) {
      return search(origin, origin, origin.value() + z * se, z / se, se / 8);
    }
    double aim = near.valueAt(z);
    return search(
        origin, near, aim, near.slope() * z / near.root(), (aim - origin.value()) / (8 * z));
  }

  private End search(
      Point origin, Point first, double firstAim, double firstSlope, double firstSlack) {
    Point inside = first.root() < z ? first : origin;
    Point outside = first.root() < z ? null : first;
    double aim = firstAim;
    double slope = firstSlope;
    double slack = firstSlack;
    int stuck = 0;
    for (int count = 0; count < MOST_POINTS; count++) {
      Point point = pull((count == 0 ? first : inside).theta(), aim + slope * slack * slack, slack);
      double miss = z - point.root();
      double newton = point.valueAt(z);
      if (Math.abs(miss) < tolerance && point.settled()) {
        return leansOnHorizon(point, origin)
            ? End.OPEN
            : point.slope() > 0 ? new End(newton, point) : new End(point.value(), null);
      }
      boolean useful;
      if (miss > 0) {
        useful = point.value() - inside.value() > 1e-3 * (aim - inside.value());
        inside = point.value() > inside.value() ? point : inside;
        // A bracket's far end may have come from a lower branch of the profile.
        outside = outside != null && inside.value() >= outside.value() ? null : outside;
      } else {
        useful =
            point.value() > inside.value() && (outside == null || point.value() < outside.value());
        outside = useful ? point : outside;
      }
      stuck = useful ? 0 : stuck + 1;
      double travelled = Math.max(inside.value() - origin.value(), 1e-3 * se);
      if (outside == null) {
        if (stuck > 3 || travelled > ENDLESS * se || exhausted.test(inside.value())) {
          return stuck > 3 && isOwnMaximum(point) ? new End(inside.value(), null) : End.OPEN;
        }
        aim =
            useful && newton > inside.value()
                ? Math.min(newton, inside.value() + 2 * travelled)
                : inside.value() + travelled;
        slack = (aim - origin.value()) / (8 * z) / (1 + 9 * stuck);
      } else {
        double width = outside.value() - inside.value();
        if (width < 1e-7 * travelled || stuck > 6) {
          return acrossJump(inside, outside, origin);
        }
        aim =
            useful && newton > inside.value() && newton < outside.value()
                ? newton
                : inside.value() + width / 2;
        slack =
            Math.min(
                (aim - origin.value()) / (8 * z), useful ? Math.max(width, slack / 2) : slack / 4);
      }
      slope =
          useful
              ? Math.max(
                  0,
                  Math.min(
                      point.slope() * Math.min(2, z / point.root()),
                      4 * z * z / (aim - origin.value())))
              : 0;
    }
    throw lost();
  }

  /**
   * Where the profile falls in a jump, as at the edge of the model's domain, the far side is the
   * safe answer.
   */
  private End acrossJump(Point inside, Point outside, Point origin) {
    if (outside.value() - inside.value() > 1e-3 * (inside.value() - origin.value())) {
      throw lost();
    }
    return leansOnHorizon(inside, origin) ? End.OPEN : new End(outside.value(), null);
  }

  private static NotEstimableException lost() {
    return new NotEstimableException(Message.of("bounds.profile-lost"));
  }

  /**
   * Whether the quantity has stopped rising because it has a maximum of its own, as a density has,
   * and not at the end of a range.
   */
  private boolean isOwnMaximum(Point point) {
    double[] theta = point.theta();
    return point.settled()
        && IntStream.range(0, theta.length)
            .noneMatch(
                i ->
                    surface.ranges().get(i).blocks(theta[i], 1)
                        || surface.ranges().get(i).blocks(theta[i], -1));
  }

  /** Whether the quantity would go on rising if a coordinate could pass its horizon. */
  private boolean leansOnHorizon(Point point, Point origin) {
    double[] gradient = Differences.gradient(outward::value, point.theta());
    for (int i = 0; i < gradient.length; i++) {
      Range range = surface.ranges().get(i);
      if (range.blocks(point.theta()[i], gradient[i])
          && (gradient[i] > 0 ? range.highIsHorizon() : range.lowIsHorizon())
          && Math.abs(gradient[i]) > 0.01 * (point.value() - origin.value())) {
        return true;
      }
    }
    return false;
  }

  private double root(double[] theta) {
    return Math.sqrt(2 * Math.max(0, peak - surface.logLikelihood().value(theta)));
  }

  private Point pull(double[] start, double towards, double slack) {
    Optimum optimum =
        Maximizer.climb(
            new Penalised(surface.logLikelihood(), outward, towards, 1 / (slack * slack)),
            start,
            surface.ranges());
    double value = outward.value(optimum.theta());
    return new Point(optimum, value, root(optimum.theta()), (towards - value) / (slack * slack));
  }

  /** The log-likelihood less the penalty. */
  private record Penalised(
      Objective logLikelihood, Objective quantity, double towards, double stiffness)
      implements Objective {
    @Override
    public double value(double[] theta) {
      double gap = towards - quantity.value(theta);
      return logLikelihood.value(theta) - stiffness * gap * gap / 2;
    }

    @Override
    public Expansion expand(double[] theta) {
      Expansion free = logLikelihood.expand(theta);
      Expansion target = quantity.expand(theta);
      double gap = towards - target.value();
      double[] gradient = new double[theta.length];
      double[][] hessian = Expansion.zeros(theta.length);
      for (int i = 0; i < theta.length; i++) {
        gradient[i] = free.gradient()[i] + stiffness * gap * target.gradient()[i];
        for (int j = 0; j < theta.length; j++) {
          hessian[i][j] =
              free.hessian()[i][j]
                  + stiffness
                      * (gap * target.hessian()[i][j]
                          - target.gradient()[i] * target.gradient()[j]);
        }
      }
      return new Expansion(free.value() - stiffness * gap * gap / 2, gradient, hessian);
    }
  }
}
