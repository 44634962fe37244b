package io.runout.stats.model;

import io.runout.stats.rank.PlottingPosition;

/**
 * How a model is to be estimated.
 *
 * @param mergesTies whether a single law's regression takes only the last of tied failures
 */
public record Procedure(
    Method method,
    PlottingPosition positions,
    Direction direction,
    ThresholdRule threshold,
    boolean mergesTies) {
  public Procedure(
      Method method, PlottingPosition positions, Direction direction, ThresholdRule threshold) {
    this(method, positions, direction, threshold, false);
  }

  public static final Procedure MAXIMUM_LIKELIHOOD =
      new Procedure(
          Method.MLE, PlottingPosition.MEDIAN, Direction.X_ON_Y, ThresholdRule.LIKELIHOOD);

  /** How the parameters other than a threshold are found. */
  public enum Method {
    MLE,
    RANK_REGRESSION
  }

  /** Which way a line on probability paper is fitted; x is the life. */
  public enum Direction {
    X_ON_Y,
    Y_ON_X
  }

  /** How a threshold is found. */
  public enum ThresholdRule {
    LIKELIHOOD,
    STRAIGHTEST,
    LEAST_SQUARES,
    SYMMETRY
  }
}
