package io.runout.report.text;

import io.runout.message.Wording;
import java.util.List;

/** Capitals, full stops and the letters of notes. */
public final class Words {
  private Words() {}

  // TRANSITIONAL
  /** A count with its noun: "1 failure", "12 failures". */
  public static String count(long number, String noun) {
    return NumberStyle.DEFAULT.written(Long.toString(number))
        + " "
        + noun
        + (number == 1 ? "" : "s");
  }

  // TRANSITIONAL
  /** Items in a sentence: "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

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
