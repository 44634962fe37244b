package io.runout.analysis.field;

import io.runout.analysis.fit.FitAnswers;
import io.runout.analysis.fit.FitExtension;
import io.runout.analysis.fit.FitKind;
import io.runout.analysis.inference.Estimates;
import io.runout.analysis.inference.Inference;
import io.runout.analysis.model.Model;
import io.runout.analysis.plan.Planning;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Query;
import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.data.Specimens;
import io.runout.data.Strata;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.LifeTargets;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.field.Fleet;
import io.runout.stats.field.RemainingLife;
import io.runout.study.EstimatorSpec;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a fit says of units in service: their reliability and remaining life at an age, and how many
 * will fail. The Kaplan-Meier estimate stands beside them, and needs no model.
 */
public final class FieldQuantities implements FitExtension {
  public static final Key<List<Double>> AGES =
      Key.optional(
          "ages",
          Types.list(
              Types.NUMBER.where(
                  age -> age >= 0, "zero or more", "Give an age that a unit can have.")),
          "Ages that units have reached. Each gives `remaining-life(1000)` and, for each `reliability` time, `R(500|1000)`.");

  public static final Key<List<Double>> FORECAST =
      Key.optional(
          "forecast",
          Types.list(Types.POSITIVE),
          "Lengths of further service; 365 gives `failures-within(365)`, the failures among the units that are still running.");

  /** The name of the number of units that a forecast is about. */
  public static final String IN_SERVICE = "in-service";

  private static final String PREDICTION = "prediction";

  private final Fields fields;
  private final EstimatorSpec estimator;
  private final List<Double> times;
  private final @Nullable Group data;
  private final Model model;
  private final boolean isOfLives;
  private @Nullable Fleet fleet;
  private @Nullable ProductLimit productLimit;

  /**
   * For one group of a fit.
   *
   * @param data null where the analysis has none
   */
  public FieldQuantities(
      Fields fields,
      EstimatorSpec estimator,
      Model model,
      @Nullable Group data,
      boolean isOfLives) {
    this.fields = fields;
    this.estimator = estimator;
    this.model = model;
    this.data = data;
    this.isOfLives = isOfLives;
    times = fields.getOr(FitKind.RELIABILITY, List.of());
  }

  /** Reports the keys that the analysis's data cannot answer. */
  public static void check(Planning planning) {
    Dataset dataset = planning.dataset();
    Fields fields = planning.fields();
    if (dataset == null && fields.has(FORECAST)) {
      planning
          .problems()
          .add(
              fields.at(FORECAST),
              "'forecast' needs the ages of the units in service, and the analysis has no 'dataset'",
              "Name a dataset that lists them as run-outs.");
    }
    for (Key<?> key : List.of(AGES, FORECAST)) {
      if (dataset != null && dataset.isOfStrengths() && fields.has(key)) {
        planning
            .problems()
            .add(
                fields.at(key),
                "'"
                    + key.name()
                    + "' is for lives, and dataset '"
                    + dataset.id()
                    + "' holds strengths",
                "Remove it, or give the dataset 'measures: life'.");
      }
    }
  }

  @Override
  public List<String> listed() {
    List<String> names = new ArrayList<>();
    if (data != null) {
      times.forEach(time -> names.add(QuantityName.of(Query.Reading.KAPLAN_MEIER, time)));
    }
    for (double age : fields.getOr(AGES, List.of())) {
      times.stream()
          .filter(time -> time >= 0)
          .forEach(time -> names.add(QuantityName.reliability(time, age)));
      names.add(QuantityName.of(Query.Reading.REMAINING_LIFE, age));
    }
    List<Double> horizons = fields.getOr(FORECAST, List.of());
    if (!horizons.isEmpty()) {
      names.add(IN_SERVICE);
    }
    horizons.forEach(horizon -> names.add(QuantityName.of(Query.Reading.FAILURES_WITHIN, horizon)));
    return names;
  }

  @Override
  public boolean defines(String name) {
    Query query = Query.parse(name);
    boolean isForecast =
        name.equals(IN_SERVICE)
            || (query.is(Query.Reading.FAILURES_WITHIN) && query.argument() > 0);
    return (isOfLives && isAtAnAge(query))
        || (data != null && (query.is(Query.Reading.KAPLAN_MEIER) || (isOfLives && isForecast)));
  }

  /** Whether it is the reliability or the remaining life of a unit that has reached an age. */
  public static boolean isAtAnAge(Query query) {
    return (query.reading() == Query.Reading.CONDITIONAL_RELIABILITY && query.argument() >= 0)
        || query.is(Query.Reading.REMAINING_LIFE);
  }

  @Override
  public Optional<Quantity> quantity(String name, @Nullable FitAnswers fit) {
    Query query = Query.parse(name);
    Confidence confidence = Planning.confidence(estimator);
    boolean hasBounds = estimator.bounds() != EstimatorSpec.BoundsMethod.NONE;
    if (name.equals(IN_SERVICE)) {
      return Optional.of(Quantity.count(name, fleet().size()));
    }
    if (query.is(Query.Reading.KAPLAN_MEIER)) {
      Quantity found = productLimit().at(name, query.argument());
      return Optional.of(
          hasBounds && found.se() != null
              ? productLimit().bounded(found, query.argument(), confidence)
              : found);
    }
    if (fit == null) {
      return Optional.empty();
    }
    boolean isForecast = query.is(Query.Reading.FAILURES_WITHIN);
    // A list of returns alone would forecast no failure at all, and meet any requirement.
    if (isForecast && Objects.requireNonNull(data).sample().runouts().isEmpty()) {
      return Optional.of(Quantity.notEstimable(name, Message.of("field.failures-alone")));
    }
    Quantity found =
        Estimates.attempt(
                name, () -> fit.estimate(name, other -> value(query, fit.targets().law(other))))
            .withUnit(
                query.is(Query.Reading.REMAINING_LIFE) && data != null
                    ? data.measure().unit()
                    : "");
    if (fit.isBoundOnly()) {
      return Optional.of(
          forVerdict(found, fit, Confidence.oneSided(confidence.level(), isForecast ? 1 : -1)));
    }
    boolean isFinite = found.field(QuantityName.Field.VALUE).filter(Double::isFinite).isPresent();
    return Optional.of(
        hasBounds && isFinite && (isForecast || model.freeParameters() > 0)
            ? forVerdict(found, fit, confidence)
            : found);
  }

  private double value(Query query, Distribution law) {
    return switch (query.reading()) {
      case FAILURES_WITHIN -> fleet().expected(law, query.argument());
      case REMAINING_LIFE -> RemainingLife.of(law, query.argument());
      default -> law.after(query.at()).survival(query.at() + query.argument());
    };
  }

  @Override
  public Quantity forVerdict(Quantity quantity, FitAnswers fit, Confidence confidence) {
    Query query = Query.parse(quantity.name());
    LifeTargets targets = fit.targets();
    if (query.is(Query.Reading.KAPLAN_MEIER)) {
      return productLimit().bounded(quantity, query.argument(), confidence);
    }
    if (quantity.value() == null && !fit.isBoundOnly()) {
      return quantity;
    }
    if (query.is(Query.Reading.FAILURES_WITHIN)) {
      return predicted(quantity, query.argument(), fit, confidence);
    }
    if (query.is(Query.Reading.REMAINING_LIFE)) {
      Target life = Target.positive(other -> value(query, targets.law(other)));
      return Double.valueOf(Double.POSITIVE_INFINITY).equals(quantity.value())
          ? endless(quantity, fit, confidence)
          : fit.bounded(quantity, confidence, bounds -> bounds.limits(life, confidence));
    }
    double age = query.at();
    Target target =
        new Target(
            other ->
                targets.law(other).after(age).variate(targets.standard(), age + query.argument()),
            targets.standard()::survival);
    double variate = target.working().applyAsDouble(fit.shown());
    return fit.bounded(
        quantity,
        confidence,
        bounds ->
            Double.isInfinite(variate) && !model.hasFreeThreshold()
                ? target.limits(confidence, side -> variate)
                : bounds.limits(target, confidence));
  }

  /** A remaining life is infinite where the mean life is, and so is a bound on it. */
  private static Quantity endless(Quantity quantity, FitAnswers fit, Confidence confidence) {
    Quantity mean = fit.forVerdict("mean", confidence).orElseThrow();
    Bound bound = mean.bound();
    return bound != null && mean.field(QuantityName.Field.LOWER).filter(Double::isFinite).isEmpty()
        ? quantity.withBound(bound).withCaveats(mean.caveats())
        : quantity.withoutBound(
            Objects.requireNonNullElse(mean.why(), Message.of("bounds.at-end-of-range")));
  }

  /** A model that is given, or whose given range settles the count, leaves chance alone. */
  private Quantity predicted(
      Quantity quantity, double horizon, FitAnswers fit, Confidence confidence) {
    Function<Bounds, Limits> prediction =
        bounds -> fleet().prediction(fit.targets()::law, fit.shown(), horizon, bounds, confidence);
    Quantity bounded;
    if (model.freeParameters() == 0
        || (estimator.bounds() != EstimatorSpec.BoundsMethod.NONE
            && !fit.isBoundOnly()
            && !model.hasFreeThreshold()
            && fleet().isCertain(fit.targets().law(fit.shown()), horizon))) {
      Bounds none = (mean, level) -> new Limits(mean.value(fit.shown()), mean.value(fit.shown()));
      bounded = Inference.bounded(quantity, PREDICTION, confidence, () -> prediction.apply(none));
    } else if (fit.isBoundOnly()) {
      bounded =
          fit.bounded(
              quantity,
              confidence,
              bounds -> new Limits(0, prediction.apply(fromAbove(bounds)).upper()));
    } else {
      bounded = fit.bounded(quantity, confidence, prediction);
    }
    Bound bound = bounded.bound();
    return bound == null
        ? bounded
        : bounded.withBound(
            new Bound(bound.lower(), bound.upper(), PREDICTION, bound.confidence()));
  }

  /** With no failures there are only upper bounds on the mean, so those of every level serve. */
  private static Bounds fromAbove(Bounds bounds) {
    return (mean, level) ->
        new Limits(
            bounds.limits(mean, Confidence.oneSided(level.tail(), 1)).upper(),
            bounds.limits(mean, Confidence.oneSided(1 - level.tail(), 1)).upper());
  }

  @Override
  public Optional<String> objection(String name, boolean withConfidence) {
    if (Query.parse(name).is(Query.Reading.KAPLAN_MEIER)
        && !Objects.requireNonNull(data).sample().intervals().isEmpty()) {
      return Optional.of("Failures within intervals have no Kaplan-Meier estimate. Use R(t).");
    }
    return name.equals(IN_SERVICE) && withConfidence
        ? Optional.of("It has no confidence bound. Remove 'confidence'.")
        : Optional.empty();
  }

  @Override
  public double reach(String name, Distribution law) {
    Query query = Query.parse(name);
    return query.argument()
        + switch (query.reading()) {
          case FAILURES_WITHIN -> fleet().oldest();
          case REMAINING_LIFE -> Estimates.orNaN(() -> value(query, law));
          case CONDITIONAL_RELIABILITY -> query.at();
          default -> Double.NaN;
        };
  }

  /** The Kaplan-Meier estimate misses what failed before any unit was watched, if that matters. */
  @Override
  public List<Caveat> caveats(List<String> asked, FitAnswers fit) {
    List<String> names = among(asked, query -> query.is(Query.Reading.KAPLAN_MEIER));
    return names.isEmpty() || fit.targets().law(fit.shown()).cdf(productLimit().start()) < 0.001
        ? List.of()
        : List.of(
            new Caveat(
                "empty-risk-set",
                Message.of("field.kaplan-meier.conditional")
                    .with("age", Amount.rounded(productLimit().start(), 6)),
                names));
  }

  @Override
  public List<MethodNote> methods(List<String> asked) {
    List<MethodNote> notes = new ArrayList<>();
    if (!among(asked, FieldQuantities::isAtAnAge).isEmpty()) {
      notes.add(FieldNotes.REMAINING_LIFE);
    }
    if (!among(asked, query -> query.is(Query.Reading.FAILURES_WITHIN)).isEmpty()) {
      notes.add(FieldNotes.FORECAST);
    }
    boolean isOfField = data != null && (!notes.isEmpty() || data.observations().isTruncated());
    if (data != null
        && data.sample().intervals().isEmpty()
        && ((isOfField && !times.isEmpty())
            || asked.stream().anyMatch(name -> Query.parse(name).is(Query.Reading.KAPLAN_MEIER)))) {
      notes.add(FieldNotes.KAPLAN_MEIER);
    }
    return notes;
  }

  /** The names of one sort among those that are listed or asked for. */
  private List<String> among(List<String> asked, Predicate<Query> sort) {
    return Stream.concat(listed().stream(), asked.stream())
        .filter(name -> sort.test(Query.parse(name)))
        .distinct()
        .toList();
  }

  private synchronized Fleet fleet() {
    if (fleet == null) {
      Specimens specimens = Objects.requireNonNull(data).specimens();
      int[] rows = IntStream.range(0, specimens.rows()).filter(specimens::isInService).toArray();
      fleet = new Fleet(Strata.sample(specimens, rows).runouts());
    }
    return fleet;
  }

  private synchronized ProductLimit productLimit() {
    if (productLimit == null) {
      productLimit = new ProductLimit(Objects.requireNonNull(data).observations());
    }
    return productLimit;
  }
}
