package io.runout.stats.fatiguelimit;

import io.runout.stats.distribution.Standard;
import io.runout.stats.sample.Observations;

/** What one record adds to a log-likelihood, as a function of its standardised variate z. */
enum Kernel {
  DENSITY,
  SURVIVAL,
  CDF;

  static Kernel of(Observations.Row row) {
    return row.failed() ? DENSITY : SURVIVAL;
  }

  double log(Standard law, double z) {
    return switch (this) {
      case DENSITY -> law.logDensity(z);
      case SURVIVAL -> law.logSurvival(z);
      case CDF -> law.logCdf(z);
    };
  }

  /** The first derivative of {@link #log}. */
  double slope(Standard law, double z) {
    return switch (this) {
      case DENSITY -> law.slope(z);
      case SURVIVAL -> -law.hazard(z);
      case CDF -> Math.exp(law.logDensity(z) - law.logCdf(z));
    };
  }

  /**
   * Adds a term's derivatives in the coefficients β and in ln σ, where z = (y − x·β) / σ and a
   * density is divided by σ. The Hessian's lower triangle is weighted; the gradient is not.
   *
   * @param first the index of the first coefficient; ln σ follows the last
   */
  void differentiate(
      Standard law,
      double z,
      double[] x,
      double sigma,
      int first,
      double weight,
      double[] gradient,
      double[][] hessian) {
    double slope = slope(law, z);
    double curvature =
        this == DENSITY ? law.curvature(z) : slope == 0 ? 0 : slope * (law.slope(z) - slope);
    double mixed = weight * (curvature * z + slope);
    int scale = first + x.length;
    for (int i = 0; i < x.length; i++) {
      gradient[first + i] = -slope * x[i] / sigma;
      hessian[scale][first + i] += mixed * x[i] / sigma;
      for (int j = 0; j <= i; j++) {
        hessian[first + i][first + j] += weight * curvature * x[i] * x[j] / (sigma * sigma);
      }
    }
    gradient[scale] = -slope * z - (this == DENSITY ? 1 : 0);
    hessian[scale][scale] += mixed * z;
  }
}
