package io.runout.analysis.basis;

import io.runout.analysis.goodness.GoodnessTests;
import io.runout.analysis.inference.LimitName;
import io.runout.analysis.plan.Analysis;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.QuantityName;
import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.message.Message;
import io.runout.stats.resample.Parallel;
import io.runout.study.AnalysisSpec;
import io.runout.study.EstimatorSpec;
import io.runout.study.ModelSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A basis analysis that has been checked. */
record BasisAnalysis(
    AnalysisSpec spec,
    Dataset dataset,
    List<Group> data,
    ModelSpec modelSpec,
    BasisModel model,
    List<LimitName> limits)
    implements Analysis {
  /** The simulated test of the distribution takes its seed from here. */
  EstimatorSpec estimator() {
    return EstimatorSpec.ofMethod(EstimatorSpec.Method.MLE, spec.name().at());
  }

  @Override
  public List<String> groups() {
    return data.stream().map(Group::name).toList();
  }

  @Override
  public List<String> quantities() {
    List<String> names = new ArrayList<>();
    for (LimitName limit : limits) {
      names.add(limit.name());
      model.detail(limit).ifPresent(names::add);
    }
    names.addAll(List.of("n", "batches", "mean", "sd", "cv", "min", "max"));
    names.addAll(model.parameters());
    names.addAll(BasisChecks.names(model));
    return names;
  }

  @Override
  public boolean defines(String quantity) {
    return quantities().contains(quantity)
        || LimitName.ofQuantity(quantity).isPresent()
        || QuantityName.percentOf(quantity).isPresent();
  }

  @Override
  public Optional<String> objection(QuantityName name, boolean withConfidence) {
    String quantity = name.quantity();
    return withConfidence
            && name.field() == QuantityName.Field.VALUE
            && model.percentile(quantity).isEmpty()
            && LimitName.ofQuantity(quantity).isEmpty()
        ? Optional.of(
            "It has no confidence bound here. Remove 'confidence', name a percentile such as 'B50', or use 'kind: fit'.")
        : Optional.empty();
  }

  @Override
  public AnalysisResult run(List<String> wanted) {
    List<GroupResult> groups =
        Parallel.map(data, group -> BasisOutcome.analyse(this, group, wanted));
    List<GoodnessTests.Tested> tests =
        groups.stream()
            .flatMap(group -> group.outcome(BasisOutcome.class).stream())
            .map(outcome -> outcome.screening().distribution())
            .toList();
    List<MethodNote> methods =
        Stream.concat(
                BasisNotes.of(model, dataset.has(Dataset.Role.BATCH)).stream(),
                tests.stream().flatMap(test -> test.methods().stream()))
            .distinct()
            .toList();
    return new AnalysisResult(
        spec,
        Message.of("basis.description")
            .with(
                "model",
                modelSpec
                    .fields()
                    .find(ModelSpec.LABEL)
                    .map(Message::verbatim)
                    .orElse(model.title())),
        dataset,
        groups,
        methods,
        tests.stream().anyMatch(GoodnessTests.Tested::simulated)
            ? Map.of("distribution check", estimator().seed())
            : Map.of());
  }
}
