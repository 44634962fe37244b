package io.runout.stats.law;

import io.runout.message.Message;
import io.runout.stats.distribution.Standard;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The probability paper on which a law's distributions are straight lines.
 *
 * @param name its name in studies
 * @param isLogarithmic whether its axis of life is
 * @param height where a fraction failed lies along its other axis
 * @param fraction the inverse of that
 * @param mark a fraction failed that is customarily ruled off
 */
public record Paper(
    String name,
    boolean isLogarithmic,
    DoubleUnaryOperator height,
    DoubleUnaryOperator fraction,
    OptionalDouble mark) {
  static Paper of(String name, boolean isLogarithmic, Standard standard) {
    return new Paper(
        name, isLogarithmic, standard::quantile, standard::cdf, OptionalDouble.empty());
  }

  /** Its name, as it stands before the words "probability paper". */
  public Message title() {
    return Message.of("law.paper." + name);
  }
}
