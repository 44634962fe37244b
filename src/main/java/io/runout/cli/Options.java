package io.runout.cli;

import io.runout.build.BuildOptions;
import io.runout.build.Preview;
import io.runout.build.StudyFiles;
import io.runout.report.Report;
import io.runout.study.Location;
import io.runout.study.StudyException;
import io.runout.study.Suggestions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The options that several commands share: how each is declared, and how it is read. */
final class Options {
  static final String STRICT = "--strict";
  static final String TRACE = "--trace";
  static final String OUT = "--out";
  static final String FORCE = "--force";
  private static final String SET = "--set";
  private static final String FORMATS = "--formats";
  private static final String ALLOW_READ = "--allow-read";
  private static final List<String> FORMAT_NAMES = List.of("html", "pdf", "json", "xlsx");
  private static final List<String> DEFAULT_FORMATS = List.of("html", "pdf");

  private Options() {}

  static void describe(CommandSpec spec, String description, String... examples) {
    spec.usageMessage()
        .description(description)
        .parameterListHeading("%n")
        .footerHeading("%nExamples:%n")
        .footer(Arrays.stream(examples).map(example -> "  " + example).toArray(String[]::new));
  }

  static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }

  static OptionSpec.Builder value(String name, String label, Class<?> type, String description) {
    return OptionSpec.builder(name).paramLabel(label).type(type).description(description);
  }

  static PositionalParamSpec path(int index, String label, String description) {
    return PositionalParamSpec.builder()
        .index(String.valueOf(index))
        .arity("1")
        .required(true)
        .paramLabel(label)
        .type(Path.class)
        .description(description)
        .build();
  }

  /** Declares the studies, their values, and where they may read. */
  static void declareStudies(CommandSpec spec) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .arity("0..*")
            .paramLabel("STUDY|FOLDER")
            .type(List.class)
            .auxiliaryTypes(Path.class)
            .description("Study files, or folders of them. Default: studies.")
            .build());
    spec.addOption(
        value(
                SET,
                "NAME=VALUE",
                List.class,
                "Replaces one of the studies' values. It can be repeated.")
            .auxiliaryTypes(String.class)
            .build());
    declareReadable(spec);
  }

  static void declareReadable(CommandSpec spec) {
    spec.addOption(
        value(
                ALLOW_READ,
                "DIR",
                List.class,
                "Lets studies read beneath this folder too. It can be repeated.")
            .auxiliaryTypes(Path.class)
            .build());
  }

  /** Declares what is written, and where. */
  static void declareOutput(CommandSpec spec) {
    spec.addOption(value(OUT, "DIR", Path.class, "The output folder. Default: output.").build());
    spec.addOption(
        value(
                FORMATS,
                "FORMAT",
                List.class,
                "Any of html, pdf, xlsx and json. Default: html,pdf. results.json is always written, so json alone skips the reports.")
            .auxiliaryTypes(String.class)
            .splitRegex(",")
            .completionCandidates(FORMAT_NAMES)
            .build());
  }

  static List<Path> studies(ParseResult call) {
    return call.matchedPositionalValue(0, List.of(StudyFiles.DEFAULT));
  }

  /** The studies to work on. It refuses a value that none of them uses. */
  static StudyFiles found(ParseResult call) {
    StudyFiles studies = StudyFiles.find(studies(call)).withoutBases(readable(call));
    Preview.requireUse(studies, values(call), readable(call));
    return studies;
  }

  static Map<String, String> values(ParseResult call) {
    Map<String, String> values = new TreeMap<>();
    for (String setting : call.<List<String>>matchedOptionValue(SET, List.of())) {
      int sign = setting.indexOf('=');
      if (sign < 1) {
        throw new StudyException(
            Location.of(SET),
            "'" + setting + "' is not a name with a value",
            "Write NAME=VALUE, as in --set lot=B02.");
      }
      String name = setting.substring(0, sign);
      if (values.put(name, setting.substring(sign + 1)) != null) {
        throw new StudyException(
            Location.of(SET),
            "'" + name + "' is set twice",
            "Keep one. For a report on each of several lots, use 'for-each'.");
      }
    }
    return values;
  }

  static List<Path> readable(ParseResult call) {
    List<Path> folders = call.matchedOptionValue(ALLOW_READ, List.of());
    for (Path folder : folders) {
      if (!Files.exists(folder)) {
        throw new StudyException(
            Location.of(ALLOW_READ), "there is no folder '" + folder + "'", "Check the path.");
      }
    }
    return folders;
  }

  static BuildOptions building(ParseResult call, Terminal terminal) {
    Set<Report.Format> formats = EnumSet.noneOf(Report.Format.class);
    for (String written : call.matchedOptionValue(FORMATS, DEFAULT_FORMATS)) {
      String name = choice(FORMATS, written, FORMAT_NAMES);
      if (!name.equals("json")) {
        formats.add(Report.Format.valueOf(name.toUpperCase(Locale.ROOT)));
      }
    }
    return new BuildOptions(
        call.matchedOptionValue(OUT, Path.of("output")),
        formats,
        call.matchedOptionValue(FORCE, false),
        readable(call),
        BuildOptions.sourceDate(terminal.environment),
        values(call));
  }

  /** One of the known words, in any case. */
  static String choice(String option, String written, List<String> known) {
    String word = written.strip().toLowerCase(Locale.ROOT);
    if (!known.contains(word)) {
      throw new StudyException(
          Location.of(option), "unknown format '" + written + "'", Suggestions.remedy(word, known));
    }
    return word;
  }
}
