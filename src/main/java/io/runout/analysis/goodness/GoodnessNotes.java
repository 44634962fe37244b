package io.runout.analysis.goodness;

import io.runout.analysis.result.MethodNote;
import io.runout.stats.goodness.FitStatistic;

/** The methods section's paragraphs on tests of fit. */
final class GoodnessNotes {
  static final MethodNote SMOOTH =
      MethodNote.of(
          "Neyman’s smooth test",
          "This is the score test of the model against its density times a polynomial in the fraction failed. It allows for the estimated parameters and for the censoring, "
              + "and its p-value comes from the chi-square law. Values that tie on a coarse grid count as intervals of one step. At 0.05 or below the model is rejected; a larger value does not prove it right.",
          "R. J. Gray and D. A. Pierce, Goodness-of-fit tests for censored survival data, Annals of Statistics 13 (1985) 552–563.");

  private GoodnessNotes() {}

  static MethodNote of(FitStatistic statistic) {
    return switch (statistic) {
      case ANDERSON_DARLING ->
          MethodNote.of(
              "Anderson–Darling test",
              "A^{2} is n times the integral of (G − F)^{2}/(F(1 − F)) dF, where F is the model and G the Kaplan–Meier estimate, up to the longest record if that is a run-out. It gives weight to the tails.",
              "A. N. Pettitt and M. A. Stephens, Modified Cramér–von Mises statistics for censored data, Biometrika 63 (1976), 291–298.");
      case KOLMOGOROV_SMIRNOV ->
          MethodNote.of(
              "Kolmogorov–Smirnov test",
              "D is the largest distance between the model and the Kaplan–Meier estimate, up to the longest record.",
              "R. B. D’Agostino and M. A. Stephens (eds.), Goodness-of-Fit Techniques, Marcel Dekker, 1986.");
      case MANN_SCHEUER_FERTIG ->
          MethodNote.of(
              "Mann–Scheuer–Fertig test",
              "The r failures count as the first r of n order statistics. Each gap between them on the model’s probability scale is divided by its expectation, and S is the share of gaps "
                  + "floor(r/2) + 1 to r − 1 in the sum of all. A large S speaks against a Weibull model; a large or a small one against a normal or lognormal model.",
              "N. R. Mann, E. M. Scheuer and K. W. Fertig, A new goodness-of-fit test for the two-parameter Weibull or extreme-value distribution with unknown parameters, Communications in Statistics 2 (1973), 383–400.");
      case HOLLANDER_PROSCHAN ->
          MethodNote.of(
              "Hollander–Proschan test",
              "C sums the model’s reliability at each failure times the Kaplan–Meier step there, and z is its standardised distance from ½. The classical p-value takes z as normal. "
                  + "That holds only for a model given in advance and a test that few specimens outlast; with fitted parameters it is far too large, and with many run-outs far too small. "
                  + "Go by the simulated p-value, which is two-sided and counts the specimens that outlast the test as following the model.",
              "M. Hollander and F. Proschan, Testing to determine the underlying distribution using randomly censored data, Biometrics 35 (1979), 393–401.");
    };
  }

  static MethodNote simulation(SimulationBudget budget, long seed) {
    return MethodNote.of(
        "Simulated p-values",
        "For the tests of fit, the experiment was simulated "
            + budget.describe(seed)
            + " from the model, with the same censoring, and each sample was fitted as the data were. "
            + "A p-value is the share of samples whose statistic is at least as extreme as the observed one. At 0.05 or below the model is rejected; a larger value does not prove it right.");
  }

  static MethodNote rounding() {
    return MethodNote.of(
        "Tied values",
        "Where failures tie and all lie on one grid of values, the tests of fit round the simulated ones to that grid.");
  }
}
