package io.runout.analysis;

import io.runout.analysis.audit.Audit;
import io.runout.analysis.basis.BasisKind;
import io.runout.analysis.compare.CompareKind;
import io.runout.analysis.curve.CurveKind;
import io.runout.analysis.demonstration.DemonstrationKind;
import io.runout.analysis.describe.DescribeKind;
import io.runout.analysis.equivalence.EquivalenceKind;
import io.runout.analysis.fit.FitKind;
import io.runout.analysis.model.Models;
import io.runout.analysis.plan.Analysis;
import io.runout.analysis.plan.AnalysisKind;
import io.runout.analysis.plan.Plan;
import io.runout.analysis.plan.Planning;
import io.runout.analysis.regression.RegressionKind;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.simulate.Simulator;
import io.runout.analysis.staircase.StaircaseKind;
import io.runout.analysis.verdict.Requirements;
import io.runout.data.Dataset;
import io.runout.data.DatasetReader;
import io.runout.study.AnalysisSpec;
import io.runout.study.DatasetSpec;
import io.runout.study.Inputs;
import io.runout.study.ModelSpec;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.Study;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Takes a study to its results, in two steps: check everything, then compute. */
public final class Analyzer {
  /** Every kind of analysis. */
  public static final List<AnalysisKind> KINDS =
      List.of(
          new FitKind(),
          new DescribeKind(),
          new CompareKind(),
          new CurveKind(),
          new RegressionKind(),
          new StaircaseKind(),
          new BasisKind(),
          new DemonstrationKind(),
          new EquivalenceKind());

  private final Plan plan;
  private final Requirements requirements;
  private final Audit audit;

  private Analyzer(Plan plan, Requirements requirements, Audit audit) {
    this.plan = plan;
    this.requirements = requirements;
    this.audit = audit;
  }

  /** Reads the data and checks the study against them, without estimating anything. */
  public static Analyzer check(Study study, Inputs inputs, Problems problems) {
    Map<String, Dataset> datasets = new LinkedHashMap<>();
    for (DatasetSpec spec : study.datasets().all()) {
      (spec.simulation().isPresent()
              ? Simulator.dataset(spec, study, problems)
              : DatasetReader.read(spec, inputs, problems))
          .ifPresent(dataset -> datasets.put(dataset.id(), dataset));
    }
    study.analyses().all().forEach(spec -> countColumns(spec, datasets));
    // A model that no analysis uses is still checked.
    List<String> families =
        KINDS.stream().flatMap(kind -> kind.families().stream()).distinct().toList();
    study.models().all().stream()
        .map(ModelSpec::family)
        .filter(family -> !families.contains(family.text()))
        .forEach(family -> problems.unknown("family", family, Models.families()));
    Map<String, Analysis> analyses = new LinkedHashMap<>();
    for (AnalysisSpec spec : study.analyses().all()) {
      plan(kindOf(spec).withFiles(spec, inputs, problems), study, datasets, problems)
          .ifPresent(analysis -> analyses.put(spec.id(), analysis));
    }
    Plan plan =
        new Plan(
            study, Collections.unmodifiableMap(datasets), Collections.unmodifiableMap(analyses));
    return new Analyzer(
        plan, Requirements.check(plan, problems), Audit.check(plan, inputs, problems));
  }

  /** Counts the columns that an analysis names as used by its dataset. */
  private static void countColumns(AnalysisSpec spec, Map<String, Dataset> datasets) {
    Optional<Name> name = spec.fields().find(AnalysisSpec.DATASET);
    if (name.isPresent()) {
      kindOf(spec)
          .columns(spec.fields())
          .forEach(
              (purpose, column) ->
                  datasets.computeIfPresent(
                      name.get().text(), (id, dataset) -> dataset.using(purpose, column)));
    }
  }

  public static AnalysisKind kindOf(AnalysisSpec spec) {
    return KINDS.stream().filter(each -> each.name().equals(spec.kind())).findFirst().orElseThrow();
  }

  private static Optional<Analysis> plan(
      AnalysisSpec spec, Study study, Map<String, Dataset> datasets, Problems problems) {
    AnalysisKind kind = kindOf(spec);
    Dataset dataset =
        spec.fields()
            .find(AnalysisSpec.DATASET)
            .flatMap(name -> study.datasets().resolve("dataset", name, problems))
            .map(declared -> datasets.get(declared.name().text()))
            .orElse(null);
    if (dataset != null && dataset.has(Dataset.Role.ENTRY) && !kind.takesEntryAges()) {
      problems.add(
          spec.fields().at(AnalysisSpec.DATASET),
          "a "
              + spec.kind()
              + " analysis cannot allow for the 'entry' ages of dataset '"
              + dataset.id()
              + "'",
          "Use 'kind: fit' or 'kind: regression'. Without 'entry', units that failed before they were watched go uncounted, and lives come out too long.");
    } else if (dataset != null && !kind.takesMixedSizes() && dataset.hasMixedSizes()) {
      problems.add(
          spec.fields().at(AnalysisSpec.DATASET),
          "a "
              + spec.kind()
              + " analysis cannot allow for the mixed 'size' of dataset '"
              + dataset.id()
              + "'",
          "Use 'kind: fit', or keep the sizes apart with 'group' or 'where'. For a regression on size, name its column in 'variables' instead.");
    } else if (spec.fields().isSound()
        && (dataset != null || !spec.fields().has(AnalysisSpec.DATASET))) {
      return kind.plan(new Planning(spec, study, dataset, problems));
    }
    // The analysis cannot be planned, but the names in it can still be checked.
    Planning partial = new Planning(spec, study, dataset, problems);
    partial.estimator();
    spec.fields()
        .find(AnalysisSpec.MODEL)
        .ifPresent(model -> partial.model(model, kind.families()));
    return Optional.empty();
  }

  public Plan plan() {
    return plan;
  }

  /**
   * Computes a study in which the check found no mistake.
   *
   * @param progress is told of each step as it starts
   */
  public StudyResults run(Consumer<String> progress) {
    Map<String, AnalysisResult> results = new LinkedHashMap<>();
    Map<String, Long> seeds = new TreeMap<>();
    plan.datasets()
        .forEach(
            (id, dataset) ->
                Simulator.seeds(dataset.spec())
                    .forEach((use, seed) -> seeds.put(id + ": " + use, seed)));
    plan.analyses()
        .forEach(
            (id, analysis) -> {
              int all = plan.analyses().size();
              progress.accept(
                  "analysis "
                      + id
                      + (all > 1 ? " (" + (results.size() + 1) + " of " + all + ")" : ""));
              AnalysisResult result =
                  analysis.run(
                      Stream.concat(
                              requirements.quantities(id).stream(), audit.quantities(id).stream())
                          .distinct()
                          .toList());
              results.put(id, result);
              result.seeds().forEach((use, seed) -> seeds.put(id + ": " + use, seed));
            });
    if (!plan.study().requirements().isEmpty()) {
      progress.accept("requirements");
    }
    Requirements.Judged judged = requirements.judge(results);

    List<MethodNote> methods =
        Stream.concat(
                results.values().stream().flatMap(result -> result.methods().stream()),
                judged.methods().stream())
            .distinct()
            .toList();
    return new StudyResults(
        plan.study(),
        plan.datasets(),
        Collections.unmodifiableMap(results),
        judged.verdicts(),
        audit.compare(results),
        methods,
        Collections.unmodifiableMap(seeds));
  }
}
