package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.report.export.Escapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class BuildCommandTest {
  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void prepare() {
    work = Workspace.in(folder);
  }

  @Test
  void writesEveryExportAndSaysWhatWasJudged() throws Exception {
    assertThat(work.build().expect(0).out())
        .contains(
            "PASS with reservations  x: built",
            "life.scale at least 30 h",
            "estimate 33.33 h, margin 3.333 h",
            "1 of 1")
        .doesNotContain("\u001b");
    assertThat(Call.contents(work.output("")))
        .containsOnlyKeys(
            ".runout-manifest", "junit.xml", "results.csv", "results.json", "summary.md");
    assertThat(work.output("results.csv"))
        .content()
        .startsWith(
            "analysis,group,quantity,value,se,lower,upper,p,unit,bounds,confidence,sides,status,reason,origin\n")
        .contains("life,all,scale,33.33", "life,all,n,4,");
    assertThat(work.output("summary.md"))
        .content()
        .startsWith("## PASS with reservations: Bearings");
    assertThat(junit().getAttribute("failures")).isEqualTo("0");
    assertThat(work.out().resolve("index.html"))
        .content()
        .contains(">PASS with reservations<", "Bearings", "x/results.json")
        .doesNotContain("report.pdf");
    // From Python's hashlib.
    assertThat(work.results().provenance().objects("inputs").get(1).text("sha256"))
        .isEqualTo("6994086091688da820ed96b3a9cba59639892cb829cea3804263efea9bfbacc1");
  }

  @Test
  void aFailingStudyIsBuiltAndKeepsFailingWhenSkipped() throws Exception {
    work.edit("at-least: 30", "at-least: 33.3334");
    Call first = work.build().expect(1);
    assertThat(first.out()).contains("FAIL  x", "estimate 33.33 h");
    assertThat(junit().getAttribute("failures")).isEqualTo("1");
    Call second = work.build().expect(1);
    assertThat(second.out()).isEqualTo(first.out().replace("built in", "unchanged in"));
    assertThat(second.err()).isEqualTo(first.err());
  }

  @Test
  void skipsByContentAndLeavesFilesUntouched() throws IOException {
    work.build().expect(0);
    FileTime old = FileTime.fromMillis(1_000_000);
    for (Path file :
        List.of(work.output("results.json"), work.out().resolve("index.html"), work.data())) {
      Files.setLastModifiedTime(file, old);
    }
    assertThat(work.build().out()).contains("unchanged");
    assertThat(Files.getLastModifiedTime(work.output("results.json"))).isEqualTo(old);
    assertThat(Files.getLastModifiedTime(work.out().resolve("index.html"))).isEqualTo(old);
    assertThat(work.build("--force").out()).contains("built in");

    Studies.write(work.data(), Workspace.DATA.replace("40", "20"));
    Files.setLastModifiedTime(work.data(), old);
    work.build().expect(1);
  }

  @Test
  void rebuildsWhateverWasDeletedOrAltered() throws IOException {
    work.build().expect(0);
    Map<String, String> whole = Call.contents(work.output(""));
    for (String name : whole.keySet()) {
      Files.writeString(work.output(name), "altered");
      work.build().expect(0);
      assertThat(Files.deleteIfExists(work.output("kept-" + name)))
          .isEqualTo(!name.equals(".runout-manifest"));
      assertThat(Call.contents(work.output(""))).as("after altering %s", name).isEqualTo(whole);
      Files.delete(work.output(name));
      work.build().expect(0);
      assertThat(Call.contents(work.output(""))).as("after deleting %s", name).isEqualTo(whole);
    }
    Files.delete(work.out().resolve("index.html"));
    work.build().expect(0);
    assertThat(work.out().resolve("index.html")).exists();
  }

  @Test
  void otherFormatsGiveAnotherBuildWithNothingLeftOver() throws IOException {
    work.build().expect(0);
    Map<String, String> plain = Call.contents(work.out());
    work.build("--formats", "html").expect(0);
    assertThat(work.output("report.html")).exists();
    assertThat(Call.contents(work.out()))
        .containsEntry("x/results.json", plain.get("x/results.json"));
    work.build().expect(0);
    assertThat(Call.contents(work.out())).isEqualTo(plain);
    assertThat(work.output("tables")).doesNotExist();
  }

  @Test
  void strictFailsOnAWarningEvenWhenSkipped() {
    Studies.write(
        work.study(),
        "datasets: {d: {runouts: [5, 6]}}\nanalyses: {a: {dataset: d, model: weibull}}\n");
    assertThat(work.build().expect(0).err()).contains("warning", "[not-estimable]");
    assertThat(work.build("--strict").expect(1).out()).contains("unchanged");
    assertThat(work.output("junit.xml")).doesNotExist();
    assertThat(work.output("results.csv")).content().contains("a,all,,,,,,,,,,,not-estimable,");
  }

  @Test
  void mergesOnlyWarningsThatReadAlikeAndNamesTheirGroups() {
    Studies.write(
        work.study(),
        """
        datasets:
          d: {columns: [A, B, C], rows: [[5, 6, 7], [8, 9, 11], [~, ~, 13]], value: [A, B, C]}
        analyses: {a: {dataset: d, model: weibull}}
        """);
    assertThat(work.build().expect(0).err())
        .contains(
            "analysis a, group A; group B: The fit rests on 2",
            "analysis a, group C: The fit rests on 3");
  }

  @Test
  void aBrokenStudyStopsNoOtherAndKeepsItsLastBuild() throws IOException {
    work.build().expect(0);
    Map<String, String> last = work.lasting();
    Path other =
        Studies.write(folder.resolve("y.yml"), Workspace.STUDY.replace("Bearings", "Other"));
    work.edit("exponential", "exponentail");
    assertThat(work.build().expect(2).err()).contains("x.yaml:5:", "'exponential'");
    assertThat(work.lasting()).isEqualTo(last);

    Call.of("build", other, "--out", work.out(), "--formats", "json").expect(0);
    assertThat(work.out().resolve("index.html"))
        .content()
        .contains(">ERROR</td><td>Bearings", ">PASS with reservations</td><td>Other");
    work.edit("", "");
    work.build().expect(0);
    assertThat(work.out().resolve("index.html")).content().doesNotContain(">ERROR<");
  }

  @Test
  void twoStudiesWithOneNameAreAnErrorButOneNamedTwiceIsNot() {
    work.build(folder.resolve("data/../x.yaml")).expect(0);
    Workspace twin = Workspace.in(folder.resolve("other"));
    assertThat(work.build(twin.study()).expect(2).err())
        .contains("same name", twin.study().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"...yaml", "..yaml", ".runout.yaml", "index.html.yaml"})
  void aStudysNameCannotSteerAWrite(String name) {
    Path study = Studies.write(folder.resolve(name), Workspace.STUDY);
    assertThat(Call.of("build", study, "--out", work.out()).expect(2).err())
        .contains("cannot name an output folder");
    assertThat(folder.resolve("results.json")).doesNotExist();
  }

  @Test
  void readsOutsideItsFolderOnlyWhereAllowed() throws IOException {
    Workspace inner = Workspace.in(folder.resolve("inner"));
    Files.delete(inner.data());
    Files.createSymbolicLink(inner.data(), work.data());
    assertThat(inner.build().expect(2).err()).contains("--allow-read");
    inner.build("--allow-read", folder.resolve("data")).expect(0);
    inner.build().expect(2);
  }

  @Test
  void usersTextStaysText() throws Exception {
    Studies.write(work.data(), "g,hours\n\"=1+1\",10\n\"=1+1\",20\n");
    Studies.write(
        work.study(),
        Workspace.STUDY
            .replace("status: result", "group: g")
            .replace("Bearings", "\"<b>x</b> [a](http://example.invalid) @team\"")
            .replace("at-least: 30", "at-least: 30, label: \"a|b <i> & \\\"\\n::warning::x\""));
    assertThat(work.build().expect(1).out().lines())
        .noneMatch(line -> line.strip().startsWith("::"));
    assertThat(work.output("results.csv")).content().contains("life,'=1+1,").doesNotContain(",=1");
    assertThat(work.output("summary.md"))
        .content()
        .contains("a\\|b &lt;i&gt;")
        .doesNotContain("<b>", "[a](", "http://", "@team");
    assertThat(work.out().resolve("index.html"))
        .content()
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
    assertThat(((Element) junit().getElementsByTagName("testcase").item(0)).getAttribute("name"))
        .startsWith("a|b <i> & \"");
    assertThat(Escapes.line("a\u001b[2J\u202e\ud800😀"))
        .isEqualTo("a<U+001B>[2J<U+202E><U+D800>😀");
  }

  @Test
  void publishedValuesCountAsVerdicts() throws Exception {
    Studies.write(
        work.study(),
        Workspace.STUDY
            + "published:\n  - {analysis: life, quantity: scale, value: 33.33, source: T1}\n  - {analysis: life, quantity: B10, value: 9.99, source: T1}\n");
    assertThat(work.build().expect(1).out())
        .contains(
            "FAIL  life.B10 (T1): printed 9.99, computed 3.51202",
            "1 reproduced, 1 different with no explanation");
    assertThat(junit().getAttribute("tests")).isEqualTo("3");
    assertThat(junit().getAttribute("failures")).isEqualTo("1");
  }

  private Element junit() throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(work.output("junit.xml").toFile())
        .getDocumentElement();
  }
}
