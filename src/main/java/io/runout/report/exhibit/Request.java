package io.runout.report.exhibit;

import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.StudyResults;
import io.runout.data.Dataset;
import io.runout.message.Message;
import io.runout.report.text.NumberStyle;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.schema.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a table or figure is made from.
 *
 * @param analyses those that it names or, by default, all that suit its kind
 */
public record Request(
    ExhibitSpec spec,
    List<AnalysisResult> analyses,
    StudyResults results,
    Inputs inputs,
    NumberStyle numbers) {
  /** One group of one analysis, with a label that tells it from the others shown. */
  public record Item(AnalysisResult analysis, GroupResult group, String label) {}

  public String say(Message message) {
    return numbers.say(message);
  }

  /** A message that takes no arguments. */
  public String say(String key) {
    return numbers.say(key);
  }

  public Fields fields() {
    return spec.fields();
  }

  /** The dataset that it names. */
  public Dataset dataset() {
    return Objects.requireNonNull(results.datasets().get(fields().get(ExhibitSpec.DATASET).text()));
  }

  /** Whether a group is among those asked for. */
  public boolean includes(String group) {
    return fields()
        .find(ExhibitSpec.GROUPS)
        .map(names -> Name.texts(names).contains(group))
        .orElse(true);
  }

  /**
   * The groups to show, analysis by analysis. A label is empty where there is nothing to tell
   * apart.
   */
  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (AnalysisResult analysis : analyses) {
      for (GroupResult group : analysis.groups()) {
        if (includes(group.name())) {
          String label =
              Stream.of(say(group.title()), label(analysis))
                  .filter(part -> !part.isEmpty())
                  .collect(Collectors.joining(": "));
          items.add(new Item(analysis, group, label));
        }
      }
    }
    return items;
  }

  /** What tells an analysis from the others shown; empty where it is the only one. */
  public String label(AnalysisResult analysis) {
    if (analyses.size() == 1) {
      return "";
    }
    boolean shared =
        analyses.stream().filter(other -> other.title().equals(analysis.title())).count() > 1;
    return say(analysis.title()) + (shared ? " (" + analysis.id() + ")" : "");
  }
}
