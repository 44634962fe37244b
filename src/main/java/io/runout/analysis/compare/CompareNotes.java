package io.runout.analysis.compare;

import io.runout.analysis.goodness.SimulationBudget;
import io.runout.analysis.inference.BoundsNotes;
import io.runout.analysis.result.MethodNote;
import io.runout.message.Message;

/** The methods section's paragraphs on comparisons. */
final class CompareNotes {
  static final MethodNote CRITERIA =
      MethodNote.of(
          Message.of("compare.criteria"),
          "K. P. Burnham and D. R. Anderson, Model Selection and Multimodel Inference, 2nd edition, Springer, 2002.");
  static final MethodNote ORIGINS = MethodNote.of(Message.of("compare.origins"));
  static final MethodNote LIKELIHOOD_RATIO =
      MethodNote.of(
          Message.of("compare.likelihood-ratio").with("enough", GroupTests.ENOUGH_FAILURES),
          BoundsNotes.MEEKER);
  static final MethodNote LOG_RANK =
      MethodNote.of(
          Message.of("compare.log-rank"),
          "R. Peto and J. Peto, Asymptotically efficient rank invariant test procedures, Journal of the Royal Statistical Society A 135 (1972), 185–207.");
  static final MethodNote RATIOS = MethodNote.of(Message.of("compare.ratios"));

  private CompareNotes() {}

  /** How the p-value of a test, such as {@code common-shape}, was simulated. */
  static MethodNote simulation(String test, SimulationBudget budget, long seed) {
    MethodNote note =
        MethodNote.of(
            Message.of("compare.simulated." + test)
                .with("samples", budget.first())
                .with("seed", Long.toString(seed)));
    return budget.close() > budget.first()
        ? MethodNote.of(
            note.title(),
            Message.sentences(
                note.text(),
                Message.of("compare.simulated-closely").with("samples", budget.close())))
        : note;
  }
}
