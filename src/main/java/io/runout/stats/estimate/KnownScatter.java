package io.runout.stats.estimate;

import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.likelihood.Search;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.sample.Condenser;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.RiskSet;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.distribution.GammaDistribution;

/**
 * Bounds for a model in which only the intercept is free, such as a Weibull law of given shape
 * (Nelson, "Weibull analysis of reliability data with few or no failures", Journal of Quality
 * Technology 17, 1985). They count failures, and so keep their level however few those are.
 */
public final class KnownScatter implements Bounds {
  private final DoubleFunction<LifeModel> models;
  private final boolean hasProportionalHazards;
  private final double failed;
  private final List<Exposed> exposed = new ArrayList<>();
  private final double sigma;

  /** The intercept that puts the location of the longest record at that record. */
  private final double latest;

  /** The specimens of one condition, as run-outs at their exits and at their entries. */
  private record Exposed(double[] variables, Sample exits, Sample entries) {}

  /** Takes the model at each intercept, in which {@code sigma} is one unit of scatter. */
  KnownScatter(
      DoubleFunction<LifeModel> models,
      Observations data,
      double latest,
      double sigma,
      boolean hasProportionalHazards) {
    this.models = models;
    failed = data.failed();
    for (Observations condition : data.conditions()) {
      RiskSet risks = Condenser.condense(condition.map(Condenser::condense).risks());
      exposed.add(
          new Exposed(
              condition.strata().get(0).variables(),
              Sample.of(Tally.EMPTY, risks.sample().runouts().plus(risks.sample().failures())),
              Sample.of(Tally.EMPTY, risks.entries())));
    }
    this.latest = latest;
    this.sigma = sigma;
    this.hasProportionalHazards = hasProportionalHazards;
  }

  /**
   * The bounds, where the model is of that kind and either no specimen failed or its hazards are
   * proportional.
   */
  static Optional<KnownScatter> of(Specification specification, Observations data) {
    if (specification.hasFreeSigma()
        || specification.freeThresholds() > 0
        || !specification.freeTerms().stream()
            .map(Predictor.Term::name)
            .toList()
            .equals(List.of(Predictor.INTERCEPT))
        || data.strata().stream().anyMatch(stratum -> !stratum.sample().intervals().isEmpty())
        || (data.failed() > 0 && !specification.standard().hasProportionalHazards())) {
      return Optional.empty();
    }
    double latest =
        data.strata().stream()
            .filter(each -> each.sample().longest() > each.entry())
            .mapToDouble(
                each ->
                    specification.transform().apply(each.sample().longest())
                        - specification.offset(each.variables()))
            .max()
            .orElse(Double.NaN);
    double sigma = specification.sigmaOr(1);
    return Double.isFinite(latest)
        ? Optional.of(
            new KnownScatter(
                intercept -> specification.line(intercept, sigma, specification.transform()),
                data,
                latest,
                sigma,
                specification.standard().hasProportionalHazards()))
        : Optional.empty();
  }

  /** The shortest-lived model that the test does not reject, leaving a probability in the tail. */
  public LifeModel shortest(double tail) {
    return at(least(tail));
  }

  private double least(double tail) {
    return hasProportionalHazards
        ? expecting(failed + 1, 1 - tail)
        : latest
            + sigma
                * Search.root(z -> exposure(latest + z * sigma) + Quick.log(tail), -40, 40, 1e-12);
  }

  /** The target must be monotone in the location. With no failures, one side is open. */
  @Override
  public Limits limits(Target target, Confidence confidence) {
    double least = least(confidence.tail());
    double near = target.working().applyAsDouble(at(least));
    double further = target.working().applyAsDouble(at(least + sigma));
    double far =
        failed > 0
            ? target.working().applyAsDouble(at(expecting(failed, confidence.tail())))
            : further == near ? near : (further - near) * Double.POSITIVE_INFINITY;
    return target.limits(confidence, side -> side < 0 ? Math.min(near, far) : Math.max(near, far));
  }

  /** The intercept under which the exposure is a quantile of a gamma law: half a chi-square. */
  private double expecting(double gammaShape, double p) {
    double quantile =
        gammaShape == 1
            ? -StrictMath.log1p(-p)
            : new GammaDistribution(null, gammaShape, 1, 1e-12).inverseCumulativeProbability(p);
    return latest + sigma * Quick.log(exposure(latest) / quantile);
  }

  /** The cumulative hazard, summed over all specimens. */
  private double exposure(double intercept) {
    LifeModel model = at(intercept);
    double sum = 0;
    for (Exposed each : exposed) {
      Distribution law = model.at(each.variables());
      sum += law.logLikelihood(each.entries()) - law.logLikelihood(each.exits());
    }
    return sum;
  }

  private LifeModel at(double intercept) {
    return models.apply(intercept);
  }
}
