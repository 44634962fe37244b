package io.runout.study.yaml;

import io.runout.study.Inputs;
import io.runout.study.Location;
import io.runout.study.Problems;
import io.runout.study.StudyException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads a YAML file into {@link Node}s. */
public final class YamlReader {
  static final int MOST_BYTES = 4_000_000;
  private static final int LONGEST_LINE = 1_000_000;

  private YamlReader() {}

  /** Reads the file, or throws a {@link StudyException} where it is not YAML. */
  public static Node read(Inputs.Input input, Problems problems) {
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(input.path())) {
      bytes = stream.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw new StudyException(
          input.location(), "the file cannot be read", "Check its permissions.");
    }
    if (bytes.length > MOST_BYTES) {
      throw new StudyException(
          input.location(),
          "the study is larger than " + MOST_BYTES / 1_000_000 + " MB",
          "Move its data to a file, and name that with 'file'.");
    }
    return parse(decode(bytes, input.shown()), input.shown(), problems);
  }

  /**
   * Reads a text, or throws a {@link StudyException} where it is not YAML; {@code file} names it in
   * messages.
   */
  public static Node parse(String text, String file, Problems problems) {
    String clean = clean(text);
    checkCharacters(clean, file);
    refuseConflict(clean, file);
    try {
      try {
        return compose(clean, file, problems);
      } catch (MarkedYAMLException e) {
        // YAML allows tabs between the parts of a line, but SnakeYAML does not.
        return compose(
            clean
                .lines()
                .map(YamlSlips::withoutInnerTabs)
                .collect(Collectors.joining("\n", "", "\n")),
            file,
            problems);
      }
    } catch (MarkedYAMLException e) {
      throw new StudyException(YamlSlips.explain(e, clean.lines().toList(), file));
    } catch (YAMLException | NumberFormatException e) {
      throw new StudyException(
          Location.of(file),
          "the file cannot be read as YAML",
          "Check its quotes and backslashes, and save it as UTF-8 text.");
    }
  }

  private static Node compose(String text, String file, Problems problems) {
    Problems found = new Problems();
    Node root = new NodeBuilder(Placeholders.masked(text), file, found).document();
    found
        .list()
        .forEach(
            problem ->
                problems.add(
                    problem.at(),
                    Placeholders.unmasked(problem.message()),
                    Placeholders.unmasked(problem.remedy())));
    return root;
  }

  private static String decode(byte[] bytes, String file) {
    Charset charset = UnicodeForm.of(bytes).orElse(StandardCharsets.UTF_8);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean isBroken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (isBroken) {
      throw new StudyException(
          place(clean(decoded), clean(decoded).length(), file),
          "the character here is not valid " + charset.name(),
          "Save the study with the encoding UTF-8.");
    }
    return decoded;
  }

  /**
   * The text with plain line ends, and without a byte-order mark or the end-of-file mark of DOS.
   */
  private static String clean(String text) {
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start, text.length() - (text.endsWith("\u001A") ? 1 : 0))
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static void checkCharacters(String text, String file) {
    int lineStart = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      lineStart = text.charAt(i) == '\n' ? i : lineStart;
      if (text.startsWith("\0\0", i)) {
        throw new StudyException(
            place(text, i, file),
            "the study is damaged: zero bytes stand in place of some of its text, as after a crash or an unfinished copy",
            "Restore it from a backup. Deleting the zeros would lose the keys that they replaced.");
      }
      if (!StreamReader.isPrintable(text.codePointAt(i))) {
        throw new StudyException(
            place(text, i, file),
            String.format(
                Locale.ROOT,
                "the invisible character U+%04X is not allowed in a study",
                text.codePointAt(i)),
            "Delete it, and check that this is a text file.");
      }
      if (i - lineStart > LONGEST_LINE) {
        throw new StudyException(
            place(text, lineStart + 1, file),
            "this line is longer than " + LONGEST_LINE + " characters",
            "Break it, or move the data to a file.");
      }
    }
  }

  /** Within brackets or quotes, the marks of a conflict can be valid YAML. */
  private static void refuseConflict(String text, String file) {
    ConflictMarks marks = new ConflictMarks();
    int number = 0;
    for (String line : text.lines().toList()) {
      Location at = new Location(file, ++number, 1);
      if (line.stripTrailing().equals(ConflictMarks.DIVIDER)
          || line.startsWith(ConflictMarks.ANCESTOR)) {
        throw ConflictMarks.conflict(at);
      }
      marks.refuse(line, at);
    }
  }

  private static Location place(String text, int index, String file) {
    return new Location(
        file,
        1 + (int) text.chars().limit(index).filter(c -> c == '\n').count(),
        index - text.lastIndexOf('\n', index - 1));
  }
}
