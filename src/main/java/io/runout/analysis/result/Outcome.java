package io.runout.analysis.result;

import io.runout.message.Message;
import io.runout.stats.bounds.Confidence;
import java.util.Optional;

/**
 * What an analysis found for one group, kept so that more can be asked of it. Each kind has its
 * own, which also gives its tables and figures their points and curves.
 */
public interface Outcome {
  /** A quantity that the analysis defines but did not list, such as another percentile. */
  default Optional<Quantity> quantity(String name) {
    return Optional.empty();
  }

  /**
   * A quantity with the one-sided bound that a verdict rests on, or with the reason why it has
   * none. The method is that of the listed bounds.
   */
  default Quantity forVerdict(Quantity quantity, Confidence confidence) {
    return quantity.withoutBound(Message.of("common.no-bound"));
  }

  /** The method behind a quantity whose value is itself a bound by the estimator's method. */
  default Optional<String> methodOfValue(String name) {
    return Optional.empty();
  }

  /**
   * A quantity by the method that was the default in version 0.1, where that was another and the
   * study names none. A printed bound that was reproduced then is so still.
   */
  default Optional<Former> byFormerDefault(String name) {
    return Optional.empty();
  }

  /** A quantity, and the name of the method behind it. */
  record Former(Quantity quantity, String method) {}
}
