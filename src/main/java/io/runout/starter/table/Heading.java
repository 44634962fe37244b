package io.runout.starter.table;

import io.runout.data.cell.FailureTime;
import io.runout.data.cell.Spelling;
import io.runout.data.cell.StatusWord;
import io.runout.data.cell.Units;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** What a column's heading and its unit say of it. */
public final class Heading {
  private static final int LONGEST = 200;
  private final String text;
  private final String stem;
  private final Set<Topic> said = EnumSet.noneOf(Topic.class);
  private final boolean speaksOfRunouts;
  private final boolean isStress;
  private final Topic topic;

  /** Reads a heading, which is empty where the column has none. */
  Heading(String written, String givenUnit) {
    text = written.substring(0, Math.min(LONGEST, written.length()));
    // A program's export joins the unit to the name, as in "Sa_MPa".
    String ending = text.replaceFirst(".*[_/ ]", "");
    boolean endsInUnit =
        givenUnit.isEmpty()
            && !ending.equals(text)
            && Units.isKnown(ending)
            && Set.of(Topic.LOAD, Topic.SIZE, Topic.SETTING).contains(topicOfUnit(ending))
            && ending.length() > 1;
    String unit = endsInUnit ? ending : givenUnit;
    stem = text.replaceAll("-?[\\d.,\\s_]+|(?<=[ _])[A-Z]\\b|^[A-Z]$(?<![NST])", "");
    String all = words(text);
    String name =
        words(
            endsInUnit
                ? text.substring(0, text.length() - unit.length())
                : Units.split(text).name());
    Arrays.stream(Topic.values())
        .filter(each -> each.isIn(name) || (!Units.isKnown(unit) && each.isIn(all)))
        .forEach(said::add);
    speaksOfRunouts =
        StatusWord.speaksOfRunout(text)
            || Arrays.stream(all.split(" ", -1))
                .anyMatch(word -> word.startsWith("cens") || StatusWord.speaksOfRunout(word));
    if (!speaksOfRunouts && Arrays.stream(name.split(" ", -1)).anyMatch(Heading::isFailureWord)) {
      said.add(Topic.FAILURE);
    }

    if (text.matches("2 ?N.?")) {
      said.add(Topic.REVERSALS);
    }
    // "300 MPa" and "R = 0.1" name a group; they do not say what its cells measure.
    boolean isLevel = text.matches("[-\\d.,]+ ?\\S{0,4}|.*= ?-?\\d.*") && !says(Topic.LIFE_SYMBOL);
    isStress = !isLevel && unit.matches("(?i)[kmg]?pa|[kp]si|n/mm.");
    topic = isLevel ? Topic.NONE : topicOf(name, unit.toLowerCase(Locale.ROOT));
  }

  /** The words in lower case, without accents, digits or signs: "TimeToFailure" has three. */
  private static String words(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("(?<=\\p{IsLatin})\\p{M}", "");
    return Normalizer.normalize(plain, Normalizer.Form.NFC)
        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}|ID)", " ")
        .replace("#", " no ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\P{L}+", " ")
        .strip();
  }

  private static boolean isFailureWord(String word) {
    return word.length() > 2
        && StatusWord.of(word) == StatusWord.FAILED
        && !StatusWord.isEveryday(word)
        && FailureTime.of(word) == FailureTime.UNSTATED;
  }

  private Topic topicOf(String name, String unit) {
    // "Stress at half life" is a stress.
    String subject = name.replaceFirst(" (at|for|after|bei) .*", "");
    Topic worded =
        EnumSet.range(Topic.DATE, Topic.IDENTIFIER).stream()
            .filter(each -> each.isIn(subject))
            .findFirst()
            .or(() -> said.stream().filter(each -> each.compareTo(Topic.NONE) < 0).findFirst())
            .orElse(Topic.NONE);
    Topic measured = topicOfUnit(unit);
    // "Cycles (N)" holds no forces, and "Stress (min)" no minutes.
    boolean isUnitClear = measured != Topic.NONE && !unit.matches("n|min|in|m|s");
    Topic found =
        worded == Topic.NONE || (isUnitClear && worded != Topic.SETTING) ? measured : worded;
    if (found == Topic.LOAD) {
      return says(Topic.STRENGTH) || says(Topic.FAILURE) ? Topic.STRENGTH : found;
    }
    boolean isOutcome = says(Topic.FAILURE) || speaksOfRunouts || StatusWord.isStatusHeading(text);
    if (isOutcome && found == Topic.IDENTIFIER) {
      return Topic.COUNT;
    }
    return isOutcome && found == Topic.NONE ? Topic.OUTCOME : found;
  }

  static Topic topicOfUnit(String written) {
    String unit = written.toLowerCase(Locale.ROOT);
    if (unit.matches("[kmg]?pa|[kp]si|bar|n/mm.|[km]?n|n.?m|lbf|kv")) {
      return Topic.LOAD;
    }
    if (unit.matches("°.?|k?hz|rpm|1/s")) {
      return Topic.SETTING;
    }
    if (unit.matches("[mcµμu]?m[²2]?|in")) {
      return Topic.SIZE;
    }
    return Units.seconds(unit) > 0 || Topic.LIFE.isIn(words(unit)) ? Topic.LIFE : Topic.NONE;
  }

  public String text() {
    return text;
  }

  /** What the column is chiefly about. */
  public Topic topic() {
    return topic;
  }

  /** Whether any of its words belongs to a topic. */
  public boolean says(Topic words) {
    return said.contains(words);
  }

  /** Whether its unit is one of stress, which says more of a material than a force does. */
  public boolean isStress() {
    return isStress;
  }

  public boolean speaksOfRunouts() {
    return speaksOfRunouts;
  }

  /** What a legend in the heading, such as "1 = failed" or "failed: 1", says of a cell. */
  public StatusWord legend(String cell) {
    for (String entry : text.split("[,;/()\\[\\]]", -1)) {
      String[] sides = entry.split("[=:]", -1);
      for (int side = 0; sides.length == 2 && side < 2; side++) {
        if (Spelling.key(sides[side].strip()).equals(Spelling.key(cell))) {
          return StatusWord.of(sides[1 - side].strip());
        }
      }
    }
    return StatusWord.UNKNOWN;
  }

  /** Whether it only lists the given cells, as "F/S" does. */
  public boolean lists(List<String> cells) {
    return cells.size() > 1
        && Set.copyOf(Arrays.asList(words(text).split(" ", -1)))
            .equals(cells.stream().map(Heading::words).collect(Collectors.toSet()));
  }

  /** The text without what tells siblings apart: "R=4" and "R=6.5", or "Lot A" and "Lot B". */
  public String stem() {
    return stem;
  }
}
