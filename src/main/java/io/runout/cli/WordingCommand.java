package io.runout.cli;

import io.runout.message.Catalogue;
import io.runout.study.Location;
import io.runout.study.StudyException;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code runout wording}. */
final class WordingCommand implements Subcommand {
  @Override
  public String name() {
    return "wording";
  }

  @Override
  public void declare(CommandSpec spec) {
    Options.describe(
        spec,
        "Prints the texts of reports, to change or translate.",
        "runout wording > house.yaml",
        "runout wording de > haus.yaml");
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .required(false)
            .paramLabel("LANGUAGE")
            .type(String.class)
            .description("en (default) or de.")
            .completionCandidates(Catalogue.LANGUAGES)
            .build());
  }

  @Override
  public ExitCode run(ParseResult call, Terminal terminal, ConsoleReport console) {
    String language = call.matchedPositionalValue(0, Catalogue.ENGLISH);
    if (!Catalogue.LANGUAGES.contains(language)) {
      throw new StudyException(
          Location.of("runout wording"),
          "there is no wording for the language '" + language + "'",
          "Use one of: "
              + String.join(", ", Catalogue.LANGUAGES)
              + ". For another language, translate one of those.");
    }
    StringBuilder yaml =
        new StringBuilder(
            "# Name this file with 'report: {wording: FILE}'. A key that you delete keeps its built-in text.\n");
    Catalogue.all(language)
        .forEach(
            (key, text) -> {
              if (!key.contains(Catalogue.REMEDY)) {
                yaml.append(key).append(": ").append(quoted(text)).append('\n');
              }
            });
    terminal.out.print(yaml);
    return ExitCode.OK;
  }

  /** In double quotes, with an escape for each character that cannot be seen. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (each == '"' || each == '\\') {
        quoted.append('\\').append(each);
      } else if (each != ' '
          && (Character.isISOControl(each)
              || Character.isSpaceChar(each)
              || Character.getType(each) == Character.FORMAT)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) each));
      } else {
        quoted.append(each);
      }
    }
    return quoted.append('"').toString();
  }
}
