package io.runout.starter.reading;

import static io.runout.starter.reading.Association.beside;
import static io.runout.starter.reading.Association.centred;
import static io.runout.starter.reading.Association.dot;

import io.runout.starter.table.Column;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/**
 * What a reading's load and groups leave unexplained of its lives, and F tests of whether another
 * column explains that. The tests are rough: they rank readings, and reach no report.
 */
final class Scatter {
  private static final int MOST_SPECIMENS = 5000;

  /** The row of each specimen. */
  private final int[] rows;

  private final int[] groups;

  /** Log loads, all 0 where there are none. */
  private final double[] loads;

  /** Log lives, or their log-rank scores; NaN for a specimen that is left out. */
  private final double[] lives;

  Scatter(Reading reading) {
    // Doubtful counts would make any chance difference look significant, and so speak for
    // themselves.
    boolean isCounted =
        reading.find(Role.COUNT).filter(count -> count.weight() > Ranking.NEAR).isPresent();
    int most = isCounted ? MOST_SPECIMENS / reading.table().rows() : 1;
    rows =
        reading
            .table()
            .eachRow()
            .flatMap(
                row ->
                    IntStream.range(0, (int) Math.min(most, reading.count(row))).map(each -> row))
            .toArray();
    groups = labels(reading.groups());
    loads = logs(reading.loads().orElseGet(() -> new double[reading.table().rows()]));
    boolean[] failedRows = reading.failed();
    boolean[] failed = new boolean[rows.length];
    IntStream.range(0, rows.length).forEach(each -> failed[each] = failedRows[rows[each]]);
    double[] all = beside(logs(reading.rowLives()), loads);
    if (reading.has(Role.LOAD) || Arrays.stream(rows).allMatch(row -> failedRows[row])) {
      // Beside a load, the run-outs lie off the line.
      Arrays.setAll(all, each -> failed[each] ? all[each] : Double.NaN);
      lives = all;
    } else {
      lives = logRankScores(all, failed);
    }
  }

  /** The p-value of a column's cells as further groups. */
  double split(Column column) {
    int[] finer = Association.crossed(groups, labels(column.labels()));
    return pValue(
        residuals(lives, groups),
        residuals(lives, finer),
        count(finer, lives) - count(groups, lives),
        count(lives) - count(finer, lives) - 1);
  }

  /** The p-value of a column's numbers as a further slope. */
  double trend(Column column) {
    double[] numbers = logs(column.values());
    double[] known = beside(lives, numbers);
    double[] left = residuals(known, groups);
    return pValue(
        left,
        without(left, residuals(beside(numbers, known), groups)),
        1,
        count(known) - count(groups, known) - 2);
  }

  /** What is left of the values beside parallel lines in log load, one for each group. */
  private double[] residuals(double[] values, int[] labels) {
    return without(centred(values, labels), centred(beside(loads, values), labels));
  }

  private int[] labels(int[] ofRows) {
    return Association.crossed(
        Arrays.stream(rows).map(row -> ofRows[row]).toArray(), new int[rows.length]);
  }

  /** Each specimen's number, as a logarithm if all are above zero. */
  private double[] logs(double[] ofRows) {
    boolean arePositive = Arrays.stream(ofRows).noneMatch(value -> value <= 0);
    return Arrays.stream(rows)
        .mapToDouble(row -> arePositive ? StrictMath.log(ofRows[row]) : ofRows[row])
        .toArray();
  }

  /** The Nelson-Aalen hazard that each row has run, less 1 if it failed. */
  private static double[] logRankScores(double[] lives, boolean[] failed) {
    List<Integer> order =
        IntStream.range(0, lives.length)
            .filter(row -> !Double.isNaN(lives[row]))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(row -> lives[row])
                    .thenComparing(row -> !failed[row]))
            .toList();
    Map<Double, Double> hazards = new HashMap<>();
    double hazard = 0;
    for (int rank = 0; rank < order.size(); rank++) {
      hazard += failed[order.get(rank)] ? 1.0 / (order.size() - rank) : 0;
      hazards.put(lives[order.get(rank)], hazard);
    }
    return IntStream.range(0, lives.length)
        .mapToDouble(row -> hazards.getOrDefault(lives[row], Double.NaN) - (failed[row] ? 1 : 0))
        .toArray();
  }

  private static double pValue(double[] before, double[] after, long gained, long left) {
    double share = dot(after, after) / dot(before, before);
    return gained < 1 || left < 1 || !(share < 1)
        ? 1
        : Beta.regularizedBeta(share, left / 2.0, gained / 2.0);
  }

  private static double[] without(double[] y, double[] x) {
    double slope = dot(x, x) > 1e-12 ? dot(x, y) / dot(x, x) : 0;
    return IntStream.range(0, y.length).mapToDouble(row -> y[row] - slope * x[row]).toArray();
  }

  private static long count(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).count();
  }

  private static long count(int[] groups, double[] values) {
    return IntStream.range(0, values.length)
        .filter(row -> Double.isFinite(values[row]))
        .map(row -> groups[row])
        .distinct()
        .count();
  }
}
