package io.runout.stats.likelihood;

/** A function's value, gradient and Hessian at one point. */
public record Expansion(double value, double[] gradient, double[][] hessian) {
  /** A square matrix of zeros. Java's first tier is slow at making two dimensions at once. */
  public static double[][] zeros(int size) {
    double[][] matrix = new double[size][];
    for (int i = 0; i < size; i++) {
      matrix[i] = new double[size];
    }
    return matrix;
  }

  /** Whether all of it is finite. */
  public boolean isFinite() {
    double sum = value;
    for (int i = 0; i < gradient.length; i++) {
      sum += gradient[i];
      for (double entry : hessian[i]) {
        sum += entry;
      }
    }
    return Double.isFinite(sum);
  }
}
