package io.runout.stats.likelihood;

import io.runout.stats.Quick;
import java.util.Arrays;
import java.util.Optional;

/**
 * The factor L of a small positive definite matrix L Lᵀ. A simulation takes millions of these, and
 * a matrix that is not definite is an ordinary answer there, not an exception as in Commons Math.
 */
public record Cholesky(double[][] lower) {
  /** The factor of {@code sign * matrix}, if that is positive definite. */
  public static Optional<Cholesky> of(double[][] matrix, double sign) {
    int size = matrix.length;
    double[][] lower = new double[size][];
    for (int i = 0; i < size; i++) {
      lower[i] = new double[size];
      for (int j = 0; j <= i; j++) {
        double sum = sign * matrix[i][j];
        for (int k = 0; k < j; k++) {
          sum -= lower[i][k] * lower[j][k];
        }
        if (i == j && !(sum > 1e-14 * Math.abs(matrix[i][i]) && sum < Double.POSITIVE_INFINITY)) {
          return Optional.empty();
        }
        lower[i][j] = i == j ? Math.sqrt(sum) : sum / lower[j][j];
      }
    }
    return Optional.of(new Cholesky(lower));
  }

  public double[] solve(double[] right) {
    double[] x = Arrays.copyOf(right, right.length);
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < i; k++) {
        x[i] -= lower[i][k] * x[k];
      }
      x[i] /= lower[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < x.length; k++) {
        x[i] -= lower[k][i] * x[k];
      }
      x[i] /= lower[i][i];
    }
    return x;
  }

  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += 2 * Quick.log(lower[i][i]);
    }
    return sum;
  }

  /** vᵀ M⁻¹ v, for the matrix M of which this is the factor. */
  public double inverseForm(double[] v) {
    double[] solved = solve(v);
    double sum = 0;
    for (int i = 0; i < v.length; i++) {
      sum += v[i] * solved[i];
    }
    return sum;
  }

  public double[][] inverse() {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] unit = new double[lower.length];
      unit[i] = 1;
      inverse[i] = solve(unit);
    }
    return inverse;
  }
}
