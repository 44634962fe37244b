package io.runout.analysis.staircase;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.plan.Analysis;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.QuantityName;
import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.staircase.ProbitTolerance;
import io.runout.study.AnalysisSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A staircase analysis that has been checked. */
record StaircaseAnalysis(
    AnalysisSpec spec,
    Dataset dataset,
    List<Group> data,
    List<LimitName> limits,
    Confidence confidence)
    implements Analysis {
  private static final MethodNote DIXON_MOOD =
      MethodNote.of(
          "Staircase",
          "Strength is taken as normal. Of failures and run-outs the rarer are counted, or the failures in a tie: n_{i} of them lie i steps d above their lowest load S_{0}, with N = Σn_{i}, A = Σi n_{i} and B = Σi^{2}n_{i}. "
              + "The mean is S_{0} + d (A/N − ½) from failures, or S_{0} + d (A/N + ½) from run-outs. With the variance ratio D = (NB − A^{2})/N^{2}, the standard deviation is 1.62 d (D + 0.029), or 0.53 d where D is under 0.3.",
          "W. J. Dixon and A. M. Mood, A method for obtaining and analyzing sensitivity data, Journal of the American Statistical Association 43 (1948) 109–126.");
  private static final MethodNote LIMITS =
      MethodNote.of(
          "Customary limits",
          "The customary tolerance limit lies k standard deviations from the mean, with the normal factor k for a sample of N. It is approximate: "
              + "a staircase finds the mean well but the scatter poorly, so a limit in the tail holds less often than stated, most of all where the step is smaller than the standard deviation. No requirement is judged on it.",
          LimitName.SOURCE);
  private static final MethodNote PROBIT =
      MethodNote.of(
          "Probit analysis",
          "The probit estimates maximise the likelihood of all failures and run-outs under a normal strength. They need no equal steps, and exist only where some specimen ran out at a higher load than another failed.",
          "D. J. Finney, Probit Analysis, 3rd edition, Cambridge University Press, 1971.");

  private static final MethodNote CALIBRATED =
      MethodNote.of(
          "Calibrated limits",
          "The calibrated limit and the bootstrap bounds are likelihood-ratio bounds under the probit model. Their critical value is the safest of those from simulated staircases of the same "
              + "length with steps of half, one and two standard deviations, at least 1000 of each (seed "
              + ProbitTolerance.SEED
              + "). They keep their confidence over that range of steps.",
          "T. J. DiCiccio, M. A. Martin and S. E. Stern, Simple and accurate one-sided inference from signed roots of likelihood ratios, Canadian Journal of Statistics 29 (2001) 67–76.");

  @Override
  public List<String> groups() {
    return data.stream().map(Group::name).toList();
  }

  @Override
  public List<String> quantities() {
    return Stream.of(
            List.of("mean", "sd"),
            limits.stream()
                .flatMap(
                    limit ->
                        Stream.of(
                            limit.name(),
                            StaircaseOutcome.customary(limit),
                            "k(" + limit.name() + ")"))
                .toList(),
            List.of(
                "step", "variance-ratio", "probit.mean", "probit.sd", "n", "failures", "runouts"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean defines(String quantity) {
    return quantities().contains(quantity)
        || StaircaseOutcome.limit(quantity).isPresent()
        || StaircaseOutcome.share(quantity).isPresent();
  }

  /** No part passes on a Dixon–Mood bound, which may hold for only half of all staircases. */
  @Override
  public Optional<String> objection(QuantityName name, boolean withConfidence) {
    String quantity = name.quantity();
    if (StaircaseOutcome.isCustomary(quantity)) {
      return Optional.of(
          "The customary limits hold much less often than stated. Write '"
              + quantity.substring(quantity.indexOf('.') + 1)
              + "', which is calibrated.");
    }
    return withConfidence
            && name.field() == QuantityName.Field.VALUE
            && !StaircaseOutcome.isStrength(quantity)
            && !quantity.equals("probit.sd")
        ? Optional.of("It has no confidence bound. Remove 'confidence'.")
        : Optional.empty();
  }

  @Override
  public AnalysisResult run(List<String> wanted) {
    List<GroupResult> groups =
        data.stream().map(group -> new StaircaseOutcome(this, group).result(wanted)).toList();

    return new AnalysisResult(
        spec,
        "Staircase, Dixon–Mood",
        dataset,
        groups,
        List.of(DIXON_MOOD, LIMITS, PROBIT, CALIBRATED),
        Map.of("bootstrap", ProbitTolerance.SEED));
  }
}
