package io.runout.analysis.flaw;

import io.runout.analysis.model.Model;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.QuantityName;
import io.runout.stats.flaw.FlawPopulations;
import io.runout.stats.sample.Sample;
import io.runout.study.EstimatorSpec;
import java.util.ArrayList;
import java.util.List;

/** The methods section's paragraphs on flaw populations. */
final class FlawNotes {

  private FlawNotes() {}

  static List<MethodNote> of(Model model, EstimatorSpec estimator, Sample sample) {
    FlawPopulations family = (FlawPopulations) model.law();
    boolean byLikelihood = estimator.method() == EstimatorSpec.Method.MLE;
    List<MethodNote> notes = new ArrayList<>();
    if (family.hasThreshold()) {
      notes.add(
          MethodNote.of(
              "Thresholds of flaw populations",
              "A population with a threshold γ has H(t) = ((t − γ)/η)^{β} above γ and 0 below it, and its characteristic life is γ + η. Thresholds are estimated together with the other parameters. "
                  + "The lowest lies below every failure, and each below the failures known to be its own."));
    }
    if (model.freeParameters() > 0) {
      if (!byLikelihood) {
        notes.add(regression(estimator.regress()));
      } else if (family.hasOrigins()) {
        notes.add(
            MethodNote.of(
                "Known origins",
                "A failure of known origin contributes the density of failing from that population, and one of unknown origin the sum over all populations. "
                    + "This takes it that whether an origin was found does not depend on which it is. The log-likelihood covers the origins as well as the lives."));
      }
      notes.add(search(family));
      if (estimator.bounds() == EstimatorSpec.BoundsMethod.BOOTSTRAP) {
        notes.add(
            MethodNote.of(
                "Bootstrap of flaw populations",
                "Each simulated sample is fitted from the estimate, and its populations keep the names of those they resemble. "
                    + "A sample that reaches the limit on a shape is kept at that limit; one in which a population vanishes, or a fraction or threshold has no interior optimum, is left out."));
      }
    }
    notes.add(
        MethodNote.of(
            "Shares of failures",
            "A population’s fraction counts the specimens that hold it. Its share counts those that it would break if all were run to failure, "
                + "which is smaller where another population can act first."));
    if (!sample.runouts().isEmpty()) {
      notes.add(
          MethodNote.of(
              "Shares with run-outs",
              "Run-outs hide late failures, so the share to set beside the observed one is the share in this test. "
                  + "It weights each time by the Kaplan–Meier estimate of the probability that a specimen has not been taken off by then."));
    }
    return notes;
  }

  private static MethodNote regression(EstimatorSpec.Regress direction) {
    return MethodNote.of(
        "Least squares on Weibull paper",
        "The combined curve minimises the squared distances from the plotted points in "
            + (direction == EstimatorSpec.Regress.Y_ON_X
                ? "ln(−ln R), at each life"
                : "ln t, at each plotting position")
            + ". The regression coefficient R is the root of R² = 1 − (residual sum of squares)/(total sum of squares). Recorded origins only name the populations, so their observed shares are an independent check.",
        FlawPopulations.NYAHUMWA);
  }

  private static MethodNote search(FlawPopulations family) {
    boolean isStated = !Double.isNaN(family.maxShape());
    return MethodNote.of(
        "Search for flaw populations",
        "The criterion has several optima, and improves without limit when a population collapses on one value. Newton’s method was run from many starts that follow from the data alone, "
            + "and the best interior optimum was taken. Shapes were kept below "
            + QuantityName.number(isStated ? family.maxShape() : FlawPopulations.DEFAULT_MAX_SHAPE)
            + (isStated
                ? ""
                : ", except where maximum likelihood has a population’s own failures to go by")
            + ". Where a simpler model on the border of this one fits at least as well, no estimate is given.");
  }
}
