package io.runout.analysis.inference;

import io.runout.analysis.result.Quantity;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.goodness.Screening;
import io.runout.stats.sample.Sample;
import io.runout.stats.tolerance.ToleranceModel;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Makes quantities of numbers that the data may not determine. */
public final class Estimates {
  private Estimates() {}

  /** The number, or the reason why there is none. */
  public static Quantity of(String name, String unit, DoubleSupplier value) {
    return attempt(name, () -> Quantity.of(name, value.getAsDouble())).withUnit(unit);
  }

  /** The numbers of specimens, failures and run-outs. */
  public static List<Quantity> counts(Sample sample) {
    return List.of(
        Quantity.count("n", sample.size()),
        Quantity.count("failures", sample.failed()),
        Quantity.count("runouts", sample.runouts().total()));
  }

  /** A test's statistic and p-value, or the reason why it was not run. */
  public static Quantity ofTest(String name, Supplier<Screening> test) {
    return attempt(
        name,
        () -> {
          Screening result = test.get();
          return Quantity.of(name, result.statistic()).withP(result.p());
        });
  }

  public static Quantity attempt(String name, Supplier<Quantity> quantity) {
    try {
      return quantity.get();
    } catch (NotEstimableException e) {
      return Quantity.notEstimable(name, e.why());
    }
  }

  /** A percentile with the bounds that a tolerance model gives it. */
  public static Quantity bounded(
      Quantity percentile,
      ToleranceModel model,
      double below,
      String method,
      Confidence confidence) {
    double level = 1 - confidence.tail();
    return Inference.bounded(
        percentile,
        method,
        confidence,
        () ->
            new Limits(
                confidence.hasLower() ? model.lower(below, level) : Double.NEGATIVE_INFINITY,
                confidence.hasUpper() ? model.upper(below, level) : Double.POSITIVE_INFINITY));
  }

  /** The number, or NaN where there is none. */
  public static double orNaN(DoubleSupplier value) {
    return optional(value::getAsDouble).orElse(Double.NaN);
  }

  /** The result, where the data determine it. */
  public static <T> Optional<T> optional(Supplier<T> result) {
    try {
      return Optional.of(result.get());
    } catch (NotEstimableException e) {
      return Optional.empty();
    }
  }
}
