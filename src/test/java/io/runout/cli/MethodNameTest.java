package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodNameTest {
  @Test
  void pageOneNamesASharedMethodOnceAndItsCsvFileInEachRow(@TempDir Path folder)
      throws IOException {
    Workspace workspace = Workspace.in(folder);
    workspace.edit("at-least: 30", "at-least: 3, confidence: 90%");
    Call.of("build", workspace.study(), "--out", workspace.out(), "--formats", "html").expect(0);
    assertThat(Files.readString(workspace.output("report.html")))
        .contains(">90% lower<", "one-sided modified likelihood-ratio bound on the safe side");
    assertThat(Files.readString(workspace.output("tables/requirements.csv")))
        .contains("90% lower, modified likelihood-ratio");
  }

  @Test
  void peopleReadAMethodsLabelAndProgramsItsName(@TempDir Path folder) throws IOException {
    Workspace workspace = Workspace.in(folder);
    workspace.edit("at-least: 30", "at-least: 3, confidence: 90%");
    assertThat(workspace.build().expect(0).out()).contains("modified likelihood-ratio bound");
    assertThat(Files.readString(workspace.output("summary.md")))
        .contains("modified likelihood-ratio");
    assertThat(Files.readString(workspace.output("results.json")))
        .contains("\"modified-likelihood-ratio\"");
  }
}
