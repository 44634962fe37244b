package io.runout.analysis.staircase;

import io.runout.data.Specimens;
import io.runout.message.Amount;
import io.runout.message.Message;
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
              Message.of("staircase.few-specimens").with("count", Amount.exact(size))));
    }
    if (estimate.varianceRatio() < DixonMood.LEAST_RATIO) {
      warnings.add(new Caveat("step-size", Message.of("staircase.large-step")));
    } else if (estimate.varianceRatio() > MOST_RATIO) {
      warnings.add(new Caveat("step-size", Message.of("staircase.small-step")));
    }
    if (!DixonMood.isBalanced(test) || (isSequence() && movesByRule() < specimens.rows() - 1)) {
      warnings.add(new Caveat("not-up-and-down", Message.of("staircase.broken-sequence")));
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
