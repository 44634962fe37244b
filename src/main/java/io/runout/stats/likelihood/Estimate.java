package io.runout.stats.likelihood;

import io.runout.stats.model.LifeModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A point estimate with what bounds need, for a model of any kind.
 *
 * @param theta the free parameters, in coordinates scaled as an {@link Objective}'s are
 * @param covariance of {@code theta}. At a maximum of the likelihood it is the inverse of the
 *     observed information. Otherwise it need only be proportional to the spread, as it serves to
 *     studentise.
 * @param models gives the model at any coordinates
 * @param surface the likelihood of which this is the maximum; null for any other estimate
 */
public record Estimate(
    double[] theta,
    double[][] covariance,
    Function<double[], ? extends LifeModel> models,
    @Nullable Surface surface) {
  /**
   * A log-likelihood and where to look on it.
   *
   * @param rivals other local maxima, whose surroundings may belong to a confidence region too
   */
  public record Surface(Objective logLikelihood, List<Range> ranges, List<double[]> rivals) {}

  /** A model with nothing to estimate. */
  public static Estimate given(LifeModel model) {
    return new Estimate(new double[0], new double[0][], theta -> model, null);
  }

  /** The estimate at a maximum, if the information there is positive definite. */
  public static Optional<Estimate> at(
      double[] theta,
      double[][] hessian,
      Function<double[], ? extends LifeModel> models,
      Surface surface) {
    return Cholesky.of(hessian, -1)
        .map(factor -> new Estimate(theta, factor.inverse(), models, surface));
  }

  public LifeModel model() {
    return models.apply(theta);
  }

  /** The standard error of a function of the model, by the delta method. */
  public double se(ToDoubleFunction<LifeModel> function) {
    double[] gradient = gradient(function);
    double size = Arrays.stream(gradient).map(Math::abs).max().orElse(0);
    double[] unit = Arrays.stream(gradient).map(slope -> slope / size).toArray();
    return size == 0 ? 0 : size * Math.sqrt(product(unit, unit));
  }

  /** The covariance of two functions of the model, by the delta method. */
  public double covariance(ToDoubleFunction<LifeModel> first, ToDoubleFunction<LifeModel> second) {
    return product(gradient(first), gradient(second));
  }

  /** The gradient, in coordinates, of a function of the model. */
  public double[] gradient(ToDoubleFunction<LifeModel> function) {
    return Differences.gradient(point -> function.applyAsDouble(models.apply(point)), theta);
  }

  private double product(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        sum += left[i] * covariance[i][j] * right[j];
      }
    }
    return sum;
  }
}
