package io.runout.report.document.template;

import io.runout.message.Catalogue;
import io.runout.message.Message;
import io.runout.message.Wording;
import io.runout.report.text.NumberStyle;
import io.runout.stats.Caveat;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.ReportSpec;
import io.runout.study.StudyException;
import io.runout.study.yaml.Node;
import io.runout.study.yaml.YamlReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A report's language, with the study's own texts. */
public record ReportWording(String language, Map<String, String> own) {
  private static final Pattern TAG = Pattern.compile("[a-z]{2,3}(-[A-Za-z0-9]{2,8})*");
  private static final int MOST_LISTED = 8;

  /** Reads the study's {@code wording} file, and holds it against the built-in texts. */
  public static ReportWording check(ReportSpec report, Inputs inputs, Problems problems) {
    Optional<Name> file = report.fields().find(ReportSpec.WORDING);
    Optional<Name> language = report.fields().find(ReportSpec.LANGUAGE);
    language
        .filter(
            tag ->
                !TAG.matcher(tag.text()).matches()
                    || (file.isEmpty() && !Catalogue.LANGUAGES.contains(primary(tag.text()))))
        .ifPresent(
            tag ->
                problems.add(
                    tag.at(),
                    "there is no wording for the language '" + tag.text() + "'",
                    "Write 'en' or 'de'. For another language give its tag, such as 'fr', and name its texts with 'wording'; 'runout wording' prints them all."));
    Map<String, String> own = new TreeMap<>();
    try {
      file.ifPresent(
          name ->
              read(
                  YamlReader.read(inputs.open(name, Inputs.Role.TEMPLATE), problems),
                  own,
                  problems));
    } catch (StudyException e) {
      problems.addAll(e);
    }
    return new ReportWording(language.map(Name::text).orElse(Catalogue.ENGLISH), own);
  }

  /** The style of a report with these settings. */
  public NumberStyle style(ReportSpec report) {
    Wording wording = Wording.of(primary(language), own);
    NumberStyle plain = NumberStyle.DEFAULT.in(wording);
    return new NumberStyle(
            report.fields().find(ReportSpec.DIGITS).map(Long::intValue).orElse(plain.digits()),
            report
                .fields()
                .getOr(
                    ReportSpec.DECIMAL_MARK,
                    plain.say("common.decimal-mark").equals(",") ? ',' : '.'))
        .in(wording);
  }

  /** A warning where a report that was worded in a style had to fall back on English. */
  public Optional<Caveat> untranslated(NumberStyle style) {
    List<String> keys = style.wording().untranslated();
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Caveat(
                "untranslated",
                Message.of("common.untranslated")
                    .with("count", keys.size())
                    .with("language", language)
                    .with(
                        "keys",
                        String.join(", ", keys.subList(0, Math.min(MOST_LISTED, keys.size()))))));
  }

  private static String primary(String tag) {
    return tag.replaceFirst("-.*", "");
  }

  private static void read(Node root, Map<String, String> own, Problems problems) {
    if (!(root instanceof Node.Mapping texts)) {
      problems.add(
          root.at(),
          "a wording file holds keys and their texts",
          "Write a line such as 'report.section.summary: Findings'. 'runout wording' prints every key.");
      return;
    }
    SortedMap<String, String> english = Catalogue.all(Catalogue.ENGLISH);
    english.keySet().removeIf(key -> key.endsWith(Catalogue.REMEDY));
    for (Node.Pair pair : texts.pairs()) {
      String key = pair.key().text();
      String base = Catalogue.base(key);
      if (!english.containsKey(base)) {
        problems.unknown("message", pair.key(), english.keySet());
      } else if (pair.value() instanceof Node.Scalar text) {
        Set<String> known = new TreeSet<>();
        english
            .subMap(base, base + "/")
            .forEach(
                (each, builtIn) -> {
                  if (Catalogue.base(each).equals(base)) {
                    known.addAll(Wording.placeholders(builtIn));
                  }
                });
        Wording.placeholders(text.text()).stream()
            .filter(name -> !known.contains(name))
            .forEach(name -> problems.unknown("argument", new Name(name, text.at()), known));
        own.put(key, text.blank() ? "" : text.text());
      } else {
        problems.add(
            pair.value().at(),
            "the text of '" + key + "' is not a single value",
            "Put it in double quotes.");
      }
    }
  }
}
