package io.runout.stats.bounds;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import io.runout.stats.estimate.LinearModel;
import io.runout.stats.law.Parameter;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Sample;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The quantities of one distribution of a model as {@link Target}s, each on the scale where its
 * bounds are symmetric.
 *
 * @param variables the condition at which the distribution holds
 * @param population the flaw population that is taken on its own; empty for the whole model
 * @param transform the one under which the model is a location-scale one, where no estimate enters
 *     it
 * @param life how any other life is bounded
 */
public record LifeTargets(
    double[] variables,
    String population,
    Standard standard,
    @Nullable Transform transform,
    Scale life) {
  /**
   * The scale on which a life is bounded.
   *
   * @param typical a life, in units of which lives are bounded where that is not on their logarithm
   */
  public record Scale(boolean isLogarithmic, double typical) {
    public static Scale of(Sample sample, boolean isLogarithmic) {
      double typical =
          Math.max(
              Math.abs(sample.longest()),
              Math.abs(Math.min(sample.firstFailure(), sample.runouts().min())));
      return new Scale(isLogarithmic, typical > 0 && Double.isFinite(typical) ? typical : 1);
    }
  }

  /** The same for one flaw population on its own. */
  public LifeTargets of(String other) {
    return new LifeTargets(variables, other, standard, transform, life);
  }

  public Distribution law(LifeModel model) {
    return population.isEmpty() ? model.at(variables) : model.population(population);
  }

  /** The target for a parameter. The sample limits a threshold. */
  public Target parameter(Parameter parameter, Sample sample) {
    ToDoubleFunction<LifeModel> value = model -> model.held(variables).parameter(parameter.name());
    return switch (parameter.domain()) {
      case REAL -> Target.linear(value);
      case POSITIVE -> Target.positive(value);
      case FRACTION -> Target.fraction(value);
      case THRESHOLD ->
          Target.linear(value)
              .within(
                  Double.NEGATIVE_INFINITY,
                  parameter.name().contains(".") ? sample.lastFailure() : sample.firstFailure());
      case UPPER_THRESHOLD ->
          Target.linear(value).within(sample.longest(), Double.POSITIVE_INFINITY);
    };
  }

  /** The life by which a fraction has failed. Under a known transform, its error is pivotal. */
  public Target percentile(double p) {
    if (transform == null) {
      return life(model -> law(model).quantile(p));
    }
    double variate = standard.quantile(p);
    return new Target(
        model ->
            ((LinearModel) model).location(variables)
                + ((LinearModel) model).sigma(variables) * variate,
        transform::inverse);
  }

  public Target mean() {
    return life(model -> law(model).mean());
  }

  /** The probability of outlasting a time, bounded on the standardised variate. */
  public Target reliability(double time) {
    return new Target(model -> law(model).variate(standard, time), standard::survival);
  }

  public Target density(double time) {
    return new Target(model -> law(model).logDensity(time), Quick::exp);
  }

  public Target hazard(double time) {
    return new Target(model -> law(model).logHazard(time), Quick::exp);
  }

  private Target life(ToDoubleFunction<LifeModel> value) {
    return life.isLogarithmic()
        ? Target.positive(value)
        : new Target(
            model -> value.applyAsDouble(model) / life.typical(),
            scaled -> scaled * life.typical());
  }
}
