package io.runout.cli;

import io.runout.build.Disk;
import io.runout.build.StudyFiles;
import io.runout.starter.FirstStudy;
import io.runout.starter.Starter;
import io.runout.study.Location;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code runout init}. */
final class InitCommand implements Subcommand {
  @Override
  public String name() {
    return "init";
  }

  @Override
  public void declare(CommandSpec spec) {
    Options.describe(
        spec,
        "Looks at a data file and writes a first study for it.",
        "runout init bearings.xlsx",
        "runout init studies/data/bearings.csv --out studies/bearings.yaml");
    spec.addPositional(Options.path(0, "DATA", "A CSV, text or xlsx file."));
    spec.addOption(
        Options.value(
                Options.OUT,
                "FILE",
                Path.class,
                "The study to write. Default: beside the data, with .yaml in place of its extension.")
            .build());
  }

  @Override
  public ExitCode run(ParseResult call, Terminal terminal, ConsoleReport console) {
    Path data = call.matchedPositionalValue(0, Path.of(""));
    if (!Files.isRegularFile(data)) {
      throw new StudyException(
          Location.of(data.toString()), "there is no such data file", "Check the path.");
    }
    if (StudyFiles.isYaml(data)) {
      throw new StudyException(
          Location.of(data.toString()),
          "this is a study, not a data file",
          "`runout build " + data + "` builds it.");
    }
    String name = data.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "") + ".yaml";
    Path study = call.matchedOptionValue(Options.OUT, data.resolveSibling(name));
    if (Files.isDirectory(study)) {
      study = study.resolve(name);
    }
    if (Files.exists(study, LinkOption.NOFOLLOW_LINKS)) {
      throw exists(study);
    }
    FirstStudy first = Starter.study(data, study);
    save(study, first.text());
    terminal.say(first.holdsLives() ? "Read " + data + " as:" : "Found no lives in " + data + ":");
    first.choices().forEach(choice -> terminal.say("  " + choice));
    first.doubts().forEach(doubt -> terminal.say("CHECK " + doubt));
    first.faults().forEach(fault -> fault.toString().lines().forEach(terminal::tell));
    String quoted =
        study.toString().matches("[\\w./\\\\:-]+") ? study.toString() : "\"" + study + "\"";
    terminal.say(
        first.holdsLives() && first.faults().isEmpty()
            ? "Wrote " + study + ". Read its comments, and then run: runout build " + quoted
            : "Wrote "
                + study
                + ", which does not build yet. Correct what is named above, and then run: runout build "
                + quoted);
    return ExitCode.OK;
  }

  /** Writes a new file and its folders, or leaves none of them. */
  private static void save(Path study, String text) {
    Deque<Path> made = new ArrayDeque<>();
    try {
      makeFolders(study.toAbsolutePath().getParent(), made);
      made.push(Files.createFile(study));
      Files.write(study, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      // What cannot be removed is no worse a fault than the one that is reported.
      made.forEach(path -> path.toFile().delete());
      throw Files.exists(study) ? exists(study) : Disk.cannotWrite(study, e);
    }
  }

  private static void makeFolders(@Nullable Path folder, Deque<Path> made) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      makeFolders(folder.getParent(), made);
      if (!Files.isDirectory(folder)) {
        made.push(Files.createDirectory(folder));
      }
    }
  }

  private static StudyException exists(Path study) {
    return new StudyException(
        Location.of(study.toString()),
        "this file exists already, and was left as it is",
        "Name another with --out.");
  }
}
