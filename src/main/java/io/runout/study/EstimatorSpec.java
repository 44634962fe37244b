package io.runout.study;

import io.runout.study.schema.Fields;
import io.runout.study.schema.Key;
import io.runout.study.schema.Sections;
import io.runout.study.schema.Type;
import io.runout.study.schema.Types;
import java.util.List;

/** An entry of {@code estimators}, or a method's name used as an estimator. */
public record EstimatorSpec(Name name, Fields fields) {
  /** The most bootstrap samples that a study may ask for. */
  public static final int MOST_SAMPLES = 1_000_000;

  public static final Key<Method> METHOD =
      Key.optional(
          "method",
          Types.choice("method", Method.class),
          "How parameters are estimated; `least-squares` is for curves. Default: `mle`.");
  public static final Key<BoundsMethod> BOUNDS =
      Key.optional(
          "bounds",
          Types.choice("bounds", BoundsMethod.class),
          "How confidence bounds are found. Default: `modified-likelihood-ratio` for `mle`, `bootstrap` for `rank-regression`, `t` for `least-squares`.");
  public static final Key<Double> CONFIDENCE =
      Key.optional("confidence", RequirementSpec.LEVEL, "The confidence level. Default: 0.95.");
  public static final Key<Sides> SIDES =
      Key.optional(
          "sides", Types.choice("sides", Sides.class), "Which bounds are given. Default: `both`.");
  public static final Key<Long> SAMPLES =
      Key.optional(
          "samples",
          Types.integer(100, MOST_SAMPLES),
          "How many samples a simulation draws. Default for bounds: 10000; 2000 with more than two free parameters; 1000 for a fit to thousands of failures.");
  public static final Key<Long> SEED =
      Key.optional("seed", Types.integer(0, 1L << 53), "The seed of every simulation. Default: 1.");
  public static final Key<Positions> POSITIONS =
      Key.optional(
          "positions",
          Types.choice("positions", Positions.class),
          "The plotting positions. Default: `median`.");
  public static final Key<Regress> REGRESS =
      Key.optional(
          "regress",
          Types.choice("direction", Regress.class),
          "The direction of rank regression. Default: `x-on-y`, life on probability.");
  public static final Key<Threshold> THRESHOLD =
      Key.optional(
          "threshold",
          Types.choice("threshold method", Threshold.class),
          "How a threshold is found. Default: `likelihood` for `mle`, `straightest` for `rank-regression`.");
  public static final Key<Boolean> BIAS_CORRECTION =
      Key.optional(
          "bias-correction",
          Types.BOOLEAN,
          "Removes the small-sample bias from a Weibull shape found by `mle`. Default: false.");

  /** No study can write this. The audit tries it on a printed value that differs. */
  public static final Key<Boolean> MERGE_TIES =
      Key.optional(
          "merge-ties",
          Types.BOOLEAN,
          "Regresses on one point for each tied group, at its highest rank.");

  static final Type<Fields> TYPE =
      Sections.of(
          "an estimator",
          List.of(
              METHOD,
              BOUNDS,
              CONFIDENCE,
              SIDES,
              SAMPLES,
              SEED,
              POSITIONS,
              REGRESS,
              THRESHOLD,
              BIAS_CORRECTION));

  /** How parameters are estimated. */
  public enum Method {
    MLE,
    RANK_REGRESSION,
    LEAST_SQUARES
  }

  /** How bounds are found. */
  public enum BoundsMethod {
    MODIFIED_LIKELIHOOD_RATIO,
    LIKELIHOOD_RATIO,
    FISHER,
    BOOTSTRAP,
    T,
    NONE
  }

  /** Which bounds are given. */
  public enum Sides {
    BOTH,
    LOWER,
    UPPER
  }

  /** Plotting positions. */
  public enum Positions {
    MEDIAN,
    BENARD,
    HAZEN,
    MEAN,
    WHITE,
    KAPLAN_MEIER
  }

  /** The direction of a regression on probability paper. */
  public enum Regress {
    X_ON_Y,
    Y_ON_X
  }

  /** How a threshold is found. */
  public enum Threshold {
    LIKELIHOOD,
    STRAIGHTEST,
    LEAST_SQUARES,
    SYMMETRY
  }

  /** The estimator that a method's bare name stands for. */
  public static EstimatorSpec ofMethod(Method method, Location at) {
    return new EstimatorSpec(
        new Name(Types.spell(method), at), Fields.none(at).with(METHOD, method));
  }

  public Method method() {
    return fields.getOr(METHOD, Method.MLE);
  }

  public BoundsMethod bounds() {
    return fields.getOr(
        BOUNDS,
        switch (method()) {
          case MLE -> BoundsMethod.MODIFIED_LIKELIHOOD_RATIO;
          case RANK_REGRESSION -> BoundsMethod.BOOTSTRAP;
          case LEAST_SQUARES -> BoundsMethod.T;
        });
  }

  /** The same estimator with other bounds. */
  public EstimatorSpec withBounds(BoundsMethod method) {
    return new EstimatorSpec(name, fields.with(BOUNDS, method));
  }

  public double confidence() {
    return fields.getOr(CONFIDENCE, 0.95);
  }

  public Sides sides() {
    return fields.getOr(SIDES, Sides.BOTH);
  }

  /** How many samples to draw for the bounds of a model with so many free parameters. */
  public int samples(int freeParameters) {
    return fields.getOr(SAMPLES, freeParameters > 2 ? 2000L : 10_000L).intValue();
  }

  public long seed() {
    return fields.getOr(SEED, 1L);
  }

  public Positions positions() {
    return fields.getOr(POSITIONS, Positions.MEDIAN);
  }

  public Regress regress() {
    return fields.getOr(REGRESS, Regress.X_ON_Y);
  }

  public Threshold threshold() {
    return fields.getOr(
        THRESHOLD, method() == Method.MLE ? Threshold.LIKELIHOOD : Threshold.STRAIGHTEST);
  }

  public boolean mergesTies() {
    return fields.getOr(MERGE_TIES, false);
  }

  public boolean correctsBias() {
    return fields.getOr(BIAS_CORRECTION, false);
  }
}
