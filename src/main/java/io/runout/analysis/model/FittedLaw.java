package io.runout.analysis.model;

import io.runout.analysis.inference.BoundPolicy;
import io.runout.analysis.inference.FittedModel;
import io.runout.analysis.inference.Inference;
import io.runout.analysis.plan.Planning;
import io.runout.analysis.result.Outcome;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.Query;
import io.runout.data.Dataset;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.InvertedBounds;
import io.runout.stats.bounds.LifeTargets;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.LocationScale;
import io.runout.stats.estimate.LevellingOff;
import io.runout.stats.estimate.ShapeBias;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.study.EstimatorSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A law fitted to one group's lives, with its quantities and their bounds. A fit, each group of a
 * comparison and each condition of a regression are one of these.
 */
public final class FittedLaw {
  private final Model model;
  private final BoundPolicy policy;
  private final String unit;
  private final LifeTargets targets;
  private final Sample sample;
  private final InfiniteBounds infinite;

  /** The limits on lives, of which the median has two names. */
  private final Map<List<Object>, Limits> lives = new ConcurrentHashMap<>();

  /** The model whose values are reported: the fitted one, unless its bias is corrected. */
  private final LifeModel reported;

  /** The law at some values of the variables, of a model that may be read at others too. */
  public FittedLaw(Model model, BoundPolicy policy, double[] variables, String unit) {
    this(model, policy, variables, unit, policy.fitted().fit().data().pooled());
  }

  private FittedLaw(
      Model model, BoundPolicy policy, double[] variables, String unit, Sample sample) {
    this.model = model;
    this.unit = unit;
    this.policy = policy;
    this.sample = sample;
    FittedModel fitted = policy.fitted();
    Distribution law = fitted.fit().model().at(variables);
    // A model with a free threshold can give negative lives, so it needs the linear scale.
    boolean isLogarithmic =
        model.law().needsPositiveLives()
            && law.quantile(0) >= 0
            && (policy.method() == EstimatorSpec.BoundsMethod.FISHER || !model.hasFreeThreshold());
    targets =
        new LifeTargets(
            variables,
            "",
            model.law().standard(),
            law instanceof LocationScale line && !model.hasFreeThreshold()
                ? line.transform()
                : null,
            LifeTargets.Scale.of(sample, isLogarithmic));
    infinite = new InfiniteBounds(policy, targets);
    reported =
        fitted.estimator().correctsBias()
            ? ShapeBias.corrected(fitted.fit())
            : fitted.fit().model();
  }

  /**
   * Fits a model, or throws a {@link NotEstimableException}.
   *
   * @param dataset says how the test was stopped; null where there are no data
   */
  public static FittedLaw of(
      Model model,
      EstimatorSpec estimator,
      Observations data,
      @Nullable Dataset dataset,
      String unit) {
    Fitter fitter = model.fitter(estimator);
    FittedModel fitted = FittedModel.of(estimator, fitter, fitter.fit(model.read(data)), dataset);
    return new FittedLaw(model, new BoundPolicy(fitted), Observations.NO_VARIABLES, unit);
  }

  /** The same fit under another estimator's bounds and simulations. */
  public FittedLaw with(EstimatorSpec estimator) {
    return new FittedLaw(
        model, new BoundPolicy(fitted().with(estimator)), targets.variables(), unit, sample);
  }

  /** The same fit at other values of the variables. */
  public FittedLaw at(double[] variables) {
    return new FittedLaw(model, policy, variables, unit, sample);
  }

  public Model model() {
    return model;
  }

  public BoundPolicy policy() {
    return policy;
  }

  public FittedModel fitted() {
    return policy.fitted();
  }

  public Fit fit() {
    return fitted().fit();
  }

  /** All the lives, whatever their variables and entry ages. */
  public Sample sample() {
    return sample;
  }

  public LifeTargets targets() {
    return targets;
  }

  public LifeModel reported() {
    return reported;
  }

  /** The warnings on the fit of a model that has no variables. */
  public List<Caveat> caveats() {
    return model.poolsSizes()
        ? fit().caveats()
        : Stream.concat(
                fit().caveats().stream(),
                LevellingOff.of(model.law(), model.fixed(), fit()).stream())
            .toList();
  }

  /** A quantity as an analysis lists it, under a name of the caller's. */
  public Optional<Quantity> listed(String name, Query query) {
    return LawQuantity.of(query, model.law(), targets, sample())
        .map(
            own -> {
              Quantity quantity = point(name, query, own);
              return own.isBounded()
                      && policy.hasBounds()
                      && quantity.value() != null
                      && quantity.nature() == Quantity.Nature.ESTIMATE
                  ? bounded(quantity, query, own, Planning.confidence(fitted().estimator()))
                  : quantity;
            });
  }

  /** The same with bounds at a confidence, or with the reason why it has none. */
  public Optional<Quantity> bounded(String name, Query query, Confidence confidence) {
    return LawQuantity.of(query, model.law(), targets, sample())
        .map(
            own ->
                model.fixed().has(query.name())
                    ? point(name, query, own).withoutBound(Message.of("bounds.fixed"))
                    : bounded(point(name, query, own), query, own, confidence));
  }

  /** A quantity with plain likelihood-ratio bounds, where the study names none. */
  public Optional<Outcome.Former> byFormerDefault(String name, Query query) {
    return Optional.of(this)
        .filter(law -> policy.isDefault())
        .map(
            law ->
                with(fitted().estimator().withBounds(EstimatorSpec.BoundsMethod.LIKELIHOOD_RATIO)))
        .flatMap(
            law ->
                law.listed(name, query)
                    .map(quantity -> new Outcome.Former(quantity, law.policy.name())));
  }

  private Quantity point(String name, Query query, LawQuantity own) {
    double value = own.value().applyAsDouble(reported);
    Quantity quantity;
    if (model.fixed().has(query.name())) {
      quantity = Quantity.fixed(name, value);
    } else if (Double.isInfinite(value) && !infinite.isInfinite(query)) {
      quantity = Quantity.notEstimable(name, Message.of("fit.too-large"));
    } else {
      quantity = Quantity.of(name, value);
      if (quantity.value() != null && own.isBounded() && fit().estimate().surface() != null) {
        quantity = quantity.withSe(fit().estimate().se(own.value()));
      }
    }
    return quantity.withUnit(own.hasUnit() ? unit : "");
  }

  private Quantity bounded(Quantity quantity, Query query, LawQuantity own, Confidence confidence) {
    Quantity bounded =
        policy.bounded(
            quantity,
            confidence,
            () -> {
              if (infinite.covers(query)) {
                return infinite.limits(query, own.target(), confidence);
              }
              if (query.is(Query.Reading.LIFE)) {
                return life(query, confidence);
              }
              return query.is(Query.Reading.RELIABILITY) && query.owner().isEmpty()
                  ? reliability(query.argument(), confidence)
                  : policy.limits(own.target(), confidence);
            });
    return own.hasUnit() && sample().firstFailure() > 0
        ? Inference.ofPositiveData(bounded)
        : bounded;
  }

  private Limits life(Query query, Confidence confidence) {
    List<Object> key = List.of(query.owner(), query.share(), confidence);
    Limits known = lives.get(key);
    Limits limits =
        known != null
            ? known
            : policy.percentile(targets.of(query.owner()), query.share(), confidence);
    lives.put(key, limits);
    return limits;
  }

  /** Whether limits on R(t) are read off those on the percentiles, and so are dear. */
  public boolean invertsPercentiles() {
    return policy.simulates()
        ? targets.law(fit().model()) instanceof LocationScale
        : policy.method() != EstimatorSpec.BoundsMethod.FISHER && model.hasFreeThreshold();
  }

  /** Limits on the probability of outlasting a time. */
  public Limits reliability(double time, Confidence confidence) {
    Target target = targets.reliability(time);
    double variate = target.working().applyAsDouble(fit().model());
    if (Double.isInfinite(variate) && !model.hasFreeThreshold()) {
      return target.limits(confidence, side -> variate);
    }
    return !invertsPercentiles() && Double.isFinite(variate)
        ? policy.limits(target, confidence)
        : new InvertedBounds(policy, targets).reliability(time, variate, confidence);
  }
}
