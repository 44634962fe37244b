package io.runout.stats.model;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.estimate.KnownScatter;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import java.util.List;
import java.util.Optional;

/** Estimates one model by one procedure. It may be called from several threads. */
public interface Fitter {
  /** What the theory of bounds can count on in a model. */
  enum Regularity {
    /**
     * A location-scale law with known thresholds, whose studentised errors have one law whatever
     * the parameters.
     */
    LOCATION_SCALE,
    /** A likelihood with one smooth maximum, and no such pivots. */
    SMOOTH,
    /**
     * Estimated thresholds, flaw populations or a fatigue limit: the likelihood may have ridges,
     * edges and several maxima.
     */
    IRREGULAR
  }

  /** The fit, or a {@link NotEstimableException} with the reason and what to try. */
  Fit fit(Observations data);

  default Fit fit(Sample sample) {
    return fit(Observations.of(sample));
  }

  /** The estimate for data that were simulated from a fit, which may serve as a start. */
  Estimate refit(Observations data, Fit parent);

  Regularity regularity();

  /**
   * The estimators that maximise the likelihood of the same model: first the whole one, then any
   * that hold its thresholds at a fit's.
   */
  default List<Fitter> byLikelihood(Fit fit) {
    return List.of(this);
  }

  /** The exact bounds that a model has whatever the estimator, if it has any. */
  default Optional<KnownScatter> knownScatter(Observations data) {
    return Optional.empty();
  }

  /**
   * The criterion by which a threshold is chosen, as a curve; nothing where the model estimates
   * none.
   */
  default Optional<ThresholdCurve> profile(Sample sample) {
    return Optional.empty();
  }

  /**
   * A criterion along the lower threshold, with all other parameters at their best.
   *
   * @param thresholds ascending, up to just below the first failure
   */
  record ThresholdCurve(Message title, double[] thresholds, double[] values) {}
}
