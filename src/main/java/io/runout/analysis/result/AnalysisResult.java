package io.runout.analysis.result;

import io.runout.data.Dataset;
import io.runout.message.Message;
import io.runout.study.AnalysisSpec;
import io.runout.study.DatasetSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The results of one analysis.
 *
 * @param description what was done, in a few words, such as "Weibull, maximum likelihood"
 * @param dataset null where the analysis has no data
 * @param seeds the seed of each simulation that was run, by what it was for
 */
public record AnalysisResult(
    AnalysisSpec spec,
    Message description,
    @Nullable Dataset dataset,
    List<GroupResult> groups,
    List<MethodNote> methods,
    Map<String, Long> seeds) {

  public boolean isOfStrengths() {
    return dataset != null && dataset.isOfStrengths();
  }

  public String id() {
    return spec.id();
  }

  /** Its name in the report: the study's label, or else its description. */
  public Message title() {
    return spec.fields().find(AnalysisSpec.LABEL).map(Message::verbatim).orElse(description);
  }

  public Optional<GroupResult> group(String name) {
    return groups.stream().filter(group -> group.name().equals(name)).findFirst();
  }

  /**
   * Where its data come from; an analysis with none counts as measured, so that it is not marked.
   */
  public DatasetSpec.Origin origin() {
    return dataset == null ? DatasetSpec.Origin.MEASURED : dataset.spec().origin();
  }
}
