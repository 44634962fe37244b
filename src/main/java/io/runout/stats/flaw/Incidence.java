package io.runout.stats.flaw;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Moments;
import io.runout.stats.law.Weibull;
import java.util.Arrays;

/**
 * Integrals over the failures that one population causes: their probability, and the moments of
 * life.
 *
 * <p>Each is taken along the population's own Weibull variate by Gauss–Legendre panels. The panels
 * end wherever any competing population reaches one of a fixed set of variates, so a steep one is
 * resolved, and the result moves smoothly with the parameters, as derivatives by differences need.
 */
record Incidence(FlawDistribution law) {
  private static final double[] VARIATES = {
    -22, -15, -10, -6.5, -4, -2.2, -0.8, 0.3, 1.2, 1.9, 2.5, 3.1, 3.7, 4.2, 4.6, 5, 5.4, 5.8, 6.2
  };

  /** The six-point rule on [−1, 1] (Abramowitz and Stegun, table 25.4). */
  private static final double[] NODES = {
    -0.932469514203152,
    -0.6612093864662645,
    -0.2386191860831969,
    0.2386191860831969,
    0.6612093864662645,
    0.932469514203152
  };

  private static final double[] WEIGHTS = {
    0.1713244923791704,
    0.3607615730481386,
    0.467913934572691,
    0.467913934572691,
    0.3607615730481386,
    0.1713244923791704
  };

  /** So far below the last variate that counts, the rest of the probability is negligible. */
  private static final double DEPTH = 28;

  /** Takes each node of a rule. */
  @FunctionalInterface
  private interface Sum {
    void add(double time, double probability);
  }

  /** The probability of failing from one cause, after one time and no later than another. */
  double between(int cause, double from, double to) {
    Weibull own = law.population(cause);
    double[] total = {0};
    for (int kind = 0; kind < law.kinds(); kind++) {
      double weight = law.weight(kind);
      if (isAlone(kind) && kind == cause) {
        total[0] += weight * Quick.exp(own.logBetween(from, to));
      } else if (law.arrangement().holds(kind, cause)) {
        integrate(cause, from, to, 0, (time, probability) -> total[0] += weight * probability);
      }
    }
    return total[0];
  }

  /** The share of all specimens that would fail from one cause if every one were run to failure. */
  double share(int cause) {
    if (law.arrangement() == Arrangement.PARTIALLY_CONCURRENT && cause == 0) {
      return 1 - share(1);
    }
    return between(cause, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  Moments moments() {
    // Powers are taken about the median and in a unit of the spread, so that they neither cancel
    // nor overflow.
    double centre = law.quantile(0.5);
    double unit = law.population(0).scale();
    double[] sums = new double[5];
    for (int kind = 0; kind < law.kinds(); kind++) {
      double weight = law.weight(kind);
      if (isAlone(kind)) {
        Moments own = law.population(kind).moments();
        addPowers(
            sums,
            weight,
            (own.mean() - centre) / unit,
            own.sd() / unit,
            own.skewness(),
            own.kurtosis() + 3);
      }
      for (int cause = 0; cause < law.size() && !isAlone(kind); cause++) {
        integrate(
            cause,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            4,
            (time, probability) ->
                addPowers(sums, weight * probability, (time - centre) / unit, 0, 0, 0));
      }
    }
    double mean = sums[1] / sums[0];
    double second = sums[2] / sums[0] - mean * mean;
    double third = sums[3] / sums[0] - mean * (3 * second + mean * mean);
    double fourth = sums[4] / sums[0] - mean * (4 * third + mean * (6 * second + mean * mean));
    return new Moments(
            mean,
            Math.sqrt(second),
            third / StrictMath.pow(second, 1.5),
            fourth / (second * second) - 3)
        .scaled(unit, centre);
  }

  /**
   * Adds the first powers of a variable with a given mean, spread and standardised third and fourth
   * moments.
   */
  private static void addPowers(
      double[] sums, double weight, double mean, double sd, double skewness, double kurtosis) {
    double second = sd * sd;
    double third = skewness * sd * second;
    sums[0] += weight;
    sums[1] += weight * mean;
    sums[2] += weight * (mean * mean + second);
    sums[3] += weight * (mean * (mean * mean + 3 * second) + third);
    sums[4] +=
        weight
            * (mean * (mean * (mean * mean + 6 * second) + 4 * third) + kurtosis * second * second);
  }

  /**
   * Whether a kind of specimen holds only the population of its own index. Any other kind holds
   * them all.
   */
  private boolean isAlone(int kind) {
    return law.arrangement() == Arrangement.EXCLUSIVE
        || (law.arrangement() == Arrangement.PARTIALLY_CONCURRENT && kind == 0);
  }

  /**
   * Sums over the failures from one cause among specimens that hold every population.
   *
   * @param power the highest power of time that the sum takes, which decides how far its tail
   *     matters
   */
  private void integrate(int cause, double from, double to, int power, Sum sum) {
    Weibull own = law.population(cause);
    double end = Double.POSITIVE_INFINITY;
    for (int i = 0; i < law.size(); i++) {
      end =
          Math.min(
              end,
              law.timeAt(
                  i,
                  Quick.log(
                      law.cumulativeHazard(i, from) + 30 + 3 * power / law.population(i).shape())));
    }
    double high = own.variate(Math.min(to, end));
    double low = Math.max(own.variate(from), high - DEPTH);
    double[] edges = new double[law.size() * VARIATES.length + 2];
    int count = 0;
    edges[count++] = low;
    for (int i = 0; i < law.size(); i++) {
      for (double variate : VARIATES) {
        double edge = i == cause ? variate : own.variate(law.timeAt(i, variate));
        if (edge > low && edge < high) {
          edges[count++] = edge;
        }
      }
    }
    edges[count++] = high;
    Arrays.sort(edges, 0, count);
    for (int panel = 1; panel < count && high > low; panel++) {
      double half = (edges[panel] - edges[panel - 1]) / 2;
      for (int node = 0; node < NODES.length; node++) {
        double variate = edges[panel] - half * (1 - NODES[node]);
        double time = law.timeAt(cause, variate);
        double cumulative = Quick.exp(variate);
        for (int i = 0; i < law.size(); i++) {
          cumulative += i == cause ? 0 : law.cumulativeHazard(i, time);
        }
        sum.add(time, half * WEIGHTS[node] * Quick.exp(variate - cumulative));
      }
    }
  }
}
