package io.runout.stats.likelihood;

import java.util.List;
import java.util.Optional;

/**
 * Climbs to the nearest maximum by Newton's method: damped, with a line search, and kept within
 * ranges.
 */
public final class Maximizer {
  private static final int MOST_STEPS = 200;

  /** The climb has arrived once Newton's step promises less than half of this gain. */
  private static final double ARRIVED = 1e-12;

  /** Where rounding stops the line search, a promise below this still counts as arrival. */
  private static final double NEARLY_ARRIVED = 1e-6;

  /** A longer step towards no gain means a plateau. */
  private static final double SHORT_STEP = 1e-3;

  private final Objective objective;
  private final Range[] ranges;
  private double[] theta;
  private Expansion here;
  private double reach = 2;

  private record Step(
      double[] direction, double length, double promise, boolean damped, boolean blocked) {}

  private Maximizer(Objective objective, double[] start, List<Range> ranges) {
    this.objective = objective;
    this.ranges = new Range[start.length];
    for (int i = 0; i < start.length; i++) {
      this.ranges[i] = ranges.get(i);
    }
    this.theta = moved(start, start, 0, this.ranges);
    this.here = objective.expand(theta);
  }

  public static Optimum climb(Objective objective, double[] start) {
    return climb(objective, start, Range.all(start.length));
  }

  public static Optimum climb(Objective objective, double[] start, List<Range> ranges) {
    return new Maximizer(objective, start, ranges).run();
  }

  private Optimum run() {
    int idle = 0;
    // Every later point is known to be finite.
    for (int count = 0; count < MOST_STEPS && (count > 0 || here.isFinite()); count++) {
      Step step = step();
      boolean proper = !step.damped() && step.length() < SHORT_STEP;
      Optimum.Ending arrival =
          !proper
              ? Optimum.Ending.FLAT
              : step.blocked() ? Optimum.Ending.EDGE : Optimum.Ending.INTERIOR;
      if (proper && step.promise() < ARRIVED) {
        return new Optimum(moved(theta, step.direction(), 1, ranges), here, arrival);
      }
      double before = here.value();
      boolean advanced = advance(step);
      idle = here.value() - before > ARRIVED ? 0 : idle + 1;
      if (!advanced || idle > 5) {
        return new Optimum(
            theta,
            here,
            step.promise() < NEARLY_ARRIVED + 1e-13 * Math.abs(before)
                ? arrival
                : Optimum.Ending.UNFINISHED);
      }
    }
    return new Optimum(theta, here, Optimum.Ending.UNFINISHED);
  }

  /** Newton's step in the coordinates that no range holds back. */
  private Step step() {
    boolean[] held = new boolean[theta.length];
    Step step =
        hold(held, here.gradient()) ? newton(held) : newton(here.gradient(), here.hessian(), false);
    while (hold(held, step.direction())) {
      step = newton(held);
    }
    return step;
  }

  private boolean hold(boolean[] held, double[] direction) {
    boolean more = false;
    for (int i = 0; i < theta.length; i++) {
      if (!held[i] && ranges[i].blocks(theta[i], direction[i])) {
        held[i] = true;
        more = true;
      }
    }
    return more;
  }

  private Step newton(boolean[] held) {
    int size = theta.length;
    double[] gradient = here.gradient().clone();
    double[][] hessian = new double[size][];
    for (int i = 0; i < size; i++) {
      hessian[i] = here.hessian()[i].clone();
      for (int j = 0; j < size; j++) {
        hessian[i][j] = held[i] || held[j] ? (i == j ? -1 : 0) : hessian[i][j];
      }
      gradient[i] = held[i] ? 0 : gradient[i];
    }
    return newton(gradient, hessian, true);
  }

  /**
   * The factor of minus a Hessian, with as much added to its diagonal as makes it positive
   * definite.
   */
  private static Optional<Cholesky> damp(double[][] given) {
    double[][] hessian = new double[given.length][];
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < given.length; i++) {
      hessian[i] = given[i].clone();
      for (double entry : hessian[i]) {
        largest = Math.max(largest, Math.abs(entry));
      }
    }
    Optional<Cholesky> factor = Optional.empty();
    for (double damping = Math.max(1e-10 * largest, 1e-12);
        factor.isEmpty() && Double.isFinite(damping);
        damping *= 4) {
      for (int i = 0; i < hessian.length; i++) {
        hessian[i][i] -= damping;
      }
      factor = Cholesky.of(hessian, -1);
    }
    return factor;
  }

  private static Step newton(double[] gradient, double[][] hessian, boolean blocked) {
    int size = gradient.length;
    Optional<Cholesky> plain = Cholesky.of(hessian, -1);
    boolean damped = plain.isEmpty();
    Optional<Cholesky> factor = damped ? damp(hessian) : plain;
    if (factor.isEmpty()) {
      return new Step(new double[size], 0, Double.POSITIVE_INFINITY, true, blocked);
    }
    double[] direction = factor.get().solve(gradient);
    double length = 0;
    double promise = 0;
    for (int i = 0; i < size; i++) {
      length = Math.max(length, Math.abs(direction[i]));
      promise += direction[i] * gradient[i];
    }
    return new Step(direction, length, promise, damped, blocked);
  }

  /** Takes as much of a step as gains something, and tells whether any of it did. */
  private boolean advance(Step step) {
    double share = Math.min(1, reach / step.length());
    double floor =
        here.value() - (step.promise() < NEARLY_ARRIVED ? 1e-14 * Math.abs(here.value()) : 0);
    for (int halvings = 0; halvings < 40; halvings++, share /= 2) {
      double[] trial = moved(theta, step.direction(), share, ranges);
      if (halvings == 0 || objective.value(trial) > floor) {
        Expansion there = objective.expand(trial);
        if (there.isFinite() && there.value() >= floor) {
          reach =
              halvings == 0 && share < 1
                  ? 2 * reach
                  : halvings == 0 ? reach : Math.max(1, reach / 2);
          theta = trial;
          here = there;
          return true;
        }
      }
    }
    return false;
  }

  private static double[] moved(double[] from, double[] direction, double share, Range[] ranges) {
    double[] to = new double[from.length];
    for (int i = 0; i < to.length; i++) {
      to[i] = ranges[i].clamp(from[i] + share * direction[i]);
    }
    return to;
  }
}
