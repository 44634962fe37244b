package io.runout.stats.flaw;

import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.law.Weibull;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Procedure;
import io.runout.stats.sample.Condenser;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates flaw populations: a search over the whole space for the real sample, and one climb from
 * that estimate for each simulated one.
 */
final class FlawFitter implements Fitter {
  /** So many of the proper optima of a coarse sample are climbed again on the whole. */
  private static final int POLISHED = 6;

  private final FlawPopulations family;
  private final Fixed fixed;
  private final FlawDistribution template;
  private final Procedure procedure;
  private final boolean byLikelihood;

  FlawFitter(FlawPopulations family, Fixed fixed, Procedure procedure) {
    this.family = family;
    this.fixed = fixed;
    this.template = family.template(fixed);
    this.procedure = procedure;
    this.byLikelihood = procedure.method() == Procedure.Method.MLE;
  }

  @Override
  public Fit fit(Observations data) {
    Sample sample = data.plain();
    Origins recorded = Origins.of(Condenser.condense(sample), family.populations());
    if (isGiven()) {
      return fit(sample, recorded, Estimate.given(family.at(fixed)), List.of());
    }
    FlawSearch search = search(sample);
    FlawFindings findings =
        new FlawFindings(
            named(optima(search), search, recorded), search, family.populations(), byLikelihood);
    LocalOptimum best =
        findings.best(
            !byLikelihood && recorded.labelled() > 0
                ? Message.of("flaw.origins-unused")
                : Message.NONE);
    FlawCoordinates coordinates = new FlawCoordinates(search.constraints(), best.law());
    double[][] covariance =
        search
            .criteria()
            .apply(search.data())
            .covariance(coordinates, coordinates.theta(best.law()))
            .orElseThrow(FlawFitter::flat);
    List<Caveat> caveats = new ArrayList<>();
    if (recorded.known().stream().filter(own -> own.failed() > 0).count()
        < family.populations().size()) {
      Origins pooled = Origins.none(recorded.pooled(), family.populations().size());
      FlawSearch likelihood =
          new FlawSearch(
              Constraints.of(template, pooled, family.maxShape(), true),
              pooled,
              FlawLikelihood::new);
      FlawCaveats.unsupported(likelihood, best.law(), family.maxShape()).ifPresent(caveats::add);
    }
    caveats.addAll(new FlawCaveats(findings, best).list(coordinates, covariance));
    return fit(
        sample,
        recorded,
        estimate(
            coordinates,
            best.law(),
            covariance,
            byLikelihood ? findings.surface(best, coordinates) : null),
        caveats);
  }

  /**
   * A simulated sample that ends on the limit of a shape is kept, at that limit. Leaving it out
   * would cut off the upper tail of the shape's errors, and so make the lower bound too high. Where
   * it has no proper covariance there, it takes its parent's.
   */
  @Override
  public Estimate refit(Observations data, Fit parent) {
    if (isGiven()) {
      return parent.estimate();
    }
    FlawSearch search = search(data.plain());
    Criterion criterion = search.criteria().apply(search.data());
    FlawDistribution start = (FlawDistribution) parent.distribution();
    FlawDistribution near =
        criterion
            .guide()
            .map(guide -> LocalOptimum.climb(guide, search.constraints(), search.data(), start))
            .filter(LocalOptimum::isProper)
            .map(LocalOptimum::law)
            .orElse(start);
    LocalOptimum optimum = LocalOptimum.climb(criterion, search.constraints(), search.data(), near);
    boolean isAtLimit =
        optimum.nature() == LocalOptimum.Nature.STEEP
            && IntStream.range(0, start.size())
                .allMatch(i -> optimum.law().population(i).shape() < Constraints.STEEPEST / 2);
    if (!optimum.isProper() && !isAtLimit) {
      throw flat();
    }
    FlawDistribution law =
        new Naming(search.constraints(), search.data()).matched(optimum.law(), start);
    FlawCoordinates coordinates = new FlawCoordinates(search.constraints(), law);
    return estimate(
        coordinates,
        law,
        criterion
            .covariance(coordinates, coordinates.theta(law))
            .orElse(parent.estimate().covariance()),
        byLikelihood
            ? new Estimate.Surface(criterion.on(coordinates), coordinates.ranges(), List.of())
            : null);
  }

  @Override
  public Regularity regularity() {
    return Regularity.IRREGULAR;
  }

  @Override
  public List<Fitter> byLikelihood(Fit fit) {
    return List.of(new FlawFitter(family, fixed, Procedure.MAXIMUM_LIKELIHOOD));
  }

  private boolean isGiven() {
    return family.free(fixed).isEmpty();
  }

  private FlawSearch search(Sample sample) {
    Sample condensed = Condenser.condense(sample);
    Origins data =
        byLikelihood
            ? Origins.of(condensed, family.populations())
            : Origins.none(condensed, family.populations().size());
    requireData(sample, data);
    Constraints constraints = Constraints.of(template, data, family.maxShape(), byLikelihood);
    if (byLikelihood) {
      return new FlawSearch(constraints, data, FlawLikelihood::new);
    }
    Criterion regression = FlawRegression.of(sample, procedure);
    return new FlawSearch(constraints, data, any -> regression);
  }

  /** The optima of a large sample are first found on a coarse one. */
  private static List<LocalOptimum> optima(FlawSearch search) {
    Origins coarse = search.data().coarse();
    Criterion whole = search.criteria().apply(search.data());
    Criterion rough =
        whole instanceof FlawRegression regression
            ? regression.coarse()
            : new FlawLikelihood(coarse);
    List<LocalOptimum> found =
        new FlawSearch(
                search.constraints(),
                coarse,
                whole instanceof FlawRegression ? any -> rough : FlawLikelihood::new)
            .optima();
    Stream<LocalOptimum> others =
        Stream.of(LocalOptimum.Nature.values())
            .flatMap(
                nature ->
                    found.stream()
                        .filter(optimum -> optimum.nature() == nature)
                        .limit(
                            nature == LocalOptimum.Nature.PROPER
                                ? POLISHED
                                : nature == LocalOptimum.Nature.LOST ? 1 : 2));
    return search.climb(others.map(LocalOptimum::law).toList(), List.of());
  }

  private List<LocalOptimum> named(List<LocalOptimum> optima, FlawSearch search, Origins recorded) {
    Naming naming = new Naming(search.constraints(), search.data());
    List<LocalOptimum> ordered =
        optima.stream().map(optimum -> optimum.with(naming.ordered(optimum.law()))).toList();
    if (byLikelihood || recorded.labelled() == 0) {
      return ordered;
    }
    Origins coarse = recorded.coarse();
    List<LocalOptimum> agreeing =
        ordered.stream()
            .flatMap(optimum -> naming.agreeing(optimum.law(), coarse).map(optimum::with).stream())
            .toList();
    if (agreeing.stream().noneMatch(LocalOptimum::isProper)
        && ordered.stream().anyMatch(LocalOptimum::isProper)) {
      throw new NotEstimableException(Message.of("flaw.origins-disagree"));
    }
    return agreeing;
  }

  private Estimate estimate(
      FlawCoordinates coordinates,
      FlawDistribution law,
      double[][] covariance,
      Estimate.@Nullable Surface surface) {
    return new Estimate(
        coordinates.theta(law),
        covariance,
        theta -> new FlawModel(family.populations(), coordinates.law(theta)),
        surface);
  }

  private Fit fit(Sample sample, Origins recorded, Estimate estimate, List<Caveat> caveats) {
    FlawDistribution law = (FlawDistribution) estimate.model().distribution();
    Map<String, Double> statistics = new TreeMap<>(Shares.of(law, family.populations(), recorded));
    if (!byLikelihood && sample.failed() > 0) {
      double rSquared = FlawRegression.of(sample, procedure).rSquared(law);
      statistics.put("r-squared", rSquared);
      statistics.put("r", Math.sqrt(rSquared));
    }
    return new Fit(
        Observations.of(sample),
        estimate,
        byLikelihood
            ? new FlawLikelihood(recorded).value(law)
            : law.logLikelihood(recorded.pooled()),
        statistics,
        caveats);
  }

  private void requireData(Sample sample, Origins data) {
    FlawDistribution given = template;
    int free = family.free(fixed).size();
    if (sample.failed() == 0) {
      throw new NotEstimableException(Message.of("flaw.no-failures"));
    }
    int times = sample.failures().size() + sample.intervals().size();
    if (data.labelled() == 0 && times < free) {
      throw new NotEstimableException(
          Message.of("flaw.few-values").with("parameters", free).with("count", times));
    }
    for (int i = 0; i < given.size(); i++) {
      Sample own = data.known().get(i);
      String name = family.populations().get(i);
      Weibull population = given.population(i);
      if (own.firstFailure() <= population.threshold()
          || sample.firstFailure() <= given.lowestThreshold()) {
        throw new NotEstimableException(Message.of("flaw.below-threshold"));
      }
      if (own.failed() + data.unknown().failed() == 0
          && Double.isNaN(population.shape() + population.scale() + population.threshold())) {
        throw new NotEstimableException(
            Message.of(given.size() > 2 ? "flaw.idle-population" : "flaw.idle-second-population")
                .with("population", name));
      }
    }
  }

  private static NotEstimableException flat() {
    return new NotEstimableException(Message.of("flaw.flat"));
  }
}
