package io.runout.report.export;

import io.runout.analysis.result.StudyResults;
import io.runout.study.Problem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The files that every build writes for other programs to read, whatever the formats. */
public final class Exports {
  /** Every quantity as a row. */
  public static final String CSV = "results.csv";

  /** The verdicts for a CI server. */
  public static final String JUNIT = "junit.xml";

  /** The summary for a pull request. */
  public static final String SUMMARY = "summary.md";

  /** What marks, to someone who looks into the folder, the files of an earlier build. */
  private static final String NOT_CURRENT = "NOT-CURRENT.txt";

  private Exports() {}

  /** The files that follow from results.json, by name. */
  public static Map<String, byte[]> of(
      String study, SavedResults results, List<StudyResults.Warning> warnings) {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(CSV, ResultsCsv.write(results).getBytes(StandardCharsets.UTF_8));
    files.put(SUMMARY, SummaryMarkdown.write(results, warnings).getBytes(StandardCharsets.UTF_8));
    if (results.isJudged()) {
      files.put(JUNIT, JunitXml.write(study, results).getBytes(StandardCharsets.UTF_8));
    }
    return files;
  }

  /**
   * The files that tell CI of a study which could not be built, by name.
   *
   * @param earlier whether the files of an earlier build lie beside them
   */
  public static Map<String, byte[]> ofError(String study, List<Problem> problems, boolean earlier) {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(
        SUMMARY, SummaryMarkdown.error(study, problems, earlier).getBytes(StandardCharsets.UTF_8));
    files.put(JUNIT, JunitXml.error(study, problems).getBytes(StandardCharsets.UTF_8));
    if (earlier) {
      files.put(
          NOT_CURRENT,
          "The report and results in this folder are those of an earlier build, and their verdict no longer stands. summary.md says why.\n"
              .getBytes(StandardCharsets.UTF_8));
    }
    return files;
  }
}
