package io.runout.analysis.audit;

import io.runout.analysis.result.Bound;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.study.EstimatorSpec;
import io.runout.study.EstimatorSpec.BoundsMethod;
import io.runout.study.EstimatorSpec.Method;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Another usual way to estimate or to set bounds, by which a printed value may have been found. */
record Convention(EstimatorSpec estimator, Message title) {
  private static final List<BoundsMethod> BOUNDS =
      List.of(
          BoundsMethod.FISHER,
          BoundsMethod.LIKELIHOOD_RATIO,
          BoundsMethod.MODIFIED_LIKELIHOOD_RATIO);

  /** The ways to estimate, with no bounds. Those that differ least from the study's come first. */
  static List<Convention> ofEstimates(EstimatorSpec own, boolean hasTies, boolean hasRunouts) {
    Fields plain =
        own.fields()
            .without(EstimatorSpec.BIAS_CORRECTION)
            .with(EstimatorSpec.BOUNDS, BoundsMethod.NONE);
    List<Convention> all = new ArrayList<>();
    for (Method method : List.of(Method.MLE, Method.LEAST_SQUARES)) {
      all.add(of(own, by(plain, own, method), Message.of("audit.method." + Types.spell(method))));
    }
    all.add(
        of(
            own,
            by(plain, own, Method.MLE).with(EstimatorSpec.BIAS_CORRECTION, true),
            Message.of("audit.unbiased")));
    for (boolean merged : hasTies ? List.of(false, true) : List.of(false)) {
      for (EstimatorSpec.Regress direction : EstimatorSpec.Regress.values()) {
        for (EstimatorSpec.Positions positions : EstimatorSpec.Positions.values()) {
          if (positions == EstimatorSpec.Positions.KAPLAN_MEIER && !hasRunouts) {
            continue; // They are Hazen's.
          }
          all.add(
              of(
                  own,
                  by(plain, own, Method.RANK_REGRESSION)
                      .with(EstimatorSpec.REGRESS, direction)
                      .with(EstimatorSpec.POSITIONS, positions)
                      .with(EstimatorSpec.MERGE_TIES, merged),
                  Message.of(merged ? "audit.regression-ties" : "audit.regression")
                      .with("direction", Message.of("audit.direction." + Types.spell(direction)))
                      .with("positions", Message.of("audit.positions." + Types.spell(positions)))));
        }
      }
    }
    all.sort(Comparator.comparingLong(each -> each.changes(own)));
    return all;
  }

  /**
   * The ways to set bounds without simulation, at the study's confidence on one side and on two.
   */
  static List<Convention> ofBounds(EstimatorSpec own) {
    List<Convention> all = new ArrayList<>();
    boolean isTwoSided = own.sides() == EstimatorSpec.Sides.BOTH;
    for (boolean twoSided : List.of(isTwoSided, !isTwoSided)) {
      double level = twoSided ? own.confidence() : 2 * own.confidence() - 1;
      for (BoundsMethod method : level > 0 ? BOUNDS : List.<BoundsMethod>of()) {
        all.add(
            of(
                own,
                by(own.fields(), own, Method.MLE)
                    .with(EstimatorSpec.BOUNDS, method)
                    .with(EstimatorSpec.SIDES, EstimatorSpec.Sides.BOTH)
                    .with(EstimatorSpec.CONFIDENCE, level),
                Message.of(twoSided ? "common.bounds.two-sided" : "common.bounds.one-sided")
                    .with("level", Amount.percent(own.confidence()))
                    .with("method", Bound.title(Types.spell(method)))));
      }
    }
    return all;
  }

  /** How many of the study's choices it changes. */
  long changes(EstimatorSpec own) {
    return Stream.of(
            estimator.method() != own.method(),
            estimator.regress() != own.regress(),
            estimator.positions() != own.positions(),
            estimator.correctsBias() != own.correctsBias(),
            estimator.mergesTies())
        .filter(changed -> changed)
        .count();
  }

  /** A threshold is found as the other method usually finds it. */
  private static Fields by(Fields fields, EstimatorSpec own, Method method) {
    return (method == own.method() ? fields : fields.without(EstimatorSpec.THRESHOLD))
        .with(EstimatorSpec.METHOD, method);
  }

  private static Convention of(EstimatorSpec own, Fields fields, Message title) {
    return new Convention(new EstimatorSpec(own.name(), fields), title);
  }
}
