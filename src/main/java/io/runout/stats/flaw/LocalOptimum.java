package io.runout.stats.flaw;

import io.runout.stats.Quick;
import io.runout.stats.law.Weibull;
import io.runout.stats.likelihood.Cholesky;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Maximizer;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where one climb ended, and what that says about the populations. */
record LocalOptimum(FlawDistribution law, double value, Nature nature) {
  /**
   * A population that caused fewer failures than this, or a kind of specimen with less weight, is
   * not there.
   */
  private static final double ABSENT = 1e-4;

  /** A coordinate with a greater variance than this lies along a ridge. */
  private static final double RIDGE = 1e3;

  /** The relative difference within which two populations on a ridge are the same. */
  private static final double ALIKE = 0.02;

  /** The ways in which a climb ends. */
  enum Nature {
    /** At an interior maximum. */
    PROPER,
    /** With a population that causes no failure, or two that are the same. */
    FEWER,
    /** With both populations in every specimen, in a partially concurrent model. */
    CONCURRENT,
    /** With a population on the limit of its shape. */
    STEEP,
    /** With a threshold running into a failure or away from the data. */
    THRESHOLD,
    /** Nowhere. */
    LOST
  }

  /**
   * Refuses shortened steps after so many. A climb to a smooth maximum needs few, while one whose
   * threshold is caught on a failure would spend thousands.
   */
  private static final class LimitedLineSearch implements Objective {
    private final Objective objective;
    private int left = 100;

    LimitedLineSearch(Objective objective) {
      this.objective = objective;
    }

    @Override
    public double value(double[] theta) {
      return left-- > 0 ? objective.value(theta) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public Expansion expand(double[] theta) {
      return objective.expand(theta);
    }
  }

  static LocalOptimum climb(
      Criterion criterion, Constraints constraints, Origins data, FlawDistribution start) {
    FlawCoordinates coordinates = new FlawCoordinates(constraints, start);
    List<Range> ranges = coordinates.ranges();
    Optimum optimum =
        Maximizer.climb(
            new LimitedLineSearch(criterion.on(coordinates)), coordinates.theta(start), ranges);
    FlawDistribution law = coordinates.law(optimum.theta());
    if (!optimum.expansion().isFinite()) {
      return new LocalOptimum(law, Double.NEGATIVE_INFINITY, Nature.LOST);
    }
    boolean isPeak = optimum.isInterior() && !(hasTwins(law) && isRidge(optimum));
    return new LocalOptimum(
        law,
        optimum.value(),
        isPeak ? Nature.PROPER : nature(optimum, coordinates, ranges, data.attributed(law)));
  }

  private static Nature nature(
      Optimum optimum, FlawCoordinates coordinates, List<Range> ranges, double[] attributed) {
    FlawDistribution law = coordinates.law(optimum.theta());
    boolean hasThreshold = false;
    boolean runsOff = false;
    for (int c = 0; c < coordinates.size(); c++) {
      Range range = ranges.get(c);
      double at = optimum.theta()[c];
      if (attributed[coordinates.population(c)] > ABSENT) {
        if (coordinates.role(c) == Contribution.SHAPE && at >= range.high()) {
          return Nature.STEEP;
        }
        hasThreshold |= coordinates.role(c) == Contribution.THRESHOLD;
        runsOff |=
            coordinates.role(c) == Contribution.SHAPE
                ? at <= range.low() && !range.lowIsHorizon()
                : coordinates.role(c) == Contribution.THRESHOLD
                    && (at <= range.low() || at >= range.high());
      }
    }
    if (runsOff || (hasThreshold && optimum.ending() == Optimum.Ending.UNFINISHED)) {
      return Nature.THRESHOLD;
    }
    if (Arrays.stream(attributed).anyMatch(count -> count < ABSENT)) {
      return Nature.FEWER;
    }
    if (law.arrangement() == Arrangement.PARTIALLY_CONCURRENT && law.weight(0) < ABSENT) {
      return Nature.CONCURRENT;
    }
    return hasTwins(law) && isRidge(optimum)
        ? Nature.FEWER
        : hasThreshold ? Nature.THRESHOLD : Nature.LOST;
  }

  private static boolean isRidge(Optimum optimum) {
    return Cholesky.of(optimum.expansion().hessian(), -1)
        .map(Cholesky::inverse)
        .filter(
            covariance ->
                IntStream.range(0, covariance.length).allMatch(c -> covariance[c][c] < RIDGE))
        .isEmpty();
  }

  /**
   * Whether two populations act as one. Concurrent ones of one shape do so whatever their scales.
   */
  private static boolean hasTwins(FlawDistribution law) {
    for (int i = 0; i < law.size(); i++) {
      for (int j = 0; j < i; j++) {
        Weibull one = law.population(i);
        Weibull other = law.population(j);
        boolean compete = law.fraction(i) > 1 - ABSENT && law.fraction(j) > 1 - ABSENT;
        if (Math.abs(Quick.log(one.shape() / other.shape())) < ALIKE
            && Math.abs(one.threshold() - other.threshold())
                < ALIKE * Math.min(one.scale(), other.scale())
            && (compete || Math.abs(one.mu() - other.mu()) * one.shape() < ALIKE)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isProper() {
    return nature == Nature.PROPER;
  }

  /** Whether it is a sound fit of a simpler model, on the border of this one. */
  boolean isSimpler() {
    return nature == Nature.FEWER || nature == Nature.CONCURRENT;
  }

  LocalOptimum with(FlawDistribution renamed) {
    return new LocalOptimum(renamed, value, nature);
  }
}
