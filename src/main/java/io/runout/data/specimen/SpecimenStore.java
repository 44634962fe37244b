package io.runout.data.specimen;

import io.runout.data.Extent;
import io.runout.data.Specimens;
import io.runout.data.Strata;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import io.runout.study.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of one group, in columns of primitive numbers. */
final class SpecimenStore implements Specimens {

  private final IntFunction<Location> places;
  private final IntFunction<String> ids;
  private final PackedColumn lowers = new PackedColumn();
  private final PackedColumn intervalEnds = new PackedColumn();
  private final PackedColumn extraCounts = new PackedColumn();
  private final PackedColumn loads = new PackedColumn();
  private final PackedColumn entries = new PackedColumn();
  private final PackedColumn linesSkipped = new PackedColumn();
  private final PackedColumn rowsOfOthers = new PackedColumn();
  private final Texts modes = new Texts();
  private final Texts batches = new Texts();
  private final BitSet runouts = new BitSet();
  private final BitSet retired = new BitSet();
  private final BitSet intervals = new BitSet();
  private final Range valueRange = new Range();
  private final Range loadRange = new Range();
  private double specimens;
  private double failed;
  private int rows;
  private int firstLine;
  private boolean hasValues;
  private boolean hasLoads;
  private boolean hasEntries;

  /** Whether each row is one failure or run-out, of no known origin. */
  private boolean isPlain = true;

  private @Nullable Sample sample;
  private @Nullable Observations observations;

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
      if (specimen.isRetired) {
        retired.set(rows);
      }
    } else if (specimen.lower < specimen.upper) {
      isPlain = false;
      intervals.set(rows);
      intervalEnds.set(rows, specimen.upper);
    }
    if (specimen.count != 1) {
      isPlain = false;
      extraCounts.set(rows, specimen.count - 1);
    }
    if (specimen.entry > 0) {
      hasEntries = true;
      entries.set(rows, specimen.entry);
    }
    firstLine = rows == 0 ? specimen.line - specimen.tableRow : firstLine;
    linesSkipped.set(rows, specimen.line - specimen.tableRow - firstLine);
    rowsOfOthers.set(rows, specimen.tableRow - rows);
    if (specimen.failed && !specimen.mode.isEmpty()) {
      isPlain = false;
      modes.set(rows, specimen.mode);
    }
    if (!specimen.batch.isEmpty()) {
      batches.set(rows, specimen.batch);
    }
    rows++;
    if (specimen.count > 0) {
      specimens += specimen.count;
      failed += specimen.failed ? specimen.count : 0;
      valueRange.add(specimen.lower);
      if (specimen.failed && specimen.lower < specimen.upper) {
        valueRange.add(specimen.upper);
      }
      if (hasLoads) {
        loadRange.add(specimen.load);
      }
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
  public boolean isInService(int row) {
    return runouts.get(row) && !retired.get(row);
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
  public double entry(int row) {
    return hasEntries && entries.get(row) > 0 ? entries.get(row) : Observations.NO_ENTRY;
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
      sample =
          hasValues && isPlain
              ? plainSample()
              : Strata.sample(this, IntStream.range(0, hasValues ? rows : 0).toArray());
    }
    return sample;
  }

  /** The usual case needs no lists of rows, which on a million take longer than the sorting. */
  private Sample plainSample() {
    long[] bits = Arrays.copyOf(runouts.toLongArray(), rows / Long.SIZE + 1);
    int running = runouts.cardinality();
    return Strata.sorted(
        rows,
        i -> Tally.adopt(lowers.select(bits, i, i == 0 ? rows - running : running)),
        List.of());
  }

  @Override
  public synchronized Observations observations() {
    if (observations == null) {
      observations = hasEntries ? Strata.of(this, List.of()) : Observations.of(sample());
    }
    return observations;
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
      codes.set(
          row,
          codeByText.computeIfAbsent(
              text,
              added -> {
                texts.add(added);
                return texts.size() - 1;
              }));
    }

    String get(int row) {
      return texts.get((int) codes.get(row));
    }
  }
}
