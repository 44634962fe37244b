package io.runout.stats.flaw;

import io.runout.stats.Quick;
import io.runout.stats.law.Weibull;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The laws from which the search climbs. Each population starts as a rough fit to a window: a run
 * of neighbouring failures.
 */
final class FlawStarts {
  /**
   * The windows' lengths fall by this factor, down to two failures or to a fortieth of them all.
   */
  private static final double NARROWING = 1.8;

  private static final int MOST_WINDOWS_ACROSS = 40;

  private final Constraints constraints;
  private final Origins data;
  private final Tally failures;
  private final Tally everyone;

  /** Takes data that are coarse already. */
  FlawStarts(Constraints constraints, Origins data) {
    this.constraints = constraints;
    this.data = data;
    this.failures = Coarse.of(times(data.pooled()));
    this.everyone = failures.plus(data.runouts());
  }

  /** Each population fitted to the failures known to be its own, or else to all. */
  FlawDistribution byOrigin() {
    Tally[] parts =
        data.known().stream()
            .map(own -> own.failed() > 0 ? times(own) : failures)
            .toArray(Tally[]::new);
    return fitted(parts, i -> 1, i -> 0.5, -1);
  }

  /**
   * Laws drawn at random, half with the failures cut into runs and half with windows that may
   * overlap. The seed is fixed.
   */
  List<FlawDistribution> scattered(int count) {
    SplittableRandom random = new SplittableRandom(1);
    List<FlawDistribution> starts = new ArrayList<>();
    int size = constraints.size();
    for (int start = 0; start < count; start++) {
      double[] cuts =
          DoubleStream.concat(DoubleStream.of(0, 1), random.doubles(size - 1)).sorted().toArray();
      Tally[] parts = new Tally[size];
      for (int i = 0; i < size; i++) {
        int run = (i + start / 2) % size;
        Sample own = data.known().get(i);
        parts[i] =
            own.failed() > 0 && start % 4 < 3
                ? times(own)
                : start % 2 == 0
                    ? window(cuts[run], cuts[run + 1])
                    : window(random.nextDouble(-0.3, 1), random.nextDouble(0, 1.3));
      }
      starts.add(
          fitted(
              parts,
              i -> Quick.exp(random.nextDouble(-0.8, 0.4)),
              i -> Quick.exp(random.nextDouble(-2.5, 1)),
              random.nextInt(-1, size)));
    }
    return starts;
  }

  /**
   * Laws in which one population has the first or the last few failures, and the others share the
   * rest in runs.
   */
  List<FlawDistribution> ends() {
    List<FlawDistribution> starts = new ArrayList<>();
    int size = constraints.size();
    for (double few : new double[] {2, 3, 5, -2, -3, -5}) {
      double share = Math.min(0.5, Math.abs(few) / failures.size());
      double from = few > 0 ? share : 0;
      double run = (1 - share) / (size - 1);
      for (int slot = 0; slot < size; slot++) {
        Tally[] parts = new Tally[size];
        for (int i = 0; i < size; i++) {
          int place = i < slot ? i : i - 1;
          parts[i] =
              i != slot
                  ? window(from + place * run, from + (place + 1) * run)
                  : few > 0 ? window(0, share) : window(1 - share, 1);
        }
        starts.add(fitted(parts, i -> 0.7, i -> 0.5, (slot + size - 1) % size));
      }
    }
    return starts;
  }

  /**
   * A law of one population fewer, with the missing one put on each window in turn, and last on top
   * of another.
   */
  List<FlawDistribution> added(FlawDistribution fewer, int slot) {
    List<FlawDistribution> starts = new ArrayList<>();
    int rows = failures.size();
    for (double length = rows / NARROWING;
        length >= Math.max(1.5, (double) rows / MOST_WINDOWS_ACROSS);
        length /= NARROWING) {
      int steps = (int) Math.ceil((rows - length) / Math.max(1, length * 0.7));
      for (int step = 0; step <= steps; step++) {
        double from = (rows - length) * step / steps;
        Tally part = window(from / rows, (from + length) / rows);
        starts.add(
            inserted(
                fewer, slot, rough(slot, part, 1, 0.5, false), part.total() / everyone.total()));
      }
    }
    starts.add(inserted(fewer, slot, fewer.population(0), 0.5));
    return starts;
  }

  /** A law with one threshold moved to places below the data and between the early failures. */
  List<FlawDistribution> shifted(FlawDistribution law, int population, int places) {
    Weibull own = law.population(population);
    double life = own.threshold() + own.scale();
    double first = constraints.first();
    double[] gaps =
        IntStream.range(1, failures.size())
            .mapToDouble(i -> 0.3 * failures.value(i - 1) + 0.7 * failures.value(i))
            .filter(at -> at < Math.min(own.quantile(0.5), constraints.ceilings()[population]))
            .toArray();
    int count = Math.min(places, gaps.length);
    return DoubleStream.concat(
            DoubleStream.of(first - own.scale(), 0, 0.6 * first, 0.95 * first),
            IntStream.range(0, count).mapToDouble(i -> gaps[i * gaps.length / count]))
        .filter(threshold -> threshold < life)
        // The characteristic life and the slope of the curve there stay as they are.
        .mapToObj(
            threshold ->
                law.with(
                    population,
                    new Weibull(
                        allowed(population, own.shape() * (life - threshold) / own.scale()),
                        life - threshold,
                        threshold)))
        .map(this::feasible)
        .toList();
  }

  /**
   * A law with the fixed values in place, and a threshold lowered if none lies below the first
   * failure.
   */
  FlawDistribution feasible(FlawDistribution law) {
    Weibull[] populations =
        IntStream.range(0, law.size()).mapToObj(law::population).toArray(Weibull[]::new);
    double[] weights =
        IntStream.range(0, law.kinds())
            .mapToDouble(kind -> Math.max(1e-3, law.weight(kind)))
            .toArray();
    FlawDistribution imposed = constraints.impose(populations, weights);
    Optional<Integer> lowest =
        IntStream.range(0, law.size())
            .filter(constraints::hasFreeThreshold)
            .boxed()
            .min(Comparator.comparingDouble(i -> imposed.population(i).threshold()));
    if (imposed.lowestThreshold() < constraints.first() || lowest.isEmpty()) {
      return imposed;
    }
    Weibull own = imposed.population(lowest.get());
    double threshold = constraints.first() / 2;
    populations[lowest.get()] =
        new Weibull(own.shape(), own.scale() + own.threshold() - threshold, threshold);
    return constraints.impose(populations, weights);
  }

  private FlawDistribution inserted(FlawDistribution fewer, int slot, Weibull added, double share) {
    Arrangement arrangement = constraints.given().arrangement();
    Weibull[] populations = new Weibull[constraints.size()];
    double[] weights = new double[arrangement.kinds(populations.length)];
    Arrays.setAll(populations, i -> i == slot ? added : fewer.population(i < slot ? i : i - 1));
    Arrays.setAll(
        weights,
        kind ->
            kind == slot
                ? share
                : (1 - share)
                    * (fewer.kinds() == 1 ? 1 : fewer.weight(kind < slot ? kind : kind - 1)));
    return feasible(new FlawDistribution(arrangement, populations, weights));
  }

  /**
   * A law with each population fitted to its part of the failures.
   *
   * @param holder the population that the run-outs are put down to; −1 to spread them over all
   */
  private FlawDistribution fitted(
      Tally[] parts, IntToDoubleFunction steepening, IntToDoubleFunction margin, int holder) {
    Arrangement arrangement = constraints.given().arrangement();
    Weibull[] populations = new Weibull[parts.length];
    double[] weights = new double[arrangement.kinds(parts.length)];
    Arrays.setAll(
        populations,
        i ->
            rough(
                i,
                parts[i],
                steepening.applyAsDouble(i),
                margin.applyAsDouble(i),
                holder < 0 || holder == i));
    Arrays.setAll(
        weights,
        kind ->
            (parts[kind].total() + (kind == holder ? data.runouts().total() : 0))
                / everyone.total());
    return feasible(new FlawDistribution(arrangement, populations, weights));
  }

  /**
   * A Weibull law for some failures: its shape from their logarithms' scatter, and the likeliest
   * scale for that shape.
   *
   * @param margin how far a free threshold lies below them, relative to the distance from their
   *     first to their middle
   */
  private Weibull rough(
      int population, Tally part, double steepening, double margin, boolean hasRunouts) {
    Weibull given = constraints.given().population(population);
    double reach = Math.max(part.value(part.size() / 2) - part.min(), 0.05 * part.min());
    double threshold =
        Constraints.or(
            given.threshold(),
            Math.max(0, Math.min(part.min(), constraints.ceilings()[population]) - margin * reach));
    double total = 0;
    double mean = 0;
    double squares = 0;
    for (int row = 0; row < part.size(); row++) {
      if (part.value(row) > threshold) {
        double offset = Quick.log(part.value(row) - threshold) - mean;
        total += part.count(row);
        mean += offset * part.count(row) / total;
        squares += part.count(row) * offset * offset * (1 - part.count(row) / total);
      }
    }
    double shape =
        Constraints.or(
            given.shape(),
            allowed(
                population,
                steepening * Math.min(100, Math.PI / Math.sqrt(6 * squares / total + 1e-300))));
    Tally exposed =
        constraints.given().arrangement().isUniversal(population)
            ? everyone
            : hasRunouts ? part.plus(data.runouts()) : part;
    double latest = Math.max(exposed.max(), part.max()) - threshold;
    if (total == 0) {
      return new Weibull(1, constraints.longest(), threshold);
    }
    double exposure = 0;
    for (int row = 0; row < exposed.size(); row++) {
      exposure +=
          exposed.count(row)
              * StrictMath.pow(Math.max(0, exposed.value(row) - threshold) / latest, shape);
    }
    return new Weibull(shape, latest * StrictMath.pow(exposure / total, 1 / shape), threshold);
  }

  /** A shape, brought well within its limits. */
  private double allowed(int population, double shape) {
    return Math.min(
        0.8 * constraints.mostShapes()[population],
        Math.max(Math.max(0.2, 1.3 * constraints.leastShapes()[population]), shape));
  }

  /** The failures between two shares of their rows, given in either order; at least one. */
  private Tally window(double one, double other) {
    int rows = failures.size();
    int from = (int) Math.max(0, Math.min(rows - 1, Math.round(Math.min(one, other) * rows)));
    int to = (int) Math.max(from + 1, Math.min(rows, Math.round(Math.max(one, other) * rows)));
    return Tally.of(
        IntStream.range(from, to).mapToDouble(failures::value).toArray(),
        IntStream.range(from, to).mapToDouble(failures::count).toArray());
  }

  /** The failures' times, with those in an interval at its middle. */
  private static Tally times(Sample sample) {
    return sample
        .failures()
        .plus(
            Tally.of(
                sample.intervals().stream()
                    .mapToDouble(interval -> (Math.max(0, interval.lower()) + interval.upper()) / 2)
                    .toArray(),
                sample.intervals().stream().mapToDouble(Interval::count).toArray()));
  }
}
