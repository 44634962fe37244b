package io.runout.stats.flaw;

import io.runout.stats.law.Weibull;
import io.runout.stats.sample.Sample;
import java.util.stream.IntStream;

/**
 * Which laws an estimate may take.
 *
 * @param given a law whose free parameters are NaN
 * @param leastShapes for each population; above the horizon only where a lower shape would let the
 *     likelihood grow without limit
 * @param mostShapes likewise
 * @param ceilings for each population, the time that its threshold must stay below
 * @param first the first failure
 * @param longest the latest record
 */
record Constraints(
    FlawDistribution given,
    double[] leastShapes,
    double[] mostShapes,
    double[] ceilings,
    double first,
    double longest) {
  /** Shapes that stand in for zero and for infinity. */
  static final double FLATTEST = 0.02;

  static final double STEEPEST = 1e4;

  /**
   * At a shape of 1 the likelihood jumps wherever the threshold passes a failure. This much above
   * 1, it is smooth enough to follow.
   */
  static final double LEAST_WITH_THRESHOLD = 1.02;

  /**
   * The constraints for a sample.
   *
   * @param maxShape NaN for the default, which spares a population whose known failures keep it
   *     from collapsing
   */
  static Constraints of(
      FlawDistribution given, Origins data, double maxShape, boolean byLikelihood) {
    Sample all = data.pooled();
    double[] least = new double[given.size()];
    double[] most = new double[given.size()];
    double[] ceilings = new double[given.size()];
    for (int i = 0; i < given.size(); i++) {
      Sample own = data.known().get(i);
      // With a shape below 1 the likelihood rises all the way to a threshold at any exact failure.
      boolean spikes =
          byLikelihood
              && Double.isNaN(given.population(i).threshold())
              && !(own.failures().isEmpty() && data.unknown().failures().isEmpty());
      boolean isAnchored =
          data.unknown().failed() == 0 || own.failures().size() + own.intervals().size() > 1;
      least[i] = spikes ? LEAST_WITH_THRESHOLD : FLATTEST;
      most[i] =
          Math.max(
              least[i],
              !Double.isNaN(maxShape)
                  ? maxShape
                  : isAnchored ? STEEPEST : FlawPopulations.DEFAULT_MAX_SHAPE);
      ceilings[i] =
          Math.min(own.firstFailure(), given.size() == 1 ? all.firstFailure() : all.lastFailure());
    }
    return new Constraints(given, least, most, ceilings, all.firstFailure(), all.longest());
  }

  int size() {
    return given.size();
  }

  boolean hasFreeThreshold(int population) {
    return Double.isNaN(given.population(population).threshold());
  }

  boolean hasFreeThreshold() {
    return IntStream.range(0, size()).anyMatch(this::hasFreeThreshold);
  }

  /**
   * Whether the model fixes the same values for two populations, so that only a convention tells
   * them apart.
   */
  boolean areAlike(int one, int other) {
    return given.arrangement() != Arrangement.PARTIALLY_CONCURRENT
        && given.population(one).equals(given.population(other))
        && Double.compare(given.fraction(one), given.fraction(other)) == 0;
  }

  /**
   * A law with the fixed values in place, and its free weights scaled to what the fixed ones leave.
   */
  FlawDistribution impose(Weibull[] populations, double[] weights) {
    Weibull[] imposed = new Weibull[size()];
    for (int i = 0; i < imposed.length; i++) {
      Weibull fixed = given.population(i);
      imposed[i] =
          new Weibull(
              or(fixed.shape(), populations[i].shape()),
              or(fixed.scale(), populations[i].scale()),
              or(fixed.threshold(), populations[i].threshold()));
    }
    double left = 1;
    double free = 0;
    for (int kind = 0; kind < weights.length; kind++) {
      left -= or(given.weight(kind), 0);
      free += Double.isNaN(given.weight(kind)) ? weights[kind] : 0;
    }
    double[] scaled = new double[weights.length];
    for (int kind = 0; kind < weights.length; kind++) {
      scaled[kind] = or(given.weight(kind), weights[kind] * left / free);
    }
    return new FlawDistribution(given.arrangement(), imposed, scaled);
  }

  /** A fixed value, or another where it is free. */
  static double or(double fixed, double otherwise) {
    return Double.isNaN(fixed) ? otherwise : fixed;
  }
}
