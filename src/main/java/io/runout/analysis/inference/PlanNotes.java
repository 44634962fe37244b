package io.runout.analysis.inference;

import io.runout.analysis.result.MethodNote;
import io.runout.data.Dataset;
import java.util.Optional;

/**
 * The methods section's paragraph on how a test was stopped, which bounds and simulations allow
 * for.
 */
public final class PlanNotes {
  private PlanNotes() {}

  /**
   * It names the dataset, and says whether the scheme was stated or inferred. A test with no
   * run-outs needs none.
   */
  public static Optional<MethodNote> of(FittedModel fitted) {
    Dataset dataset = fitted.dataset();
    if (dataset == null) {
      return Optional.empty();
    }
    String known =
        dataset.spec().censoring().isPresent()
            ? ", as the study states"
            : ", as inferred from the run-outs";
    String text =
        switch (fitted.experiment().scheme()) {
          case COMPLETE -> "";
          case FAILURE ->
              "The test was failure-censored"
                  + known
                  + ": specimens were taken off at set failures in order.";
          case TIME ->
              "The test was time-censored"
                  + known
                  + ": run-outs keep their recorded stop times, and a failed specimen would have had one of the later ones.";
          case RANDOM ->
              "The test was randomly censored"
                  + known
                  + ": simulated stop times are drawn from their Kaplan–Meier estimate.";
          case INSPECTION ->
              "Failures were found at inspections, whose times are taken as they were recorded.";
        };
    String either =
        fitted.experiment().isAmbiguous()
            ? " The run-outs follow failures so closely that those may have ended the test, so each modified likelihood-ratio bound is the wider of the two readings."
            : "";
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(MethodNote.of("Censoring of “" + dataset.id() + "”", text + either));
  }
}
