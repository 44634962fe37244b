package io.runout.stats.estimate;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.describe.SampleMoments;
import io.runout.stats.distribution.Transform;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.model.Procedure;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * What a threshold rule maximises, as a function of the gaps. Where the other parameters cannot be
 * estimated it is NaN.
 */
record ThresholdCriterion(
    Procedure.ThresholdRule rule, ThresholdGaps gaps, ToDoubleFunction<Transform> measure)
    implements Objective {
  static ThresholdCriterion of(
      Sample sample, ThresholdGaps gaps, Procedure procedure, Supplier<PlottedPoints> ranked) {
    Procedure.ThresholdRule rule = procedure.threshold();
    if (rule == Procedure.ThresholdRule.LIKELIHOOD) {
      return new ThresholdCriterion(
          rule,
          gaps,
          at ->
              MaximumLikelihood.of(gaps.specification(), at, Observations.of(sample))
                  .optimum()
                  .value());
    }
    if (rule == Procedure.ThresholdRule.SYMMETRY) {
      if (!sample.isComplete() || gaps.size() > 1) {
        throw new NotEstimableException(Message.of("fit.symmetry-needs-exact"));
      }
      return new ThresholdCriterion(
          rule, gaps, at -> SampleMoments.of(sample.failures(), at::apply).skewness());
    }
    PlottedPoints points = ranked.get();
    return new ThresholdCriterion(
        rule,
        gaps,
        at -> {
          RankRegression regression = points.regression(gaps.specification(), at);
          return rule == Procedure.ThresholdRule.STRAIGHTEST
              ? regression.straightness()
              : regression.residual(regression.line(Procedure.Direction.X_ON_Y))
                  / (Quick.log(10) * Quick.log(10));
        });
  }

  /**
   * The criterion as the literature states it: the log-likelihood, R², the sum of squares Q or the
   * skewness.
   */
  double stated(double[] theta) {
    try {
      return measure.applyAsDouble(gaps.at(theta));
    } catch (NotEstimableException e) {
      return Double.NaN;
    }
  }

  @Override
  public double value(double[] theta) {
    return rule == Procedure.ThresholdRule.LEAST_SQUARES ? -stated(theta) : stated(theta);
  }

  Message title() {
    return switch (rule) {
      case LIKELIHOOD -> Message.of("fit.criterion.likelihood");
      case STRAIGHTEST -> Message.of("fit.criterion.straightest");
      case LEAST_SQUARES -> Message.of("fit.criterion.least-squares");
      case SYMMETRY -> Message.of("fit.criterion.symmetry");
    };
  }
}
