package io.runout.cli;

import io.runout.build.Runner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code runout check}. */
final class CheckCommand implements Subcommand {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public void declare(CommandSpec spec) {
    Options.describe(
        spec,
        "Checks studies and their data, and writes nothing.",
        "runout check",
        "runout check bearings.yaml");
    Options.declareStudies(spec);
    spec.addOption(
        Options.flag(Options.STRICT, "Exits with 1 if there is a warning about the data."));
  }

  @Override
  public ExitCode run(ParseResult call, Terminal terminal, ConsoleReport console) {
    return BuildCommand.exit(
        new Runner(console)
            .check(Options.found(call), Options.values(call), Options.readable(call)),
        call,
        console);
  }
}
