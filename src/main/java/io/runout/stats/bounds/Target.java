package io.runout.stats.bounds;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.model.LifeModel;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A quantity to put bounds on.
 *
 * @param working the quantity as a function of the model, on the scale where bounds are symmetric
 * @param back a monotone function from that scale to the quantity's own; it must take infinities
 */
public record Target(ToDoubleFunction<LifeModel> working, DoubleUnaryOperator back) {
  /** A working value that is too dear to be differenced as it is. */
  public interface Costly extends ToDoubleFunction<LifeModel> {
    /** A quick function with the same value and first two derivatives at a model. */
    ToDoubleFunction<LifeModel> near(LifeModel model);
  }

  /** A quantity that is bounded on its own scale. */
  public static Target linear(ToDoubleFunction<LifeModel> quantity) {
    return new Target(quantity, value -> value);
  }

  /** A positive quantity, bounded on its logarithm. */
  public static Target positive(ToDoubleFunction<LifeModel> quantity) {
    return new Target(model -> Quick.log(quantity.applyAsDouble(model)), Quick::exp);
  }

  /** A quantity between 0 and 1, bounded on its logit. */
  public static Target fraction(ToDoubleFunction<LifeModel> quantity) {
    return new Target(
        model -> {
          double share = quantity.applyAsDouble(model);
          return Quick.log(share) - StrictMath.log1p(-share);
        },
        logit -> 1 / (1 + Quick.exp(-logit)));
  }

  /** The same quantity where it is known not to leave a range. */
  public Target within(double least, double most) {
    return new Target(working, value -> Math.max(least, Math.min(most, back.applyAsDouble(value))));
  }

  /** The quantity under a model. */
  public double value(LifeModel model) {
    return back.applyAsDouble(working.applyAsDouble(model));
  }

  /**
   * The limits that a confidence asks for.
   *
   * @param edge gives the lower (for −1) or the upper (for +1) limit on the working scale
   */
  public Limits limits(Confidence confidence, DoubleUnaryOperator edge) {
    double up =
        back.applyAsDouble(Double.POSITIVE_INFINITY) >= back.applyAsDouble(Double.NEGATIVE_INFINITY)
            ? 1
            : -1;
    double lower =
        back.applyAsDouble(
            confidence.hasLower() ? edge.applyAsDouble(-up) : -up * Double.POSITIVE_INFINITY);
    double upper =
        back.applyAsDouble(
            confidence.hasUpper() ? edge.applyAsDouble(up) : up * Double.POSITIVE_INFINITY);
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      throw new NotEstimableException(Message.of("bounds.at-end-of-range"));
    }
    return new Limits(lower, upper);
  }
}
