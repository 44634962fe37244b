package io.runout.report.document;

import io.runout.analysis.result.StudyResults;
import io.runout.message.Message;
import io.runout.report.Exhibits;
import io.runout.report.document.content.Subjects;
import io.runout.report.document.model.Drawings;
import io.runout.report.document.prose.Tag;
import io.runout.report.exhibit.Exhibit;
import io.runout.report.table.Table;
import io.runout.report.table.TableCsv;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.Slugs;
import io.runout.stats.Caveat;
import io.runout.study.Suggestions;
import io.runout.study.schema.Types;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A report's tables and figures: their files and their numbers. */
final class Gallery {
  /**
   * A table or figure, with the stem of its file's name and the index of its drawing if it has one.
   */
  record Item(Tag.Place place, Exhibit<?> exhibit, String stem, int drawing) {
    boolean isTable() {
      return place.target() == Tag.Target.TABLE;
    }

    String anchor() {
      return Types.spell(place.target()) + "-" + stem;
    }

    String file() {
      return isTable() ? "tables/" + stem + ".csv" : "figures/" + stem + ".svg";
    }
  }

  private final Map<Tag.Place, Item> items = new LinkedHashMap<>();
  private final Map<Tag.Place, String> labels = new HashMap<>();
  private final Map<Tag.Target, Integer> counts = new EnumMap<>(Tag.Target.class);
  private final Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
  private final Slugs tableNames = new Slugs("table");
  private final Drawings drawings;
  private final NumberStyle numbers;

  private final Set<Tag.Place> absent = new LinkedHashSet<>();

  Gallery(Exhibits exhibits, StudyResults results, NumberStyle numbers, Drawings drawings) {

    this.drawings = drawings;
    this.numbers = numbers;

    Slugs figureNames = new Slugs("figure");
    // Figures are started first, since they are drawn in the background.
    List<Item> figures =
        exhibits.figures(results, numbers).stream()
            .map(
                figure ->
                    new Item(
                        new Tag.Place(Tag.Target.FIGURE, figure.spec().id()),
                        figure,
                        figureNames.next(figure.spec().id()),
                        drawings.add(figure.content())))
            .toList();
    for (Exhibit<Table> table : exhibits.tables(results, numbers)) {
      add(
          new Item(
              new Tag.Place(Tag.Target.TABLE, table.spec().id()),
              table,
              tableNames.next(table.spec().id()),
              -1),
          () -> TableCsv.of(table.content(), Subjects.word(table.origin())));
    }
    figures.forEach(
        figure ->
            add(
                figure,
                () ->
                    SvgFile.of(
                        drawings.svg(figure.drawing()),
                        drawings.get(figure.drawing()),
                        figure.exhibit().origin(),
                        numbers)));
  }

  Collection<Item> items() {
    return items.values();
  }

  /** What the text names. Only a default table or figure can turn out not to be there. */
  Optional<Item> item(Tag.Place place) {
    if (!items.containsKey(place)) {
      absent.add(place);
    }
    return Optional.ofNullable(items.get(place));
  }

  /** The CSV and SVG files by their paths, each made when it is asked for. */
  Map<String, Supplier<byte[]>> files() {
    return files;
  }

  /** Gives an item the next number of its kind. */
  void number(Item item) {
    labels.put(
        item.place(),
        numbers.say(
            Message.of(item.isTable() ? "report.label.table" : "report.label.figure")
                .with("number", counts.merge(item.place().target(), 1, Integer::sum))));
  }

  Html link(Tag.Place place) {
    return item(place)
        .map(item -> Html.link(item.anchor(), Html.of(label(place))))
        .orElseGet(
            () ->
                Html.of(
                    numbers.say(
                        Message.of("report.absent." + Types.spell(place.target()))
                            .with("name", place.id()))));
  }

  /** What the text names in vain, and what could not be drawn as asked. */
  List<Caveat> warnings() {
    return Stream.concat(absent.stream().map(this::absence), drawingWarnings().stream()).toList();
  }

  private Caveat absence(Tag.Place place) {
    String what = Types.spell(place.target());
    List<String> present =
        items.keySet().stream()
            .filter(other -> other.target() == place.target())
            .map(Tag.Place::id)
            .toList();
    return new Caveat(
        "quote-missing",
        Message.verbatim(
            "The text names the "
                + what
                + " '"
                + place.id()
                + "', which these results do not give. "
                + (present.isEmpty()
                    ? "Declare it under '" + what + "s'."
                    : Suggestions.remedy(place.id(), present))));
  }

  private List<Caveat> drawingWarnings() {
    return items.values().stream()
        .filter(item -> !item.isTable())
        .flatMap(
            item ->
                drawings.get(item.drawing()).warnings().stream()
                    .map(
                        caveat ->
                            new Caveat(
                                caveat.code(),
                                Message.sentences(
                                    Message.verbatim("Figure '" + item.place().id() + "':"),
                                    caveat.finding()))))
        .toList();
  }

  private void add(Item item, Supplier<byte[]> file) {
    // Default names are made of an analysis's name and a kind's, so two can meet.
    Tag.Place place = item.place();
    while (items.containsKey(place)) {
      place = new Tag.Place(place.target(), place.id() + "'");
    }
    items.put(place, new Item(place, item.exhibit(), item.stem(), item.drawing()));
    files.put(item.file(), file);
  }

  /** Adds the CSV file of a built-in table, and gives its path. */
  String file(String name, Supplier<byte[]> csv) {
    String file = "tables/" + tableNames.next(name) + ".csv";
    files.put(file, csv);
    return file;
  }

  /** As in "Table 2". */
  String label(Tag.Place place) {
    return Objects.requireNonNull(labels.get(place));
  }
}
