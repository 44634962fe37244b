package io.runout.message;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Puts messages into the words of one language. A text is looked for among the user's own, then in
 * the language's {@link Catalogue}, then in English. In each, {@code KEY.strength} is preferred
 * where the values are strengths, and {@code KEY.one} where the count is 1.
 *
 * <p>In a text, {@code ${name}} stands for an argument, and {@code ${Name}} for the same with a
 * capital.
 */
public final class Wording {
  public static final Wording ENGLISH = of(Catalogue.ENGLISH, Map.of());

  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([\\w-]+)}");
  private static final Pattern QUOTED = Pattern.compile("(?<![\\p{L}\\d}])'([^']+)'");

  private static final Pattern DECIMAL_MARK = Pattern.compile("(?<=\\d)[.,](?=\\d)");

  private final String language;
  private final Map<String, String> own;
  private final boolean isOfStrengths;
  private final Set<String> untranslated;

  private Wording(
      String language, Map<String, String> own, boolean isOfStrengths, Set<String> untranslated) {
    this.language = language;
    this.own = own;
    this.isOfStrengths = isOfStrengths;
    this.untranslated = untranslated;
  }

  /** The wording of a language, which need not be built in, with the user's own texts by key. */
  public static Wording of(String language, Map<String, String> own) {
    return new Wording(language, Map.copyOf(own), false, new ConcurrentSkipListSet<>());
  }

  /** The same wording, for strengths or for lives. */
  public Wording ofStrengths(boolean strengths) {
    return new Wording(language, own, strengths, untranslated);
  }

  public boolean isOfStrengths() {
    return isOfStrengths;
  }

  public String language() {
    return language;
  }

  /** The keys that have been said in English for want of a text in this language. */
  public List<String> untranslated() {
    return List.copyOf(untranslated);
  }

  /** The names of the arguments that a text uses. */
  public static Set<String> placeholders(String text) {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .map(found -> found.group(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * For the reader of a report: no remedy, curved quotation marks, and numbers as given, with one
   * decimal mark in them and in the texts.
   */
  public String say(Message message, Function<Amount, String> numerals, char decimalMark) {
    return new Speech(numerals, text -> curved(marked(text, decimalMark)), null).say(message);
  }

  private static String marked(String text, char mark) {
    return text.indexOf(mark == '.' ? ',' : '.') < 0
        ? text
        : DECIMAL_MARK.matcher(text).replaceAll(String.valueOf(mark));
  }

  String sayWithRemedies(Message message) {
    Set<String> remedies = new LinkedHashSet<>();
    String finding = new Speech(Amount::plain, text -> text, remedies).say(message);
    return remedies.isEmpty() ? finding : (finding + " " + String.join(" ", remedies)).strip();
  }

  private static String curved(String text) {
    return text.indexOf('\'') < 0
        ? text
        : QUOTED.matcher(text).replaceAll("‘$1’").replace('\'', '’');
  }

  private String text(Message message) {
    String key = message.key();
    return variant(message, key, name -> Optional.ofNullable(own.get(name)))
        .or(() -> variant(message, key, name -> Catalogue.text(language, name)))
        .orElseGet(
            () -> {
              untranslated.add(key);
              return variant(message, key, name -> Catalogue.text(Catalogue.ENGLISH, name))
                  .orElseThrow(() -> new IllegalStateException("no wording for " + key));
            });
  }

  private Optional<String> variant(
      Message message, String key, Function<String, Optional<String>> texts) {
    boolean isOne =
        message.arguments().get(Message.COUNT) instanceof Amount count && count.value() == 1;
    for (String each : isOfStrengths ? List.of(key + ".strength", key) : List.of(key)) {
      Optional<String> text =
          (isOne ? texts.apply(each + ".one") : Optional.<String>empty())
              .or(() -> texts.apply(each));
      if (text.isPresent()) {
        return text;
      }
    }
    return Optional.empty();
  }

  /** One message on its way into words, with those inside it. */
  private final class Speech {
    private final Function<Amount, String> numerals;
    private final UnaryOperator<String> typography;
    private final @Nullable Set<String> remedies;

    Speech(
        Function<Amount, String> numerals,
        UnaryOperator<String> typography,
        @Nullable Set<String> remedies) {
      this.numerals = numerals;
      this.typography = typography;
      this.remedies = remedies;
    }

    String say(Message message) {
      if (message.key().equals(Message.BARE)) {
        return argument(message, Message.BARE);
      }
      String said = fill(typography.apply(text(message)), message);
      if (remedies != null) {
        variant(message, message.key() + Catalogue.REMEDY, key -> Catalogue.text(language, key))
            .map(remedy -> fill(remedy, message))
            .ifPresent(remedies::add);
      }
      return said;
    }

    private String fill(String text, Message message) {
      if (text.indexOf('$') < 0) {
        return text;
      }
      return PLACEHOLDER
          .matcher(text)
          .replaceAll(
              found -> {
                String name = found.group(1);
                String said = argument(message, name.toLowerCase(Locale.ROOT));
                return Matcher.quoteReplacement(
                    Character.isUpperCase(name.charAt(0)) ? capital(said) : said);
              })
          .strip();
    }

    private String argument(Message message, String name) {
      Object argument = message.arguments().get(name);
      if (argument instanceof Amount amount) {
        return numerals.apply(amount);
      } else if (argument instanceof Message inner) {
        return say(inner);
      } else if (argument instanceof Message.Series series) {
        return series.items().stream()
            .map(this::say)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(series.separator()));
      }
      return Objects.requireNonNull(argument, () -> message.key() + " lacks " + name).toString();
    }
  }

  /** The text with a capital first letter, unless that is a symbol such as σ. */
  public static String capital(String text) {
    return text.isEmpty()
            || (text.charAt(0) >= 'α'
                && text.charAt(0) <= 'ω'
                && (text.length() == 1 || !Character.isLetter(text.charAt(1))))
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
