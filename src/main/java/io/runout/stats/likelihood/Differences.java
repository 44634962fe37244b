package io.runout.stats.likelihood;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Derivatives by central differences, in coordinates scaled as an {@link Objective}'s are. */
public final class Differences {
  private static final double GRADIENT_STEP = 1e-5;
  private static final double HESSIAN_STEP = 1e-4;

  private Differences() {}

  public static double[] gradient(ToDoubleFunction<double[]> f, double[] theta) {
    double[] gradient = new double[theta.length];
    for (int i = 0; i < theta.length; i++) {
      gradient[i] =
          (f.applyAsDouble(moved(theta, i, GRADIENT_STEP))
                  - f.applyAsDouble(moved(theta, i, -GRADIENT_STEP)))
              / (2 * GRADIENT_STEP);
    }
    return gradient;
  }

  public static Expansion expand(ToDoubleFunction<double[]> f, double[] theta) {
    int size = theta.length;
    double h = HESSIAN_STEP;
    double value = f.applyAsDouble(theta);
    double[] gradient = new double[size];
    double[][] hessian = Expansion.zeros(size);
    for (int i = 0; i < size; i++) {
      double up = f.applyAsDouble(moved(theta, i, h));
      double down = f.applyAsDouble(moved(theta, i, -h));
      gradient[i] = (up - down) / (2 * h);
      hessian[i][i] = (up - 2 * value + down) / (h * h);
      for (int j = 0; j < i; j++) {
        double both =
            f.applyAsDouble(moved(moved(theta, i, h), j, h))
                - 2 * value
                + f.applyAsDouble(moved(moved(theta, i, -h), j, -h));
        hessian[i][j] = (both / (h * h) - hessian[i][i] - hessian[j][j]) / 2;
        hessian[j][i] = hessian[i][j];
      }
    }
    return new Expansion(value, gradient, hessian);
  }

  /** A copy of a point with one coordinate moved. */
  public static double[] moved(double[] theta, int index, double step) {
    double[] copy = Arrays.copyOf(theta, theta.length);
    copy[index] += step;
    return copy;
  }
}
