package io.runout.stats.estimate;

import io.runout.stats.Quick;
import io.runout.stats.distribution.LocationScale;
import io.runout.stats.distribution.Transform;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;
import java.util.OptionalDouble;

/**
 * A location-scale model with all its parameters known: the transformed life is the predictor plus
 * σ times a standard variate.
 */
public final class LinearModel implements LifeModel {
  private static final double[] NO_SCATTER_TERMS = {};

  private final Design design;
  private final double[] ofColumns;
  private final double[] ofScatter;
  private final double sigma;
  private final Transform transform;
  private final boolean isConstant;

  /** The location where it depends on no variable. A bootstrap reads it millions of times. */
  private final double constant;

  LinearModel(Design design, double[] ofColumns, double sigma, Transform transform) {
    this(design, ofColumns, NO_SCATTER_TERMS, sigma, transform);
  }

  /**
   * Where the scatter varies, {@code ofScatter} gives ln σ, and {@code sigma} is that amid the
   * failures.
   */
  LinearModel(
      Design design, double[] ofColumns, double[] ofScatter, double sigma, Transform transform) {
    this.design = design;
    this.ofColumns = ofColumns;
    this.ofScatter = ofScatter;
    this.sigma = sigma;
    this.transform = transform;
    isConstant = !design.specification().hasVariables();
    constant = isConstant ? predicted(Observations.NO_VARIABLES) : 0;
  }

  public double location(double[] variables) {
    if (isConstant) {
      return constant;
    }
    double shift = design.specification().shift(variables);
    return shift == 0 ? predicted(variables) : predicted(variables) - shift * sigma(variables);
  }

  private double predicted(double[] variables) {
    return design.specification().offset(variables) + Columns.dot(ofColumns, design.row(variables));
  }

  /** The location of a model that has no variables. */
  public double mu() {
    return location(Observations.NO_VARIABLES);
  }

  /** The scatter of a model in which that is one number. */
  public double sigma() {
    return sigma;
  }

  public double sigma(double[] variables) {
    return ofScatter.length == 0
        ? sigma
        : Quick.exp(Columns.dot(ofScatter, design.scatter().row(variables)));
  }

  public Transform transform() {
    return transform;
  }

  @Override
  public LocationScale at(double[] variables) {
    return design
        .specification()
        .law()
        .form()
        .of(location(variables), sigma(variables), transform.lower(), transform.upper());
  }

  @Override
  public LinearModel held(double[] variables) {
    return isConstant
        ? this
        : design.specification().plain().line(location(variables), sigma(variables), transform);
  }

  /**
   * One of the law's parameters, a term's coefficient or {@code sigma}. One that is fixed comes
   * back exactly as it was given.
   */
  @Override
  public double parameter(String name) {
    Specification specification = design.specification();
    if (specification.fixed().has(name)) {
      return specification.fixed().get(name);
    }
    for (LocationScaleLaw.Definition definition : specification.law().definitions()) {
      if (definition.parameter().name().equals(name)) {
        return definition.value().applyAsDouble(this);
      }
    }
    if (name.equals(LocationScaleLaw.SIGMA)) {
      return sigma;
    }
    OptionalDouble ofLocation = design.location().coefficient(name, ofColumns);
    return ofLocation.isPresent()
        ? ofLocation.getAsDouble()
        : design
            .scatter()
            .coefficient(name, ofScatter)
            .orElseThrow(() -> new IllegalArgumentException(name));
  }
}
