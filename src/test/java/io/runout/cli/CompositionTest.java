package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.build.CheckedStudy;
import io.runout.message.Catalogue;
import io.runout.report.document.template.ReportWording;
import io.runout.study.Inputs;
import io.runout.study.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code extends} and {@code values}, on a study whose scale is 100/3 h. */
class CompositionTest {
  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void write() {
    work = Workspace.in(folder);
  }

  @Test
  void mappingsMergeListsAreReplacedAndPathsFollowTheirFile() {
    Studies.write(
        folder.resolve("house/deep/root.yaml"),
        Workspace.STUDY.replace("data/", "../../data/").replace("30", "99"));
    Studies.write(folder.resolve("house/base.yaml"), "extends: deep/root.yaml\ntitle: House\n");
    Studies.write(
        work.study(),
        """
        extends: house/base.yaml
        analyses: {life: {percentiles: [50]}}
        requirements: [{analysis: life, quantity: scale, at-least: 30}]
        """);
    Call.of("build", work.study(), "--out", work.out(), "--formats", "html").expect(0);
    assertThat(work.results().groups().get(0).quantities().keys()).contains("B50");
    assertThat(work.output("report.html")).content().contains("House", "house/deep/root.yaml");
    work.build().expect(0);
    assertThat(work.build().out()).contains("unchanged");
    Studies.write(folder.resolve("house/base.yaml"), "extends: deep/root.yaml\ntitel: House\n");
    assertThat(work.build().expect(2).err()).contains("base.yaml:2:1: unknown key 'titel'");
  }

  @Test
  void onlyAWrittenNullRemovesAKey() {
    Studies.write(folder.resolve("house/base.yaml"), Workspace.STUDY.replace("data/", "../data/"));
    Studies.write(work.study(), "extends: house/base.yaml\nrequirements:\n");
    work.build().expect(2);
    Studies.write(work.study(), "extends: house/base.yaml\nrequirements: null\n");
    work.build().expect(0);
    assertThat(work.results().isJudged()).isFalse();
  }

  @Test
  void aBaseAmongTheStudiesIsNotBuilt() {
    Studies.write(folder.resolve("house.yaml"), "report: {organisation: Works}\n");
    work.edit("title:", "extends: house.yaml\ntitle:");
    assertThat(work.build().expect(0).out()).contains("1 study: 1 passed");
    assertThat(work.out().resolve("house")).doesNotExist();
  }

  @Test
  void cyclesAndBasesOutsideAreRefused(@TempDir Path elsewhere) {
    Studies.write(folder.resolve("house/base.yaml"), "extends: ../x.yaml\n");
    work.edit("title:", "extends: house/base.yaml\ntitle:");
    assertThat(work.build().expect(2).err()).contains("base.yaml:1:10", "cycle");
    Studies.write(elsewhere.resolve("base.yaml"), "title: Elsewhere\n");
    work.edit("title:", "extends: " + elsewhere.resolve("base.yaml") + "\ntitle:");
    assertThat(work.build().expect(2).err()).contains("lies outside");
  }

  @Test
  void aValueThatIsSetRebuildsOnlyTheStudiesThatUseIt() {
    Studies.write(folder.resolve("y.yaml"), Workspace.STUDY);
    work.edit("30}", "${limit}}\nvalues: {limit: 30}");
    work.build().expect(0);
    assertThat(work.build("--set", "limit=40").expect(1).out())
        .contains("x: built", "y: unchanged", "2 studies: 1 passed", "1 failed");
    assertThat(work.results().provenance().object("values").text("limit")).isEqualTo("40");
    assertThat(work.build("--set", "limit=40").expect(1).out()).contains("x: unchanged");
    work.build().expect(0);
    assertThat(work.build("--set", "limt=40").expect(2).err()).contains("Did you mean 'limit'?");
    assertThat(work.build("--set", "limit").expect(2).err()).contains("NAME=VALUE");
  }

  @Test
  void aValueIsOnlyEverText() {
    work.edit("Bearings", "${name} $${name}\nvalues: {name: a}");
    work.build("--set", "name=[b], c: {d: *e} # ${name}").expect(0);
    assertThat(work.results().title()).isEqualTo("[b], c: {d: *e} # ${name} ${name}");
  }

  @Test
  void unknownNamesAreMistakesOnlyWhereThereAreValues() {
    work.edit("Bearings", "Lot ${lott}");
    work.build().expect(0);
    assertThat(work.results().title()).isEqualTo("Lot ${lott}");
    work.edit("Bearings", "Lot ${lott}\nvalues: {lot: A}");
    assertThat(work.build().expect(2).err()).contains("x.yaml:1:8: unknown value 'lott'", "'lot'");
    work.edit("Bearings", "${a}\nvalues: {a: ${b}, b: ${a}}");
    assertThat(work.build().expect(2).err()).contains("made from itself");
  }

  @Test
  void theWordingThatIsPrintedIsReadBackUnchanged() {
    for (String language : Catalogue.LANGUAGES) {
      Studies.write(
          folder.resolve("house/words.yaml"), Call.of("wording", language).expect(0).out());
      work.edit("title:", "report: {wording: house/words.yaml}\ntitle:");
      Inputs inputs = new Inputs(work.study(), List.of());
      Map<String, String> texts = new TreeMap<>(Catalogue.all(language));
      texts.keySet().removeIf(key -> key.contains(Catalogue.REMEDY));
      assertThat(
              ReportWording.check(CheckedStudy.of(inputs).study().report(), inputs, new Problems())
                  .own())
          .isEqualTo(texts);
    }
    Call.of("wording", "fr").expect(2);
  }
}
