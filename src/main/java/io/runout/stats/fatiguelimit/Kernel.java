package io.runout.stats.fatiguelimit;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;

/** What one record adds to a log-likelihood, as a function of its standardised variate z. */
enum Kernel {
  DENSITY,
  SURVIVAL,
  CDF;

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
      case CDF -> Quick.exp(law.logDensity(z) - law.logCdf(z));
    };
  }

  /** The second derivative, given the first. */
  double curvature(Standard law, double z, double slope) {
    return this == DENSITY ? law.curvature(z) : slope == 0 ? 0 : slope * (law.slope(z) - slope);
  }
}
