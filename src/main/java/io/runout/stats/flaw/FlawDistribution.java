package io.runout.stats.flaw;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Moments;
import io.runout.stats.law.Weibull;
import io.runout.stats.likelihood.Search;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The law of life with several Weibull flaw populations: R(t) = Σ w exp(−Σ H(t)), summed over the
 * kinds of specimen with weights w, and within each over the cumulative hazards H of the
 * populations that it holds.
 */
public final class FlawDistribution implements Distribution {
  /** Below this fraction failed, 1 − R(t) is summed on its own to keep its digits. */
  private static final double EARLY = 1e-3;

  private static final int MOST_STEPS = 200;

  private final Arrangement arrangement;
  private final Weibull[] populations;
  private final double[] weights;

  private final double[] logWeights;

  /** Takes the arrays over; {@code weights} are those of the kinds of specimen. */
  FlawDistribution(Arrangement arrangement, Weibull[] populations, double[] weights) {
    this.arrangement = arrangement;
    this.populations = populations;
    this.weights = weights;

    this.logWeights = new double[weights.length];

    for (int kind = 0; kind < weights.length; kind++) {
      logWeights[kind] = Quick.log(weights[kind]);
    }
  }

  Arrangement arrangement() {
    return arrangement;
  }

  /** The number of populations. */
  int size() {
    return populations.length;
  }

  int kinds() {
    return weights.length;
  }

  Weibull population(int index) {
    return populations[index];
  }

  double weight(int kind) {
    return weights[kind];
  }

  double logWeight(int kind) {
    return logWeights[kind];
  }

  /** The share of specimens that hold a population. */
  double fraction(int population) {
    return arrangement.isUniversal(population) ? 1 : weights[population];
  }

  /** The same law with one population replaced. */
  FlawDistribution with(int index, Weibull population) {
    Weibull[] changed = populations.clone();
    changed[index] = population;
    return new FlawDistribution(arrangement, changed, weights);
  }

  /**
   * The law in which two populations have changed places, with their fractions where they are
   * exclusive.
   */
  FlawDistribution swapped(int first, int second) {
    Weibull[] changed = populations.clone();
    changed[first] = populations[second];
    changed[second] = populations[first];
    double[] moved = weights.clone();
    if (arrangement == Arrangement.EXCLUSIVE) {
      moved[first] = weights[second];
      moved[second] = weights[first];
    }
    return new FlawDistribution(arrangement, changed, moved);
  }

  /** A population's own cumulative hazard. */
  double cumulativeHazard(int population, double time) {
    Weibull own = populations[population];
    return time <= own.threshold()
        ? 0
        : Quick.exp(own.shape() * (Quick.log(time - own.threshold()) - own.mu()));
  }

  /** The time at which a population's own cumulative hazard has a given logarithm. */
  double timeAt(int population, double variate) {
    Weibull own = populations[population];
    return own.threshold() + Quick.exp(own.mu() + variate / own.shape());
  }

  /** For each population, the probability that a failure at a time is due to it. */
  public double[] causes(double time) {
    Contribution contribution = new Contribution(this);
    contribution.logProbability(time, Contribution.ANY_CAUSE);
    return contribution.causes();
  }

  @Override
  public int origins() {
    return size();
  }

  @Override
  public double logLikelihood(double lower, double upper, int origin) {
    return lower == upper
        ? new Contribution(this).logProbability(lower, origin)
        : Quick.log(new Incidence(this).between(origin, lower, upper));
  }

  @Override
  public double logDensity(double time) {
    return new Contribution(this).logProbability(time, Contribution.ANY_CAUSE);
  }

  @Override
  public double logSurvival(double time) {
    return logSurvival(new Contribution(this), time);
  }

  private double logSurvival(Contribution contribution, double time) {
    double logSurvival = contribution.logProbability(time, Contribution.SURVIVED);
    if (logSurvival < -EARLY || weights.length == 1) {
      return logSurvival;
    }
    double failed = 0;
    for (int kind = 0; kind < weights.length; kind++) {
      failed -= weights[kind] * StrictMath.expm1(-contribution.cumulativeHazard(kind));
    }
    return StrictMath.log1p(-failed);
  }

  @Override
  public double quantile(double p) {
    if (p <= 0 || p >= 1) {
      return p <= 0 ? lowestThreshold() : Double.POSITIVE_INFINITY;
    }
    return life(Quick.log(-StrictMath.log1p(-p)), Double.NaN, new Contribution(this));
  }

  /**
   * The life at a height on Weibull paper, by Newton's method on that paper within a bracket.
   *
   * @param guess where to start; NaN for none
   * @param contribution is left at a time next to the answer
   */
  double life(double variate, double guess, Contribution contribution) {
    double origin = lowestThreshold();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    // The whole cumulative hazard lies between the least of the populations' and their sum.
    double shared = variate - Quick.log(populations.length);
    for (int i = 0; i < populations.length; i++) {
      low = Math.min(low, timeAt(i, shared));
      high = Math.max(high, timeAt(i, variate));
    }
    low = Quick.log(Math.max(low - origin, Double.MIN_NORMAL));
    high = Quick.log(Math.min(Math.max(high - origin, Double.MIN_NORMAL), Double.MAX_VALUE)) + 1e-9;
    double x = guess > origin ? Math.max(low, Math.min(high, Quick.log(guess - origin))) : low;
    double previous = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MOST_STEPS && high - low > 1e-15 * Math.abs(x); count++) {
      double elapsed = Quick.exp(x);
      double cumulative = -logSurvival(contribution, origin + elapsed);
      double miss = Quick.log(cumulative) - variate;
      double step = -miss * cumulative / (contribution.hazard() * elapsed);
      if (Math.abs(miss) < 1e-8 && Math.abs(step) < 1e-8) {
        return origin + elapsed * (1 + step);
      }
      low = miss < 0 ? x : low;
      high = miss < 0 ? high : x;
      double next =
          x + step > low && x + step < high && Math.abs(step) < 0.7 * previous
              ? x + step
              : (low + high) / 2;
      previous = Math.abs(next - x);
      x = next;
    }
    return origin + Quick.exp(x);
  }

  double lowestThreshold() {
    double lowest = Double.POSITIVE_INFINITY;
    for (Weibull population : populations) {
      lowest = Math.min(lowest, population.threshold());
    }
    return lowest;
  }

  @Override
  public Moments moments() {
    return new Incidence(this).moments();
  }

  /** The highest of the density's peaks. A shape below 1 gives an infinite one at its threshold. */
  @Override
  public double mode() {
    OptionalDouble spike =
        Arrays.stream(populations)
            .filter(own -> own.shape() < 1)
            .mapToDouble(Weibull::threshold)
            .min();
    if (spike.isPresent()) {
      return spike.getAsDouble();
    }
    double[] grid =
        IntStream.range(0, size())
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.rangeClosed(-161, 16)
                        .mapToDouble(
                            step ->
                                step < -160 ? populations[i].threshold() : timeAt(i, step / 8.0)))
            .sorted()
            .distinct()
            .toArray();
    double[] heights = Arrays.stream(grid).map(this::logDensity).toArray();
    double best = grid[0];
    for (int i = 1; i + 1 < grid.length; i++) {
      if (heights[i] > heights[i - 1] && heights[i] >= heights[i + 1]) {
        double peak =
            Search.maximum(
                this::logDensity,
                grid[i - 1],
                grid[i],
                grid[i + 1],
                1e-10 * (grid[i + 1] - grid[i - 1]));
        best = logDensity(peak) > logDensity(best) ? peak : best;
      }
    }
    return best < grid[1] ? grid[0] : best;
  }

  @Override
  public String toString() {
    return arrangement + " " + Arrays.toString(populations) + " " + Arrays.toString(weights);
  }
}
