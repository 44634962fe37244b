package io.runout.analysis.result;

import io.runout.stats.law.Law;
import java.util.List;

/**
 * A paragraph of the report's methods section, written from what was really run.
 *
 * @param title a few words that open the paragraph, such as "Maximum likelihood"
 * @param text plain text, in which {@code _{...}} and {@code ^{...}} lower and raise
 * @param sources full citations of the publications that define the method
 */
public record MethodNote(String title, String text, List<String> sources) {
  /** The paragraph on a law. */
  public static MethodNote of(Law law) {
    Law.Description description = law.description();
    return new MethodNote(description.title(), description.text(), description.sources());
  }

  public static MethodNote of(String title, String text, String... sources) {
    return new MethodNote(title, text, List.of(sources));
  }
}
