package io.runout.stats.estimate;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Maximizer;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import io.runout.stats.model.Procedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the best interior optimum of a threshold criterion. The likelihood grows without limit as a
 * threshold nears the data, and Q falls to zero as it recedes, so neither end ever counts.
 */
record ThresholdSearch(ThresholdCriterion criterion) {
  private static final double FINE_STEP = 0.3;
  private static final double COARSE_STEP = 0.8;

  /** The gaps at the optimum, or a {@link NotEstimableException} where there is none. */
  double[] find() {
    if (criterion.gaps().size() == 2) {
      return findBoth();
    }
    double[] grid = criterion.gaps().grid(FINE_STEP);
    double[] values = Arrays.stream(grid).map(this::at).toArray();
    return new double[] {
      criterion.rule() == Procedure.ThresholdRule.SYMMETRY ? zero(grid, values) : peak(grid, values)
    };
  }

  /** The interior optimum that a climb from a start reaches. */
  Optional<Optimum> climb(double[] start) {
    return Optional.of(
            Maximizer.climb(
                criterion, start, Collections.nCopies(start.length, criterion.gaps().range())))
        .filter(Optimum::isInterior);
  }

  /**
   * How close a threshold may come to the data: to the dip that parts the optimum from the
   * likelihood's singularity.
   */
  Range basin(double[] optimum, int index) {
    double[] point = optimum;
    double value = criterion.value(point);
    while (point[index] > criterion.gaps().closest()) {
      double[] next = Differences.moved(point, index, -FINE_STEP);
      double nextValue = criterion.value(next);
      if (!(nextValue < value)) {
        break;
      }
      point = next;
      value = nextValue;
    }
    return new Range(
        Math.min(point[index], optimum[index] - FINE_STEP / 10),
        ThresholdGaps.HORIZON,
        false,
        true);
  }

  private double at(double gap) {
    return criterion.value(new double[] {gap});
  }

  private double peak(double[] grid, double[] values) {
    double best = Double.NaN;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < grid.length - 1; i++) {
      double rise = values[i] - values[i - 1];
      double fall = values[i] - values[i + 1];
      // A bump no higher than rounding is a plateau.
      if (rise >= 0
          && fall >= 0
          && rise + fall
              > 1e-9
                  * Math.abs(
                      criterion.rule() == Procedure.ThresholdRule.LIKELIHOOD
                          ? 1 + 1e-3 * Math.abs(values[i])
                          : values[i])) {
        double found = Search.maximum(this::at, grid[i - 1], grid[i], grid[i + 1], 1e-7);
        double value = at(found);
        if (value > highest) {
          highest = value;
          best = found;
        }
      }
    }
    if (Double.isNaN(best)) {
      throw none(values[1] > values[2], values[grid.length - 1] > values[grid.length - 4]);
    }
    return best;
  }

  private double zero(double[] grid, double[] values) {
    for (int i = grid.length - 1; i > 0; i--) {
      if (values[i] * values[i - 1] <= 0) {
        return Search.root(this::at, grid[i - 1], grid[i], 1e-12);
      }
    }
    throw new NotEstimableException(Message.of("fit.never-symmetric"));
  }

  private double[] findBoth() {
    double[] grid = criterion.gaps().grid(COARSE_STEP);
    double[][] values = new double[grid.length][grid.length];
    for (int i = 0; i < grid.length; i++) {
      for (int j = 0; j < grid.length; j++) {
        values[i][j] = criterion.value(new double[] {grid[i], grid[j]});
      }
    }
    // A shallow peak can hide between the grid's points, so some usual places are tried as well.
    List<double[]> starts =
        new ArrayList<>(
            List.of(
                new double[] {-1, -1},
                new double[] {-3, -3},
                new double[] {-2.5, 0},
                new double[] {0, -2.5}));
    for (int i = 1; i < grid.length - 1; i++) {
      for (int j = 1; j < grid.length - 1; j++) {
        if (values[i][j]
            > Math.max(
                Math.max(values[i - 1][j], values[i + 1][j]),
                Math.max(values[i][j - 1], values[i][j + 1]))) {
          starts.add(new double[] {grid[i], grid[j]});
        }
      }
    }
    return starts.stream()
        .flatMap(start -> climb(start).stream())
        .max(Comparator.comparingDouble(Optimum::value))
        .map(Optimum::theta)
        .orElseThrow(
            () ->
                new NotEstimableException(
                    Message.of("fit.no-optimum-in-both").with("criterion", subject())));
  }

  private NotEstimableException none(boolean towardsData, boolean away) {
    boolean isLower = criterion.gaps().specification().hasFreeLower();
    Message trend;
    if (!away) {
      trend = Message.of(isLower ? "fit.improves.near-first" : "fit.improves.near-last");
    } else if (towardsData) {
      trend =
          Message.of(
              isLower ? "fit.improves.near-first-and-away" : "fit.improves.near-last-and-away");
    } else {
      trend = Message.of("fit.improves.away");
    }
    return new NotEstimableException(
        Message.of("fit.no-optimum").with("criterion", subject()).with("trend", trend));
  }

  private Message subject() {
    return switch (criterion.rule()) {
      case LIKELIHOOD -> Message.of("fit.optimised.likelihood");
      case LEAST_SQUARES -> Message.of("fit.optimised.squares");
      default -> Message.of("fit.optimised.straightness");
    };
  }
}
