package io.runout.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one report is made from, besides the files that the study names.
 *
 * @param values those that {@code --set} gives in place of the study's own
 * @param lot the cell that chooses one report of a series; null for any other study
 */
public record Edition(Path study, Map<String, String> values, @Nullable String lot) {
  public Edition {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** A study as it is written. */
  public static Edition of(Path study) {
    return new Edition(study, Map.of(), null);
  }

  public Edition ofLot(String value) {
    return new Edition(study, values, value);
  }
}
