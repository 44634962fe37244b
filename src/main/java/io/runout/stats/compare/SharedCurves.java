package io.runout.stats.compare;

import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.curve.Curve;
import io.runout.stats.estimate.LocationScaleFitter;
import io.runout.stats.estimate.Specification;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.model.Procedure;
import io.runout.stats.resample.Experiment;
import io.runout.stats.sample.Observations;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tests that several groups' curves share parameters. The variables are those of {@link
 * Experiment#join}: the group's index, and then the load.
 */
public final class SharedCurves {
  /** What the groups have in common. Each includes the one before. */
  public enum Sharing {
    /** Of lines, nothing. Too few specimens tell of it for each group to have its own. */
    LIMIT_SCATTER,
    SCATTER,
    SLOPE,
    ALL
  }

  /** The most likely curves that share so much. */
  record Best(LifeModel model, double logLikelihood, int parameters) {}

  /** Fits the curves of one relation. */
  @FunctionalInterface
  interface Relation {
    /** Takes the model that the data were simulated from, if they were. */
    Best fit(Observations data, Sharing sharing, @Nullable LifeModel truth);
  }

  private final List<Experiment> tests;
  private final Experiment joined;
  private final Relation relation;
  private final double work;

  private SharedCurves(List<Experiment> tests, Relation relation, double visits) {
    this.tests = tests;
    this.relation = relation;
    joined = Experiment.join(tests);
    work = visits * joined.work() + (double) tests.size() * tests.size() * joined.parts().size();
  }

  /** Power laws, of which the slope and σ may be given. */
  public static SharedCurves ofLines(List<Experiment> tests, LocationScaleLaw law, Fixed fixed) {
    return new SharedCurves(
        tests,
        (data, sharing, truth) -> {
          Fit fit =
              new LocationScaleFitter(
                      new Specification(law, lines(tests.size(), sharing, fixed), fixed),
                      Procedure.MAXIMUM_LIKELIHOOD)
                  .fit(data);
          return new Best(fit.model(), fit.logLikelihood(), fit.freeParameters());
        },
        4);
  }

  /** Curves with a knee, whose own fits serve as starts. */
  public static SharedCurves ofKnees(List<Experiment> tests, List<LifeModel> own, Fixed fixed) {
    return new SharedCurves(tests, new SharedKnees(own, fixed), 100);
  }

  private static Predictor lines(int groups, Sharing sharing, Fixed fixed) {
    Predictor lines = Predictor.CONSTANT.plus(Curve.SLOPE, at -> Quick.log(at[1]));
    for (int i = 1; i < groups && sharing != Sharing.ALL; i++) {
      int group = i;
      lines = lines.plus("height " + i, at -> at[0] == group ? 1 : 0);
      if (sharing != Sharing.SLOPE && !fixed.has(Curve.SLOPE)) {
        lines = lines.plus("slope " + i, at -> at[0] == group ? Quick.log(at[1]) : 0);
      }
      if (sharing == Sharing.LIMIT_SCATTER) {
        lines = lines.plusScatter("scatter " + i, at -> at[0] == group ? 1 : 0);
      }
    }
    return lines;
  }

  /**
   * The test of a common scatter of life against separate ones, or of anything more against
   * separate curves with one scatter. It may throw a {@link NotEstimableException}.
   */
  public RatioTest test(Sharing hypothesis) {
    RatioTest.Ratio<LifeModel> observed = ratio(joined.data(), hypothesis, null);
    LifeModel truth = observed.restricted();
    return new RatioTest(
        observed,
        random -> ratio(joined.draw(truth, random), hypothesis, truth),
        work,
        tests.stream().mapToDouble(each -> each.data().failed()).min().orElseThrow());
  }

  private RatioTest.Ratio<LifeModel> ratio(
      Observations data, Sharing hypothesis, @Nullable LifeModel truth) {
    Best restricted = relation.fit(data, hypothesis, truth);
    Best fuller =
        relation.fit(
            data, hypothesis == Sharing.SCATTER ? Sharing.LIMIT_SCATTER : Sharing.SCATTER, truth);
    return RatioTest.Ratio.of(
        fuller.logLikelihood(),
        restricted.logLikelihood(),
        fuller.parameters() - restricted.parameters(),
        restricted.model());
  }
}
