package io.runout.report;

import io.runout.message.Message;
import io.runout.study.Edition;
import io.runout.study.schema.Types;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a report was made from. Nothing in it depends on the clock or on where the study lies.
 *
 * @param version Runout's version
 * @param seeds the seed of every simulation, by what it was for
 * @param date the report's date: from the study, SOURCE_DATE_EPOCH or the commit; null where none
 *     gives one
 * @param epochSecond the same moment for file metadata; null where it is unknown
 * @param edition the study file's name, with the values that were set and the lot
 */
public record Provenance(
    String version,
    List<Source> inputs,
    Map<String, Long> seeds,
    Git git,
    @Nullable String date,
    @Nullable Long epochSecond,
    Edition edition) {
  /** The provenance of a study that is built as it is written. */
  public Provenance(
      String version,
      List<Source> inputs,
      Map<String, Long> seeds,
      Git git,
      @Nullable String date,
      @Nullable Long epochSecond) {
    this(version, inputs, seeds, git, date, epochSecond, Edition.of(Path.of("")));
  }

  /**
   * One input file.
   *
   * @param name its path relative to the study, or the name of a built-in template
   * @param role {@code study}, {@code base}, {@code data}, {@code template}, {@code text} or {@code
   *     image}
   * @param uncommitted whether it differs from its last commit, or git does not track it
   */
  public record Source(
      String name, String role, String sha256, boolean builtIn, boolean uncommitted) {}

  /**
   * The commit that last touched the inputs.
   *
   * @param commit null unless the state is {@code COMMITTED} or {@code MODIFIED}
   */
  public record Git(State state, @Nullable String commit) {
    /** What git could tell, for a report's reader. */
    public Message account() {
      return Message.of("report.git." + Types.spell(state)).with("commit", String.valueOf(commit));
    }

    /** The same in English, with any remedy. */
    public String describe() {
      return account().english();
    }
  }

  /** What git could tell. */
  public enum State {
    COMMITTED,
    MODIFIED,
    UNTRACKED,
    SHALLOW,
    NO_REPOSITORY,
    UNAVAILABLE
  }
}
