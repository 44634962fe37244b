package io.runout.analysis.inference;

import io.runout.analysis.result.MethodNote;
import io.runout.stats.law.LocationScaleLaw;

/** The methods section's paragraphs on confidence bounds. */
public final class BoundsNotes {
  public static final String MEEKER = LocationScaleLaw.MEEKER;

  static final MethodNote MODIFIED_LIKELIHOOD_RATIO =
      MethodNote.of(
          "Modified likelihood-ratio bounds",
          "A bound is the value at which Barndorff-Nielsen’s r* = r + ln(u/r)/r equals the normal quantile of the confidence. Here r is the signed root of the likelihood ratio, and u corrects it for a small sample. "
              + "u is that of Fraser, Reid and Wu for a test that failures end, and Skovgaard’s for any other. Where the likelihood never falls far enough, the bound is open-ended and shown as ∞ or as the end of the quantity’s range. Bands in figures are pointwise.",
          "O. E. Barndorff-Nielsen, Inference on full or partial parameters based on the standardized signed log likelihood ratio, Biometrika 73 (1986) 307–322.",
          "D. A. S. Fraser, N. Reid and J. Wu, A simple general formula for tail probabilities for frequentist and Bayesian inference, Biometrika 86 (1999) 249–264.",
          "I. M. Skovgaard, An explicit large-deviation approximation to one-parameter tests, Bernoulli 2 (1996) 145–165.");

  static final MethodNote IRREGULAR =
      MethodNote.of(
          "Bounds on an irregular likelihood",
          "With an estimated threshold, several populations or a fatigue limit, the theory behind r* is only a guide. There it may widen the plain likelihood-ratio bound, but never narrows it.");

  static final MethodNote KNOWN_SHAPE =
      MethodNote.of(
          "Bounds with a known shape",
          "With only the scale to estimate, a bound is widened to the chi-square bound wherever that is wider. After r failures, that has 2r + 2 degrees of freedom for the lower bound on life and 2r for the upper.",
          "W. Nelson, Weibull analysis of reliability data with few or no failures, Journal of Quality Technology 17 (1985) 140–146.");

  static final MethodNote EXACT_BOOTSTRAP =
      MethodNote.of(
          "Exact bounds",
          "For a complete or failure-censored sample of a location-scale law, bootstrap bounds on parameters, percentiles and R(t) are exact but for the noise of the simulation.");

  static final MethodNote GUARDED_BOOTSTRAP =
      MethodNote.of(
          "Approximate bootstrap",
          "With run-outs at set or random times, inspections, an estimated threshold, several populations or a ratio of two groups, bootstrap bounds are approximate. "
              + "Each is widened to the modified likelihood-ratio bound where that is wider, except for a regression on a set number of failures.");

  static final MethodNote LIKELIHOOD_RATIO =
      MethodNote.of(
          "Likelihood-ratio bounds",
          "A bound is the extreme of the quantity over all parameters whose log-likelihood lies within z^{2}/2 of its maximum, where z is the normal "
              + "quantile of the confidence. These bounds are approximate. Where the likelihood never falls that far, the bound is open-ended and shown as ∞ "
              + "or as the end of the quantity’s range. Bands in figures are pointwise.",
          MEEKER);

  static final MethodNote FISHER =
      MethodNote.of(
          "Fisher bounds",
          "A bound lies z standard errors from the estimate, where z is the normal quantile of the confidence: on the logarithm of a positive parameter, "
              + "on the model’s own scale for a percentile, and on the standardised variate for R(t). These bounds are approximate, and optimistic for small samples. "
              + "Bands in figures are pointwise.",
          MEEKER);

  private BoundsNotes() {}

  static MethodNote bootstrap(int samples, long seed) {
    return MethodNote.of(
        "Bootstrap bounds",
        "The test was simulated "
            + samples
            + " times from the fitted model (seed "
            + seed
            + "), and each sample was fitted as the data were. "
            + "Bounds come from the quantiles of the studentised errors. Samples with no estimate are left out.",
        MEEKER);
  }
}
