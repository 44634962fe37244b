package io.runout.stats.goodness;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.sample.Tally;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.Beta;

/**
 * The statistic of Mann, Scheuer and Fertig (1973). The r failures count as the first r of n order
 * statistics, whatever run-outs lie between them. Each gap between their standardised variates is
 * divided by its expectation, and the statistic is the share of gaps ⌊r/2⌋ + 1 to r − 1 in the sum
 * of all.
 */
final class Spacings {
  /** So far from both ends of a sample, an expected gap is within 0.1% of its limit. */
  private static final int MOST_EXACT = 2000;

  private final Standard standard;
  private final double n;
  private final Map<Double, Double> expected = new ConcurrentHashMap<>();

  /** For samples of n specimens. It may be called from several threads. */
  Spacings(Standard standard, double n) {
    this.standard = standard;
    this.n = n;
  }

  /** The statistic; NaN with fewer than three failures, or with one outside the law's range. */
  double upperShare(Tally failures, Distribution law) {
    double half = Math.floor(failures.total() / 2);
    double rank = 0;
    double upper = 0;
    double all = 0;
    double last = 0;
    for (int i = 0; i < failures.size(); i++) {
      double variate = law.variate(standard, failures.value(i));
      double gap = i == 0 ? 0 : (variate - last) / expected(rank);
      all += gap;
      upper += rank > half ? gap : 0;
      last = variate;
      rank += failures.count(i);
    }
    return failures.total() < 3 || !Double.isFinite(all) ? Double.NaN : upper / all;
  }

  /** The expected gap between order statistics i and i + 1. */
  double expected(double i) {
    return Math.min(i, n - i) > MOST_EXACT
        ? Quick.exp(-standard.logDensity(standard.quantile(i / n))) / n
        : expected.computeIfAbsent(i, this::integrate);
  }

  /** C(n, i) ∫ F^i (1 − F)^(n − i) dz, by the trapezoid rule outwards from the integrand's peak. */
  private double integrate(double i) {
    double p = i / n;
    double peak = standard.quantile(p);
    double step = 0.3 * Math.sqrt(p * (1 - p) / n) * Quick.exp(-standard.logDensity(peak));
    double logChoices = -Quick.log(n + 1) - Beta.logBeta(i + 1, n - i + 1);
    double sum = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      double term;
      int node = direction < 0 ? 1 : 0;
      do {
        double z = peak + direction * step * node++;
        term = Quick.exp(logChoices + i * standard.logCdf(z) + (n - i) * standard.logSurvival(z));
        sum += term;
      } while (term > 1e-13 * sum);
    }
    return sum * step;
  }
}
