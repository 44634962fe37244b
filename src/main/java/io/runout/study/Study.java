package io.runout.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A study file, read.
 *
 * @param name the file's name without its extension
 */
public record Study(
    String name,
    String title,
    Location at,
    Declared<DatasetSpec> datasets,
    Declared<ModelSpec> models,
    Declared<EstimatorSpec> estimators,
    Declared<AnalysisSpec> analyses,
    Declared<ExhibitSpec> tables,
    Declared<ExhibitSpec> figures,
    List<RequirementSpec> requirements,
    List<PublishedSpec> published,
    List<AcceptSpec> accepted,
    ReportSpec report) {
  /** The newest format of study files. */
  public static final int FORMAT = 1;

  /** Whether it is one lot of a series. */
  public boolean isLot() {
    return datasets.all().stream().anyMatch(dataset -> dataset.fields().has(DatasetSpec.LOT));
  }

  /** The name of the study in a file. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.ya?ml$", "");
  }

  /**
   * The model that a name refers to: a declared one, or one of the given families. Any other is
   * reported.
   */
  public Optional<ModelSpec> model(Name model, List<String> families, Problems problems) {
    if (models.names().contains(model.text())) {
      Optional<ModelSpec> declared =
          models.find(model.text()).filter(spec -> spec.fields().isSound());
      if (declared.isPresent() && !families.contains(declared.get().family().text())) {
        problems.unknown("family", declared.get().family(), families);
        return Optional.empty();
      }
      return declared;
    }
    if (families.contains(model.text())) {
      return Optional.of(ModelSpec.ofFamily(model));
    }
    problems.unknown(
        "model", model, Stream.concat(models.names().stream(), families.stream()).toList());
    return Optional.empty();
  }
}
