package io.runout.report.text;

import io.runout.message.Wording;

/** Capitals, full stops and the letters of notes. */
public final class Words {
  private Words() {}

  /** The text with a capital first letter. */
  public static String capital(String text) {
    return Wording.capital(text);
  }

  /**
   * The user's name for a column, in any language, as a heading: "life (h)" gets a capital, and a
   * symbol of up to three letters, such as "lg X" or "rpm", does not.
   */
  public static String heading(String name) {
    return name.matches("(?s)\\p{Ll}{4,}( .*)?") ? capital(name) : name;
  }

  /** The text with a full stop, unless it has its own end. */
  public static String sentence(String text) {
    String whole = text.strip();
    return whole.isEmpty() || ".!?:".indexOf(whole.charAt(whole.length() - 1)) >= 0
        ? whole
        : whole + ".";
  }

  /** The letters that stand for 0, 1, ...: a to z, then aa, ab and so on. */
  public static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('a' + index % 26);
  }
}
