package io.runout.analysis.compare;

import io.runout.analysis.inference.BoundPolicy;
import io.runout.analysis.inference.FittedModel;
import io.runout.analysis.inference.Inference;
import io.runout.analysis.inference.PlanNotes;
import io.runout.analysis.model.PooledLoads;
import io.runout.analysis.plan.Planning;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.Outcome;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.Query;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.compare.IndependentGroups;
import io.runout.stats.law.Parameter;
import io.runout.stats.likelihood.Estimate;
import io.runout.study.EstimatorSpec;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The groups of a comparison: their own B-lives, and the ratios of those to the reference group's.
 */
public final class ComparedGroups implements Outcome {
  private final Setting setting;
  private final List<Candidate> candidates;
  private final Candidate reference;
  private final Map<String, BoundPolicy> ratios = new ConcurrentHashMap<>();

  ComparedGroups(Setting setting, List<Candidate> candidates, Candidate reference) {
    this.setting = setting;
    this.candidates = candidates;
    this.reference = reference;
  }

  public List<Candidate> candidates() {
    return candidates;
  }

  public Candidate reference() {
    return reference;
  }

  /** The names of the B-lives that are listed, such as {@code B10}. */
  public List<String> lives() {
    return setting.lives();
  }

  /** The name of the ratio of a group's B-life to the reference group's. */
  public static String ratio(Candidate group, String life) {
    return group.quantity(Query.ratio(life));
  }

  /**
   * The name of the parameter that the test for a common shape is about, where there is that test.
   */
  public Optional<String> shape() {
    return GroupTests.shape(reference.model()).map(Parameter::name);
  }

  @Override
  public Optional<Quantity> quantity(String name) {
    return find(
        name,
        (group, own) ->
            switch (own.reading()) {
              case LIFE_RATIO -> Optional.of(listedRatio(name, own, ratioPolicy(group)));
              case NAMED ->
                  own.name().equals("n") || own.name().equals("failures")
                      ? Optional.of(
                          Quantity.count(
                              name,
                              own.name().equals("n")
                                  ? group.group().sample().size()
                                  : group.group().sample().failed()))
                      : shape()
                          .filter(own.name()::equals)
                          .flatMap(any -> group.law().listed(name, own));
              default ->
                  own.is(Query.Reading.LIFE) ? group.law().listed(name, own) : Optional.empty();
            });
  }

  @Override
  public Quantity forVerdict(Quantity quantity, Confidence confidence) {
    String name = quantity.name();
    return find(
            name,
            (group, own) ->
                own.is(Query.Reading.LIFE_RATIO)
                    ? Optional.of(boundedRatio(quantity, own, ratioPolicy(group), confidence))
                    : group.law().bounded(name, own, confidence))
        .orElseGet(() -> Outcome.super.forVerdict(quantity, confidence));
  }

  @Override
  public Optional<Former> byFormerDefault(String name) {
    EstimatorSpec former =
        setting.estimator().withBounds(EstimatorSpec.BoundsMethod.LIKELIHOOD_RATIO);
    return find(
            name,
            (group, own) -> {
              if (!group.law().policy().isDefault()) {
                return Optional.empty();
              }
              return own.is(Query.Reading.LIFE_RATIO)
                  ? Optional.of(
                      listedRatio(
                          name, own, new BoundPolicy(ratioPolicy(group).fitted().with(former))))
                  : group.law().with(former).listed(name, own);
            })
        .map(quantity -> new Former(quantity, Types.spell(former.bounds())));
  }

  /** The paragraphs on the bounds of the groups and of their ratios. */
  List<MethodNote> methods() {
    return Stream.concat(
            estimable().map(group -> group.law().policy()),
            candidates.stream().flatMap(group -> Stream.ofNullable(ratios.get(group.name()))))
        .flatMap(policy -> policy.notes().stream())
        .distinct()
        .toList();
  }

  List<MethodNote> planNotes() {
    return estimable()
        .flatMap(group -> PlanNotes.of(group.law().fitted()).stream())
        .distinct()
        .toList();
  }

  List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>();
    for (Candidate group : candidates) {
      caveats.addAll(
          group.isEstimable()
              ? group.caveats()
              : List.of(
                  new Caveat(
                      "not-estimable",
                      Message.sentences(
                          Message.of("compare.left-out").with("group", group.title()),
                          group.why()))));
      PooledLoads.of(setting.dataset(), group.group()).map(group::own).ifPresent(caveats::add);
    }
    return caveats;
  }

  private Stream<Candidate> estimable() {
    return candidates.stream().filter(Candidate::isEstimable);
  }

  /** Asks the group that a name begins with for the rest of it. */
  private Optional<Quantity> find(
      String name, BiFunction<Candidate, Query, Optional<Quantity>> answer) {
    Query query = Query.parse(name, candidates.stream().map(Candidate::name).toList());
    try {
      return candidates.stream()
          .filter(group -> group.name().equals(query.owner()))
          .findFirst()
          .flatMap(group -> answer.apply(group, Query.parse(query.own())));
    } catch (NotEstimableException e) {
      return Optional.of(Quantity.notEstimable(name, e.why()));
    }
  }

  private Quantity listedRatio(String name, Query query, BoundPolicy policy) {
    Estimate estimate = policy.fitted().fit().estimate();
    if (!IntStream.of(0, 1)
        .allMatch(group -> estimate.model().at(new double[] {group}).quantile(query.share()) > 0)) {
      return Quantity.notEstimable(name, Message.of("compare.no-ratio"));
    }
    Quantity ratio = Inference.estimate(name, estimate, IndependentGroups.lifeRatio(query.share()));
    return policy.hasBounds()
        ? boundedRatio(ratio, query, policy, Planning.confidence(setting.estimator()))
        : ratio;
  }

  private static Quantity boundedRatio(
      Quantity ratio, Query query, BoundPolicy policy, Confidence confidence) {
    return ratio.value() == null
        ? ratio
        : policy.bounded(
            ratio,
            confidence,
            () -> policy.limits(IndependentGroups.lifeRatio(query.share()), confidence));
  }

  private BoundPolicy ratioPolicy(Candidate group) {
    if (!reference.isEstimable()) {
      throw new NotEstimableException(Message.of("compare.no-reference"));
    }
    return ratios.computeIfAbsent(
        group.name(),
        name -> new BoundPolicy(FittedModel.join(group.law().fitted(), reference.law().fitted())));
  }
}
