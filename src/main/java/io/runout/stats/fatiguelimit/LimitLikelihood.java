package io.runout.stats.fatiguelimit;

import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.sample.Observations;
import java.util.Arrays;
import java.util.List;

/**
 * The log-likelihood of a {@link FatigueLimitModel}. With g and H the derivatives of the
 * integrand's log, a specimen's gradient is the mean of g over its unknown limit, and its Hessian
 * is the mean of H plus the covariance of g.
 */
record LimitLikelihood(Standard law, double centre, List<Observations.Row> rows)
    implements Objective {
  private static final int SIZE = 5;
  private static final double[] CONSTANT = {1};

  @Override
  public double value(double[] values) {
    return sum(values, false).value();
  }

  @Override
  public Expansion expand(double[] values) {
    return sum(values, true);
  }

  private Expansion sum(double[] values, boolean withDerivatives) {
    FatigueLimitModel model = FatigueLimitModel.of(law, centre, values);
    double sigma = model.sigma();
    double limitSigma = model.limitSigma();
    LimitIntegral integral = new LimitIntegral(model);
    double value = 0;
    double[] gradient = new double[SIZE];
    double[][] hessian = new double[SIZE][SIZE];
    double[] term = new double[SIZE];
    double[] x = {1, 0};
    for (Observations.Row row : rows) {
      double logLoad = Math.log(row.variables()[0]);
      double headroom = (logLoad - model.limit()) / limitSigma;
      double below = integral.log(Kernel.of(row), Math.log(row.lower()), logLoad);
      // A run-out may also have its limit above the load.
      double above = row.failed() ? Double.NEGATIVE_INFINITY : model.logImmune(logLoad);
      double log = row.failed() ? below : FatigueLimitModel.logSum(below, above);
      value += row.count() * log;
      if (!Double.isFinite(value)) {
        return new Expansion(Double.NEGATIVE_INFINITY, gradient, hessian);
      }
      if (withDerivatives) {
        double[] mean = new double[SIZE];
        double shareBelow = Math.exp(below - log);
        for (int i = 0; i < integral.points().size(); i++) {
          LimitIntegral.Point point = integral.points().get(i);
          double share = shareBelow * integral.share(i);
          x[1] = logLoad + point.margin() - centre;
          Kernel.of(row)
              .differentiate(law, point.z(), x, sigma, 0, row.count() * share, term, hessian);
          Kernel.DENSITY.differentiate(
              law,
              point.u(),
              CONSTANT,
              limitSigma,
              FatigueLimitModel.LIMIT,
              row.count() * share,
              term,
              hessian);
          gather(term, share, mean, row.count() * share, hessian);
        }
        double shareAbove = Math.exp(above - log);
        if (shareAbove > 0) {
          Arrays.fill(term, 0);
          Kernel.SURVIVAL.differentiate(
              law,
              headroom,
              CONSTANT,
              limitSigma,
              FatigueLimitModel.LIMIT,
              row.count() * shareAbove,
              term,
              hessian);
          gather(term, shareAbove, mean, row.count() * shareAbove, hessian);
        }
        gather(mean, row.count(), gradient, -row.count(), hessian);
      }
    }
    return new Expansion(value, gradient, hessian);
  }

  /**
   * Adds a multiple of a vector to a sum, and a multiple of its outer product to a lower triangle.
   */
  private static void gather(
      double[] vector, double weight, double[] sum, double productWeight, double[][] products) {
    for (int i = 0; i < SIZE; i++) {
      sum[i] += weight * vector[i];
      for (int j = 0; j <= i; j++) {
        products[i][j] += productWeight * vector[i] * vector[j];
      }
    }
  }
}
