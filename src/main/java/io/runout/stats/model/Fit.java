package io.runout.stats.model;

import io.runout.stats.Caveat;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.likelihood.InformationCriteria;
import io.runout.stats.sample.Observations;
import java.util.List;
import java.util.Map;

/**
 * A model, estimated from observations.
 *
 * @param data those that it rests on
 * @param logLikelihood at the estimate, on the data's own scale
 * @param statistics further numbers by their quantity names, such as {@code r-squared}
 */
public record Fit(
    Observations data,
    Estimate estimate,
    double logLikelihood,
    Map<String, Double> statistics,
    List<Caveat> caveats) {
  public LifeModel model() {
    return estimate.model();
  }

  /** The distribution of a model that has no variables. */
  public Distribution distribution() {
    return model().distribution();
  }

  /** The number of parameters that were estimated. */
  public int freeParameters() {
    return estimate.theta().length;
  }

  /**
   * Whether it is the maximum of its likelihood, as a model with nothing to estimate trivially is.
   */
  public boolean isMaximumLikelihood() {
    return estimate.surface() != null || freeParameters() == 0;
  }

  /** Akaike's criterion with Hurvich and Tsai's correction; NaN where the specimens are too few. */
  public double aicc() {
    return InformationCriteria.aicc(logLikelihood, freeParameters(), data.size());
  }

  /** Schwarz's criterion. */
  public double bic() {
    return InformationCriteria.bic(logLikelihood, freeParameters(), data.size());
  }
}
