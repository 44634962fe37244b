package io.runout.stats.estimate;

import io.runout.stats.distribution.LocationScale;
import io.runout.stats.distribution.Transform;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;

/**
 * A location-scale model with all its parameters known: the transformed life is the predictor plus
 * σ times a standard variate.
 */
public final class LinearModel implements LifeModel {
  private final Design design;
  private final double[] ofColumns;
  private final double sigma;
  private final Transform transform;

  private final boolean isConstant;

  /** The location where it depends on no variable. A bootstrap reads it millions of times. */
  private final double constant;

  LinearModel(Design design, double[] ofColumns, double sigma, Transform transform) {
    this.design = design;
    this.ofColumns = ofColumns;
    this.sigma = sigma;
    this.transform = transform;
    isConstant = !design.specification().hasVariables();
    constant = isConstant ? predicted(Observations.NO_VARIABLES) : 0;
  }

  public double location(double[] variables) {
    return isConstant ? constant : predicted(variables);
  }

  private double predicted(double[] variables) {
    return design.specification().offset(variables) + Design.dot(ofColumns, design.row(variables));
  }

  /** The location of a model that has no variables. */
  public double mu() {
    return location(Observations.NO_VARIABLES);
  }

  public double sigma() {
    return sigma;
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
        .of(location(variables), sigma, transform.lower(), transform.upper());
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
    for (int term = 0; term < design.size(); term++) {
      if (specification.freeTerms().get(term).name().equals(name)) {
        return design.coefficient(term, ofColumns);
      }
    }
    if (name.equals(LocationScaleLaw.SIGMA)) {
      return sigma;
    }
    throw new IllegalArgumentException(name);
  }
}
