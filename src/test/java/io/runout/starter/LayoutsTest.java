package io.runout.starter;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Runout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Simulated tests in many layouts, each under several seeds. The right keys are written beside each
 * layout, and the numbers of failures, run-outs and groups come from the simulation.
 */
class LayoutsTest {
  private static final int SEEDS = 4;
  @TempDir Path folder;

  record Layout(String name, String kind, List<String> head, String template, String keys) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Layout> layouts() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/io/runout/starter/layouts.txt"));
    return Arrays.stream(text.split("\\R\\R"))
        .skip(1)
        .map(block -> block.lines().toList())
        .map(
            lines ->
                new Layout(
                    lines.get(0),
                    lines.get(1),
                    lines.subList(2, lines.size() - 2),
                    lines.get(lines.size() - 2),
                    lines.get(lines.size() - 1)));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void isReadRightAndBuilds(Layout layout) throws IOException {
    Path study = folder.resolve("s.yaml");
    for (int seed = 1; seed <= SEEDS; seed++) {
      Campaign tests = new Campaign(layout.kind(), seed);
      String head = layout.head().stream().map(line -> line + "\n").collect(Collectors.joining());
      Path data = Files.writeString(folder.resolve("d.csv"), head + tests.lines(layout.template()));
      FirstStudy first = Starter.study(data, study);
      assertThat(keys(first.text())).as("%s, seed %d", layout, seed).isEqualTo(layout.keys());
      assertThat(first.faults()).isEmpty();
      assertThat(String.join("\n", first.choices()))
          .containsPattern(
              "gives %d failures and %d run-outs? in %d group"
                  .formatted(tests.count(true), tests.count(false), tests.groups()));
      Files.writeString(study, first.text());
    }
    Runout.Results results = Runout.build(study, folder.resolve("out"), Set.of(), List.of(folder));
    assertThat(results.analyses()).isNotEmpty();
    for (String analysis : results.analyses()) {
      assertThat(results.groups(analysis))
          .allMatch(group -> results.value(analysis, group, "n").isPresent());
    }
  }

  /** A study's keys for columns and its kind of analysis, with a status cut to its run-outs. */
  static String keys(String study) {
    return study
        .lines()
        .map(String::strip)
        .filter(
            line ->
                line.matches(
                    "(value|lower|upper|status|stopped-at|load|count|group|where|mode|batch|id|kind):.*|relation: strain-life|model: (weibull|normal)"))
        .map(line -> line.replaceFirst("\\{column: (.*?), (?:failed: .*)?runout: (.*)}", "$1 $2"))
        .map(line -> line.replaceFirst("where: \\{(.*): .*", "where: $1").replace("'", ""))
        .distinct()
        .collect(Collectors.joining("; "))
        // Which of two columns of groups makes the datasets changes no result.
        .replaceFirst("group: (Temperature.*); where: (Material)", "group: $2; where: $1");
  }
}
