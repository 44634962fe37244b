package io.runout.stats.flaw;

import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The shares of a test's failures by population, as predicted and as observed. */
final class Shares {
  private Shares() {}

  /**
   * Each population's {@code share-in-test} and, where origins are known, its {@code
   * observed-share}.
   */
  static Map<String, Double> of(FlawDistribution law, List<String> names, Origins data) {
    double[] expected = expected(law, Coarse.of(data.pooled()));
    double total = Arrays.stream(expected).sum();
    Map<String, Double> shares = new TreeMap<>();
    for (int i = 0; i < names.size(); i++) {
      shares.put(names.get(i) + "." + FlawPopulations.SHARE_IN_TEST, expected[i] / total);
      shares.put(
          names.get(i) + "." + FlawPopulations.OBSERVED_SHARE,
          data.known().get(i).failed() / data.labelled());
    }
    return shares;
  }

  /**
   * For each cause, the probability that a specimen fails from it while still on test. Run-outs
   * hide late failures, so each stretch of time counts by the Kaplan–Meier estimate of not having
   * been taken off before it.
   */
  private static double[] expected(FlawDistribution law, Sample sample) {
    Tally runouts = sample.runouts();
    Tally failures = sample.failureTimes();
    double[] expected = new double[law.size()];
    double onTest = 1;
    double left = sample.size();
    int failed = 0;
    for (int row = 0; row <= runouts.size() && onTest > 0; row++) {
      double from = row == 0 ? Double.NEGATIVE_INFINITY : runouts.value(row - 1);
      double to = row < runouts.size() ? runouts.value(row) : Double.POSITIVE_INFINITY;
      for (int i = 0; i < expected.length; i++) {
        expected[i] += onTest * new Incidence(law).between(i, from, to);
      }
      while (failed < failures.size() && failures.value(failed) <= to) {
        left -= failures.count(failed++);
      }
      double takenOff = row < runouts.size() ? runouts.count(row) : 0;
      onTest *= 1 - takenOff / left;
      left -= takenOff;
    }
    return expected;
  }
}
