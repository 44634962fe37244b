package io.runout.stats.goodness;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.rank.KaplanMeier;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;

/**
 * How far a law lies from the Kaplan-Meier estimate of a sample of failures and run-outs. Nothing
 * is known beyond the longest record, so where that is a run-out every measure ends there. On a
 * complete sample each has its textbook form.
 */
final class Discrepancy {
  private final Sample sample;
  private final Distribution law;
  private final double[] observed;
  private final double[] logSurvival;
  private final double logSurvivalAtEnd;

  /** Takes a sample with at least one exact failure and no intervals. */
  Discrepancy(Sample sample, Distribution law) {
    this.sample = sample;
    this.law = law;
    observed = KaplanMeier.of(sample).survival();
    logSurvival = new double[observed.length];
    for (int i = 0; i < observed.length; i++) {
      logSurvival[i] = law.logSurvival(sample.failures().value(i));
    }
    logSurvivalAtEnd =
        remaining() > 0 ? law.logSurvival(sample.longest()) : Double.NEGATIVE_INFINITY;
  }

  /**
   * A² = n ∫ (G − F)² / (F (1 − F)) dF, for the estimate G and the law F. On a singly censored
   * sample this is the statistic of Pettitt and Stephens (1976).
   */
  double andersonDarling() {
    double sum = 0;
    double logS = 0;
    double logF = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= observed.length; i++) {
      double nextLogS = i < observed.length ? logSurvival[i] : logSurvivalAtEnd;
      double nextLogF = Standard.logOneMinusExp(nextLogS);
      double alive = before(i);
      sum +=
          (alive < 1 ? (1 - alive) * (1 - alive) * (nextLogF - logF) : 0)
              + (alive > 0 ? alive * alive * (logS - nextLogS) : 0);
      logS = nextLogS;
      logF = nextLogF;
    }
    // The terms are undefined only where a record lies outside the law's range.
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sample.size() * (sum - Quick.exp(logF));
  }

  /** The largest distance D between the estimate and the law. */
  double kolmogorovSmirnov() {
    double largest = Math.abs(remaining() - Quick.exp(logSurvivalAtEnd));
    for (int i = 0; i < observed.length; i++) {
      double expected = Quick.exp(logSurvival[i]);
      largest = Math.max(largest, Math.max(before(i) - expected, expected - observed[i]));
    }
    return largest;
  }

  /**
   * Hollander and Proschan's (1979) z = √n (C − ½) / σ, where C sums the law's reliability at each
   * failure times the estimate's step there.
   */
  double hollanderProschan() {
    return standardised(concordance());
  }

  /**
   * The same, with the specimens that outlast the test counted as following the law. Without them C
   * falls short of ½ even under the true law.
   */
  double completedHollanderProschan() {
    return standardised(concordance() + remaining() * Quick.exp(logSurvivalAtEnd) / 2);
  }

  private double concordance() {
    double sum = 0;
    for (int i = 0; i < observed.length; i++) {
      sum += Quick.exp(logSurvival[i]) * (before(i) - observed[i]);
    }
    return sum;
  }

  /**
   * σ² = Σ n / (n − i + 1) (S⁴ at record i − 1, less S⁴ at record i) / 16, over failures and
   * run-outs alike.
   */
  private double standardised(double concordance) {
    Tally failures = sample.failures();
    Tally runouts = sample.runouts();
    double atRisk = sample.size();
    double last = 1;
    double sum = 0;
    int failure = 0;
    int runout = 0;
    while (failure < failures.size() || runout < runouts.size()) {
      boolean fails =
          runout == runouts.size()
              || (failure < failures.size() && failures.value(failure) <= runouts.value(runout));
      double fourth =
          Quick.exp(4 * (fails ? logSurvival[failure] : law.logSurvival(runouts.value(runout))));
      sum += (last - fourth) / atRisk;
      last = fourth;
      atRisk -= fails ? failures.count(failure++) : runouts.count(runout++);
    }
    return (concordance - 0.5) / Math.sqrt(sum / 16);
  }

  private double before(int failure) {
    return failure == 0 ? 1 : observed[failure - 1];
  }

  private double remaining() {
    return observed[observed.length - 1];
  }
}
