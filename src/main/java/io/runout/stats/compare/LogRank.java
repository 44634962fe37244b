package io.runout.stats.compare;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.goodness.Screening;
import io.runout.stats.likelihood.Cholesky;
import io.runout.stats.sample.RiskSet;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The log-rank test that several samples share one law of life, whatever that law is (Mantel, 1966;
 * Peto and Peto, 1972).
 *
 * @param expected each sample's expected number of failures if they do
 */
public record LogRank(double statistic, int degrees, double[] expected) {

  /** The test, or a {@link NotEstimableException}. */
  public static LogRank among(List<RiskSet> groups) {
    List<Sample> samples = groups.stream().map(RiskSet::sample).toList();
    if (samples.stream().anyMatch(sample -> !sample.intervals().isEmpty())) {
      throw new NotEstimableException(Message.of("compare.log-rank-intervals"));
    }
    int k = samples.size();
    List<DoubleUnaryOperator> counters = groups.stream().map(RiskSet::atRisk).toList();
    double[] atRisk = new double[k];
    double[] expected = new double[k];
    double[][] covariance = new double[k][k];
    Tally pooled = Tally.pool(samples.stream().map(Sample::failures).toList());
    for (int time = 0; time < pooled.size(); time++) {
      double all = 0;
      for (int i = 0; i < k; i++) {
        atRisk[i] = counters.get(i).applyAsDouble(pooled.value(time));
        all += atRisk[i];
      }
      double failed = pooled.count(time);
      double spread = all > 1 ? failed * (all - failed) / (all - 1) : 0;
      for (int i = 0; i < k; i++) {
        expected[i] += failed * atRisk[i] / all;
        for (int j = 0; j < k; j++) {
          covariance[i][j] += spread * atRisk[i] / all * ((i == j ? 1 : 0) - atRisk[j] / all);
        }
      }
    }
    // The excesses add to zero, so one sample is left out; so is any that was never at risk.
    int[] kept = IntStream.range(0, k).filter(i -> expected[i] > 0).skip(1).toArray();
    double[] excess =
        Arrays.stream(kept).mapToDouble(i -> samples.get(i).failed() - expected[i]).toArray();
    double[][] part =
        Arrays.stream(kept)
            .mapToObj(i -> Arrays.stream(kept).mapToDouble(j -> covariance[i][j]).toArray())
            .toArray(double[][]::new);
    double[] solved =
        Cholesky.of(part, 1)
            .filter(factor -> kept.length > 0)
            .orElseThrow(() -> new NotEstimableException(Message.of("compare.log-rank-no-overlap")))
            .solve(excess);
    return new LogRank(
        IntStream.range(0, kept.length).mapToDouble(i -> excess[i] * solved[i]).sum(),
        kept.length,
        expected);
  }

  /** The p-value from the chi-square law. */
  public double p() {
    return Screening.ofChiSquare(statistic, degrees).p();
  }
}
