package io.runout.stats.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The lives of one group of specimens.
 *
 * @param failures the exact lives
 * @param runouts the times at which specimens were still running
 * @param intervals the left- and interval-censored failures
 * @param byOrigin the same failures and intervals again, split by the name of their origin, with
 *     {@link #UNKNOWN_ORIGIN} for the rest; empty where no origin is known
 */
public record Sample(
    Tally failures, Tally runouts, List<Interval> intervals, Map<String, Sample> byOrigin) {
  public static final String UNKNOWN_ORIGIN = "";
  public static final Sample EMPTY = of(Tally.EMPTY, Tally.EMPTY);

  public Sample {
    intervals = Interval.merge(intervals);
    byOrigin = byOrigin.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(byOrigin));
  }

  public static Sample of(Tally failures, Tally runouts) {
    return new Sample(failures, runouts, List.of(), Map.of());
  }

  public static Sample complete(double... lives) {
    return of(Tally.of(lives), Tally.EMPTY);
  }

  /**
   * The sample of some records, among which equal ends are an exact life and an infinite upper end
   * is a run-out.
   */
  public static Sample of(List<Interval> records) {
    return new Sample(
        tally(records, record -> record.lower() == record.upper()),
        tally(records, Interval::isRunout),
        records.stream()
            .filter(record -> record.lower() < record.upper() && !record.isRunout())
            .toList(),
        Map.of());
  }

  private static Tally tally(List<Interval> records, Predicate<Interval> test) {
    double[] times = new double[records.size()];
    double[] counts = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = records.get(i).lower();
      counts[i] = test.test(records.get(i)) ? records.get(i).count() : 0;
    }
    return Tally.of(times, counts);
  }

  /** The reverse of {@link #of(List)}: the failures, the run-outs and then the intervals. */
  public List<Interval> records() {
    List<Interval> records = new ArrayList<>();
    for (int i = 0; i < failures.size(); i++) {
      records.add(new Interval(failures.value(i), failures.value(i), failures.count(i)));
    }
    for (int i = 0; i < runouts.size(); i++) {
      records.add(new Interval(runouts.value(i), Double.POSITIVE_INFINITY, runouts.count(i)));
    }
    records.addAll(intervals);
    return records;
  }

  /** The specimens of several samples, with their origins. */
  public static Sample pool(List<Sample> samples) {
    Map<String, List<Sample>> parts = new TreeMap<>();
    if (samples.stream().anyMatch(sample -> !sample.byOrigin.isEmpty())) {
      for (Sample sample : samples) {
        (sample.byOrigin.isEmpty()
                ? Map.of(
                    UNKNOWN_ORIGIN,
                    new Sample(sample.failures, Tally.EMPTY, sample.intervals, Map.of()))
                : sample.byOrigin)
            .forEach(
                (origin, part) ->
                    parts.computeIfAbsent(origin, any -> new ArrayList<>()).add(part));
      }
    }
    Map<String, Sample> byOrigin = new TreeMap<>();
    parts.forEach((origin, own) -> byOrigin.put(origin, pool(own)));
    return new Sample(
        Tally.pool(samples.stream().map(Sample::failures).toList()),
        Tally.pool(samples.stream().map(Sample::runouts).toList()),
        samples.stream().flatMap(sample -> sample.intervals.stream()).toList(),
        byOrigin);
  }

  /**
   * The sample as a law of positive values reads it: an interval from zero is open below, and a
   * run-out at zero says nothing.
   */
  public Sample aboveZero() {
    boolean hasIdle = runouts.countAt(0) > 0;
    if (!hasIdle && intervals.stream().noneMatch(interval -> interval.lower() == 0)) {
      return this;
    }
    Map<String, Sample> parts = new TreeMap<>();
    byOrigin.forEach((origin, part) -> parts.put(origin, part.aboveZero()));
    return new Sample(
        failures,
        runouts.recounted(
            IntStream.range(0, runouts.size())
                .mapToDouble(i -> runouts.value(i) == 0 ? 0 : runouts.count(i))
                .toArray()),
        intervals.stream()
            .map(
                each ->
                    each.lower() == 0
                        ? new Interval(Double.NEGATIVE_INFINITY, each.upper(), each.count())
                        : each)
            .toList(),
        parts);
  }

  /** The number of specimens. */
  public double size() {
    return failed() + runouts.total();
  }

  /** The number of failures, exact or within an interval. */
  public double failed() {
    double failed = failures.total();
    for (int i = 0; i < intervals.size(); i++) {
      failed += intervals.get(i).count();
    }
    return failed;
  }

  public boolean isComplete() {
    return runouts.isEmpty() && intervals.isEmpty();
  }

  /** The earliest time by which a specimen is known to have failed. */
  public double firstFailure() {
    return intervals.isEmpty()
        ? failures.min()
        : Math.min(failures.min(), intervals.get(0).upper());
  }

  /** The latest time by which a specimen is known to have failed. */
  public double lastFailure() {
    return intervals.isEmpty()
        ? failures.max()
        : Math.max(failures.max(), intervals.get(intervals.size() - 1).upper());
  }

  /** For each failure, the time by which it is known to have happened. */
  public Tally failureTimes() {
    return failures.plus(
        Tally.of(
            intervals.stream().mapToDouble(Interval::upper).toArray(),
            intervals.stream().mapToDouble(Interval::count).toArray()));
  }

  /** The latest time of any record. */
  public double longest() {
    return Math.max(lastFailure(), runouts.max());
  }

  /** The number of different records. */
  public int rows() {
    return failures.size() + runouts.size() + intervals.size();
  }

  /** The share of the failures whose origin is known. */
  public double knownShare() {
    return byOrigin.isEmpty()
        ? 0
        : 1 - byOrigin.getOrDefault(UNKNOWN_ORIGIN, EMPTY).failed() / failed();
  }
}
