package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class NoStaleVerdictTest {
  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void prepare() {
    work = Workspace.in(folder);
  }

  private Call build(Path study) {
    return Call.of("build", study, "--out", work.out(), "--formats", "json");
  }

  private void assertError() {
    assertThat(work.output("summary.md"))
        .content()
        .startsWith("## ERROR: x")
        .doesNotContain("PASS");
    assertThat(work.output("junit.xml")).content().contains("<error ").doesNotContain("PASS");
    assertThat(work.out().resolve("index.html")).content().contains(">ERROR<");
  }

  @Test
  void anErrorReachesCiUntilItIsMended() throws Exception {
    work.build().expect(0);
    Map<String, String> whole = Call.contents(work.out());
    Studies.write(work.data(), Workspace.DATA + "<oops>,failed\n");
    assertThat(work.build().expect(2).err()).contains("those of an earlier build");
    assertError();
    assertThat(work.output("summary.md")).content().contains("lives.csv:6", "earlier build");
    assertThat(work.output("NOT-CURRENT.txt")).content().contains("no longer stands");
    Element junit =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(work.output("junit.xml").toFile())
            .getDocumentElement();
    assertThat(junit.getAttribute("errors")).isEqualTo("1");
    assertThat(junit.getTextContent()).contains("<oops>");
    assertThat(Call.of("diff", work.out(), work.out()).err()).contains("not current");

    Studies.write(work.data(), Workspace.DATA);
    assertThat(work.build().expect(0).out()).contains("built in");
    assertThat(Call.contents(work.out())).isEqualTo(whole);
  }

  @Test
  void soDoesOneInAStudyThatWasNeverBuilt() {
    Studies.write(work.study(), "title: [");
    work.build().expect(2);
    work.build().expect(2);
    assertError();
    work.edit("requirements:\n  - {analysis: life, quantity: scale, at-least: 30}\n", "");
    assertThat(work.build().expect(0).err()).doesNotContain("kept");
    assertThat(work.output("junit.xml")).doesNotExist();
  }

  @Test
  void anErrorReplacesNoSummaryOfTheUsers() {
    Studies.write(work.output("summary.md"), "mine");
    work.build().expect(2);
    assertThat(work.output("summary.md")).hasContent("mine");
    assertThat(work.output("junit.xml")).content().contains("<error ", "did not write it");
  }

  @Test
  void aStudyThatVanishesIsNamed() throws IOException {
    work.build().expect(0);
    Files.move(work.study(), folder.resolve("y.yaml"));
    assertThat(work.build().expect(0).err()).contains("x.yaml, which no longer exists");
    assertThat(work.out().resolve("index.html")).content().contains(">STALE<");
  }

  @Test
  void oneThatIsAskedForByNameIsAnErrorButAMistypedPathIsNot() throws IOException {
    work.build().expect(0);
    build(folder.resolve("elsewhere/x.yaml")).expect(2);
    assertThat(work.output("summary.md")).content().startsWith("## PASS");
    Files.delete(work.study());
    build(work.study()).expect(2);
    assertError();
  }

  @Test
  void aBrokenLinkIsAnError() throws IOException {
    work.build().expect(0);
    Files.move(work.study(), folder.resolve("y.yaml"));
    Files.createSymbolicLink(work.study(), Path.of("moved.yaml"));
    assertThat(work.build().expect(2).err()).contains("x.yaml: this is a link");
    assertError();
  }

  @Test
  void aStudyThatTakesAnothersOutputNamesIt() {
    Workspace other = Workspace.in(folder.resolve("other"));
    other.edit("at-least: 30", "at-least: 40");
    build(other.study()).expect(1);
    assertThat(build(work.study()).expect(0).err())
        .contains("over the output of")
        .containsPattern("other.x\\.yaml");
    assertThat(build(work.study()).expect(0).err()).doesNotContain("over the output of");
  }

  @Test
  void aProjectCanBeMoved() throws IOException {
    Workspace.in(folder.resolve("before")).build().expect(0);
    Workspace moved = new Workspace(Files.move(folder.resolve("before"), folder.resolve("after")));
    assertThat(moved.build("--force").expect(0).err()).doesNotContain("runout:");
  }
}
