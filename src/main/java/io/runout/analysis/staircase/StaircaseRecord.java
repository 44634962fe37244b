package io.runout.analysis.staircase;

import io.runout.analysis.result.QuantityName;
import io.runout.data.Specimens;
import io.runout.stats.Caveat;
import io.runout.stats.sample.Tally;
import io.runout.stats.staircase.DixonMood;
import io.runout.stats.staircase.Staircase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The specimens of one up-and-down test, and how well they follow its rules. */
public final class StaircaseRecord {
  private static final int FEW_SPECIMENS = 15;

  /** Above this variance ratio the step is under half a standard deviation. */
  private static final double MOST_RATIO = 1.2;

  /** Rows that follow the up-and-down rule less often than this have been sorted or shuffled. */
  private static final double IN_ORDER = 0.75;

  private final Specimens specimens;
  private final Staircase test;

  /** The specimens at one load. */
  public record Rung(double load, double failures, double runouts) {}

  StaircaseRecord(Specimens specimens) {
    this.specimens = specimens;
    test = new Staircase(loads(true), loads(false));
  }

  Staircase test() {
    return test;
  }

  private Tally loads(boolean failed) {
    int[] rows =
        IntStream.range(0, specimens.rows())
            .filter(row -> specimens.failed(row) == failed)
            .toArray();
    return Tally.of(
        Arrays.stream(rows).mapToDouble(specimens::load).toArray(),
        Arrays.stream(rows).mapToDouble(specimens::count).toArray());
  }

  List<Caveat> warnings(DixonMood estimate) {
    List<Caveat> warnings = new ArrayList<>();
    double size = test.size();
    if (size < FEW_SPECIMENS) {
      warnings.add(
          new Caveat(
              "few-specimens",
              "The staircase has "
                  + QuantityName.number(size)
                  + " specimens. The mean needs about 15 and the standard deviation about 30."));
    }
    if (estimate.varianceRatio() < DixonMood.LEAST_RATIO) {
      warnings.add(
          new Caveat(
              "step-size",
              "The variance ratio is under 0.3: the step is too large to show the scatter. The standard deviation is set to 0.53 steps, and is a convention rather than an estimate."));
    } else if (estimate.varianceRatio() > MOST_RATIO) {
      warnings.add(
          new Caveat(
              "step-size",
              "The step is under half a standard deviation, so the staircase wanders and the estimates depend on where it began."));
    }
    if (!DixonMood.isBalanced(test) || (isSequence() && movesByRule() < specimens.rows() - 1)) {
      warnings.add(
          new Caveat(
              "not-up-and-down",
              "These specimens are not one unbroken up-and-down sequence, which the Dixon–Mood method assumes. Compare the probit estimates, which need none."));
    }
    return warnings;
  }

  /** The loads, from the highest down. */
  public List<Rung> rungs() {
    return Arrays.stream(test.levels())
        .boxed()
        .sorted(Comparator.reverseOrder())
        .map(load -> new Rung(load, test.failures().countAt(load), test.runouts().countAt(load)))
        .toList();
  }

  /** Whether the rows are single specimens in the order of their tests. */
  public boolean isSequence() {
    return specimens.rows() > 1
        && IntStream.range(0, specimens.rows()).allMatch(row -> specimens.count(row) == 1)
        && movesByRule() >= IN_ORDER * (specimens.rows() - 1);
  }

  private long movesByRule() {
    return IntStream.range(1, specimens.rows())
        .filter(
            row ->
                Math.signum(specimens.load(row) - specimens.load(row - 1))
                    == (specimens.failed(row - 1) ? -1 : 1))
        .count();
  }
}
