package io.runout.stats.estimate;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Transform;
import io.runout.stats.sample.Observations;

/**
 * Coordinates for a {@link LinearModel} that are free of the data's units. A transformed life y has
 * the variate z = b x − a·d, where d is the design's row and x = (y − offset − centre·d) / unit.
 * The coordinates are each a, and then ln b. Where σ is fixed it is the unit, and b is 1. Where σ
 * varies, z is multiplied by exp(g·e), with e the scatter's columns after the first, and each g is
 * a further coordinate.
 */
record Standardisation(Design design, Transform transform, double[] centre, double unit) {
  Standardisation {
    unit = design.specification().sigmaOr(unit);
  }

  /** The standardisation of a plain sample, whose centre counts only where μ is free. */
  static Standardisation plain(
      Specification specification, Transform transform, double centre, double unit) {
    Design design = Design.plain(specification);
    return new Standardisation(
        design, transform, design.size() == 0 ? new double[0] : new double[] {centre}, unit);
  }

  int size() {
    return design.specification().freeInLine();
  }

  double b(double[] theta) {
    return size() > centre.length ? Quick.exp(theta[centre.length]) : 1;
  }

  /** The x of a life in a plain sample. */
  double x(double life) {
    double origin =
        centre.length == 0 ? design.specification().offset(Observations.NO_VARIABLES) : centre[0];
    return (transform.apply(life) - origin) / unit;
  }

  /** The model at a point, of which only the first coordinates are read. */
  LinearModel model(double[] theta) {
    double sigma = unit / b(theta);
    double[] coefficients = new double[centre.length];
    for (int j = 0; j < coefficients.length; j++) {
      coefficients[j] = centre[j] + theta[j] * sigma;
    }
    double[] ofScatter = new double[design.scatter().size()];
    for (int k = 0; k < ofScatter.length; k++) {
      ofScatter[k] = k == 0 ? Quick.log(sigma) : -theta[centre.length + k];
    }
    return new LinearModel(design, coefficients, ofScatter, sigma, transform);
  }

  /** The coordinates of the model of a plain sample. */
  double[] theta(LinearModel model) {
    return free(
        centre.length == 0 ? 0 : (model.mu() - centre[0]) / model.sigma(),
        Quick.log(unit / model.sigma()));
  }

  /** Of an entry for the first a and one for ln b, those that are free; any other a is zero. */
  double[] free(double forA, double forB) {
    double[] entries = new double[size()];
    if (centre.length > 0) {
      entries[0] = forA;
    }
    if (entries.length > centre.length) {
      entries[centre.length] = forB;
    }
    return entries;
  }
}
