package io.runout.stats.size;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.estimate.LinearModel;
import io.runout.stats.estimate.LocationScaleFitter;
import io.runout.stats.estimate.Specification;
import io.runout.stats.law.Law;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.model.Procedure;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;

/** The law of a chain of so many independent links, which need not be a whole number. */
public record WeakestLink(Distribution link, double links) implements Distribution {
  @Override
  public double logDensity(double time) {
    return Quick.log(links) + link.logDensity(time) + (links - 1) * link.logSurvival(time);
  }

  @Override
  public double logSurvival(double time) {
    return links * link.logSurvival(time);
  }

  @Override
  public double quantile(double p) {
    return link.lifeAtHazard(-StrictMath.log1p(-p) / links);
  }

  /** The fraction of links that has failed when a fraction of chains has. */
  public static double ofLinks(double p, double links) {
    return -StrictMath.expm1(StrictMath.log1p(-p) / links);
  }

  /**
   * A chain of Weibull links is a model of the same law, with other scales.
   *
   * @param links their number for a flaw population, which is empty in a single law, and its shape
   */
  public static LifeModel scaled(
      Law law, LifeModel model, ToDoubleBiFunction<String, Double> links) {
    Map<String, Double> values = new HashMap<>();
    law.parameters().forEach(each -> values.put(each.name(), model.parameter(each.name())));
    for (String population : law.populations().isEmpty() ? List.of("") : law.populations()) {
      String prefix = population.isEmpty() ? "" : population + ".";
      double shape = values.getOrDefault(prefix + "shape", 1.0);
      values.computeIfPresent(
          prefix + "scale",
          (name, scale) ->
              scale * StrictMath.pow(links.applyAsDouble(population, shape), -1 / shape));
    }
    return law.at(new Fixed(values));
  }

  /** Fits a Weibull law to lives whose one variable is their size. With no variable, that is 1. */
  public static Fitter pooling(LocationScaleLaw law, Fixed fixed) {
    Predictor bySize =
        Predictor.CONSTANT.shifted(
            variables -> variables.length == 0 ? 0 : Quick.log(variables[0]));
    return new LocationScaleFitter(
        new Specification(law, bySize, fixed), Procedure.MAXIMUM_LIKELIHOOD);
  }

  /** What turns a life at some size into one at size 1, under a model that was fitted so. */
  public static double toSizeOne(LifeModel model, double size) {
    return StrictMath.pow(size, ((LinearModel) model).sigma());
  }

  /** The lives and entry ages that the specimens would have had at size 1. */
  public static Observations toSizeOne(LifeModel model, Observations data) {
    List<Observations.Stratum> strata = new ArrayList<>();
    for (Observations.Stratum stratum : data.strata()) {
      double factor = toSizeOne(model, stratum.variables()[0]);
      strata.add(
          new Observations.Stratum(
              Observations.NO_VARIABLES,
              factor * stratum.entry(),
              times(factor, stratum.sample())));
    }
    return Observations.pool(List.of(new Observations(strata)));
  }

  private static Sample times(double factor, Sample sample) {
    Sample scaled =
        Sample.of(
            sample.records().stream()
                .map(
                    each ->
                        new Interval(factor * each.lower(), factor * each.upper(), each.count()))
                .toList());
    Map<String, Sample> byOrigin = new TreeMap<>();
    sample.byOrigin().forEach((origin, own) -> byOrigin.put(origin, times(factor, own)));
    return new Sample(scaled.failures(), scaled.runouts(), scaled.intervals(), byOrigin);
  }
}
