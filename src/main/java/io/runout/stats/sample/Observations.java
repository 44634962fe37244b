package io.runout.stats.sample;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * What a model is fitted to: lives, each with its explanatory variables and its entry age. Rows
 * that share both are tallied together, so a plain sample is one stratum. Equal data give equal
 * strata, whatever the order of their rows and whether they were counted or repeated.
 *
 * @param strata in ascending order of their variables
 */
public record Observations(List<Stratum> strata) {
  /** The entry age of specimens that were watched from the start. */
  public static final double NO_ENTRY = Double.NEGATIVE_INFINITY;

  /** The variables of a plain sample. */
  public static final double[] NO_VARIABLES = {};

  private static final Comparator<Row> BY_STRATUM =
      Comparator.<Row, double[]>comparing(Row::variables, Arrays::compare)
          .thenComparingDouble(Row::entry);

  /**
   * The specimens that share their variables and their entry age.
   *
   * @param entry the age at which they came under observation; any that failed sooner were never
   *     recorded
   */
  public record Stratum(double[] variables, double entry, Sample sample) {
    public Stratum with(Sample other) {
      return new Stratum(variables, entry, other);
    }

    /** Its failures, run-outs and intervals, without their origins. */
    public List<Row> rows() {
      List<Row> rows = new ArrayList<>();
      for (Interval record : sample.records()) {
        rows.add(new Row(variables, entry, record.lower(), record.upper(), record.count()));
      }
      return rows;
    }
  }

  /**
   * So many specimens whose lives lie between two ends: equal ends for an exact life, and an
   * infinite upper one for a run-out.
   */
  public record Row(double[] variables, double entry, double lower, double upper, double count) {

    public boolean failed() {
      return upper != Double.POSITIVE_INFINITY;
    }
  }

  public static Observations of(Sample sample) {
    return new Observations(List.of(new Stratum(NO_VARIABLES, NO_ENTRY, sample)));
  }

  public static Observations of(Collection<Row> rows) {
    List<Row> sorted = rows.stream().filter(row -> row.count() > 0).sorted(BY_STRATUM).toList();
    List<Stratum> strata = new ArrayList<>();
    List<Interval> records = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      Row row = sorted.get(i);
      records.add(new Interval(row.lower(), row.upper(), row.count()));
      if (i + 1 == sorted.size() || BY_STRATUM.compare(row, sorted.get(i + 1)) != 0) {
        strata.add(new Stratum(row.variables(), row.entry(), Sample.of(records)));
        records.clear();
      }
    }
    return new Observations(List.copyOf(strata));
  }

  /** The specimens of several sets of observations, with their origins. */
  public static Observations pool(List<Observations> parts) {
    Map<Stratum, List<Sample>> samples =
        new TreeMap<>(
            Comparator.<Stratum, double[]>comparing(Stratum::variables, Arrays::compare)
                .thenComparingDouble(Stratum::entry));
    for (Observations part : parts) {
      for (Stratum stratum : part.strata) {
        samples.computeIfAbsent(stratum, any -> new ArrayList<>()).add(stratum.sample());
      }
    }
    List<Stratum> strata = new ArrayList<>();
    samples.forEach(
        (stratum, own) -> strata.add(own.size() == 1 ? stratum : stratum.with(Sample.pool(own))));
    return new Observations(strata);
  }

  public List<Row> rows() {
    return strata.stream().flatMap(stratum -> stratum.rows().stream()).toList();
  }

  /** All lives, whatever their variables and entry ages. */
  public Sample pooled() {
    return strata.size() == 1
        ? strata.get(0).sample()
        : Sample.pool(strata.stream().map(Stratum::sample).toList());
  }

  /** Whether any specimen came under observation late. */
  public boolean isTruncated() {
    for (int i = 0; i < strata.size(); i++) {
      if (strata.get(i).entry() != NO_ENTRY) {
        return true;
      }
    }
    return false;
  }

  /** All lives with their entry ages, whatever their variables. */
  public RiskSet risks() {
    if (!isTruncated()) {
      return RiskSet.of(pooled());
    }
    double[] entries = new double[strata.size()];
    double[] counts = new double[entries.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = strata.get(i).entry();
      counts[i] = entries[i] == NO_ENTRY ? 0 : strata.get(i).sample().size();
    }
    return new RiskSet(pooled(), Tally.of(entries, counts));
  }

  /** The runs of strata that differ in their entry ages alone. */
  public List<Observations> conditions() {
    List<Observations> conditions = new ArrayList<>();
    for (int from = 0, to = 1; to <= strata.size(); to++) {
      if (to == strata.size()
          || !Arrays.equals(strata.get(from).variables(), strata.get(to).variables())) {
        conditions.add(
            to - from == strata.size() ? this : new Observations(strata.subList(from, to)));
        from = to;
      }
    }
    return conditions;
  }

  /**
   * The stretches of age over which some specimen was always known to be running, in order. Only a
   * model can tell what happens between them.
   */
  public List<RiskSet> stretches() {
    if (!isTruncated()) {
      return List.of(risks());
    }
    List<Stratum> watched =
        strata.stream()
            .filter(stratum -> stratum.sample().longest() > stratum.entry())
            .sorted(Comparator.comparingDouble(Stratum::entry))
            .toList();
    List<RiskSet> stretches = new ArrayList<>();
    double running = NO_ENTRY;
    for (int from = 0, to = 1; to <= watched.size(); to++) {
      Sample sample = watched.get(to - 1).sample();
      running = Math.max(running, Math.nextDown(sample.failures().max()));
      running = Math.max(running, sample.runouts().max());
      for (Interval interval : sample.intervals()) {
        running = Math.max(running, interval.lower());
      }
      if (to == watched.size() || watched.get(to).entry() > running) {
        stretches.add(new Observations(watched.subList(from, to)).risks());
        from = to;
      }
    }
    return stretches;
  }

  /** The lives, for a method that can allow for neither variables nor entry ages. */
  public Sample plain() {
    if (strata.size() != 1 || strata.get(0).entry() != NO_ENTRY) {
      throw new NotEstimableException(Message.of("fit.no-variables"));
    }
    return strata.get(0).sample();
  }

  /** The number of specimens. */
  public double size() {
    return sum(Sample::size);
  }

  /** The number of failures. */
  public double failed() {
    return sum(Sample::failed);
  }

  /** The failures alone. */
  public Observations failures() {
    return map(sample ->
            new Sample(sample.failures(), Tally.EMPTY, sample.intervals(), sample.byOrigin()))
        .where(stratum -> stratum.sample().size() > 0);
  }

  public Observations where(Predicate<Stratum> test) {
    return new Observations(strata.stream().filter(test).toList());
  }

  /** The same strata, each with its lives changed. */
  public Observations map(UnaryOperator<Sample> change) {
    List<Stratum> changed = new ArrayList<>(strata.size());
    for (Stratum stratum : strata) {
      changed.add(stratum.with(change.apply(stratum.sample())));
    }
    return new Observations(changed);
  }

  /**
   * The values of the first variable, which on a curve is the load, with their numbers of
   * specimens.
   */
  public Tally loads() {
    return Tally.of(
        strata.stream().mapToDouble(stratum -> stratum.variables()[0]).toArray(),
        strata.stream().mapToDouble(stratum -> stratum.sample().size()).toArray());
  }

  private double sum(ToDoubleFunction<Sample> count) {
    double sum = 0;
    for (int i = 0; i < strata.size(); i++) {
      sum += count.applyAsDouble(strata.get(i).sample());
    }
    return sum;
  }
}
