package io.runout.stats.basis;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.goodness.Screening;
import io.runout.stats.sample.Tally;
import java.util.List;

/**
 * The k-sample Anderson–Darling test that all batches come from one population (Scholz and Stephens
 * 1987), with mid-ranks for ties.
 */
public final class BatchAgreement {
  private static final double LIMIT_VARIANCE = 2 * (Math.PI * Math.PI - 9) / 3;
  private static final int TERMS = 40;
  private static final int LARGE = 1_000_000;

  private BatchAgreement() {}

  /** The statistic is their equation 7 over k − 1, so that it is near 1 where the batches agree. */
  public static Screening test(List<Tally> batches, Tally pooled) {
    double size = pooled.total();
    int freedom = batches.size() - 1;
    if (freedom < 1) {
      throw new NotEstimableException(Message.of("basis.single-batch"));
    }
    if (size < 4 || size <= batches.size() || pooled.size() < 2) {
      throw new NotEstimableException(Message.of("basis.few-to-compare"));
    }
    double statistic =
        batches.stream().mapToDouble(batch -> distance(batch, pooled)).sum()
            * (size - 1)
            / (size * size);
    double standardised = (statistic - freedom) / Math.sqrt(variance(batches, size));
    return new Screening(statistic / freedom, tail(standardised, freedom));
  }

  private static double distance(Tally batch, Tally pooled) {
    double size = pooled.total();
    double sum = 0;
    double allBefore = 0;
    double ownBefore = 0;
    int next = 0;
    for (int j = 0; j < pooled.size(); j++) {
      double ties = pooled.count(j);
      double own =
          next < batch.size() && batch.value(next) == pooled.value(j) ? batch.count(next++) : 0;
      double rank = allBefore + ties / 2;
      double gap = size * (ownBefore + own / 2) - batch.total() * rank;
      sum += ties * gap * gap / (rank * (size - rank) - size * ties / 4);
      allBefore += ties;
      ownBefore += own;
    }
    return sum / batch.total();
  }

  /** Their equation 4. Beyond a million specimens the sums h and g follow their limits. */
  private static double variance(List<Tally> batches, double n) {
    double k = batches.size();
    double inverses = batches.stream().mapToDouble(batch -> 1 / batch.total()).sum();
    int terms = (int) Math.min(n, LARGE);
    double h = 0;
    double g = 0;
    for (int j = 2; j < terms; j++) {
      h += 1.0 / (terms - j + 1);
      g += h / j;
    }
    h += 1 + Quick.log(n / terms);
    double a = (4 * g - 6) * (k - 1) + (10 - 6 * g) * inverses;
    double b =
        (2 * g - 4) * k * k + 8 * h * k + (2 * g - 14 * h - 4) * inverses - 8 * h + 4 * g - 6;
    double c =
        (6 * h + 2 * g - 2) * k * k + (4 * h - 4 * g + 6) * k + (2 * h - 6) * inverses + 4 * h;
    double d = (2 * h + 6) * k * k - 4 * h * k;
    return (((a * n + b) * n + c) * n + d) / ((n - 1) * (n - 2) * (n - 3));
  }

  /**
   * The upper tail of the standardised limit law, Σ χ²/(j (j + 1)), by Imhof's inversion of its
   * characteristic function.
   */
  static double tail(double standardised, int freedom) {
    double x = freedom + standardised * Math.sqrt(freedom * LIMIT_VARIANCE);
    if (standardised > 30 || x <= 0) {
      return x <= 0 ? 1 : 0;
    }
    double step = 2 * Math.PI / (Math.abs(x - freedom) + 20 + 10 * Math.sqrt(freedom));
    double sum = 0;
    double logDamping = 0;
    for (double u = step / 2; logDamping < 14; u += step) {
      double angle =
          u / (TERMS + 1); // The terms left out are so small that only their mean counts.
      logDamping = 0;
      for (int j = 1; j <= TERMS; j++) {
        double weighted = u / (j * (j + 1));
        angle += StrictMath.atan(weighted);
        logDamping += freedom * StrictMath.log1p(weighted * weighted) / 4;
      }
      sum += StrictMath.sin((freedom * angle - x * u) / 2) * Quick.exp(-logDamping) / u;
    }
    return Math.max(0, Math.min(1, 0.5 + sum * step / Math.PI));
  }
}
