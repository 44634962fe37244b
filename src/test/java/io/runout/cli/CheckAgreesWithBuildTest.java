package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a build refuses in a report, {@code check} refuses in the same words. */
class CheckAgreesWithBuildTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      title.ftl  | ${report.titel}
      title.ftl  | <script>1</script>
      title.ftl  | <p>R & D</p>
      title.ftl  | <#include "other.ftl">
      title.ftl  | ${analyses.life?values[0].scael.value}
      table.ftl  | ${table.captoin}
      figure.ftl | <p onclick="1">x</p>
      report.ftl | <#list sections as section>${section.heading}</#list>
      """)
  void refusesAMistakeThatShowsWhenATemplateRuns(String name, String template) {
    Studies.write(folder.resolve("own.ftl"), template + "\n");
    assertThat(refusal("report: {templates: {" + name + ": own.ftl}}")).contains("own.ftl:1:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report: {sections: [{title: A, text: '{{life.scael}}'}]}",
        "report: {sections: [{title: A, text: '![A](none.png)'}]}",
        "report: {logo: data/lives.csv}",
        "figures: {a: {kind: image, file: none.png}}",
        "tables: {a: {kind: basis-values, analyses: [life]}}",
        "  - {analysis: life, quantity: scale, at-least: 5%}"
      })
  void refusesAMistakeInTheStudy(String line) {
    assertThat(refusal(line)).contains("x.yaml:8:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"${analyses.life?values[0].scale.value}", "${sections[1].title}"})
  void acceptsATemplateThatNeedsTheResults(String template) {
    Studies.write(folder.resolve("own.ftl"), template);
    Call.of("check", study("report: {templates: {title.ftl: own.ftl}}").study()).expect(0);
  }

  @Test
  void needsNoFitToAcceptTheBuiltInTemplatesAsAStudysOwn() throws IOException {
    for (String name : List.of("report.ftl", "table.ftl")) {
      Files.copy(Path.of("templates", name), folder.resolve(name));
    }
    Path study =
        study("report: {templates: {report.ftl: report.ftl, table.ftl: table.ftl}}").study();
    assertThat(Studies.check(study).report().hasDoubtfulTemplates()).isFalse();
  }

  private Workspace study(String line) {
    Workspace workspace = Workspace.in(folder);
    Studies.write(workspace.study(), Workspace.STUDY + line + "\n");
    return workspace;
  }

  private String refusal(String line) {
    Workspace workspace = study(line);
    String checked = Call.of("check", workspace.study()).expect(2).err();
    Call built =
        Call.of("build", workspace.study(), "--out", workspace.out(), "--formats", "html")
            .expect(2);
    assertThat(built.err().lines())
        .containsAll(checked.lines().filter(said -> !said.startsWith("working on")).toList());
    return checked;
  }
}
