package io.runout.cli;

import io.runout.build.StudyFiles;
import io.runout.build.Watcher;
import io.runout.study.StudyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code runout watch}. */
final class WatchCommand implements Subcommand {
  @Override
  public String name() {
    return "watch";
  }

  @Override
  public void declare(CommandSpec spec) {
    Options.describe(
        spec,
        "Builds, and builds again whenever an input is saved.",
        "runout watch",
        "runout watch bearings.yaml --formats html");
    Options.declareStudies(spec);
    Options.declareOutput(spec);
  }

  @Override
  public ExitCode run(ParseResult call, Terminal terminal, ConsoleReport console) {
    List<Path> studies = Options.studies(call);
    for (Path study : studies) {
      if (!Files.exists(study)) {
        throw new StudyException(List.copyOf(StudyFiles.find(List.of(study)).refusals().values()));
      }
    }
    Options.found(call);
    new Watcher(studies, Options.building(call, terminal), console).run();
    return ExitCode.OK;
  }
}
