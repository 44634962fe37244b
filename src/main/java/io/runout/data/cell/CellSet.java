package io.runout.data.cell;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Texts that a study lists, to be found among cells as {@link Spelling#key} compares them. Plain
 * numbers and recurring words are looked up without making a string.
 */
public final class CellSet {
  private static final int MOST_REMEMBERED = 1000;
  private static final int LONGEST_REMEMBERED = 250;

  private final Set<String> keys;
  private final double[] numbers;
  private final PlainNumber plain = new PlainNumber();
  private final TextIndex words = new TextIndex();
  private final BitSet held = new BitSet();

  public CellSet(Collection<String> texts) {
    keys = texts.stream().map(Spelling::key).collect(Collectors.toSet());
    numbers =
        texts.stream()
            .flatMap(text -> NumberText.parse(text).filter(NumberText::isPlain).stream())
            .mapToDouble(NumberText::value)
            .sorted()
            .toArray();
  }

  public boolean holds(String text) {
    return keys.contains(Spelling.key(text));
  }

  public boolean holds(Cells row, int column) {
    if (keys.isEmpty()) {
      return false;
    }
    double number = plain.read(row, column);
    if (!Double.isNaN(number)) {
      return Arrays.binarySearch(numbers, number) >= 0;
    }
    int known = words.size();
    if (known >= MOST_REMEMBERED || row.length(column) > LONGEST_REMEMBERED) {
      return holds(row.text(column));
    }
    int word = words.number(row, column);
    if (word == known) {
      held.set(word, holds(words.text(word)));
    }
    return held.get(word);
  }
}
