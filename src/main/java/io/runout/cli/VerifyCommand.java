package io.runout.cli;

import io.runout.build.Attempt;
import io.runout.build.Program;
import io.runout.build.Verification;
import io.runout.build.Verification.Aspect;
import io.runout.build.Verifier;
import io.runout.report.archive.PageDiff;
import io.runout.study.schema.Types;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code runout verify}. */
final class VerifyCommand implements Subcommand {
  private static final int MOST_LINES = 20;
  private static final int LONGEST_LINE = 300;
  private static final String INDENT = "      ";

  @Override
  public String name() {
    return "verify";
  }

  @Override
  public void declare(CommandSpec spec) {
    Options.describe(
        spec,
        "Recomputes a PDF report, and exits with 1 if it differs.",
        "runout verify report.pdf",
        "runout verify signed.pdf studies/bearings.yaml");
    spec.addPositional(Options.path(0, "REPORT", "A PDF that Runout wrote, signed or not."));
    spec.addPositional(
        Options.path(1, "STUDY", "The study to recompute from. Default: the one in the PDF.")
            .toBuilder()
            .arity("0..1")
            .required(false)
            .build());
    Options.declareReadable(spec);
  }

  @Override
  public ExitCode run(ParseResult call, Terminal terminal, ConsoleReport console)
      throws IOException {
    Path report = call.matchedPositionalValue(0, Path.of(""));
    boolean named = call.hasMatchedPositional(1);
    Path study = call.matchedPositionalValue(1, Path.of(""));
    Verifier verifier = new Verifier(report);
    if (!verifier.version().equals(Program.version())) {
      terminal.say(
          brief("The report was made by another version of Runout: " + verifier.version() + "."));
      terminal.say("This is " + Program.version() + ", and a difference may come from that alone.");
    }
    Verification outcome =
        named ? verifier.against(study, Options.readable(call)) : verifier.fromAttachments();

    terminal.say(report + ", against " + (named ? study : "the inputs that it carries") + ":");
    for (Aspect aspect : Aspect.values()) {
      print(aspect, outcome.differences().get(aspect), terminal);
    }
    console.explain(new Attempt.Refused(report, outcome.problems()));
    if (outcome.signed()) {
      terminal.say(
          "The file was signed. The signature itself is not checked: a PDF reader does that.");
    }
    if (!outcome.signedPages().isEmpty()) {
      terminal.say(
          "A signature field lies on "
              + PageDiff.list(outcome.signedPages())
              + ". What it shows is no part of the report.");
    }
    terminal.say(
        !outcome.matches()
            ? "The report is not verified."
            : outcome.recorded().isJudged()
                ? "The report is verified. Its verdict is "
                    + outcome.recorded().headlineOr("")
                    + "."
                : "The report is verified.");
    return outcome.matches() ? ExitCode.OK : ExitCode.FAILED;
  }

  private static void print(Aspect aspect, @Nullable List<String> lines, Terminal terminal) {
    String what = Types.spell(aspect);
    if (lines != null && !lines.isEmpty()) {
      terminal.say("", Terminal.Colour.RED, "FAIL", what + " differ");
      lines.stream().limit(MOST_LINES).forEach(line -> terminal.say(INDENT + brief(line)));
      if (lines.size() > MOST_LINES) {
        terminal.say(INDENT + "and " + (lines.size() - MOST_LINES) + " more");
      }
    } else if (aspect != Aspect.RECORDS) {
      terminal.say(
          "",
          lines == null ? Terminal.Colour.YELLOW : Terminal.Colour.GREEN,
          lines == null ? "-" : "OK",
          what + (lines == null ? " could not be recomputed" : " match"));
    }
  }

  private static String brief(String line) {
    return line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line;
  }
}
