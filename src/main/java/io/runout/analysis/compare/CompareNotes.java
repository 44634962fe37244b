package io.runout.analysis.compare;

import io.runout.analysis.goodness.SimulationBudget;
import io.runout.analysis.inference.BoundsNotes;
import io.runout.analysis.result.MethodNote;

/** The methods section's paragraphs on comparisons. */
final class CompareNotes {
  static final MethodNote CRITERIA =
      MethodNote.of(
          "Ranking of models",
          "Each model was fitted by maximum likelihood. With k free parameters, n specimens and the log-likelihood L on the data’s own scale, AICc = −2L + 2kn/(n − k − 1) and BIC = −2L + k ln n. "
              + "Smaller is better, and Δ is the distance from the best. A weight is exp(−ΔAICc/2) as a share of the sum over the ranked models. The data do not tell apart models within 2 of each other, and the best of a poor set may still not fit.",
          "K. P. Burnham and D. R. Anderson, Model Selection and Multimodel Inference, 2nd edition, Springer, 2002.");

  static final MethodNote ORIGINS =
      MethodNote.of(
          "Origins in the ranking",
          "The likelihood of a model with flaw populations includes each failure’s known origin. So that all models cover the same data, a single law is given a constant share for each origin, which its log-likelihood and its number of parameters include.");

  static final MethodNote LIKELIHOOD_RATIO =
      MethodNote.of(
          "Likelihood-ratio tests",
          "Each group was fitted by maximum likelihood, and then all together with a common shape (or σ), and with all parameters in common. A statistic is twice the log-likelihood that the separate fits gain. "
              + "Its chi-square p-value is too low on small samples, so the p-value is simulated unless every group has "
              + GroupTests.ENOUGH_FAILURES
              + " failures or more.",
          BoundsNotes.MEEKER);

  static final MethodNote LOG_RANK =
      MethodNote.of(
          "Log-rank test",
          "At each failure the test sets every group’s failures against those expected from its specimens at risk. It assumes no model, has little power where the groups’ curves cross, and takes its p-value from the chi-square law.",
          "R. Peto and J. Peto, Asymptotically efficient rank invariant test procedures, Journal of the Royal Statistical Society A 135 (1972), 185–207.");

  static final MethodNote RATIOS =
      MethodNote.of(
          "Ratios of B-lives",
          "A group’s B-life is divided by the reference group’s, each from its own fit, so no common shape is assumed. Bounds are found on the logarithm of the ratio and allow for the error of both fits. Each bound holds for its own ratio, not for all together.");

  private CompareNotes() {}

  static MethodNote simulation(String shared, SimulationBudget budget, long seed) {
    return MethodNote.of(
        "P-value for a common " + shared,
        "Every group’s test was simulated "
            + budget.describe(seed)
            + " from the fit with a common "
            + shared
            + ".");
  }
}
