package io.runout.build;

import io.runout.analysis.result.StudyResults;
import io.runout.report.export.SavedResults;
import io.runout.study.Location;
import io.runout.study.Problem;
import java.nio.file.Path;
import java.util.List;

/** What came of building or checking one study. */
public sealed interface Attempt {
  /** The study file, as the user named it. */
  Path study();

  /**
   * The output is up to date.
   *
   * @param skipped whether it already was
   */
  record Built(
      Path study,
      Path folder,
      boolean skipped,
      SavedResults results,
      List<StudyResults.Warning> warnings)
      implements Attempt {}

  /**
   * The study and its data hold no mistake.
   *
   * @param reading how each dataset was read
   * @param warnings those about the data
   */
  record Checked(Path study, List<String> reading, List<StudyResults.Warning> warnings)
      implements Attempt {}

  /**
   * The study is a series, and each of its lots was attempted.
   *
   * @param warnings those about the series as a whole
   */
  record Lots(Path study, List<Lot> lots, List<StudyResults.Warning> warnings) implements Attempt {}

  /** What came of one lot. */
  record Lot(String value, Attempt attempt) {}

  /** Nothing was built. */
  sealed interface Failure extends Attempt {
    /** What went wrong, and what to do about it. */
    List<Problem> problems();
  }

  /** The study, its data or its surroundings are wrong. */
  record Refused(Path study, List<Problem> problems) implements Failure {}

  /** Java's heap was too small. */
  record OutOfMemory(Path study) implements Failure {
    @Override
    public List<Problem> problems() {
      return List.of(
          new Problem(
              Location.of(study.toString()),
              "out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
              "Give Java more, as in RUNOUT_OPTS=-Xmx4g, or split the study."));
    }
  }

  /** Runout itself is at fault. */
  record Faulted(Path study, Throwable cause) implements Failure {
    @Override
    public List<Problem> problems() {
      return List.of(
          new Problem(
              Location.of(study.toString()),
              "Runout has a fault: " + cause,
              "Your input is not to blame. Please report it with what --trace prints."));
    }
  }
}
