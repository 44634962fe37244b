package io.runout.analysis.staircase;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.plan.Analysis;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.QuantityName;
import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.message.Message;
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
          Message.of("staircase.method.dixon-mood"),
          "W. J. Dixon and A. M. Mood, A method for obtaining and analyzing sensitivity data, Journal of the American Statistical Association 43 (1948) 109–126.");
  private static final MethodNote LIMITS =
      MethodNote.of(Message.of("staircase.method.customary"), LimitName.SOURCE);
  private static final MethodNote PROBIT =
      MethodNote.of(
          Message.of("staircase.method.probit"),
          "D. J. Finney, Probit Analysis, 3rd edition, Cambridge University Press, 1971.");

  private static final MethodNote CALIBRATED =
      MethodNote.of(
          Message.of("staircase.method.calibrated").with("seed", ProbitTolerance.SEED),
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
        Message.of("staircase.description"),
        dataset,
        groups,
        List.of(DIXON_MOOD, LIMITS, PROBIT, CALIBRATED),
        Map.of("bootstrap", ProbitTolerance.SEED));
  }
}
