package io.runout.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.result.Verdict;
import io.runout.report.Report;
import io.runout.starter.Starter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's examples, and keeps its lists in step with the code. */
class DocsTest {
  @TempDir Path folder;

  private static List<Path> files(String root, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(root))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(Path.of("README.md")), files("docs", ".md").stream()).toList();
  }

  private static List<String> matches(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern, Pattern.DOTALL | Pattern.MULTILINE)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** A block of YAML that starts with a title is a whole study. */
  private static List<String> studies(Path page) throws IOException {
    return matches("^```yaml\n(title:.*?)^```", page);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyWholeStudyBuildsAndEveryLinkLeadsSomewhere(Path page) throws IOException {
    for (Path file : files("studies/data", "")) {
      Files.copy(file, Files.createDirectories(folder.resolve("data")).resolve(file.getFileName()));
    }
    for (String data : matches("^```csv\n(.*?)^```", page)) {
      Files.writeString(folder.resolve("brackets.csv"), data);
    }
    for (String study : studies(page)) {
      assertThat(Studies.render(Studies.check(folder, study), Report.Format.HTML).files())
          .containsKey("report.html");
    }
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
    for (String link :
        Pattern.compile("]\\((?!https?:)([^)]+)\\)")
            .matcher(prose)
            .results()
            .map(match -> match.group(1))
            .toList()) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).as("%s in %s", link, page).exists();
      if (parts.length > 1) {
        assertThat(matches("^#+ ([^\n]+)", target))
            .map(
                heading ->
                    heading
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
            .as("%s in %s", link, page)
            .contains(parts[1]);
      }
    }
  }

  @Test
  void theTutorialHappensAsItIsTold() throws IOException {
    Path page = Path.of("docs/tutorial.md");
    Path data =
        Files.writeString(
            folder.resolve("brackets.csv"), matches("^```csv\n(.*?)^```", page).get(0));
    StudyResults first =
        Studies.results(folder, Starter.study(data, folder.resolve("study.yaml")).text());
    assertThat(first.warnings())
        .extracting(warning -> warning.caveat().code())
        .doesNotContain("approximate-bounds");
    assertThat(Studies.value(first, "life", "South", "failures")).isEqualTo(6);
    List<Verdict> verdicts = Studies.results(folder, studies(page).get(0)).verdicts();
    assertThat(verdicts)
        .extracting(verdict -> verdict.group() + " " + verdict.passes())
        .containsExactly("North true", "South false");
    assertThat(verdicts.get(1).estimate()).isGreaterThan(verdicts.get(1).limit());
  }

  @Test
  void theStudyReferenceIsCurrent() throws IOException {
    if (System.getProperty("rewrite") != null) {
      Files.writeString(StudyReference.PAGE, StudyReference.page());
    }
    assertThat(StudyReference.PAGE)
        .as("run this test with -Drewrite")
        .content(StandardCharsets.UTF_8)
        .isEqualTo(StudyReference.page());
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(matches("]\\((docs/[^)#]+)", Path.of("README.md")))
        .containsAll(
            files("docs", ".md").stream().map(page -> "docs/" + page.getFileName()).toList());
  }

  @Test
  void everyWarningCodeIsListed() throws IOException {
    List<String> listed = matches("^\\| `([a-z-]+)` \\|", Path.of("docs/diagnostics.md"));
    StringBuilder source = new StringBuilder();
    for (Path file : files("src/main/java", ".java")) {
      assertThat(listed).containsAll(matches("new Caveat\\(\\s*\"([a-z-]+)\"", file));
      source.append(Files.readString(file));
    }
    assertThat(listed)
        .doesNotHaveDuplicates()
        .allMatch(code -> source.indexOf('"' + code + '"') >= 0);
  }

  @Test
  void theValidationPageNamesRealTests() throws IOException {
    assertThat(files("src/test/java", ".java"))
        .map(file -> file.getFileName().toString().replace(".java", ""))
        .containsAll(
            matches("`(\\w+(?:Test|IT|Contract|Benchmark))`", Path.of("docs/validation.md")));
  }
}
