package io.runout.report.table;

import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Message;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.Words;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a table's cells from quantities, and gathers its lettered notes. Cells with the same note
 * share its letter.
 */
public final class Footnotes {
  /** The note on a parameter that was not fitted. */
  public static final Message FIXED = Message.of("common.fixed");

  private final NumberStyle numbers;

  private final Map<String, String> letters = new LinkedHashMap<>();

  public Footnotes(NumberStyle numbers) {
    this.numbers = numbers;
  }

  /** The cell with the letter of a note, unless there is none. */
  public Cell mark(Cell cell, @Nullable Message note) {
    return note == null ? cell : mark(cell, numbers.say(note));
  }

  /** A quantity's value. */
  public Cell cell(Quantity quantity) {
    return cell(quantity, QuantityName.Field.VALUE);
  }

  /** One field of a quantity, marked where it is missing for a reason or was fixed by the study. */
  public Cell cell(Quantity quantity, QuantityName.Field field) {
    Cell cell = Cell.of(quantity, field);
    if (quantity.field(field).isEmpty() && quantity.why() != null) {
      return mark(cell, quantity.why());
    }
    return quantity.nature() == Quantity.Nature.FIXED ? mark(cell, FIXED) : cell;
  }

  /** The same for a value that is shown to a fixed number of decimals. */
  public Cell decimals(Quantity quantity, int decimals) {
    Double value = quantity.value();
    return value == null ? cell(quantity) : Cell.decimals(value, decimals);
  }

  /** The cell with the letter of a note, unless the note is empty. */
  public Cell mark(Cell cell, @Nullable String note) {
    if (note == null || note.isBlank()) {
      return cell;
    }
    return cell.marked(
        letters.computeIfAbsent(Words.sentence(note), key -> Words.letters(letters.size())));
  }

  /**
   * The notes to print beneath the table: the general ones that are not empty, then the lettered
   * ones.
   */
  public List<String> notes(String... general) {
    return notes(List.of(general));
  }

  public List<String> notes(Collection<String> general) {
    return Stream.concat(
            general.stream().filter(note -> !note.isEmpty()),
            letters.entrySet().stream()
                .map(note -> "^{" + note.getValue() + "}\u00a0" + note.getKey()))
        .toList();
  }
}
