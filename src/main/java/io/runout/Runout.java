package io.runout;

import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.StudyResults;
import io.runout.build.Attempt;
import io.runout.build.BuildListener;
import io.runout.build.BuildOptions;
import io.runout.build.Preview;
import io.runout.build.Program;
import io.runout.build.ResultFiles;
import io.runout.build.Runner;
import io.runout.build.StudyFiles;
import io.runout.report.Report;
import io.runout.report.export.JsonObject;
import io.runout.report.export.SavedResults;
import io.runout.study.Location;
import io.runout.study.Problem;
import io.runout.study.StudyException;
import io.runout.study.Suggestions;
import io.runout.study.schema.Types;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Runout's whole public Java API: build a study, and read its results. The other packages may
 * change in any release.
 *
 * <pre>{@code
 * Runout.Results results = Runout.build(Path.of("bearings.yaml"), Path.of("output"));
 * double b10 = results.value("life", "all", "B10.lower").orElseThrow();
 * }</pre>
 *
 * <p>Any number of threads may call it at once. Builds into one output folder take turns.
 */
public final class Runout {
  private Runout() {}

  /** A report to render. */
  public enum Format {
    HTML,
    PDF
  }

  /**
   * Builds a study with its HTML and PDF reports, as {@code runout build} does.
   *
   * @param study the study file, such as {@code x.yaml}
   * @param out the output folder, in which the study gets the folder {@code x}
   * @return the results, whether the study passes or fails
   * @throws InputException if the study or its data are wrong, or the output cannot be written
   */
  public static Results build(Path study, Path out) {
    return build(study, out, EnumSet.allOf(Format.class), List.of());
  }

  /**
   * Builds a study, unless its output is up to date.
   *
   * @param study the study file
   * @param out the output folder
   * @param formats the reports to render; with none, only the results are written
   * @param readable more folders beneath which the study may read, as with {@code --allow-read}
   * @return the results, whether the study passes or fails
   * @throws InputException if the study or its data are wrong, or the output cannot be written
   */
  public static Results build(Path study, Path out, Set<Format> formats, List<Path> readable) {
    if (Files.isDirectory(study)) {
      throw new InputException(
          List.of(
              new Problem(
                  Location.of(study.toString()), "this is a folder", "Name one study file.")));
    }
    if (Preview.of(study, Map.of(), readable).isSeries()) {
      throw new InputException(
          List.of(
              new Problem(
                  Location.of(study.toString()),
                  "this study has 'for-each', so it is a series with results for each lot, and this method returns one",
                  "Build it with `runout build`, and pass each lot's folder to Runout.read.")));
    }
    Set<Report.Format> reports =
        formats.stream()
            .map(format -> Report.Format.valueOf(format.name()))
            .collect(Collectors.toSet());
    Attempt attempt;
    try {
      BuildOptions options =
          new BuildOptions(
              out, reports, false, readable, BuildOptions.sourceDate(System.getenv()), Map.of());
      attempt =
          new Runner(new BuildListener() {}).build(StudyFiles.find(List.of(study)), options).get(0);
    } catch (StudyException e) {
      throw new InputException(e.problems());
    }
    if (attempt instanceof Attempt.Built built) {
      return new Results(built.results(), built.warnings());
    }
    if (attempt instanceof Attempt.Refused refused) {
      throw new InputException(refused.problems());
    }
    if (attempt instanceof Attempt.Faulted faulted) {
      throw new IllegalStateException("Runout has a fault", faulted.cause());
    }
    throw new OutOfMemoryError("while building " + study);
  }

  /**
   * Reads the results of an earlier build.
   *
   * @param results a results.json, or the folder that holds it
   * @return what it holds
   * @throws InputException if it is not a results file
   */
  public static Results read(Path results) {
    try {
      SavedResults saved = ResultFiles.read(results);
      return new Results(saved, SavedResults.warnings(saved.json()));
    } catch (StudyException e) {
      throw new InputException(e.problems());
    }
  }

  /** Runout's version, such as 0.1.0. */
  public static String version() {
    return Program.version();
  }

  /** What a study computed. A name that it does not hold is an {@link IllegalArgumentException}. */
  public static final class Results {
    private final SavedResults saved;
    private final List<StudyResults.Warning> warnings;

    private Results(SavedResults saved, List<StudyResults.Warning> warnings) {
      this.saved = saved;
      this.warnings = warnings;
    }

    /** Whether every requirement is met, and no published value differs without an explanation. */
    public boolean passes() {
      return saved.passes();
    }

    /** The names of the analyses, in the study's order. */
    public List<String> analyses() {
      return List.copyOf(saved.json().object("analyses").keys());
    }

    /** The groups of an analysis. Ungrouped data have the one group {@code all}. */
    public List<String> groups(String analysis) {
      return List.copyOf(groupsOf(analysis).keys());
    }

    /** The names of a group's quantities. */
    public List<String> quantities(String analysis, String group) {
      return List.copyOf(find("group", groupsOf(analysis), group).object("quantities").keys());
    }

    /**
     * A number by its name, such as {@code B10}, {@code shape.se} or {@code R(2000).lower}.
     *
     * @return the number, which is infinite for an open-ended bound; nothing where it could not be
     *     estimated or the quantity has no such field
     */
    public OptionalDouble value(String analysis, String group, String name) {
      QuantityName parsed = QuantityName.parse(name);
      Double number = quantity(analysis, group, parsed).number(Types.spell(parsed.field()));
      return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    /** Why a quantity has no value, or no bounds; nothing where it lacks neither. */
    public Optional<String> reason(String analysis, String group, String name) {
      return Optional.of(quantity(analysis, group, QuantityName.parse(name)).text("reason"))
          .filter(reason -> !reason.isEmpty());
    }

    /** Each warning as "code: subject: message". */
    public List<String> warnings() {
      return warnings.stream()
          .map(
              warning ->
                  warning.caveat().code()
                      + ": "
                      + warning.subject()
                      + ": "
                      + warning.caveat().message())
          .toList();
    }

    private JsonObject groupsOf(String analysis) {
      return find("analysis", saved.json().object("analyses"), analysis).object("groups");
    }

    /** A quantity; or its group, which holds the reason, where that is not estimable. */
    private JsonObject quantity(String analysis, String group, QuantityName name) {
      JsonObject found = find("group", groupsOf(analysis), group);
      JsonObject quantities = found.object("quantities");
      return found.text("status").equals("ok") || quantities.keys().contains(name.quantity())
          ? find("quantity", quantities, name.quantity())
          : found;
    }

    private static JsonObject find(String what, JsonObject among, String name) {
      if (!among.keys().contains(name)) {
        throw new IllegalArgumentException(
            "Unknown " + what + " '" + name + "'. " + Suggestions.remedy(name, among.keys()));
      }
      return among.object(name);
    }
  }

  /**
   * The input is wrong. The message has every mistake, each with its file, line, column and remedy.
   */
  public static final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private InputException(List<Problem> problems) {
      super(new StudyException(problems).getMessage());
    }
  }
}
