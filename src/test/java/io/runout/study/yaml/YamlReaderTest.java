package io.runout.study.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.runout.study.Inputs;
import io.runout.study.Problems;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Study files as people save and type them. Expected values follow the YAML 1.2 specification and
 * its merge key type.
 */
class YamlReaderTest {
  @TempDir Path folder;

  private String read(byte[] bytes) throws IOException {
    Problems problems = new Problems();
    Node root =
        YamlReader.read(
            new Inputs(Files.write(folder.resolve("s.yaml"), bytes), List.of()).study(), problems);
    problems.throwIfAny();
    return show(root);
  }

  private String read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String show(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.blank() ? "_" : scalar.text();
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(YamlReaderTest::show).collect(Collectors.joining(" ", "[", "]"))
        : ((Node.Mapping) node)
            .pairs().stream()
                .map(pair -> pair.key().text() + "=" + show(pair.value()))
                .collect(Collectors.joining(" ", "{", "}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsUnicodeWithAMark(String charset) throws IOException {
    assertThat(read("\uFEFFa: σ\r\nb: |\r\n  x\r\n".getBytes(Charset.forName(charset))))
        .isEqualTo("{a=σ b=x\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a: [010, no, 1e6, 4:28:48, 95%, 'null', null] | {a=[010 no 1e6 4:28:48 95% null _]}
      a: [[1,2,3], [100,200,300], [1.5,2.5, 3], [010,020], [0,1]] | {a=[[1 2 3] [100 200 300] [1.5 2.5 3] [010 020] [0 1]]}
      title: x # 4¶label: "y #5"¶size: 3 #2 lost | {title=x label=y #5 size=3}
      a: [1,2,¶  3,4] | {a=[1 2 3 4]}
      a: {b: , c: 1,d: 2} | {a={b=_ c=1 d=2}}
      x-c: &c {p: 1, q: 2}¶a: {q: 3, <<: *c}¶b: {<<: [{p: 0}, *c], q: 4} | {a={q=3 p=1} b={p=0 q=4}}
      ---¶a:→1→# one¶→¶b: !!str 2¶--- | {a=1 b=2}
      """)
  void reads(String text, String expected) throws IOException {
    assertThat(read(text.replace('¶', '\n').replace('→', '\t'))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a: 1¶b: 2¶a: 3           | 3:1: duplicate key 'a': it is already on line 1
      a:¶→b: 1                 | 2:1: this line is indented with a tab
      a:¶  b: 1¶→c: 2          | 3:1: this line is indented with a tab
      a:¶\u00A0\u00A0b: 1      | 2:1: this line is indented with no-break spaces
      a: [1,5, 2,5]            | 1:5: '1,5' would be read as two values
      a: [7, 12,5]             | 1:8: '12,5' would be read as two values
      a: [1,5; 2,5]            | 1:5: '1,5' would be read as two values
      a: [1,000,2,000]         | 1:5: '1,000' would be read as two values
      a: {confidence: 0,95}    | 1:17: '0,95' would be read as two values
      a: {caption: Life, hours} | 1:20: 'hours' stands alone
      a: {value:cycles}        | 1:5: 'value:cycles' has no space after its colon
      title: Test: one         | 1:12: a colon cannot stand here
      a:\u00A01¶b: 2            | 1:1: a no-break space follows
          a: 1¶b 2¶c: 3            | 2:1: this line has no colon
      a: "C:\\data"            | 1:8: a backslash
      a: 'x¶b: 1               | 1:4: this quotation mark is never closed
      unit: %                  | 1:7: a text that begins with this character must be in quotes
      a: [1, >1e7]             | 1:8: a text that begins with this character must be in quotes
      a: [1, 2¶b: 3            | 2:2: a comma or a closing bracket is missing
      a:¶    b: 1¶  c: 2       | 3:3: this does not line up
      a: 1¶<<<<<<< HEAD¶b: 2   | 2:1: a merge conflict
      a: [1,¶<<<<<<<¶2,¶=======¶3,¶>>>>>>>¶4] | 2:1: a merge conflict
      a: "x¶=======¶y"         | 2:1: a merge conflict
      a: 1¶>>>> ORIGINAL s.yaml#1¶b: 2 | 2:1: a merge conflict
      a: 1¶---¶b: 2            | 3:1: a second document
      a: &x [*x]               | 1:8: the alias *x stands inside
      a: *x                    | 1:4: no anchor &x
      a: {<<: 3}               | 1:5: '<<' can merge only
      a: !!java.io.File [x]    | 1:4: the tag !!java.io.File has no meaning
      """)
  void explains(String text, String expected) {
    assertThatThrownBy(() -> read(text.replace('¶', '\n').replace('→', '\t')))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("s.yaml:" + expected);
  }

  @Test
  void namesAZeroedTail() {
    assertThatThrownBy(() -> read("a: 1\nb: 2" + "\0".repeat(300)))
        .hasMessageContaining("s.yaml:2:5: the study is damaged: zero bytes");
  }

  @Test
  void locatesALegacyCharacter() {
    assertThatThrownBy(() -> read("a: 1\nb: 20 °C".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("s.yaml:2:7: the character here is not valid UTF-8");
  }

  @Test
  void refusesWhatExceedsALimit() {
    assertThatThrownBy(() -> read("# note\n".repeat(600_000)))
        .hasMessageContaining("larger than 4 MB");
    assertThatThrownBy(() -> read("a: " + "x".repeat(1_000_001)))
        .hasMessageContaining("longer than");
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("50 levels deep");
    assertThatThrownBy(() -> read("a: &a 1\nb: [" + "*a, ".repeat(10_001) + "]"))
        .hasMessageContaining("10000 aliases");
    assertThatThrownBy(() -> read(chain(30, 2))).hasMessageContaining("1000000 values");
    assertThatThrownBy(() -> read(chain(60, 1))).hasMessageContaining("50 levels deep");
  }

  private static String chain(int length, int copies) {
    return IntStream.rangeClosed(1, length)
        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(copies) + "]\n")
        .collect(Collectors.joining("", "a0: &a0 x\n", ""));
  }

  @Test
  void anyBytesGiveNodesOrALocatedError() throws IOException {
    List<String> pieces =
        List.of(
            "a", "a: ", ": ", "- ", "\n", "\n  ", "\t", "[", "]", "{", "}", ",", "1", "&x ", "*x",
            "<<: ", "!", "!!", "? ", "|", ">", "\"", "'", "\\", "\\U9", "#", "%", "---", "...",
            "😀", "\u2028", "\r");
    Random random = new Random(6);
    int read = 0;
    for (int i = 0; i < Integer.getInteger("tries", 2000); i++) {
      byte[] bytes =
          random
              .ints(random.nextInt(12), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining())
              .getBytes(StandardCharsets.UTF_8);
      if (i % 10 == 0) {
        random.nextBytes(bytes);
      }
      try {
        read += read(bytes).isEmpty() ? 0 : 1;
      } catch (StudyException e) {
        assertThat(e.problems())
            .isNotEmpty()
            .allMatch(problem -> problem.at().file().endsWith("s.yaml"));
      }
    }
    assertThat(read).isPositive();
  }

  @Test
  void refusesATitleThatACommentWouldCutShort() {
    assertThatThrownBy(() -> read("a: 𝜎\ntitle: Lot #4 brackets\n"))
        .hasMessageContaining("s.yaml:2:1")
        .hasMessageContaining("end after 'Lot'");
  }

  @Test
  void offersNoDecimalReadingOfWholeThousands() {
    assertThatThrownBy(() -> read("a: {b: 50,000}")).hasMessageContaining("as 50000.");
  }
}
