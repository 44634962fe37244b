package io.runout.analysis.inference;

import io.runout.analysis.result.Bound;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.Fit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Puts standard errors and bounds on quantities, for an analysis of any kind. */
public final class Inference {
  private static final Caveat BELOW_ZERO =
      new Caveat("negative-bound", Message.of("bounds.below-zero"));

  private Inference() {}

  /**
   * A target's value, with its standard error where the estimate is a maximum of the likelihood.
   */
  public static Quantity estimate(String name, Estimate estimate, Target target) {
    Quantity quantity = Quantity.of(name, target.value(estimate.model()));
    return estimate.surface() == null ? quantity : quantity.withSe(estimate.se(target::value));
  }

  /** A measure of fit, such as {@code aicc}, under a name of the caller's. */
  public static Quantity statistic(String name, String own, Fit fit) {
    return switch (own) {
      case "log-likelihood" -> Quantity.of(name, fit.logLikelihood());
      case "aicc" ->
          Double.isNaN(fit.aicc())
              ? Quantity.notEstimable(name, Message.of("fit.too-few-for-aicc"))
              : Quantity.of(name, fit.aicc());
      case "bic" -> Quantity.of(name, fit.bic());
      default -> Quantity.of(name, fit.statistics().getOrDefault(own, Double.NaN));
    };
  }

  /** A quantity with the limits that a method finds, or with the reason why it finds none. */
  public static Quantity bounded(
      Quantity quantity, String method, Confidence confidence, Supplier<Limits> limits) {
    try {
      Limits found = limits.get();
      return quantity.withBound(Bound.of(found, method, confidence)).withCaveats(found.caveats());
    } catch (NotEstimableException e) {
      return quantity.withoutBound(e.why());
    }
  }

  /**
   * A life or strength from data that are all above zero, with the explanation that a negative
   * bound needs.
   */
  public static Quantity ofPositiveData(Quantity quantity) {
    return explainingNegative(quantity, BELOW_ZERO);
  }

  /** A quantity with an explanation, if one of its bounds is below zero. */
  public static Quantity explainingNegative(Quantity quantity, Caveat explanation) {
    boolean isNegative =
        Stream.of(QuantityName.Field.LOWER, QuantityName.Field.UPPER)
            .flatMap(field -> quantity.field(field).stream())
            .anyMatch(bound -> bound < 0);
    return isNegative ? quantity.withCaveats(List.of(explanation)) : quantity;
  }

  /**
   * The warnings on some quantities' bounds, each once. One that is not on all of them names those
   * that it is on.
   */
  public static List<Caveat> warnings(Collection<Quantity> quantities) {
    return warnings(quantities, QuantityTitles::of);
  }

  /** The same, where the caller knows better titles for the quantities. */
  public static List<Caveat> warnings(
      Collection<Quantity> quantities, Function<String, Message> titles) {
    Function<List<String>, Message> listed =
        names -> QuantityTitles.listed(names.stream().map(titles).toList());
    Map<Caveat, List<String>> named = new LinkedHashMap<>();
    Map<Message, List<String>> missing = new LinkedHashMap<>();
    for (Quantity quantity : quantities) {
      quantity
          .caveats()
          .forEach(
              caveat ->
                  named.computeIfAbsent(caveat, any -> new ArrayList<>()).add(quantity.name()));
      if (quantity.value() != null && quantity.bound() == null && quantity.why() != null) {
        missing.computeIfAbsent(quantity.why(), any -> new ArrayList<>()).add(quantity.name());
      }
    }
    List<String> bounded =
        quantities.stream().filter(each -> each.bound() != null).map(Quantity::name).toList();
    List<Caveat> warnings = new ArrayList<>();
    named.forEach(
        (caveat, names) ->
            warnings.add(
                !bounded.isEmpty() && names.containsAll(bounded)
                    ? caveat
                    : new Caveat(
                        caveat.code(),
                        Message.of("bounds.concerning")
                            .with("quantities", listed.apply(names))
                            .with("finding", caveat.finding()),
                        names)));
    missing.forEach(
        (reason, names) ->
            warnings.add(
                new Caveat(
                    "no-bounds",
                    Message.of("bounds.missing")
                        .with("quantities", Message.all(names.stream().map(titles).toList()))
                        .with("reason", reason),
                    names)));
    return warnings;
  }

  /** A count in words, as in "1 failure" or "12 failures". */
  public static Message failureCount(double count) {
    return Message.of("common.failures").with("count", Amount.exact(count));
  }

  /** The titles of some quantities for a sentence; of many, the first few. */
  public static Message listed(List<String> names) {
    return QuantityTitles.listed(names.stream().map(QuantityTitles::of).toList());
  }
}
