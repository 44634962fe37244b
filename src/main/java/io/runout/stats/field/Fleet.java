package io.runout.stats.field;

import io.runout.stats.Caveat;
import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Condenser;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The units that are still in service, and how many of them will fail.
 *
 * <p>The count is uncertain by chance, and because the model is estimated. Its predictive law is
 * the average of its law by chance over the confidence distribution of its mean (Shen, Liu and Xie,
 * Journal of Statistical Planning and Inference 195, 2018), which any method of {@link Bounds}
 * traces with its limits at several levels.
 */
public final class Fleet {
  /** Bounds take the units in at most so many runs of neighbouring ages. */
  private static final int MOST_COHORTS = 100;

  /** The limits are found at normal quantiles so far apart, and interpolated between them. */
  private static final double SPACING = 0.7;

  /** The average is over normal quantiles from −5 to 5, in so many steps on each side. */
  private static final int STEPS = 100;

  /** A probability below this loses its digits in a difference. */
  private static final double SMALL = 1e-6;

  private final double size;
  private final Tally ages;

  // For each cohort, and for the end of the last: its first index among the ages.
  private final int[] starts;
  private final double[] units;
  private final double[] meanAges;

  public Fleet(Tally running) {
    size = running.total();
    ages = Condenser.condense(Sample.of(Tally.EMPTY, running)).runouts();
    units = new double[Math.min(MOST_COHORTS, ages.size())];
    starts =
        IntStream.rangeClosed(0, units.length)
            .map(k -> k == 0 ? 0 : k * ages.size() / units.length)
            .toArray();
    Arrays.setAll(units, k -> sum(k, age -> 1));
    meanAges =
        IntStream.range(0, units.length).mapToDouble(k -> sum(k, age -> age) / units[k]).toArray();
  }

  public double size() {
    return size;
  }

  /** The greatest age; minus infinity where there is none. */
  public double oldest() {
    return ages.max();
  }

  /** The sum of 1 − R(age + horizon) / R(age). */
  public double expected(Distribution law, double horizon) {
    return IntStream.range(0, units.length).mapToDouble(k -> expected(law, horizon, k)).sum();
  }

  private double expected(Distribution law, double horizon, int cohort) {
    return sum(cohort, age -> -StrictMath.expm1(-hazard(law, age, horizon)));
  }

  private double sum(int cohort, DoubleUnaryOperator ofAge) {
    double sum = 0;
    for (int i = starts[cohort]; i < starts[cohort + 1]; i++) {
      sum += ages.count(i) * ofAge.applyAsDouble(ages.value(i));
    }
    return sum;
  }

  private static double hazard(Distribution law, double age, double horizon) {
    return Math.max(0, law.logSurvival(age) - law.logSurvival(age + horizon));
  }

  /** For each cohort, the logarithm of the hazard to come, which may be too small for a number. */
  private double[] logHazards(Distribution law, double horizon) {
    double[] logs = new double[meanAges.length];
    for (int k = 0; k < logs.length; k++) {
      double age = meanAges[k];
      double hazard = hazard(law, age, horizon);
      logs[k] =
          hazard > SMALL
              ? Quick.log(hazard)
              : law.logBetween(age, age + horizon) - law.logSurvival(age) + hazard / 2;
    }
    return logs;
  }

  /** Whether a law lets none of the units fail, or none last: its range ends there. */
  public boolean isCertain(Distribution law, double horizon) {
    return size > 0 && Double.isInfinite(working(logHazards(law, horizon), 0));
  }

  /**
   * Whole numbers between which the count will lie.
   *
   * @param laws reads the units' law off a model
   * @param bounds is asked for two-sided limits on a quantity that rises with the mean
   */
  public Limits prediction(
      Function<LifeModel, Distribution> laws,
      LifeModel model,
      double horizon,
      Bounds bounds,
      Confidence confidence) {
    Distribution law = laws.apply(model);
    Target mean = Target.linear(other -> working(logHazards(laws.apply(other), horizon), 0));
    // Away from the estimate, the hazards of all units change by one factor.
    double[] typical = logHazards(law, horizon);
    int nodes =
        Math.max(
            4,
            1 + (int) Math.ceil(Math.abs(Standard.NORMAL.quantile(confidence.tail())) / SPACING));
    double[] logFactors = new double[2 * nodes];
    List<Caveat> caveats = new ArrayList<>();
    for (int k = 0; k < nodes && size > 0; k++) {
      Limits limits =
          bounds.limits(
              mean, Confidence.twoSided(1 - 2 * Standard.NORMAL.survival((k + 0.5) * SPACING)));
      logFactors[nodes - 1 - k] = logFactor(typical, limits.lower());
      logFactors[nodes + k] = logFactor(typical, limits.upper());
      caveats.addAll(limits.caveats());
    }
    double[] exact = new double[units.length];
    for (int k = 0; k < exact.length; k++) {
      double share = expected(law, horizon, k) / units[k];
      exact[k] =
          share > SMALL && share < 1 - SMALL ? Quick.log(-StrictMath.log1p(-share)) : typical[k];
    }
    DoubleUnaryOperator cdf = predictive(exact, logFactors);
    return new Limits(
            confidence.hasLower()
                ? least(count -> cdf.applyAsDouble(count) > confidence.tail())
                : 0,
            confidence.hasUpper()
                ? least(count -> cdf.applyAsDouble(count) >= 1 - confidence.tail())
                : size)
        .with(caveats);
  }

  /** ln(−ln) of the share that is expected to last, which for units of one age is ln H. */
  private double working(double[] logHazards, double logFactor) {
    DoubleSummaryStatistics logs = Arrays.stream(logHazards).summaryStatistics();
    double least = logs.getMin() + logFactor;
    // Where nearly none or nearly all fail, what would underflow is taken out, and put back last.
    double shift = Math.min(0, logs.getMax() + logFactor + 30) + Math.max(0, least - 30);
    if (Double.isInfinite(shift)) {
      return shift;
    }
    double shared = Math.max(0, Quick.exp(least - shift) - 20);
    double failing = 0;
    double lasting = 0;
    for (int k = 0; k < units.length; k++) {
      double hazard = Quick.exp(logHazards[k] + logFactor - shift) - shared;
      failing -= units[k] * StrictMath.expm1(-hazard);
      lasting += units[k] * Quick.exp(-hazard);
    }
    return shift + Quick.log(shared + StrictMath.log1p(failing / lasting));
  }

  /** The logarithm of the factor on the hazards under which {@link #working} has a value. */
  private double logFactor(double[] logHazards, double aim) {
    if (Double.isInfinite(aim)) {
      return aim;
    }
    double start = aim - working(logHazards, 0);
    return Search.rootFrom(
        log -> working(logHazards, log) - aim,
        start,
        0.5,
        Range.between(start - 600, start + 600),
        1e-9);
  }

  private DoubleUnaryOperator predictive(double[] logHazards, double[] logFactors) {
    FailureCount[] counts = new FailureCount[2 * STEPS + 1];
    double[] weights = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      double z = 5.0 * (i - STEPS) / STEPS;
      counts[i] = FailureCount.of(units, logHazards, interpolated(logFactors, z));
      weights[i] = Quick.exp(-z * z / 2);
    }
    double total = Arrays.stream(weights).sum();
    return count ->
        IntStream.range(0, counts.length).mapToDouble(i -> weights[i] * counts[i].cdf(count)).sum()
            / total;
  }

  /** By parabolas between the nodes, and by a line beyond them. */
  private static double interpolated(double[] nodes, double z) {
    double place = z / SPACING + (nodes.length - 1) / 2.0;
    int below = (int) Math.max(0, Math.min(nodes.length - 2, place));
    double share = place - below;
    double line = nodes[below] + share * (nodes[below + 1] - nodes[below]);
    if (!Double.isFinite(line)) {
      // Beside an open-ended limit, the outer one counts.
      return nodes[z < 0 ? below : below + 1];
    }
    int middle = z < 0 ? below + 1 : below;
    double bend = nodes[middle - 1] - 2 * nodes[middle] + nodes[middle + 1];
    // A sharper bend would carry the parabola past a node.
    double most = 2 * Math.abs(nodes[below + 1] - nodes[below]);
    bend = Double.isFinite(bend) ? Math.max(-most, Math.min(most, bend)) : 0;
    return line - bend * Math.max(0, share * (1 - share)) / 2;
  }

  /** The least whole number of units that is enough. */
  private double least(DoublePredicate isEnough) {
    double low = 0;
    double high = size;
    while (high - low >= 1) {
      double middle = Math.floor((low + high) / 2);
      if (isEnough.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }
}
