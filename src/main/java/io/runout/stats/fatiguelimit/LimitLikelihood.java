package io.runout.stats.fatiguelimit;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.sample.Observations;
import java.util.Arrays;
import java.util.List;

/**
 * The log-likelihood of a {@link FatigueLimitModel}. With g and H the derivatives of the
 * integrand's log, a specimen's gradient is the mean of g over its unknown limit, and its Hessian
 * is the mean of H plus the covariance of g. An interval is the difference of two integrals, of
 * which the second counts with negative weights.
 */
record LimitLikelihood(Standard law, double centre, List<Observations.Row> rows)
    implements Objective {
  private static final int SIZE = 5;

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
    LimitIntegral first = new LimitIntegral(model);
    LimitIntegral second = new LimitIntegral(model);
    Sums sums = new Sums(model);
    double value = 0;
    for (Observations.Row row : rows) {
      double logLoad = Quick.log(row.variables()[0]);
      boolean isInterval = row.failed() && row.lower() < row.upper();
      Kernel kernel = isInterval ? Kernel.CDF : row.failed() ? Kernel.DENSITY : Kernel.SURVIVAL;
      double below = first.log(kernel, Quick.log(isInterval ? row.upper() : row.lower()), logLoad);
      double less = Double.NEGATIVE_INFINITY;
      if (isInterval && row.lower() > 0) {
        less = second.log(kernel, Quick.log(row.lower()), logLoad);
        if (less > Quick.log(0.9) + law.logCdf((logLoad - model.limit()) / model.limitSigma())) {
          // Late in life the survivors keep more digits.
          kernel = Kernel.SURVIVAL;
          below = first.log(kernel, Quick.log(row.lower()), logLoad);
          less = second.log(kernel, Quick.log(row.upper()), logLoad);
        }
      }
      // A run-out may also have its limit above the load.
      double above = row.failed() ? Double.NEGATIVE_INFINITY : model.logImmune(logLoad);
      double log =
          isInterval
              ? Standard.logDifference(below, less)
              : row.failed() ? below : FatigueLimitModel.logSum(below, above);
      value += row.count() * log;
      if (!Double.isFinite(value)) {
        return new Expansion(Double.NEGATIVE_INFINITY, sums.gradient, sums.hessian);
      }
      if (withDerivatives) {
        sums.add(first, kernel, logLoad, row.count() * (below == log ? 1 : Quick.exp(below - log)));
        if (less > Double.NEGATIVE_INFINITY) {
          sums.add(second, kernel, logLoad, -row.count() * Quick.exp(less - log));
        }
        if (!row.failed()) {
          sums.addImmune(logLoad, row.count() * Quick.exp(above - log));
        }
        sums.endRow(row.count());
      }
    }
    return new Expansion(value, sums.gradient, sums.hessian);
  }

  /** The gradient and the lower triangle of the Hessian. */
  private static final class Sums {
    final double[] gradient = new double[SIZE];
    final double[][] hessian = Expansion.zeros(SIZE);
    private final double[] ofRow = new double[SIZE];
    private final FatigueLimitModel model;
    private final Standard law;

    Sums(FatigueLimitModel model) {
      this.model = model;
      law = model.law();
    }

    void add(LimitIntegral integral, Kernel kernel, double logLoad, double weight) {
      double perSigma = 1 / model.sigma();
      double divisor = kernel == Kernel.DENSITY ? 1 : 0;
      for (int i = 0; i < integral.size(); i++) {
        LimitIntegral.Point point = integral.point(i);
        double w = weight * integral.share(i);
        double z = point.z();
        double x = logLoad + point.margin() - model.centre();
        double slope = kernel.slope(law, z);
        double curvature = kernel.curvature(law, z, slope);
        double byHeight = -slope * perSigma;
        double bySigma = -slope * z - divisor;
        double level = w * (curvature * perSigma * perSigma + byHeight * byHeight);
        double mixed = curvature * z + slope;
        double across = w * (mixed * perSigma + byHeight * bySigma);
        ofRow[0] += w * byHeight;
        ofRow[1] += w * byHeight * x;
        ofRow[2] += w * bySigma;
        hessian[0][0] += level;
        hessian[1][0] += level * x;
        hessian[1][1] += level * x * x;
        hessian[2][0] += across;
        hessian[2][1] += across * x;
        hessian[2][2] += w * (mixed * z + bySigma * bySigma);
        double u = point.u();
        addLimit(w, u, law.slope(u), law.curvature(u), 1, byHeight, x, bySigma);
      }
    }

    void addImmune(double logLoad, double weight) {
      double u = (logLoad - model.limit()) / model.limitSigma();
      if (weight > 0) {
        double slope = Kernel.SURVIVAL.slope(law, u);
        addLimit(weight, u, slope, Kernel.SURVIVAL.curvature(law, u, slope), 0, 0, 0, 0);
      }
    }

    /** The terms in the limit and its scatter, from a kernel's slope and curvature at u. */
    private void addLimit(
        double w,
        double u,
        double slope,
        double curvature,
        double divisor,
        double byHeight,
        double x,
        double bySigma) {
      double perScatter = 1 / model.limitSigma();
      double byLimit = -slope * perScatter;
      double byScatter = -slope * u - divisor;
      double mixed = curvature * u + slope;
      double[] ofLimit = hessian[FatigueLimitModel.LOG_LIMIT];
      double[] ofScatter = hessian[FatigueLimitModel.LOG_LIMIT_SIGMA];
      ofRow[3] += w * byLimit;
      ofRow[4] += w * byScatter;
      ofLimit[0] += w * byLimit * byHeight;
      ofLimit[1] += w * byLimit * byHeight * x;
      ofLimit[2] += w * byLimit * bySigma;
      ofLimit[3] += w * (curvature * perScatter * perScatter + byLimit * byLimit);
      ofScatter[0] += w * byScatter * byHeight;
      ofScatter[1] += w * byScatter * byHeight * x;
      ofScatter[2] += w * byScatter * bySigma;
      ofScatter[3] += w * (mixed * perScatter + byScatter * byLimit);
      ofScatter[4] += w * (mixed * u + byScatter * byScatter);
    }

    void endRow(double count) {
      for (int i = 0; i < SIZE; i++) {
        gradient[i] += ofRow[i];
        for (int j = 0; j <= i; j++) {
          hessian[i][j] -= ofRow[i] * ofRow[j] / count;
        }
      }
      Arrays.fill(ofRow, 0);
    }
  }
}
