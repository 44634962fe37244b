package io.runout.stats.compare;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.law.Law;
import io.runout.stats.likelihood.Search;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Procedure;
import io.runout.stats.resample.Experiment;
import io.runout.stats.sample.Observations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** The tests that several groups' laws share parameters, against a separate fit of each. */
public final class SharedLaws {
  /** About how many fits of each group a search for one common parameter takes. */
  private static final int FITS_IN_SEARCH = 8;

  /**
   * One group: its model, how it was tested, and its fit by maximum likelihood.
   *
   * @param work about how many rows a fit visits
   */
  public record Arm(
      Law law, Fixed fixed, Experiment experiment, Fitter fitter, Fit fit, double work) {}

  /** The best model for each group under the hypothesis, and the log-likelihood of all. */
  private record Restricted(List<LifeModel> models, double logLikelihood) {}

  private SharedLaws() {}

  /** The test that the groups follow one distribution, or a {@link NotEstimableException}. */
  public static RatioTest ofOneDistribution(List<Arm> arms) {
    Arm first = arms.get(0);
    if (arms.stream()
        .anyMatch(
            arm ->
                !arm.law().parameters().equals(first.law().parameters())
                    || !arm.fixed().equals(first.fixed()))) {
      throw new NotEstimableException(Message.of("compare.different-models"));
    }
    return test(
        arms,
        first.fit().freeParameters(),
        2,
        separate -> {
          Fit pooled =
              first.fitter().fit(Observations.pool(separate.stream().map(Fit::data).toList()));
          return new Restricted(
              Collections.nCopies(arms.size(), pooled.model()), pooled.logLikelihood());
        });
  }

  /**
   * The test that the groups share one positive parameter. Its best value lies between their own
   * estimates, and is found on the sum of their profiles.
   */
  public static RatioTest ofCommon(String parameter, List<Arm> arms) {
    return test(
        arms,
        1,
        FITS_IN_SEARCH,
        separate -> {
          DoubleSummaryStatistics own =
              separate.stream()
                  .mapToDouble(fit -> Quick.log(fit.model().parameter(parameter)))
                  .summaryStatistics();
          double width = own.getMax() - own.getMin();
          DoubleFunction<Restricted> at = log -> holding(arms, separate, parameter, Quick.exp(log));
          return at.apply(
              width < 1e-9
                  ? own.getAverage()
                  : Search.maximum(
                      log -> at.apply(log).logLikelihood(),
                      own.getMin(),
                      own.getMin() + width / 2,
                      own.getMax(),
                      1e-3 * Math.min(1, width)));
        });
  }

  private static Restricted holding(
      List<Arm> arms, List<Fit> separate, String parameter, double value) {
    List<LifeModel> models = new ArrayList<>();
    double sum = 0;
    for (int i = 0; i < arms.size(); i++) {
      Arm arm = arms.get(i);
      Fit fit =
          arm.law()
              .fitter(arm.fixed().with(parameter, value), Procedure.MAXIMUM_LIKELIHOOD)
              .fit(separate.get(i).data());
      models.add(fit.model());
      sum += fit.logLikelihood();
    }
    return new Restricted(models, sum);
  }

  /** The restriction fits the hypothesis, given the groups' separate fits. */
  private static RatioTest test(
      List<Arm> arms, int shared, int fits, Function<List<Fit>, Restricted> restriction) {
    Function<List<Fit>, RatioTest.Ratio<List<LifeModel>>> ratio =
        separate -> {
          Restricted best = restriction.apply(separate);
          return RatioTest.Ratio.of(
              separate.stream().mapToDouble(Fit::logLikelihood).sum(),
              best.logLikelihood(),
              shared * (arms.size() - 1),
              best.models());
        };
    RatioTest.Ratio<List<LifeModel>> observed = ratio.apply(arms.stream().map(Arm::fit).toList());
    return new RatioTest(
        observed,
        random -> {
          List<Fit> separate = new ArrayList<>();
          for (Arm arm : arms) {
            LifeModel model = observed.restricted().get(separate.size());
            separate.add(arm.fitter().fit(arm.experiment().draw(model, random)));
          }
          return ratio.apply(separate);
        },
        fits * arms.stream().mapToDouble(Arm::work).sum(),
        arms.stream().mapToDouble(arm -> arm.fit().data().failed()).min().orElseThrow());
  }
}
