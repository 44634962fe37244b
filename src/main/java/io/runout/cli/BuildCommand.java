package io.runout.cli;

import io.runout.build.Attempt;
import io.runout.build.BuildOptions;
import io.runout.build.Runner;
import io.runout.report.Report;
import io.runout.report.export.IndexPage;
import io.runout.report.export.Standing;
import io.runout.report.workbook.TableWorkbook;
import io.runout.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code runout build}. */
final class BuildCommand implements Subcommand {
  @Override
  public String name() {
    return "build";
  }

  @Override
  public void declare(CommandSpec spec) {
    Options.describe(
        spec,
        "Builds the reports of the studies that have changed.",
        "runout build",
        "runout build bearings.yaml --out reports",
        "runout build studies --formats json --strict");
    Options.declareStudies(spec);
    Options.declareOutput(spec);
    spec.addOption(Options.flag(Options.FORCE, "Builds even the studies that are up to date."));
    spec.addOption(Options.flag(Options.STRICT, "Exits with 1 if there is a warning."));
  }

  @Override
  public ExitCode run(ParseResult call, Terminal terminal, ConsoleReport console) {
    BuildOptions options = Options.building(call, terminal);
    List<Attempt> attempts = new Runner(console).build(Options.found(call), options);
    ExitCode code = exit(attempts, call, console);
    terminal.say(
        attempts.size()
            + (attempts.size() == 1 ? " study: " : " studies: ")
            + Standing.tally(attempts.stream().map(BuildCommand::standing).toList())
            + "."
            + page(attempts, options).map(page -> " Open " + page).orElse(""));
    return code;
  }

  private static Standing standing(Attempt attempt) {
    return attempt instanceof Attempt.Lots series
        ? Standing.worst(series.lots().stream().map(lot -> standing(lot.attempt())).toList())
        : Standing.of(attempt instanceof Attempt.Built built ? built.results() : null);
  }

  /** The report or overview of a single study, and else the list of them all. */
  private static Optional<Path> page(List<Attempt> attempts, BuildOptions options) {
    Path page = options.out().resolve(IndexPage.FILE);
    if (attempts.size() == 1) {
      Attempt only = attempts.get(0);
      if (only instanceof Attempt.Failure) {
        return Optional.empty();
      } else if (only instanceof Attempt.Lots) {
        page = options.out().resolve(Study.nameOf(only.study())).resolve(IndexPage.FILE);
      } else if (only instanceof Attempt.Built built && !options.formats().isEmpty()) {
        page =
            built
                .folder()
                .resolve(
                    options.formats().contains(Report.Format.HTML)
                        ? "report.html"
                        : options.formats().contains(Report.Format.PDF)
                            ? "report.pdf"
                            : TableWorkbook.FILE);
      }
    }
    return Optional.of(page).filter(Files::isRegularFile);
  }

  /** The exit code, with a word where only {@code --strict} makes it fail. */
  static ExitCode exit(List<Attempt> attempts, ParseResult call, ConsoleReport console) {
    ExitCode code = ExitCode.of(attempts, call.matchedOptionValue(Options.STRICT, false));
    if (code != ExitCode.of(attempts, false)) {
      console.notice("failing because of the warnings, as --strict asks");
    }
    return code;
  }
}
