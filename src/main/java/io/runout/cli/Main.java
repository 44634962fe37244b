package io.runout.cli;

import io.runout.build.Attempt;
import io.runout.build.Program;
import io.runout.build.Runner;
import io.runout.study.Suggestions;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
public final class Main {
  static final List<Subcommand> COMMANDS =
      List.of(
          new BuildCommand(),
          new CheckCommand(),
          new InitCommand(),
          new WatchCommand(),
          new DiffCommand(),
          new VerifyCommand(),
          new SchemaCommand(),
          new WordingCommand(),
          new CompletionCommand());

  private Main() {}

  public static void main(String[] args) {
    Terminal terminal = terminal();
    Thread main = Thread.currentThread();
    // Java would print a stack trace and exit with 1, which means a failed requirement. What a
    // background thread throws reaches whoever waits for its work.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (thread.equals(main)) {
            terminal.tell("runout: Runout has a fault: " + failure);
            System.exit(ExitCode.FAULT.number);
          }
        });
    Runner.warmUp();
    System.exit(run(args, terminal));
  }

  /** This process's streams, after the settings that must come before anything else is loaded. */
  static Terminal terminal() {
    System.setProperty("java.awt.headless", "true");
    // Left to itself, picocli loads Groovy, java.sql and java.time in case an option needs them.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Locale.setDefault(Locale.ROOT);
    // From Java 22 to 24 there is a console even where the output is redirected.
    int java = Runtime.version().feature();
    var console = java >= 22 && java <= 24 ? null : System.console();
    Charset charset =
        console != null && File.separatorChar == '\\' ? console.charset() : StandardCharsets.UTF_8;
    return new Terminal(
        writer(FileDescriptor.out, charset),
        writer(FileDescriptor.err, charset),
        System.getenv(),
        console != null);
  }

  private static PrintWriter writer(FileDescriptor stream, Charset charset) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
  }

  static int run(String[] args, Terminal terminal) {
    List<Subcommand> named =
        COMMANDS.stream()
            .filter(command -> args.length > 0 && command.name().equals(args[0]))
            .toList();
    CommandLine line = commandLine(named.isEmpty() ? COMMANDS : named, terminal);
    try {
      return execute(line.parseArgs(args), terminal).number;
    } catch (ParameterException e) {
      refuse(e, terminal);
      return ExitCode.MISTAKE.number;
    } finally {
      terminal.out.flush();
      terminal.err.flush();
    }
  }

  private static ExitCode execute(ParseResult parsed, Terminal terminal) {
    ParseResult call = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine line = call.commandSpec().commandLine();
    if (parsed.isVersionHelpRequested()) {
      terminal.say("Runout " + Program.version());
      return ExitCode.OK;
    }
    if (parsed.isUsageHelpRequested() || call.isUsageHelpRequested()) {
      line.usage(terminal.out);
      return ExitCode.OK;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(terminal.err, Help.Ansi.OFF);
      return ExitCode.MISTAKE;
    }
    Subcommand command =
        COMMANDS.stream()
            .filter(each -> each.name().equals(line.getCommandName()))
            .findFirst()
            .orElseThrow();
    try (ConsoleReport console =
        new ConsoleReport(terminal, call.hasMatchedOption(Options.TRACE))) {
      try {
        return command.run(call, terminal, console);
      } catch (IOException | RuntimeException | Error e) {
        Attempt failure = Runner.failure(Path.of("runout"), e);
        console.explain(failure);
        return ExitCode.of(List.of(failure), false);
      }
    }
  }

  private static void refuse(ParameterException mistake, Terminal terminal) {
    CommandSpec spec = mistake.getCommandLine().getCommandSpec();
    String remedy = "`" + spec.qualifiedName() + " --help` shows how to call it.";
    String message = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0).split("=", -1)[0];
      boolean option = word.startsWith("-");
      message =
          (option
                  ? "unknown option '"
                  : spec.subcommands().isEmpty() ? "unexpected argument '" : "unknown command '")
              + word
              + "'";
      Collection<String> known = option ? spec.optionsMap().keySet() : spec.subcommands().keySet();
      // Any one letter is near any other.
      Optional<String> meant =
          word.matches("-.")
              ? Optional.empty()
              : word.matches("(?i)[^-].*\\.ya?ml") && !spec.subcommands().isEmpty()
                  ? Optional.of("runout build " + word)
                  : Suggestions.nearest(word, known);
      remedy = meant.map(name -> "Did you mean '" + name + "'? ").orElse("") + remedy;
    }
    terminal.tell("runout: " + message);
    terminal.tell("  " + remedy);
  }

  static CommandLine commandLine(List<Subcommand> commands, Terminal terminal) {
    CommandSpec root = withHelp("runout");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Shows the version.")
            .build());
    Options.describe(
        root,
        "Turns study files into fatigue and life-data reports.",
        "runout init bearings.csv     Writes a first study, bearings.yaml.",
        "runout build bearings.yaml   Writes its report to output/bearings.",
        "runout build                 Builds every study in the folder studies.",
        "runout build --help          Shows the options of a command.");
    Map<String, String> exits = new LinkedHashMap<>();
    for (ExitCode code : ExitCode.values()) {
      exits.put(String.valueOf(code.number), code.meaning);
    }
    root.usageMessage()
        .optionListHeading("%n")
        .commandListHeading("%nCommands:%n")
        .exitCodeListHeading("%nExit codes:%n")
        .exitCodeList(exits);
    for (Subcommand command : commands) {
      CommandSpec spec = withHelp(command.name());
      command.declare(spec);
      spec.addOption(
          Options.flag(Options.TRACE, "Shows the stack trace of a fault of Runout's own."));
      root.addSubcommand(command.name(), spec);
    }
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setColorScheme(
            Help.defaultColorScheme(terminal.hasColour() ? Help.Ansi.ON : Help.Ansi.OFF));
  }

  private static CommandSpec withHelp(String name) {
    return CommandSpec.create()
        .name(name)
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build());
  }
}
