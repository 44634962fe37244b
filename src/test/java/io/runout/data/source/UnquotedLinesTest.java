package io.runout.data.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.runout.study.DatasetSpec.Delimiter;
import io.runout.study.Inputs;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected rows are those that FastCSV reads from the same file. */
class UnquotedLinesTest {
  private static final String CHARACTERS = "0123.a#,,;;||\t\t   \r\n\n\u001A\u000B";

  @TempDir Path folder;

  private List<String> rows(String text, Delimiter delimiter, boolean byLibrary)
      throws IOException {
    Path path = Files.writeString(folder.resolve("lives.csv"), text);
    Inputs.Input input = new Inputs.Input("lives.csv", "lives.csv", path, Inputs.Role.DATA);
    List<String> rows = new ArrayList<>();
    new DelimitedText(
            new TextFile(input, StandardCharsets.UTF_8, "", false, true, byLibrary), delimiter)
        .scan(row -> rows.add(row.line() + " " + row.indent() + " " + row.length() + row.texts()));
    return rows;
  }

  private void requireSame(String text, Delimiter delimiter) throws IOException {
    assertThat(rows(text, delimiter, false)).isEqualTo(rows(text, delimiter, true));
  }

  @ParameterizedTest
  @EnumSource(Delimiter.class)
  void readsAnyTextAsTheLibraryDoes(Delimiter delimiter) throws IOException {
    SplittableRandom random = new SplittableRandom(delimiter.name().hashCode());
    for (int trial = 0; trial < 60; trial++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(trial == 0 ? 200_000 : trial, 0, CHARACTERS.length())
          .forEach(i -> text.append(CHARACTERS.charAt(i)));
      requireSame(text.toString(), delimiter);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n", ""})
  void aLineMayEndAnywhereInTheBuffer(String end) throws IOException {
    for (int length : new int[] {65_533, 65_534, 65_535, 65_536, 65_537, 131_072, 300_000}) {
      requireSame("7".repeat(length) + end, Delimiter.COMMA);
      requireSame("7".repeat(length - 4) + "\n1,2" + end + "3,4" + end, Delimiter.COMMA);
    }
  }

  @Test
  void anEndlessRowIsRefusedAtItsLine() {
    for (String row : List.of("7".repeat(1_000_001), "7".repeat(3_000_000), ",".repeat(16_384))) {
      assertThatThrownBy(() -> rows("1\n2\n" + row + "\n3\n", Delimiter.COMMA, false))
          .isInstanceOfSatisfying(
              StudyException.class, e -> assertThat(e.problems().get(0).at().line()).isEqualTo(3));
    }
  }
}
