package io.runout.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the built-in texts against each other, and against the source that asks for them. */
class CatalogueTest {
  private static final SortedMap<String, String> ENGLISH = Catalogue.all("en");
  private static final Pattern CALL = Pattern.compile("\\b(?:Message\\s*\\.of|say)\\(");
  private static final Pattern KEY = Pattern.compile("\"([a-z]+\\.[\\w.-]*)\"");
  private static final Pattern WITH = Pattern.compile("\\s*\\.with(\\()\\s*\"([\\w-]+)\"");
  private static final List<Use> USES = new ArrayList<>();

  /** A key in the source, or the start of one that ends in a point, with its arguments. */
  private record Use(Path file, String key, Set<String> arguments) {
    boolean covers(String base) {
      return key.endsWith(".") ? base.startsWith(key) : base.equals(key);
    }
  }

  @BeforeAll
  static void readTheSource() throws IOException {
    for (String folder : List.of("src/main/java", "templates")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file :
            files.filter(each -> each.toString().matches(".*\\.(java|ftl)")).toList()) {
          read(file, Files.readString(file));
        }
      }
    }
  }

  private static void read(Path file, String source) {
    Matcher call = CALL.matcher(source);
    while (call.find()) {
      int end = afterBrackets(source, call.end() - 1);
      String inside = source.substring(call.end(), end);
      Set<String> arguments = new TreeSet<>();
      Matcher with = WITH.matcher(source);
      for (int at = end;
          with.region(at, source.length()).lookingAt();
          at = afterBrackets(source, with.start(1))) {
        arguments.add(with.group(2));
      }
      if (!inside.matches("(?s).*(\\bMessage\\b|say\\().*")) {
        KEY.matcher(inside)
            .results()
            .forEach(key -> USES.add(new Use(file, key.group(1), arguments)));
      }
    }
  }

  private static int afterBrackets(String source, int open) {
    int depth = 0;
    boolean quoted = false;
    int at = open;
    do {
      char next = source.charAt(at++);
      if (next == '\\') {
        at++;
      } else if (next == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      }
    } while (depth > 0);
    return at;
  }

  private static Map<String, Set<String>> argumentsByKey(String language) {
    Map<String, Set<String>> arguments = new TreeMap<>();
    Catalogue.all(language)
        .forEach(
            (key, text) -> {
              if (!key.contains(Catalogue.REMEDY)) {
                arguments
                    .computeIfAbsent(Catalogue.base(key), any -> new TreeSet<>())
                    .addAll(Wording.placeholders(text));
              }
            });
    return arguments;
  }

  @Test
  void germanHasTheKeysAndArgumentsOfEnglish() {
    Map<String, Set<String>> english = argumentsByKey("en");
    Map<String, Set<String>> german = argumentsByKey("de");
    assertThat(
            Stream.concat(english.keySet().stream(), german.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(english.get(key), german.get(key))))
        .isEmpty();
    Set<String> variants = new TreeSet<>(ENGLISH.keySet());
    variants.removeIf(key -> key.contains(Catalogue.REMEDY));
    variants.removeAll(Catalogue.all("de").keySet());
    assertThat(variants).as("variants that German lacks").isEmpty();
    assertThat(Catalogue.all("de").keySet().stream().filter(key -> key.contains(Catalogue.REMEDY)))
        .isEmpty();
  }

  @Test
  void everyMessageHasATextAndGivesItsArguments() {
    List<String> faults = new ArrayList<>();
    for (Use use : USES) {
      if (use.key().endsWith(".")
          ? ENGLISH.keySet().stream().noneMatch(use::covers)
          : !ENGLISH.containsKey(use.key())) {
        faults.add("no text: " + use);
      }
      ENGLISH
          .subMap(use.key(), use.key() + "~")
          .forEach(
              (key, text) -> {
                if (use.covers(Catalogue.base(key))
                    && (!use.arguments().containsAll(Wording.placeholders(text))
                        || (key.endsWith(".one") && !use.arguments().contains("count")))) {
                  faults.add(key + " lacks an argument in " + use);
                }
              });
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void everyTextIsUsed() {
    assertThat(
            ENGLISH.keySet().stream()
                .map(Catalogue::base)
                .filter(
                    key ->
                        USES.stream()
                            .noneMatch(
                                use ->
                                    use.covers(key)
                                        || use.covers(key.replaceFirst("\\.title$", "")))))
        .isEmpty();
  }

  @Test
  void everyVariantHasItsPlainTextAndEveryFileItsArea() throws IOException {
    for (String language : Catalogue.LANGUAGES) {
      Map<String, String> all = Catalogue.all(language);
      assertThat(
              all.keySet().stream()
                  .filter(key -> Catalogue.text(language, Catalogue.base(key)).isEmpty()))
          .isEmpty();
      try (Stream<Path> files = Files.list(Path.of("templates/wording", language))) {
        long lines = 0;
        for (Path file : files.toList()) {
          lines +=
              Files.readAllLines(file).stream().filter(line -> line.matches("[a-z].*")).count();
        }
        assertThat(lines)
            .as("lines for the keys of " + language + ", none of them twice")
            .isEqualTo(all.size());
      }
    }
  }

  @Test
  void noFindingGivesAdviceOnTheStudyFile() {
    Pattern advice =
        Pattern.compile("'[a-z][a-z0-9-]*(: [^']*)?'|results\\.(json|csv) has|--[a-z]+");
    assertThat(
            ENGLISH.entrySet().stream()
                .filter(text -> !text.getKey().contains(Catalogue.REMEDY))
                .filter(text -> advice.matcher(text.getValue()).find()))
        .isEmpty();
  }
}
