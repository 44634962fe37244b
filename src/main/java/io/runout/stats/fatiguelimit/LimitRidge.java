package io.runout.stats.fatiguelimit;

import io.runout.stats.Quick;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;

/**
 * Straightens the likelihood of a {@link FatigueLimitModel}. A lower limit with a steeper slope
 * gives nearly the same curve, which makes a long bent ridge that Newton's method follows slowly.
 * In terms of the log life at the middle load and the curve's slope there, that ridge runs along
 * the limit's own axis.
 *
 * @param middle a load in the middle of the failures
 * @param centre the curve's
 * @param freeSlope whether the slope is estimated; a fixed one stays as it is, as does a fixed
 *     intercept
 */
record LimitRidge(double middle, double centre, boolean freeSlope, boolean freeIntercept) {
  private static final double SHARPNESS = 20;

  /** The curve's own values. Only the first two differ from the straightened ones. */
  double[] values(double[] straight) {
    double[] values = straight.clone();
    double margin = margin(straight);
    values[FatigueLimitModel.SLOPE] *= freeSlope ? margin : 1;
    values[FatigueLimitModel.INTERCEPT] -= values[FatigueLimitModel.SLOPE] * lever(margin);
    return values;
  }

  double[] straight(double[] values) {
    double[] straight = values.clone();
    double margin = margin(values);
    straight[FatigueLimitModel.INTERCEPT] += values[FatigueLimitModel.SLOPE] * lever(margin);
    straight[FatigueLimitModel.SLOPE] /= freeSlope ? margin : 1;
    return straight;
  }

  private double lever(double margin) {
    return freeIntercept ? Quick.log(margin * middle) - centre : 0;
  }

  /** 1 − limit / middle, rounded off so that it stays above zero. */
  private double margin(double[] values) {
    return StrictMath.log1p(
            Quick.exp(SHARPNESS * (1 - Quick.exp(values[FatigueLimitModel.LOG_LIMIT]) / middle)))
        / SHARPNESS;
  }

  /**
   * A log-likelihood of the curve's values as one of the straightened values, by the chain rule.
   * Both Hessians hold only the lower triangle.
   */
  Objective straighten(Objective ofValues) {
    return new Objective() {
      @Override
      public double value(double[] straight) {
        return ofValues.value(values(straight));
      }

      @Override
      public Expansion expand(double[] straight) {
        int size = straight.length;
        Expansion own = ofValues.expand(values(straight));
        double[] gradient = new double[size];
        double[][] hessian = Expansion.zeros(size);
        double[][] rates = Expansion.zeros(size);
        for (int k = 0; k < size; k++) {
          int index = k;
          if (k > FatigueLimitModel.SLOPE) {
            rates[k][k] = 1;
            gradient[k] += own.gradient()[k];
            continue;
          }
          Expansion map = Differences.expand(point -> values(point)[index], straight);
          rates[k] = map.gradient();
          for (int i = 0; i < size; i++) {
            gradient[i] += own.gradient()[k] * rates[k][i];
            for (int j = 0; j <= i; j++) {
              hessian[i][j] += own.gradient()[k] * map.hessian()[i][j];
            }
          }
        }
        for (int k = 0; k < size; k++) {
          for (int l = 0; l < size; l++) {
            double entry = own.hessian()[Math.max(k, l)][Math.min(k, l)];
            for (int i = 0; i < size; i++) {
              for (int j = 0; j <= i; j++) {
                hessian[i][j] += entry * rates[k][i] * rates[l][j];
              }
            }
          }
        }
        return new Expansion(own.value(), gradient, hessian);
      }
    };
  }
}
