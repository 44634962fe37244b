package io.runout.stats.flaw;

import io.runout.stats.law.Weibull;
import io.runout.stats.resample.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the local maxima of a criterion by climbing from many starts. The starts follow from the
 * data alone, so the same data give the same maxima.
 *
 * @param data as the criterion sees them: without origins where it takes no notice of them
 * @param criteria gives the criterion for the data, or for a model of fewer populations their like
 */
record FlawSearch(Constraints constraints, Origins data, Function<Origins, Criterion> criteria) {
  /** Random starts for each free parameter. */
  private static final int SCATTERED = 12;

  /** Known origins leave few maxima. */
  private static final int SCATTERED_WITH_ORIGINS = 16;

  /** So many of the best optima are built on in the next stage. */
  private static final int LEADERS = 3;

  private static final int MOST_ROUNDS = 3;
  private static final int THRESHOLD_PLACES = 12;

  /** Summits whose values differ by less are the same. */
  private static final double SAME = 1e-7;

  /** The distinct optima, best first. */
  List<LocalOptimum> optima() {
    FlawStarts starts = new FlawStarts(constraints, data);
    FlawDistribution plain = starts.byOrigin();
    boolean isKnown = data.unknown().failed() == 0 || constraints.size() == 1;
    List<FlawDistribution> first = new ArrayList<>(List.of(plain));
    first.addAll(
        starts.scattered(
            isKnown
                ? SCATTERED_WITH_ORIGINS
                : SCATTERED * new FlawCoordinates(constraints, plain).size()));
    if (!isKnown) {
      first.addAll(starts.ends());
      first.addAll(constraints.hasFreeThreshold() ? fromNoThresholds(starts) : fromFewer(starts));
    }
    List<LocalOptimum> found = climb(first, List.of());
    List<LocalOptimum> builtOn = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS && constraints.hasFreeThreshold(); round++) {
      List<LocalOptimum> leaders =
          leaders(found, LEADERS).stream().filter(leader -> !builtOn.contains(leader)).toList();
      builtOn.addAll(leaders);
      found =
          climb(
              leaders.stream()
                  .flatMap(leader -> shifted(starts, leader.law(), THRESHOLD_PLACES))
                  .toList(),
              found);
    }
    return found;
  }

  /**
   * The search for a model with one population fewer, no origins, and nothing fixed but a threshold
   * that all share.
   */
  FlawSearch fewer(double maxShape, boolean byLikelihood) {
    FlawDistribution given = constraints.given();
    int size = given.size() - 1;
    Arrangement arrangement = size > 1 ? given.arrangement() : Arrangement.CONCURRENT;
    Weibull[] populations = new Weibull[size];
    Arrays.fill(populations, new Weibull(Double.NaN, Double.NaN, given.lowestThreshold()));
    double[] weights = new double[arrangement.kinds(size)];
    Arrays.fill(weights, weights.length == 1 ? 1 : Double.NaN);
    Origins pooled = Origins.none(data.pooled(), size);
    return new FlawSearch(
        Constraints.of(
            new FlawDistribution(arrangement, populations, weights),
            pooled,
            maxShape,
            byLikelihood),
        pooled,
        criteria);
  }

  private List<FlawDistribution> fromFewer(FlawStarts starts) {
    double maxShape = Arrays.stream(constraints.mostShapes()).max().orElseThrow();
    List<FlawDistribution> laws = new ArrayList<>();
    for (LocalOptimum base :
        leaders(fewer(maxShape, false).optima(), constraints.size() > 2 ? 2 : 1)) {
      for (int slot = 0; slot < constraints.size(); slot++) {
        int place = slot;
        if (data.labelled() > 0
            || IntStream.range(0, slot)
                .noneMatch(earlier -> constraints.areAlike(earlier, place))) {
          laws.addAll(starts.added(base.law(), slot));
        }
      }
    }
    return laws;
  }

  /** The best laws whose free thresholds are held at zero, with each of those moved. */
  private List<FlawDistribution> fromNoThresholds(FlawStarts starts) {
    FlawDistribution held = constraints.given();
    for (int i = 0; i < held.size(); i++) {
      Weibull own = held.population(i);
      held =
          held.with(i, new Weibull(own.shape(), own.scale(), Constraints.or(own.threshold(), 0)));
    }
    double maxShape = Arrays.stream(constraints.mostShapes()).max().orElseThrow();
    return leaders(
            new FlawSearch(Constraints.of(held, data, maxShape, false), data, criteria).optima(),
            LEADERS)
        .stream()
        .flatMap(leader -> shifted(starts, leader.law(), 3))
        .toList();
  }

  private Stream<FlawDistribution> shifted(FlawStarts starts, FlawDistribution law, int places) {
    return IntStream.range(0, law.size())
        .filter(constraints::hasFreeThreshold)
        .boxed()
        .flatMap(i -> starts.shifted(law, i, places).stream());
  }

  /** The best few proper optima, and the best of any nature. */
  private static List<LocalOptimum> leaders(List<LocalOptimum> optima, int count) {
    return Stream.concat(
            optima.stream().filter(LocalOptimum::isProper).limit(count),
            optima.stream().limit(count > 1 ? count - 1 : 1))
        .distinct()
        .toList();
  }

  /**
   * Climbs from each start, and gives the distinct optima among the new and the known, best first.
   */
  List<LocalOptimum> climb(List<FlawDistribution> starts, List<LocalOptimum> known) {
    Criterion criterion = criteria.apply(data);
    List<LocalOptimum> distinct = new ArrayList<>(known);
    for (LocalOptimum optimum :
        Parallel.map(starts, start -> LocalOptimum.climb(criterion, constraints, data, start))) {
      if (Double.isFinite(optimum.value())
          && distinct.stream()
              .noneMatch(
                  other ->
                      other.nature() == optimum.nature()
                          && Math.abs(other.value() - optimum.value())
                              < SAME + 1e-13 * Math.abs(optimum.value()))) {
        distinct.add(optimum);
      }
    }
    distinct.sort(Comparator.comparingDouble(optimum -> -optimum.value()));
    return distinct;
  }
}
