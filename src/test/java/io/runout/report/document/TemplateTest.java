package io.runout.report.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.runout.Studies;
import io.runout.report.Report;
import io.runout.study.Problem;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
  private static final String OWN =
      Reports.STUDY + "report: {templates: {title.ftl: own.ftl}, document-number: <7>}";

  @TempDir Path folder;

  @Test
  void replacesOneTemplateAndAddsStyles() {
    Studies.write(
        folder.resolve("own.ftl"),
        "<h1>${report.documentNumber}&nbsp;${analyses.given.a.scale.value} ${0.00012}</h1>");
    Studies.write(folder.resolve("own.css"), "h1 > span { color: teal }");
    String yaml = OWN.replace("report: {", "report: {css: own.css, ");
    Report.Rendered rendered = Reports.render(folder, yaml, Report.Format.HTML, Report.Format.PDF);
    assertThat(Reports.file(rendered, "report.html"))
        .contains("<h1>&lt;7&gt;&#160;1000 0.00012</h1>", "h1 > span { color: teal }");
    assertThat(Studies.check(folder, yaml).report().builtInTemplates())
        .containsKey("table.ftl")
        .doesNotContainKey("title.ftl");
  }

  @Test
  void letsATemplateSpeakTheReportsLanguage() {
    Studies.write(
        folder.resolve("own.ftl"),
        "<p>${say('report.date')} ${report.signatures[0].label}/${report.signatures[0].heading}</p>");

    assertThat(
            Reports.html(folder, OWN.replace("report: {", "report: {language: de, checked: {}, ")))
        .contains("<p>Datum Geprüft/Geprüft von</p>");
  }

  @Test
  void givesATemplateThatKnowsNoAcceptanceTheCodeAndTheReason() {
    Studies.write(
        folder.resolve("own.ftl"),
        """
        <#list sections as s><#list s.blocks as b><#if b.type == "warnings"><#list b.items as w>
        <p>${w.code}: ${w.message}</p></#list></#if></#list></#list>
        """);
    String yaml =
        OWN.replace("title.ftl", "report.ftl") + "\naccept: [{code: few-failures, reason: Scarce}]";

    assertThat(Reports.words(Reports.html(folder, yaml)))
        .containsSubsequence("few-failures:", "Accepted: Scarce.");
  }

  @Test
  void runsTheBuiltInTemplatesAsAStudysOwn() throws IOException {
    String names = "";
    for (String name :
        List.of(
            "report.ftl",
            "title.ftl",
            "table.ftl",
            "figure.ftl",
            "report.css",
            "screen.css",
            "print.css")) {
      Files.copy(Path.of("templates", name), folder.resolve(name));
      names += name + ": " + name + ", ";
    }
    assertThat(Reports.html(folder, Reports.STUDY + "report: {templates: {" + names + "}}"))
        .isEqualTo(Reports.html(folder, Reports.STUDY));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${report.titel}",
        "${say('report.dat')}",
        "${say('report.page')}",
        "${say()}",
        "<#if>",
        "${'java.lang.StringBuilder'?new()}",
        "${report?api}",
        "${report.getClass()}",
        "${.locale_object}",
        "${.now}",
        "<#include '../study.yaml'>",
        "<script>1</script>",
        "<!DOCTYPE html><p>x</p>",
        "<?xml version='1.0'?>",
        "<p onclick='1'>x</p>",
        "<img src='logo.png'/>",
        "<a href='javascript:1'>x</a>",
        "<p style='background: url(logo.png)'>x</p>",
        "<meta http-equiv='refresh'/>",
        "<![CDATA[><b>]]>",
        "<p>R & D</p>"
      })
  void refusesAMistakeAtItsLine(String line) {
    Studies.write(folder.resolve("own.ftl"), "<h1>Title</h1>\n" + line + "\n");
    assertThatThrownBy(() -> Reports.html(folder, OWN))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("own.ftl:2:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<#macro m><@m/></#macro><@m/>",
        "<#list 1.. as i>${''?right_pad(100000)}</#list>",
        "<p>"
      })
  void stopsATemplateThatDoesNotEnd(String template) {
    Studies.write(folder.resolve("own.ftl"), template);
    assertThatThrownBy(() -> Reports.html(folder, OWN))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("own.ftl");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@import 'more.css';",
        "p { background: URL( 'logo.png') }",
        "p { background: u\\72l(logo.png) }",
        "</style><b>"
      })
  void refusesStylesThatReachOutside(String css) {
    Studies.write(folder.resolve("own.css"), "p { color: red }\n" + css);
    assertThat(Studies.problems(folder, Reports.STUDY + "report: {css: own.css}"))
        .singleElement()
        .satisfies(problem -> assertThat(problem.at().line()).isEqualTo(2));
  }

  @Test
  void readsOnlyWhatTheStudyMay() {
    Studies.write(folder.resolve("outside.css"), "p { color: red }");
    assertThat(
            Studies.problems(
                folder.resolve("study"),
                Reports.STUDY
                    + "report: {css: ../outside.css, templates: {titel.ftl: x.ftl}, logo: study.yaml}"))
        .extracting(Problem::toString)
        .satisfiesExactly(
            css -> assertThat(css).contains("lies outside"),
            name -> assertThat(name).contains("'title.ftl'?"),
            logo -> assertThat(logo).contains("not a PNG"));
  }
}
