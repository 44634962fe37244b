package io.runout.stats.law;

import io.runout.message.Message;
import io.runout.stats.distribution.LocationScale;
import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import io.runout.stats.estimate.LinearModel;
import io.runout.stats.estimate.LocationScaleFitter;
import io.runout.stats.estimate.Specification;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.model.Procedure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A law under which a transform of life is μ + σ z, for a standard variate z. It says how its
 * parameters map to μ, σ and the thresholds, and inherits every estimator and bound. Whichever of
 * those four it has no parameter for stays as in the law that {@code form} gives for μ = 0, σ = 1
 * and no thresholds.
 */
public record LocationScaleLaw(
    String name, Form form, Paper paper, List<Definition> definitions, List<String> sources)
    implements Law {
  /**
   * The names of σ and of the thresholds among a model's {@link #coefficients}. μ is the {@link
   * Predictor#INTERCEPT}.
   */
  public static final String SIGMA = "sigma";

  public static final String THRESHOLD = "threshold";
  public static final String UPPER_THRESHOLD = "upper-threshold";

  /** A book that describes most of these laws. */
  public static final String MEEKER =
      "W. Q. Meeker and L. A. Escobar, Statistical Methods for Reliability Data, Wiley, 1998.";

  static final Definition LOWER_END =
      Definition.of(
          Parameter.of(THRESHOLD, Parameter.Domain.THRESHOLD, true),
          THRESHOLD,
          model -> model.transform().lower());

  /** Makes one of the law's distributions. */
  @FunctionalInterface
  public interface Form {
    LocationScale of(double mu, double sigma, double threshold, double upperThreshold);
  }

  /**
   * How a parameter is read off a model, and which coefficient it sets when it is fixed.
   *
   * @param coefficient null for a derived quantity
   */
  public record Definition(
      Parameter parameter,
      ToDoubleFunction<LinearModel> value,
      @Nullable String coefficient,
      DoubleUnaryOperator toCoefficient) {
    /** A parameter that is a coefficient as it stands. */
    static Definition of(
        Parameter parameter, @Nullable String coefficient, ToDoubleFunction<LinearModel> value) {
      return new Definition(parameter, value, coefficient, same -> same);
    }

    static Definition mu(Message title, boolean hasUnit) {
      return of(
          Parameter.of("mu", title, Parameter.Domain.REAL, hasUnit),
          Predictor.INTERCEPT,
          LinearModel::mu);
    }

    static Definition sigma(Message title, boolean hasUnit) {
      return of(
          Parameter.of(SIGMA, title, Parameter.Domain.POSITIVE, hasUnit),
          SIGMA,
          LinearModel::sigma);
    }
  }

  @Override
  public List<Parameter> parameters() {
    return definitions.stream()
        .filter(each -> each.coefficient() != null)
        .map(Definition::parameter)
        .toList();
  }

  @Override
  public List<Parameter> derived() {
    return definitions.stream()
        .filter(each -> each.coefficient() == null)
        .map(Definition::parameter)
        .toList();
  }

  @Override
  public LifeModel at(Fixed values) {
    return new Specification(this, Predictor.CONSTANT, values).given();
  }

  @Override
  public Fitter fitter(Fixed fixed, Procedure procedure) {
    return new LocationScaleFitter(new Specification(this, Predictor.CONSTANT, fixed), procedure);
  }

  @Override
  public Standard standard() {
    return base().standard();
  }

  @Override
  public boolean needsPositiveLives() {
    return base().transform() instanceof Transform.Log;
  }

  @Override
  public Optional<String> conflict(Fixed fixed) {
    return fixed.has(THRESHOLD)
            && fixed.has(UPPER_THRESHOLD)
            && fixed.get(THRESHOLD) >= fixed.get(UPPER_THRESHOLD)
        ? Optional.of("'threshold' must be below 'upper-threshold'")
        : Optional.empty();
  }

  /**
   * Fixed parameters as the coefficients that they set, with those that the law itself fixes. Any
   * other name stays as it is.
   */
  public Fixed coefficients(Fixed fixed) {
    LocationScale base = base();
    Map<String, Double> coefficients =
        new HashMap<>(
            Map.of(
                SIGMA,
                base.sigma(),
                THRESHOLD,
                base.transform().lower(),
                UPPER_THRESHOLD,
                base.transform().upper()));
    definitions.forEach(each -> coefficients.remove(each.coefficient()));
    coefficients.putAll(fixed.values());
    for (Definition each : definitions) {
      if (each.coefficient() != null && fixed.has(each.parameter().name())) {
        coefficients.put(
            each.coefficient(),
            each.toCoefficient().applyAsDouble(fixed.get(each.parameter().name())));
      }
    }
    return new Fixed(coefficients);
  }

  private LocationScale base() {
    return form.of(0, 1, 0, Double.POSITIVE_INFINITY);
  }
}
