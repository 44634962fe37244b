package io.runout.cli;

import io.runout.build.ResultFiles;
import io.runout.report.export.DiffFormat;
import io.runout.report.export.ResultsDiff;
import io.runout.report.export.SavedResults;
import io.runout.study.Location;
import io.runout.study.StudyException;
import io.runout.study.schema.Types;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code runout diff}. */
final class DiffCommand implements Subcommand {
  private static final String TOLERANCE = "--tolerance";
  private static final String FORMAT = "--format";
  private static final List<String> FORMATS = List.of("text", "markdown");

  @Override
  public String name() {
    return "diff";
  }

  @Override
  public void declare(CommandSpec spec) {
    Options.describe(
        spec,
        "Compares two builds, and exits with 1 if they differ.",
        "runout diff signed/results.json output/bearings/results.json",
        "runout diff before output --tolerance 0.01 --format markdown");
    spec.addPositional(
        Options.path(0, "OLD", "A results.json, a study's folder or an output folder."));
    spec.addPositional(Options.path(1, "NEW", "Another of the same sort."));
    spec.addOption(
        Options.value(
                TOLERANCE,
                "SHARE",
                String.class,
                "The relative change of a number that is no difference, such as 0.01 or 1%%. Default: 1e-6.")
            .build());
    spec.addOption(
        Options.value(FORMAT, "FORMAT", String.class, "text (default) or markdown.")
            .completionCandidates(FORMATS)
            .build());
  }

  @Override
  public ExitCode run(ParseResult call, Terminal terminal, ConsoleReport console)
      throws IOException {
    double tolerance = tolerance(call.matchedOptionValue(TOLERANCE, "1e-6"));
    DiffFormat format =
        DiffFormat.valueOf(
            Options.choice(FORMAT, call.matchedOptionValue(FORMAT, "text"), FORMATS)
                .toUpperCase(Locale.ROOT));
    Path older = call.matchedPositionalValue(0, Path.of(""));
    Path newer = call.matchedPositionalValue(1, Path.of(""));
    Map<String, SavedResults> before = read(older);
    Map<String, SavedResults> after = read(newer);
    if (ResultFiles.isOneStudy(older) != ResultFiles.isOneStudy(newer)) {
      throw new StudyException(
          Location.of(newer.toString()),
          "one study cannot be compared with a whole output folder",
          "Name two results files or study folders, or two output folders.");
    }
    for (Path side : List.of(older, newer)) {
      ResultFiles.outdated(side)
          .forEach(
              folder ->
                  console.notice(
                      "the last build in "
                          + folder
                          + " ended in an error, so its results are not current"));
    }
    List<ResultsDiff.Change> changes = ResultsDiff.between(before, after, tolerance);
    format.write(changes).lines().forEach(terminal::say);
    return changes.isEmpty() ? ExitCode.OK : ExitCode.FAILED;
  }

  private static Map<String, SavedResults> read(Path path) throws IOException {
    return ResultFiles.isOneStudy(path)
        ? Map.of("", ResultFiles.read(path))
        : ResultFiles.readAll(path);
  }

  private static double tolerance(String text) {
    boolean percent = text.endsWith("%");
    double value =
        Types.parseNumber(percent ? text.substring(0, text.length() - 1) : text).orElse(-1);
    if (value < 0) {
      throw new StudyException(
          Location.of(TOLERANCE),
          "'" + text + "' is not a share of zero or more",
          "Write it as 0.01 or 1%.");
    }
    return percent ? value / 100 : value;
  }
}
