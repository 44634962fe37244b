package io.runout.analysis.basis;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.plan.Analysis;
import io.runout.analysis.plan.AnalysisKind;
import io.runout.analysis.plan.Planning;
import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.data.Specimens;
import io.runout.study.AnalysisSpec;
import io.runout.study.ModelSpec;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code kind: basis}: one-sided tolerance limits, with the checks that they rest on. */
public final class BasisKind implements AnalysisKind {
  static final Key<List<LimitName>> LIMITS =
      Key.optional(
          "limits",
          Types.list(LimitName.TYPE),
          "The tolerance limits: `A-basis`, `B-basis`, or a content and a confidence in percent such as `R95C90`; `upper-R95C90` is an upper limit. Default: `A-basis` and `B-basis`.");

  @Override
  public String name() {
    return "basis";
  }

  @Override
  public String description() {
    return "Design allowables: one-sided tolerance limits, with outlier, batch and distribution checks.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(AnalysisSpec.MODEL, LIMITS);
  }

  @Override
  public List<String> families() {
    return Stream.of(BasisModel.values()).map(Types::spell).toList();
  }

  @Override
  public Optional<Analysis> plan(Planning planning) {
    int before = planning.problems().count();
    Optional<ModelSpec> spec =
        planning.model(planning.fields().get(AnalysisSpec.MODEL), families());
    Optional<BasisModel> model =
        spec.map(found -> BasisModel.valueOf(found.family().text().toUpperCase(Locale.ROOT)));
    Optional<Dataset> dataset =
        model.equals(Optional.of(BasisModel.ANOVA))
            ? planning.require(Dataset.Role.VALUE, Dataset.Role.BATCH)
            : planning.require(Dataset.Role.VALUE);
    List<Group> groups = planning.groups();
    if (spec.isEmpty() || dataset.isEmpty()) {
      return Optional.empty();
    }
    boolean fixed = !spec.get().fixed().isEmpty();
    if (fixed) {
      planning
          .problems()
          .add(
              spec.get().fields().at(ModelSpec.FIXED),
              "basis analysis '" + planning.spec().id() + "' cannot use fixed parameters",
              "Remove 'fixed', or use 'kind: fit'.");
    }
    if (model.orElseThrow().isLogarithmic()) {
      planning.requirePositive(groups, spec.get().family().text());
    }
    boolean sound =
        groups.stream()
            .filter(group -> !checkRows(planning, group, dataset.get().has(Dataset.Role.BATCH)))
            .toList()
            .isEmpty();
    return fixed || !sound || planning.problems().count() > before
        ? Optional.empty()
        : Optional.of(
            new BasisAnalysis(
                planning.spec(),
                dataset.get(),
                groups,
                spec.get(),
                model.get(),
                planning.fields().getOr(LIMITS, List.of(LimitName.A_BASIS, LimitName.B_BASIS))));
  }

  /** Reports the first row that has no exact value, or no batch. */
  private static boolean checkRows(Planning planning, Group group, boolean batched) {
    Specimens specimens = group.specimens();
    for (int row = 0; row < specimens.rows(); row++) {
      if (specimens.count(row) > 0 && specimens.lower(row) != specimens.upper(row)) {
        planning
            .problems()
            .add(
                specimens.problem(
                    row,
                    "this row is "
                        + (specimens.failed(row) ? "an interval" : "a run-out")
                        + ", and basis analysis '"
                        + planning.spec().id()
                        + "' needs exact values",
                    "Use 'kind: fit' with 'percentiles: [1, 10]', and an estimator with 'sides: lower'."));
        return false;
      }
      if (batched && specimens.batch(row).isEmpty()) {
        planning
            .problems()
            .add(
                specimens.problem(
                    row,
                    "this row has no batch, which analysis '" + planning.spec().id() + "' needs",
                    "Fill in the batch of each row, or remove 'batch' from the dataset."));
        return false;
      }
    }
    return true;
  }
}
