package io.runout.stats.fatiguelimit;

import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.likelihood.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns the scaled coordinates in which the likelihood is climbed into a {@link
 * FatigueLimitModel}'s vector of parameters.
 */
final class Coordinates {
  private final List<Axis> axes;
  private final LimitRidge ridge;

  /** The places in the vector of the values that are estimated. */
  private final int[] free;

  /** One straightened value: origin + unit × coordinate where it is free, and else the origin. */
  record Axis(double origin, double unit, boolean isFree, Range limits) {
    double coordinate(double value) {
      return (value - origin) / unit;
    }
  }

  Coordinates(List<Axis> axes, LimitRidge ridge) {
    this.axes = axes;
    this.ridge = ridge;
    free = IntStream.range(0, axes.size()).filter(i -> axes.get(i).isFree()).toArray();
  }

  /** The coordinate that belongs to a place in the vector. */
  int indexOf(int place) {
    return Arrays.binarySearch(free, place);
  }

  double[] values(double[] theta) {
    return ridge.values(unscaled(theta));
  }

  private double[] unscaled(double[] theta) {
    double[] values = new double[axes.size()];
    for (int place = 0, i = 0; place < values.length; place++) {
      Axis axis = axes.get(place);
      values[place] = axis.origin() + (axis.isFree() ? axis.unit() * theta[i++] : 0);
    }
    return values;
  }

  double[] theta(double[] own) {
    double[] values = ridge.straight(own);
    return Arrays.stream(free).mapToDouble(i -> axes.get(i).coordinate(values[i])).toArray();
  }

  List<Range> ranges() {
    return axes.stream()
        .filter(Axis::isFree)
        .map(
            axis ->
                Range.between(
                    axis.coordinate(axis.limits().low()), axis.coordinate(axis.limits().high())))
        .toList();
  }

  /**
   * A function of the values, whose Hessian need only have its lower triangle, as one of the
   * coordinates.
   */
  Objective scale(Objective ofValues) {
    Objective straight = ridge.straighten(ofValues);
    return new Objective() {
      @Override
      public double value(double[] theta) {
        return straight.value(unscaled(theta));
      }

      @Override
      public Expansion expand(double[] theta) {
        Expansion whole = straight.expand(unscaled(theta));
        double[] gradient = new double[free.length];
        double[][] hessian = Expansion.zeros(free.length);
        for (int i = 0; i < free.length; i++) {
          double unit = axes.get(free[i]).unit();
          gradient[i] = whole.gradient()[free[i]] * unit;
          for (int j = 0; j <= i; j++) {
            hessian[i][j] = whole.hessian()[free[i]][free[j]] * unit * axes.get(free[j]).unit();
            hessian[j][i] = hessian[i][j];
          }
        }
        return new Expansion(whole.value(), gradient, hessian);
      }
    };
  }
}
