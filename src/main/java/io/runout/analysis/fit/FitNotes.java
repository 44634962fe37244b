package io.runout.analysis.fit;

import io.runout.analysis.flaw.FlawModels;
import io.runout.analysis.inference.BoundsNotes;
import io.runout.analysis.model.Model;
import io.runout.analysis.result.MethodNote;
import io.runout.stats.sample.Sample;
import io.runout.study.EstimatorSpec;
import java.util.ArrayList;
import java.util.List;

/** The methods section's paragraphs on a fit. */
final class FitNotes {
  private static final String NELSON =
      "W. Nelson, Weibull analysis of reliability data with few or no failures, Journal of Quality Technology 17 (1985) 140–146.";
  private static final String BAZARAS =
      "Ž. Bazaras, V. Lukoševičius and E. Bazaraitė, Structural materials durability statistical assessment taking into account threshold sensitivity, Metals 12 (2022) 175.";

  static final MethodNote WEIBAYES =
      MethodNote.of(
          "Bound with no failures",
          "With the scatter fixed and no failure, the lower bound is the shortest-lived law under which every specimen would have survived with probability "
              + "one minus the confidence. For a Weibull law this is the Weibayes bound, η^{β} = Σt^{β} / −ln(1 − confidence).",
          NELSON);

  private static final MethodNote LIKELIHOOD =
      MethodNote.of(
          "Maximum likelihood",
          "A failure contributes its density to the likelihood, a run-out its probability of surviving, and a failure found at an inspection the probability of its interval. "
              + "Standard errors and covariances come from the observed information. Where the likelihood has no proper maximum, no estimate is given.",
          BoundsNotes.MEEKER);

  private static final MethodNote BIAS =
      MethodNote.of(
          "Bias correction",
          "The shape was divided by its mean ratio to the true shape, simulated for a test stopped at the same number of failures among as many specimens. The scale was then estimated with that shape. "
              + "Standard errors, bounds, tests and the log-likelihood are those of the uncorrected fit.",
          "D. R. Thoman, L. J. Bain and C. E. Antle, Inferences on the parameters of the Weibull distribution, Technometrics 11 (1969) 445–460.");

  private static final MethodNote TURNBULL =
      MethodNote.of(
          "Plotted points",
          "Where failures are known only within intervals, the points are Turnbull’s estimate of the fraction failed.",
          "B. W. Turnbull, The empirical distribution function with arbitrarily grouped, censored and truncated data, Journal of the Royal Statistical Society B 38 (1976) 290–295.");

  private FitNotes() {}

  /** The paragraphs on a model and on how it is estimated. */
  static List<MethodNote> model(Model model, EstimatorSpec estimator, Sample sample) {
    List<MethodNote> notes = new ArrayList<>();
    boolean single = model.law().populations().isEmpty();
    notes.add(MethodNote.of(model.law()));
    if (model.freeParameters() > 0 && (single || estimator.method() == EstimatorSpec.Method.MLE)) {
      notes.add(
          estimator.method() == EstimatorSpec.Method.MLE
              ? LIKELIHOOD
              : regression(estimator.regress()));
    }
    if (!single) {
      notes.addAll(FlawModels.notes(model, estimator, sample));
    }
    if (single && model.hasFreeThreshold()) {
      notes.add(threshold(estimator.threshold()));
    }
    if (estimator.correctsBias()) {
      notes.add(BIAS);
    }
    if (sample.failed() > 0) {
      notes.add(sample.intervals().isEmpty() ? positions(estimator.positions()) : TURNBULL);
    }
    return notes;
  }

  private static MethodNote regression(EstimatorSpec.Regress direction) {
    boolean life = direction == EstimatorSpec.Regress.X_ON_Y;
    return MethodNote.of(
        "Rank regression, " + (life ? "x on y" : "y on x"),
        "A straight line was fitted to the failures on probability paper by least squares, with the errors measured along the "
            + (life ? "life" : "probability")
            + " axis. R^{2} is the squared correlation of the points.");
  }

  private static MethodNote positions(EstimatorSpec.Positions positions) {
    String rule =
        switch (positions) {
          case MEDIAN -> "its exact median rank";
          case BENARD -> "(i − 0.3)/(n + 0.4)";
          case HAZEN -> "(i − 0.5)/n";
          case MEAN -> "i/(n + 1)";
          case WHITE -> "(i − 3/8)/(n + 1/4)";
          case KAPLAN_MEIER -> "the middle of its Kaplan–Meier step";
        };
    return MethodNote.of(
        "Plotting positions",
        "The failure of rank i among n specimens is plotted at "
            + rule
            + ". Run-outs adjust the ranks by Johnson’s method; in a tie the failures come first.",
        "L. G. Johnson, The Statistical Treatment of Fatigue Experiments, Elsevier, 1964.");
  }

  private static MethodNote threshold(EstimatorSpec.Threshold rule) {
    String interior =
        " Only an optimum strictly outside the data and short of infinity counts. Bounds allow for the threshold being estimated.";
    return switch (rule) {
      case LIKELIHOOD ->
          MethodNote.of(
              "Threshold by likelihood",
              "The threshold is at the highest local maximum of the profile likelihood, which also grows without limit as it nears the data."
                  + interior,
              BoundsNotes.MEEKER);
      case STRAIGHTEST ->
          MethodNote.of(
              "Threshold by straightest plot",
              "The threshold is the one that gives the points on probability paper their highest R^{2}."
                  + interior,
              BAZARAS);
      case LEAST_SQUARES ->
          MethodNote.of(
              "Threshold by least squares",
              "The threshold is at the local minimum of Q, the sum of squared residuals of lg(t − γ) about the line on probability paper."
                  + interior,
              BAZARAS);
      case SYMMETRY ->
          MethodNote.of(
              "Threshold by symmetry",
              "The threshold is the one at which lg(t − γ) has no skewness. Bounds allow for its being estimated.",
              BAZARAS);
    };
  }
}
