package io.runout.build;

import io.runout.report.export.SavedResults;
import io.runout.study.Problem;
import java.util.List;
import java.util.Map;

/**
 * What came of holding a report against a new build.
 *
 * @param differences a line for each, under every aspect that could be compared
 * @param problems why the inputs gave no results, where they differ and gave none
 * @param recorded the results that the report carries
 * @param signedPages where a signature field can be seen
 */
public record Verification(
    Map<Aspect, List<String>> differences,
    List<Problem> problems,
    SavedResults recorded,
    boolean signed,
    List<Integer> signedPages) {
  /** What is compared. */
  public enum Aspect {
    INPUTS,
    NUMBERS,
    VERDICTS,
    PAGES,
    /** The rest of results.json, which is looked at only where the first three match. */
    RECORDS
  }

  public boolean matches() {
    return differences.values().stream().allMatch(List::isEmpty);
  }
}
