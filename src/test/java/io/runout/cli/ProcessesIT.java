package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.runout.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only real processes can show: kills, races, limits and other surroundings. */
class ProcessesIT {
  @TempDir Path folder;

  private static ProcessBuilder build(Workspace work, Path out, String formats, String... options) {
    return Call.java(List.of(options), "build", work.folder(), "--out", out, "--formats", formats);
  }

  @Test
  void givesTheSameBytesInAnyFolderLocaleZoneAndNumberOfCores() throws IOException {
    Workspace first = Workspace.in(folder.resolve("a"));
    Workspace second = Workspace.in(folder.resolve("another folder/b"));
    for (Workspace work : List.of(first, second)) {
      Studies.write(
          work.folder().resolve("y.yaml"),
          Workspace.STUDY
              .replace("exponential", "weibull")
              .replace("at-least: 30", "at-least: 1, confidence: 0.9"));
      Studies.write(
          work.folder().resolve("z.yaml"),
          Workspace.STUDY
              .replace("Bearings", "İstanbul σ")
              .replace("exponential", "lognormal")
              .replace("scale", "median")
              .replace("30", "3"));
    }
    Call.run(
            build(
                first,
                first.out(),
                "html,pdf",
                "-XX:ActiveProcessorCount=1",
                "-Duser.timezone=UTC"))
        .expect(0);
    Call.run(
            Call.java(
                    List.of(
                        "-XX:ActiveProcessorCount=5",
                        "-Duser.timezone=Pacific/Kiritimati",
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Dfile.encoding=ISO-8859-9"),
                    "build",
                    "z.yaml",
                    "y.yaml",
                    "x.yaml",
                    "--out",
                    "out")
                .directory(second.folder().toFile()))
        .expect(0);
    assertThat(Call.contents(second.out()))
        .containsKeys("x/report.pdf", "y/report.html")
        .isEqualTo(Call.contents(first.out()));
  }

  @Test
  void aKillWhileWritingLeavesOneWholeBuild() throws Exception {
    Workspace work = Workspace.in(folder);
    List<Map<String, String>> whole = new ArrayList<>();
    for (String title : List.of("Odd", "Even")) {
      work.edit("Bearings", title);
      work.build("--formats", "html").expect(0);
      Studies.write(work.output("notes.txt"), "mine");
      whole.add(work.lasting());
    }
    int cutShort = 0;
    for (String moment : List.of("new", "new/results.json", "old", "ready")) {
      work.edit("Bearings", "Odd");
      Process process =
          build(work, work.out(), "html")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      while (process.isAlive() && !Files.exists(work.output(".runout-swap").resolve(moment))) {
        Thread.onSpinWait();
      }
      cutShort += process.destroyForcibly().waitFor() == 0 ? 0 : 1;

      // A broken study cannot be built anew, so what is there afterwards is what survived.
      work.edit("exponential", "broken");
      work.build().expect(2);
      assertThat(work.lasting()).as("killed at %s", moment).isIn(whole);
      work.edit("Bearings", "Even");
      work.build("--formats", "html").expect(0);
      assertThat(work.lasting()).isEqualTo(whole.get(1));
    }
    assertThat(cutShort).isPositive();
  }

  @Test
  void buildsAtOnceLeaveOneOfThemWhole() throws IOException {
    Path out = folder.resolve("out");
    List<Map<String, String>> whole = new ArrayList<>();
    List<Workspace> rivals = new ArrayList<>();
    for (String title : List.of("One", "Two", "Three")) {
      Workspace work = Workspace.in(folder.resolve(title));
      work.edit("Bearings", title);
      work.build("--formats", "html").expect(0);
      whole.add(Call.contents(work.output("")));
      rivals.add(work);
    }
    List<Call> calls =
        rivals.stream()
            .map(
                work ->
                    CompletableFuture.supplyAsync(
                        () -> Call.run(build(work, out, "html")), task -> new Thread(task).start()))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();
    calls.forEach(call -> call.expect(0));
    assertThat(Call.contents(out.resolve("x"))).isIn(whole);
  }

  @Test
  void aFullDiskKeepsTheLastBuild() throws IOException {
    assumeTrue(Call.isInstalled("sh"), "needs a shell");
    Workspace work = Workspace.in(folder);
    work.build().expect(0);
    work.edit("Bearings", "Another title");
    Map<String, String> last = work.lasting();
    for (String formats : List.of("json", "html")) {
      ProcessBuilder limited = build(work, work.out(), formats, "-XX:-UsePerfData");
      // A limit on the size of files fails a write part-way, as a full disk does.
      limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 4 && exec \"$@\"", "sh"));
      assertThat(Call.run(limited).expect(2).err()).contains("cannot write");
      assertThat(work.lasting()).isEqualTo(last);
      assertThat(work.output("summary.md")).content().startsWith("## ERROR");
    }
  }

  @Test
  void tooLittleMemoryIsSaidPlainly() throws IOException {
    Workspace work = Workspace.in(folder);
    try (var rows = Files.newBufferedWriter(work.data())) {
      rows.write("hours,result\n");
      for (int row = 1; row <= 2_000_000; row++) {
        rows.write(row + ",F\n");
      }
    }
    assertThat(Call.run(build(work, work.out(), "json", "-Xmx16m")).expect(2).err())
        .containsPattern("memory|heap")
        .contains("-Xmx");
  }
}
