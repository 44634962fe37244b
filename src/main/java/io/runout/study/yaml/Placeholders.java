package io.runout.study.yaml;

import java.util.regex.Pattern;

/**
 * Lets {@code ${name}} stand without quotes inside brackets, where YAML would take its braces for a
 * mapping. The parser sees private characters in their place.
 */
final class Placeholders {
  private static final Pattern PLAIN = Pattern.compile("\\$\\{([\\p{L}\\p{N}_ .-]{1,250})}");
  private static final Pattern MASKED = Pattern.compile("\\$\uE000([^\uE001]{1,250})\uE001");

  private Placeholders() {}

  static String masked(String text) {
    return PLAIN.matcher(text).replaceAll("\\$\uE000$1\uE001");
  }

  static String unmasked(String text) {
    return text.indexOf('\uE000') < 0 ? text : MASKED.matcher(text).replaceAll("\\${$1}");
  }
}
