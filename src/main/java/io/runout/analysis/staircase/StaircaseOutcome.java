package io.runout.analysis.staircase;

import io.runout.analysis.inference.Estimates;
import io.runout.analysis.inference.Inference;
import io.runout.analysis.inference.LimitName;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Outcome;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.Query;
import io.runout.data.Group;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.ProfileBounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.staircase.DixonMood;
import io.runout.stats.staircase.ProbitTolerance;
import io.runout.stats.staircase.Staircase;
import io.runout.stats.tolerance.NormalTolerance;
import io.runout.study.EstimatorSpec;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One group's up-and-down test. */
public final class StaircaseOutcome implements Outcome {
  private static final String CUSTOMARY = "dixon-mood.";
  private static final String CUSTOMARY_METHOD = "dixon-mood";
  private static final String METHOD = "bootstrap";
  private static final String PROBIT = "probit.";
  private static final Caveat OPEN =
      new Caveat("negative-bound", Message.of("staircase.open-bound"));

  private final StaircaseAnalysis analysis;
  private final Group group;
  private final StaircaseRecord specimens;
  private final Staircase test;
  private final String unit;

  StaircaseOutcome(StaircaseAnalysis analysis, Group group) {
    this.analysis = analysis;
    this.group = group;
    specimens = new StaircaseRecord(group.specimens());
    test = specimens.test();
    unit = Objects.requireNonNull(analysis.dataset().load()).unit();
  }

  /**
   * The share that fails below a strength: the mean, or a percentile such as {@code S10}, by either
   * method.
   */
  static OptionalDouble share(String quantity) {
    Query query = Query.parse(quantity, List.of(CUSTOMARY_METHOD));
    if (query.own().equals("mean") || quantity.equals(PROBIT + "mean")) {
      return OptionalDouble.of(0.5);
    }
    return query.is(Query.Reading.STRENGTH)
        ? OptionalDouble.of(query.share())
        : OptionalDouble.empty();
  }

  /** The group stands if either method gives an estimate. */
  GroupResult result(List<String> wanted) {
    List<Quantity> quantities =
        Stream.concat(analysis.quantities().stream(), wanted.stream())
            .distinct()
            .flatMap(name -> quantity(name).stream())
            .toList();
    List<Caveat> warnings = new ArrayList<>();
    try {
      warnings.addAll(specimens.warnings(DixonMood.of(test)));
    } catch (NotEstimableException e) {
      if (quantities.stream()
          .noneMatch(
              quantity -> quantity.name().equals(PROBIT + "mean") && quantity.value() != null)) {
        return GroupResult.notEstimable(
            group,
            e.why(),
            quantities.stream()
                .filter(quantity -> quantity.nature() == Quantity.Nature.COUNT)
                .toList(),
            this);
      }
      warnings.add(new Caveat("not-up-and-down", e.why()));
    }
    warnings.addAll(Inference.warnings(quantities));
    return GroupResult.of(group, quantities, warnings, this);
  }

  @Override
  public Optional<Quantity> quantity(String name) {
    if (!analysis.defines(name)) {
      return Optional.empty();
    }
    return Optional.of(
        switch (name) {
          case "n" -> Quantity.count(name, test.size());
          case "failures" -> Quantity.count(name, test.failures().total());
          case "runouts" -> Quantity.count(name, test.runouts().total());
          case "sd" -> Estimates.of(name, unit, () -> DixonMood.of(test).sd());
          case "step" -> Estimates.of(name, unit, () -> DixonMood.of(test).step());
          case "variance-ratio" -> Estimates.of(name, "", () -> DixonMood.of(test).varianceRatio());
          default ->
              name.startsWith("k(")
                  ? factor(name)
                  : limit(name)
                      .map(
                          limit ->
                              Estimates.of(
                                  name,
                                  unit,
                                  () ->
                                      isCustomary(name)
                                          ? limit.of(tolerance())
                                          : calibrated(limit)))
                      .orElseGet(() -> bounded(name, analysis.confidence()));
        });
  }

  /** The limit in a name such as {@code R90C90} or {@code dixon-mood.R90C90}. */
  static Optional<LimitName> limit(String quantity) {
    return LimitName.ofQuantity(
        isCustomary(quantity) ? quantity.substring(CUSTOMARY.length()) : quantity);
  }

  /**
   * The name of a limit's customary value. Its plain name is that of the calibrated one, which
   * keeps its confidence.
   */
  public static String customary(LimitName limit) {
    return CUSTOMARY + limit.name();
  }

  static boolean isCustomary(String quantity) {
    return quantity.startsWith(CUSTOMARY);
  }

  private double calibrated(LimitName limit) {
    double value = limit.of(new ProbitTolerance(test));
    if (Double.isInfinite(value)) {
      throw new NotEstimableException(Message.of("staircase.any-scatter"));
    }
    return value;
  }

  private NormalTolerance tolerance() {
    return DixonMood.of(test).tolerance();
  }

  private Quantity factor(String name) {
    LimitName limit = LimitName.ofQuantity(name.substring(2, name.length() - 1)).orElseThrow();
    return Estimates.of(
        name, "", () -> tolerance().factor(1 - limit.content(), limit.confidence()));
  }

  /** The mean, a percentile or a probit parameter. */
  private Quantity bounded(String name, Confidence confidence) {
    Quantity estimate = estimate(name);
    if (estimate.value() == null) {
      return estimate;
    }
    return isCustomary(name) ? customary(estimate, confidence) : calibrated(estimate, confidence);
  }

  private Quantity estimate(String name) {
    return Estimates.attempt(
            name,
            () ->
                name.startsWith(PROBIT)
                    ? Inference.estimate(name, test.probit().estimate(), probit(name))
                    : Quantity.of(name, tolerance().percentile(share(name).orElseThrow())))
        .withUnit(unit);
  }

  private static Target probit(String name) {
    return name.endsWith("mean")
        ? Target.linear(model -> model.parameter("mu"))
        : Target.positive(model -> model.parameter("sigma"));
  }

  private Quantity customary(Quantity estimate, Confidence confidence) {
    return Estimates.bounded(
        estimate, tolerance(), share(estimate.name()).orElseThrow(), CUSTOMARY_METHOD, confidence);
  }

  private Quantity calibrated(Quantity estimate, Confidence confidence) {
    OptionalDouble share = share(estimate.name());
    Quantity bounded =
        Inference.bounded(
            estimate,
            METHOD,
            confidence,
            () -> {
              ProbitTolerance model = new ProbitTolerance(test);
              DoubleUnaryOperator below =
                  level ->
                      share.isPresent()
                          ? model.lower(share.getAsDouble(), level)
                          : model.lowerSd(level);
              return Target.linear(any -> 0)
                  .limits(
                      confidence,
                      side ->
                          below.applyAsDouble(
                              side < 0 ? 1 - confidence.tail() : confidence.tail()));
            });
    return test.levels()[0] > 0 ? Inference.explainingNegative(bounded, OPEN) : bounded;
  }

  @Override
  public Quantity forVerdict(Quantity quantity, Confidence confidence) {
    String name = quantity.name();
    if (share(name).isPresent() || name.equals(PROBIT + "sd")) {
      return calibrated(estimate(name), confidence);
    }
    return LimitName.ofQuantity(name)
        .map(limit -> limit.forVerdict(quantity, confidence, METHOD))
        .orElseGet(() -> Outcome.super.forVerdict(quantity, confidence));
  }

  /**
   * The listed bounds were the customary ones, and for the probit estimates plain likelihood-ratio
   * bounds.
   */
  @Override
  public Optional<Former> byFormerDefault(String name) {
    Confidence confidence = analysis.confidence();
    if (name.startsWith(PROBIT)) {
      String method = Types.spell(EstimatorSpec.BoundsMethod.LIKELIHOOD_RATIO);
      Supplier<Limits> limits =
          () -> new ProfileBounds(test.probit().estimate()).limits(probit(name), confidence);
      return Optional.of(
          new Former(Inference.bounded(estimate(name), method, confidence, limits), method));
    }
    return share(name).isPresent()
        ? Estimates.optional(
            () -> new Former(customary(estimate(name), confidence), CUSTOMARY_METHOD))
        : Optional.empty();
  }

  public List<LimitName> limits() {
    return analysis.limits();
  }

  /** Whether a quantity is a strength, which a figure can show as a level. */
  public static boolean isStrength(String quantity) {
    return share(quantity).isPresent() || limit(quantity).isPresent();
  }

  public StaircaseRecord specimens() {
    return specimens;
  }
}
