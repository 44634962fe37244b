package io.runout.report.fittable;

import io.runout.analysis.result.Bound;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.report.table.Cell;
import io.runout.report.table.Footnotes;
import io.runout.report.text.BoundWords;
import io.runout.report.text.NumberStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the cells of one table's quantities, and gathers the notes that their marks refer to. */
final class TableMarks {
  /** Only the differences of these matter, so they keep their decimals however large they are. */
  private static final Set<String> LIKELIHOODS = Set.of("log-likelihood", "aicc", "bic");

  /** These lie near zero, where further digits say nothing. */
  private static final Set<String> MOMENT_RATIOS = Set.of("skewness", "kurtosis");

  private final NumberStyle numbers;
  private final List<Bound> styles;
  private final Footnotes footnotes = new Footnotes();

  /** Starts a table that prints the bounds of the given readings. */
  TableMarks(List<Reading> bounded, NumberStyle numbers) {
    this.numbers = numbers;
    Map<String, Bound> distinct = new LinkedHashMap<>();
    for (Reading reading : bounded) {
      Bound bound = reading.quantity().bound();
      if (bound != null) {
        distinct.putIfAbsent(BoundWords.note(bound, numbers), bound);
      }
    }
    this.styles = List.copyOf(distinct.values());
  }

  /**
   * The heading above the lower and upper bounds. It gives the level if they all have the same one.
   */
  String boundsHeading() {
    List<String> levels =
        styles.stream()
            .map(bound -> BoundWords.level(bound.confidence(), numbers))
            .distinct()
            .toList();
    return levels.size() == 1 ? levels.get(0) + " bounds" : "Bounds";
  }

  Cell cell(Reading reading, QuantityName.Field field) {
    Quantity quantity = reading.quantity();
    List<String> notes =
        switch (field) {
          case VALUE -> valueNotes(reading);
          case LOWER, UPPER -> reading.isTest() ? List.of() : boundNotes(quantity, field);
          case P ->
              reading.isTest()
                      && quantity.p() == null
                      && quantity.value() != null
                      && quantity.reason() != null
                  ? List.of(quantity.reason())
                  : List.of();
          case SE -> List.of();
        };
    if (field != QuantityName.Field.VALUE && quantity.field(field).isEmpty() && notes.isEmpty()) {
      return Cell.empty();
    }
    return footnotes.mark(rounded(quantity, field), String.join(" ", notes));
  }

  private Cell rounded(Quantity quantity, QuantityName.Field field) {
    Double value = quantity.value();
    if (value != null && field == QuantityName.Field.VALUE) {
      if (LIKELIHOODS.contains(quantity.name())) {
        return Cell.decimals(value, 2);
      }
      if (MOMENT_RATIOS.contains(quantity.name()) && Math.abs(value) < 1) {
        return Cell.decimals(value, Math.max(1, numbers.digits() - 1));
      }
    }
    return Cell.of(quantity, field);
  }

  /** Stands for all the numbers of a group that could not be fitted. */
  Cell notEstimable(ShownFit fit, int span) {
    return footnotes.mark(
        new Cell.Text("not estimable", span), firstSentence(fit.group().reason()));
  }

  /** The notes to print beneath: the given ones, the sort of bounds, and the marks. */
  List<String> notes(String... general) {
    List<String> notes = new ArrayList<>(List.of(general));
    if (styles.size() == 1) {
      notes.add(BoundWords.note(styles.get(0), numbers));
    }
    return footnotes.notes(notes);
  }

  private static List<String> valueNotes(Reading reading) {
    Quantity quantity = reading.quantity();
    if (quantity.value() == null) {
      return List.of(
          reading.fit().group().isEstimable()
              ? Objects.toString(quantity.reason(), "")
              : "Not estimable. " + firstSentence(quantity.reason()));
    }
    if (LIKELIHOODS.contains(quantity.name()) && reading.fit().fitsOrigins()) {
      return List.of(
          "It covers the recorded origins too, so it cannot be compared with that of a single law.");
    }
    if (quantity.nature() == Quantity.Nature.FIXED) {
      return List.of(Footnotes.FIXED.english());
    }
    return reading.fit().outcome().extrapolates(quantity.name())
        ? List.of("Far outside the data, where the result rests on the choice of model.")
        : List.of();
  }

  private List<String> boundNotes(Quantity quantity, QuantityName.Field field) {
    Bound bound = quantity.bound();
    if (bound == null) {
      return quantity.value() != null && quantity.reason() != null
          ? List.of("No bounds. " + quantity.reason())
          : List.of();
    }
    List<String> notes = new ArrayList<>();
    quantity
        .field(field)
        .ifPresent(
            limit -> {
              if (styles.size() > 1) {
                notes.add(BoundWords.note(bound, numbers));
              }
              if (limit.isInfinite()
                  || (limit == 0 && QuantityName.argumentOf("R", quantity.name()).isEmpty())) {
                notes.add("Open-ended: the data set no limit on this side.");
              }
            });
    return notes;
  }

  /** The cause alone; the group's warning goes on to say what to try. */
  private static String firstSentence(@Nullable String reason) {
    return Objects.toString(reason, "").split("(?<=\\.) (?=\\p{Lu})", 2)[0];
  }
}
