package io.runout.data.specimen;

import io.runout.data.Extent;
import io.runout.data.Specimens;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import io.runout.study.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of one group, in columns of primitive numbers. */
final class SpecimenStore implements Specimens {
  private static final int MANY_ROWS = 20_000;

  private final IntFunction<Location> places;
  private final IntFunction<String> ids;
  private final PackedColumn lowers = new PackedColumn();
  private final PackedColumn intervalEnds = new PackedColumn();
  private final PackedColumn extraCounts = new PackedColumn();
  private final PackedColumn loads = new PackedColumn();
  private final PackedColumn linesSkipped = new PackedColumn();
  private final PackedColumn rowsOfOthers = new PackedColumn();
  private final Texts modes = new Texts();
  private final Texts batches = new Texts();
  private final BitSet runouts = new BitSet();
  private final BitSet intervals = new BitSet();
  private final Range valueRange = new Range();
  private final Range loadRange = new Range();
  private double specimens;
  private double failed;
  private int rows;
  private int firstLine;
  private boolean hasValues;
  private boolean hasLoads;
  private boolean hasCounts;
  private @Nullable Sample sample;

  /** Makes an empty group; {@code places} tells where the value of a given line stands. */
  SpecimenStore(IntFunction<Location> places) {
    this(places, row -> "");
  }

  /** The same, where {@code ids} gives the name of the specimen in a row of the table. */
  SpecimenStore(IntFunction<Location> places, IntFunction<String> ids) {
    this.places = places;
    this.ids = ids;
  }

  void add(Specimen specimen) {
    hasValues = !Double.isNaN(specimen.lower);
    hasLoads = !Double.isNaN(specimen.load);
    if (hasValues) {
      lowers.set(rows, specimen.lower);
    }
    if (hasLoads) {
      loads.set(rows, specimen.load);
    }
    if (!specimen.failed) {
      runouts.set(rows);
    } else if (specimen.lower < specimen.upper) {
      intervals.set(rows);
      intervalEnds.set(rows, specimen.upper);
    }
    if (specimen.count != 1) {
      hasCounts = true;
      extraCounts.set(rows, specimen.count - 1);
    }
    firstLine = rows == 0 ? specimen.line - specimen.tableRow : firstLine;
    linesSkipped.set(rows, specimen.line - specimen.tableRow - firstLine);
    rowsOfOthers.set(rows, specimen.tableRow - rows);
    if (specimen.failed) {
      modes.set(rows, specimen.mode);
    }
    batches.set(rows, specimen.batch);
    rows++;
    if (specimen.count > 0) {
      specimens += specimen.count;
      failed += specimen.failed ? specimen.count : 0;
      valueRange.add(specimen.lower);
      valueRange.add(specimen.upper);
      loadRange.add(specimen.load);
    }
  }

  @Override
  public Extent extent() {
    return new Extent(specimens, failed, valueRange.span(), loadRange.span());
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public double lower(int row) {
    return hasValues ? lowers.get(row) : Double.NaN;
  }

  @Override
  public double upper(int row) {
    return intervals.get(row)
        ? intervalEnds.get(row)
        : hasValues && runouts.get(row) ? Double.POSITIVE_INFINITY : lower(row);
  }

  @Override
  public boolean failed(int row) {
    return !runouts.get(row);
  }

  @Override
  public double count(int row) {
    return extraCounts.get(row) + 1;
  }

  @Override
  public double load(int row) {
    return hasLoads ? loads.get(row) : Double.NaN;
  }

  @Override
  public String batch(int row) {
    return batches.get(row);
  }

  @Override
  public String mode(int row) {
    return modes.get(row);
  }

  @Override
  public String id(int row) {
    return ids.apply(tableRow(row));
  }

  @Override
  public int tableRow(int row) {
    return row + (int) rowsOfOthers.get(row);
  }

  @Override
  public Location at(int row) {
    return places.apply(firstLine + tableRow(row) + (int) linesSkipped.get(row));
  }

  @Override
  public synchronized Sample sample() {
    if (sample == null) {
      sample = hasValues ? tallyAll() : Sample.EMPTY;
    }
    return sample;
  }

  private Sample tallyAll() {
    // Sorting takes most of the time, so a large group sorts its run-outs on another core.
    // The thread is its own, since a shared pool's threads may all be waiting for this sample.
    Supplier<Tally> running =
        rows < MANY_ROWS
            ? () -> tally(runouts)
            : CompletableFuture.supplyAsync(() -> tally(runouts), task -> new Thread(task).start())
                ::join;
    BitSet failures = new BitSet(rows);
    failures.set(0, rows);
    failures.andNot(runouts);
    Map<String, BitSet> rowsByOrigin = new TreeMap<>();
    for (int row = modes.isEmpty() ? -1 : failures.nextSetBit(0);
        row >= 0;
        row = failures.nextSetBit(row + 1)) {
      if (count(row) > 0) {
        rowsByOrigin.computeIfAbsent(mode(row), mode -> new BitSet()).set(row);
      }
    }
    Map<String, Sample> byOrigin = new TreeMap<>();
    rowsByOrigin.forEach(
        (mode, chosen) -> byOrigin.put(mode, sampleOf(chosen, () -> Tally.EMPTY, Map.of())));
    return sampleOf(
        failures,
        running,
        byOrigin.keySet().equals(Set.of(Sample.UNKNOWN_ORIGIN)) ? Map.of() : byOrigin);
  }

  private Sample sampleOf(BitSet failures, Supplier<Tally> running, Map<String, Sample> byOrigin) {
    // Equal intervals are summed at once, since inspections leave few distinct ones among many
    // rows.
    Map<Interval, Double> counts = new LinkedHashMap<>();
    BitSet inspected = (BitSet) failures.clone();
    inspected.and(intervals);
    inspected.stream()
        .forEach(
            row -> counts.merge(new Interval(lower(row), upper(row), 0), count(row), Double::sum));
    failures.andNot(intervals);
    return new Sample(
        tally(failures),
        running.get(),
        counts.entrySet().stream()
            .map(
                entry ->
                    new Interval(entry.getKey().lower(), entry.getKey().upper(), entry.getValue()))
            .toList(),
        byOrigin);
  }

  private Tally tally(BitSet chosen) {
    if (!hasCounts) {
      return Tally.adopt(values(chosen));
    }
    BitSet counted = new BitSet(rows);
    chosen.stream().filter(row -> count(row) > 0).forEach(counted::set);
    double[] distinct = distinct(values(counted));
    double[] sums = new double[distinct.length];
    counted.stream()
        .forEach(row -> sums[Arrays.binarySearch(distinct, lowers.get(row))] += count(row));
    return Tally.adopt(distinct, sums);
  }

  private double[] values(BitSet chosen) {
    double[] values = new double[chosen.cardinality()];
    for (int i = 0, row = chosen.nextSetBit(0); row >= 0; i++, row = chosen.nextSetBit(row + 1)) {
      values[i] = lowers.get(row);
    }
    return values;
  }

  /** Sorts the values in place, and gives each once. */
  private static double[] distinct(double[] values) {
    Arrays.sort(values);
    int size = 0;
    for (double value : values) {
      if (size == 0 || value != values[size - 1]) {
        values[size++] = value;
      }
    }
    return size == values.length ? values : Arrays.copyOf(values, size);
  }

  /** The least and the greatest of the finite numbers that were added. */
  private static final class Range {
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    void add(double number) {
      if (Double.isFinite(number)) {
        least = number < least ? number : least;
        greatest = number > greatest ? number : greatest;
      }
    }

    Extent.@Nullable Span span() {
      return least > greatest ? null : new Extent.Span(least, greatest);
    }
  }

  /** A column of texts of which few differ. */
  private static final class Texts {
    private final PackedColumn codes = new PackedColumn();
    private final List<String> texts = new ArrayList<>(List.of(""));
    private final Map<String, Integer> codeByText = new HashMap<>();

    void set(int row, String text) {
      if (!text.isEmpty()) {
        codes.set(
            row,
            codeByText.computeIfAbsent(
                text,
                added -> {
                  texts.add(added);
                  return texts.size() - 1;
                }));
      }
    }

    String get(int row) {
      return texts.get((int) codes.get(row));
    }

    boolean isEmpty() {
      return codeByText.isEmpty();
    }
  }
}
