package io.runout.stats.rank;

import io.runout.stats.Quick;
import io.runout.stats.sample.RiskSet;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The product-limit estimate of reliability just after each failure time (Kaplan and Meier, 1958).
 *
 * @param greenwood Greenwood's variance of the logarithm of each estimate
 */
public record KaplanMeier(double[] times, double[] survival, double[] greenwood) {
  public static KaplanMeier of(Sample sample) {
    return of(RiskSet.of(sample));
  }

  /** From the exact failures, the run-outs and the entry ages. */
  public static KaplanMeier of(RiskSet risks) {
    Tally failures = risks.sample().failures();
    double[] survival = new double[failures.size()];
    double[] greenwood = new double[failures.size()];
    DoubleUnaryOperator counter = risks.atRisk();
    for (int i = 0; i < failures.size(); i++) {
      double atRisk = counter.applyAsDouble(failures.value(i));
      double failed = failures.count(i);
      survival[i] = (i == 0 ? 1 : survival[i - 1]) * (1 - failed / atRisk);
      greenwood[i] = (i == 0 ? 0 : greenwood[i - 1]) + failed / (atRisk * (atRisk - failed));
    }
    return new KaplanMeier(failures.values(), survival, greenwood);
  }

  /** The index of the step that holds at a time; −1 before the first failure. */
  public int indexAt(double time) {
    int found = Arrays.binarySearch(times, time + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * The pointwise limit z standard errors above an estimate, on the log(−log) scale; NaN once the
   * estimate is 0.
   */
  public double limit(int index, double z) {
    double logSurvival = Quick.log(survival[index]);
    return survival[index] > 0
        ? Quick.exp(logSurvival * Quick.exp(z * Math.sqrt(greenwood[index]) / logSurvival))
        : Double.NaN;
  }
}
