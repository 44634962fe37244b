package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.runout.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostTest {
  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void prepare() {
    work = Workspace.in(folder);
  }

  @Test
  void keepsTheUsersFilesThroughEveryRebuild() {
    List<Path> own =
        Stream.of("signed.pdf", "figures/sketch.svg", "notes/a/b.txt")
            .map(name -> Studies.write(work.output(name), "mine"))
            .toList();
    work.build("--formats", "html").expect(0);
    work.edit("requirements:\n  - {analysis: life, quantity: scale, at-least: 30}\n", "");
    work.build().expect(0);
    assertThat(own).allSatisfy(file -> assertThat(file).hasContent("mine"));
    assertThat(work.output("junit.xml")).doesNotExist();
    assertThat(work.output("figures").toFile().list()).containsExactly("sketch.svg");
  }

  @Test
  void refusesToReplaceAFileThatItDidNotWrite() {
    Path own = Studies.write(work.output("results.csv"), "mine");
    Path index = Studies.write(work.out().resolve("index.html"), "mine");
    assertThat(work.build("--force").expect(2).err())
        .contains("results.csv", "Runout did not write it", "index.html is not Runout's");
    assertThat(own).hasContent("mine");
    assertThat(index).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x",
        "x/tables",
        ".runout",
        ".runout/new",
        ".runout/old",
        ".runout/old/x",
        ".runout/studies",
        "x/.runout-swap",
        "x/.runout-swap/old",
        "x/.runout-swap/ready"
      })
  void followsNoLinkInTheOutputFolder(String name) throws IOException {
    Path elsewhere = Studies.write(folder.resolve("elsewhere/results.json"), "mine").getParent();
    Map<String, String> before = Call.contents(elsewhere);
    Files.createDirectories(work.out().resolve(name).getParent());
    Files.createSymbolicLink(work.out().resolve(name), elsewhere);
    work.build("--formats", "html").expect(2);
    assertThat(Call.contents(elsewhere)).isEqualTo(before);
  }

  @Test
  void aForgedManifestDeletesNothingOutside() throws IOException {
    work.build().expect(0);
    Path manifest = work.output(".runout-manifest");
    Files.writeString(
        manifest, Files.readString(manifest).replace("junit.xml", "../../data/lives.csv"));
    work.build().expect(0);
    assertThat(work.data()).exists();
  }

  @Test
  void aFolderStaysWhereAndAsItIs() throws IOException {
    assumeTrue(
        folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs modes");
    work.build("--formats", "html").expect(0);
    Map<Path, Object> identities = new HashMap<>();
    for (Path each : List.of(work.output(""), work.output("tables"))) {
      Files.setPosixFilePermissions(each, PosixFilePermissions.fromString("rwx------"));
      identities.put(each, Files.getAttribute(each, "fileKey"));
    }
    work.build("--formats", "html", "--force").expect(0);
    for (Path each : identities.keySet()) {
      assertThat(Files.getAttribute(each, "fileKey")).isEqualTo(identities.get(each));
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
          .isEqualTo("rwx------");
    }
  }

  @Test
  void aStudyCanBuildIntoItsOwnFolder() {
    Workspace own = Workspace.in(folder.resolve("x"));
    for (int round = 0; round < 2; round++) {
      Call.of("build", own.study(), "--out", folder, "--formats", "json", "--force").expect(0);
    }
    assertThat(own.data()).content().isEqualTo(Workspace.DATA);
    assertThat(folder.resolve("x/results.json")).exists();
  }

  @Test
  void aChangedFileIsSetAsideUnderANameThatIsPrinted() throws IOException {
    for (String kept : List.of("kept-report.html", "kept-2-report.html")) {
      work.build("--formats", "html").expect(0);
      Files.writeString(work.output("report.html"), kept, StandardOpenOption.APPEND);
      assertThat(work.build().expect(0).err()).contains(work.output(kept).toString());
    }
    assertThat(work.output("kept-report.html")).content().endsWith("kept-report.html");
    assertThat(work.output("kept-2-report.html")).content().endsWith("kept-2-report.html");
    assertThat(work.output("report.html")).doesNotExist();
  }

  @Test
  void soIsOneThatNoManifestVouchesFor() throws IOException {
    work.build().expect(0);
    Files.delete(work.output(".runout-manifest"));
    Studies.write(work.output("report.pdf"), "signed");
    work.build().expect(0);
    assertThat(Call.contents(work.output("")).keySet())
        .filteredOn(name -> name.startsWith("kept"))
        .containsExactly("kept-report.pdf");
  }

  @Test
  void lineEndsThatGitChangedAreNoChange() throws IOException {
    work.build().expect(0);
    for (Path file : List.of(work.output("results.csv"), work.out().resolve("index.html"))) {
      Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
    }
    work.edit("Bearings", "Shafts");
    assertThat(work.build().expect(0).err()).doesNotContain("kept");
  }

  @Test
  void anIndexThatWasEditedIsKeptAndOneThatWasReplacedIsLeft() throws IOException {
    Path index = work.out().resolve("index.html");
    work.build().expect(0);
    Files.writeString(index, Files.readString(index).replace("<h1>Studies", "<h1>Ours"));
    assertThat(work.build().expect(0).err()).contains("kept-index.html");
    assertThat(work.out().resolve("kept-index.html")).content().contains("<h1>Ours");
    Files.writeString(index, "mine");
    assertThat(work.build("--force").expect(0).err()).contains("index.html is not Runout's");
    assertThat(index).hasContent("mine");
  }

  /** Before the commit the last build comes back, and after it the new one comes in. */
  @ParameterizedTest
  @CsvSource({"old, new", "ready, old"})
  void settlesASwapThatStoppedHalfWay(String whole, String discarded) throws IOException {
    work.build().expect(0);
    Map<String, String> last = Call.contents(work.output(""));
    Path swap = work.output(".runout-swap");
    Files.createDirectories(swap.resolve(whole));
    for (String name : List.of(".runout-manifest", "results.csv")) {
      Files.move(work.output(name), swap.resolve(whole).resolve(name));
    }
    Studies.write(swap.resolve(discarded).resolve("results.json"), "{\"form");
    assertThat(work.build().expect(0).out()).contains("unchanged");
    assertThat(Call.contents(work.output(""))).isEqualTo(last);
  }

  @Test
  void undoesASwapOfAnEarlierReleaseThatStoppedHalfWay() throws IOException {
    work.build().expect(0);
    Studies.write(work.output("notes.txt"), "mine");
    Map<String, String> last = Call.contents(work.output(""));
    Files.move(
        work.output(""), Files.createDirectory(work.out().resolve(".runout/old")).resolve("x"));
    Studies.write(work.out().resolve(".runout/new/x/results.json"), "{\"form");
    assertThat(work.build().expect(0).out()).contains("unchanged");
    assertThat(Call.contents(work.output(""))).isEqualTo(last);
    assertThat(work.out().resolve(".runout/new")).isEmptyDirectory();
  }

  @Test
  void finishesASwapWhoseOldFolderWasLeft() throws IOException {
    work.build().expect(0);
    Studies.write(work.output("notes.txt"), "mine");
    Path aside = Files.move(work.output(""), folder.resolve("aside"));
    work.edit("at-least: 30", "at-least: 31");
    work.build().expect(0);
    Files.move(aside, Files.createDirectory(work.out().resolve(".runout/old")).resolve("x"));
    assertThat(work.build().expect(0).out()).contains("unchanged", "at least 31");
    assertThat(work.output("notes.txt")).hasContent("mine");
    assertThat(work.out().resolve(".runout/old")).isEmptyDirectory();
  }

  @Test
  void saysSoWhereTheOutputFolderCannotBeMade() {
    assertThat(Call.of("build", work.study(), "--out", work.data().resolve("out")).expect(2).err())
        .contains("cannot write here");
  }
}
