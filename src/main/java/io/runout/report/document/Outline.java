package io.runout.report.document;

import io.runout.message.Message;
import io.runout.report.document.model.Block;
import io.runout.report.document.model.DocumentModel;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.Slugs;
import io.runout.report.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The sections of a report as they are gathered, with their numbers and those of the references.
 * Blocks are made only at the end, so that they can refer to what comes later.
 */
final class Outline {
  /** How a section is numbered. */
  enum Numbering {
    NONE,
    NUMBER,
    LETTER
  }

  private record Heading(String id, Html title, int level, Numbering numbering) {}

  private record Draft(
      String anchor, String number, Heading heading, List<Supplier<List<Block>>> blocks) {}

  private final List<Draft> drafts = new ArrayList<>();
  private final Deque<Heading> waiting = new ArrayDeque<>();
  private final Map<String, Draft> byId = new HashMap<>();
  private final Map<String, Integer> sources = new LinkedHashMap<>();
  private final Slugs anchors = new Slugs("section");
  private final int[] counters = new int[4];
  private int sections;
  private int appendices;
  private String top = "";
  private final Map<String, Html> titles = new HashMap<>();
  private final NumberStyle words;

  Outline(NumberStyle words) {
    this.words = words;
    drafts.add(
        new Draft("", "", new Heading("", Html.EMPTY, 0, Numbering.NONE), new ArrayList<>()));
  }

  /** Opens a section that is left out unless something is added to it. */
  void offer(String id, Html title, int level, Numbering numbering) {
    waiting.removeIf(heading -> heading.level() >= level);
    waiting.add(new Heading(id, title, level, numbering));
    titles.putIfAbsent(id, title);
  }

  /** Opens a section. */
  void open(String id, Html title, int level, Numbering numbering) {
    offer(id, title, level, numbering);
    flush();
  }

  /** Drops the sections that were offered and are still empty. */
  void withdraw() {
    waiting.clear();
  }

  /** Lets one more id refer to the section that is open. */
  void alias(String id) {
    byId.putIfAbsent(id, drafts.get(drafts.size() - 1));
  }

  void add(List<Block> blocks) {
    if (!blocks.isEmpty()) {
      addLater(() -> blocks);
    }
  }

  void addLater(Supplier<List<Block>> blocks) {
    flush();
    drafts.get(drafts.size() - 1).blocks().add(blocks);
  }

  /**
   * The numbers of publications in brackets, as links. Each gets its number when it is first cited.
   */
  Html cite(Collection<String> cited) {
    SortedSet<Integer> numbers = new TreeSet<>();
    cited.forEach(
        source -> numbers.add(sources.computeIfAbsent(source.strip(), key -> sources.size() + 1)));
    return new Html(
        numbers.stream()
            .map(number -> Html.link("reference-" + number, Html.of(number.toString())).markup())
            .collect(Collectors.joining(",\u00a0", "[", "]")));
  }

  List<Block.Entry> references() {
    return sources.entrySet().stream()
        .map(
            source ->
                new Block.Entry(
                    "reference-" + source.getValue(),
                    Html.of("[" + source.getValue() + "]"),
                    Html.of(Words.sentence(source.getKey()))))
        .toList();
  }

  /** A link to a section; only its name where it turned out to be empty. */
  Html link(String id) {
    Draft draft = byId.get(id);
    if (draft == null) {
      return titles.getOrDefault(id, Html.of(id));
    }
    if (draft.number().isEmpty()) {
      return Html.link(draft.anchor(), draft.heading().title());
    }
    Message label =
        Message.of(
                Character.isLetter(draft.number().charAt(0))
                    ? "report.label.appendix"
                    : "report.label.section")
            .with("number", draft.number());
    return Html.link(draft.anchor(), Html.of(words.say(label)));
  }

  List<DocumentModel.Section> sections() {
    return drafts.stream()
        .filter(draft -> draft.heading().level() > 0 || !draft.blocks().isEmpty())
        .map(
            draft ->
                new DocumentModel.Section(
                    draft.anchor(),
                    draft.number(),
                    draft.heading().title(),
                    draft.heading().level(),
                    draft.heading().numbering() == Numbering.LETTER,
                    draft.blocks().stream().flatMap(blocks -> blocks.get().stream()).toList(),
                    false))
        .toList();
  }

  private void flush() {
    while (!waiting.isEmpty()) {
      Heading heading = waiting.remove();
      Draft draft =
          new Draft(
              "section-" + anchors.next(heading.id()), number(heading), heading, new ArrayList<>());
      drafts.add(draft);
      byId.putIfAbsent(heading.id(), draft);
    }
  }

  private String number(Heading heading) {
    counters[heading.level()]++;
    Arrays.fill(counters, heading.level() + 1, counters.length, 0);
    if (heading.level() == 1) {
      top =
          switch (heading.numbering()) {
            case NONE -> "";
            case NUMBER -> Integer.toString(++sections);
            case LETTER -> Words.letters(appendices++).toUpperCase(Locale.ROOT);
          };
    }
    if (top.isEmpty() || (heading.level() == 3 && counters[2] == 0)) {
      return "";
    }
    return top
        + (heading.level() > 1 ? "." + counters[2] : "")
        + (heading.level() > 2 ? "." + counters[3] : "");
  }
}
