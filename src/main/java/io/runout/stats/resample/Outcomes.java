package io.runout.stats.resample;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Records that a test gave or could give, each with its number of specimens. */
public record Outcomes(List<Outcome> list) {
  /** In place of an origin's index: it was not found, or the specimen did not fail. */
  public static final int NO_ORIGIN = -1;

  private static final double STEP = 1e-5;

  /**
   * An exact life where the ends are equal, a run-out where the upper is infinite, and else an
   * interval.
   */
  public record Outcome(
      Observations.Stratum stratum, double lower, double upper, int origin, double count) {}

  /** What was recorded, without the origins. */
  public static Outcomes recorded(Observations data) {
    return new Outcomes(
        data.strata().stream()
            .flatMap(
                stratum ->
                    stratum.sample().records().stream()
                        .map(
                            record ->
                                new Outcome(
                                    stratum,
                                    record.lower(),
                                    record.upper(),
                                    NO_ORIGIN,
                                    record.count())))
            .toList());
  }

  /** Each outcome's value of a function of its stratum's distribution. */
  @SuppressWarnings("ReferenceEquality") // Neighbours share their stratum.
  public double[] map(LifeModel model, ToDoubleBiFunction<Distribution, Outcome> function) {
    double[] values = new double[list.size()];
    for (int k = 0; k < values.length; ) {
      Observations.Stratum stratum = list.get(k).stratum();
      Distribution law = model.at(stratum.variables()).after(stratum.entry());
      for (; k < values.length && list.get(k).stratum() == stratum; k++) {
        values[k] = function.applyAsDouble(law, list.get(k));
      }
    }
    return values;
  }

  /** The log-likelihood of one specimen of each outcome. */
  public double[] logLikelihoods(LifeModel model) {
    return map(
        model,
        (law, each) ->
            each.origin() == NO_ORIGIN
                ? law.logLikelihood(each.lower(), each.upper())
                : law.logLikelihood(each.lower(), each.upper(), each.origin()));
  }

  /**
   * For each coordinate of an estimate, the slope along it of each outcome's value of a function of
   * the model.
   */
  public static double[][] slopes(Estimate estimate, Function<LifeModel, double[]> function) {
    double[][] slopes = new double[estimate.theta().length][];
    for (int j = 0; j < slopes.length; j++) {
      double[] up =
          function.apply(estimate.models().apply(Differences.moved(estimate.theta(), j, STEP)));
      double[] down =
          function.apply(estimate.models().apply(Differences.moved(estimate.theta(), j, -STEP)));
      slopes[j] =
          IntStream.range(0, up.length).mapToDouble(k -> (up[k] - down[k]) / (2 * STEP)).toArray();
    }
    return slopes;
  }
}
