package io.runout.stats.likelihood;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Searches along one variable, by Brent's methods. */
public final class Search {
  private static final int MOST_CALLS = 2000;

  /** Values are cut here, so that a function may be infinite on the far side of its root. */
  private static final double LARGEST = 1e3;

  private Search() {}

  /** The root of a function that changes sign between two points. */
  public static double root(
      DoubleUnaryOperator function, double one, double other, double accuracy) {
    return new BrentSolver(1e-14, accuracy, 0)
        .solve(
            MOST_CALLS,
            x -> Math.max(-LARGEST, Math.min(LARGEST, function.applyAsDouble(x))),
            Math.min(one, other),
            Math.max(one, other));
  }

  /**
   * The root of a rising function, sought from a start in growing steps. Where there is none within
   * a range, the answer is infinite on the side that was searched.
   *
   * @param rising NaN where it has ended
   */
  public static double rootFrom(
      DoubleUnaryOperator rising, double start, double firstStep, Range range, double accuracy) {
    Map<Double, Double> known = new HashMap<>(); // One value may cost a whole profile.
    DoubleUnaryOperator function = x -> known.computeIfAbsent(x, rising::applyAsDouble);
    double near = range.clamp(start);
    double direction = function.applyAsDouble(near) < 0 ? 1 : -1;
    for (double step = firstStep; !range.blocks(near, direction); step *= 1.5) {
      double far = range.clamp(near + direction * step);
      if (Double.isInfinite(far) || Double.isNaN(function.applyAsDouble(far))) {
        break;
      }
      if (direction * function.applyAsDouble(far) >= 0) {
        return root(function, near, far, accuracy);
      }
      near = far;
    }
    return direction * Double.POSITIVE_INFINITY;
  }

  /** Where a function with one peak between two points is highest. */
  public static double maximum(
      DoubleUnaryOperator function, double low, double start, double high, double accuracy) {
    return new BrentOptimizer(1e-12, accuracy)
        .optimize(
            new MaxEval(MOST_CALLS),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MAXIMIZE,
            new SearchInterval(low, high, start))
        .getPoint();
  }
}
