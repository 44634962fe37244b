package io.runout.cli;

import io.runout.Studies;
import io.runout.build.ResultFiles;
import io.runout.report.export.SavedResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A study with its data, and an output folder. The lives add to 100 h with three failures, so on
 * paper the exponential scale is 100/3.
 */
record Workspace(Path folder) {
  static final String DATA = "hours,result\n10,failed\n20,failed\n30,failed\n40,runout\n";
  static final String STUDY =
      """
      title: Bearings
      datasets:
        lives: {file: data/lives.csv, value: hours, unit: h, status: result}
      analyses:
        life: {dataset: lives, model: exponential, percentiles: [10]}
      requirements:
        - {analysis: life, quantity: scale, at-least: 30}
      """;

  static Workspace in(Path folder) {
    Workspace workspace = new Workspace(folder);
    Studies.write(workspace.data(), DATA);
    Studies.write(workspace.study(), STUDY);
    return workspace;
  }

  Path study() {
    return folder.resolve("x.yaml");
  }

  Path data() {
    return folder.resolve("data/lives.csv");
  }

  Path out() {
    return folder.resolve("out");
  }

  Path output(String name) {
    return out().resolve("x").resolve(name);
  }

  void edit(String from, String to) {
    Studies.write(study(), STUDY.replace(from, to));
  }

  /** Builds every study in the folder, with no reports. */
  Call build(Object... more) {
    return Call.of(
        Stream.concat(
                Stream.of("build", folder, "--out", out(), "--formats", "json"), Stream.of(more))
            .toArray());
  }

  /** The files of the study's folder that an error leaves as they are. */
  Map<String, String> lasting() throws IOException {
    Map<String, String> contents = Call.contents(output(""));
    contents
        .keySet()
        .removeAll(List.of("summary.md", "junit.xml", "NOT-CURRENT.txt", ".runout-manifest"));
    return contents;
  }

  SavedResults results() {
    return ResultFiles.read(output(""));
  }
}
