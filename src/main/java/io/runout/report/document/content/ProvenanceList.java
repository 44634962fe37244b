package io.runout.report.document.content;

import io.runout.message.Message;
import io.runout.report.Provenance;
import io.runout.report.document.model.Block;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.study.Edition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The provenance appendix. */
public final class ProvenanceList {
  private static final int MOST_SEEDS = 24;

  private ProvenanceList() {}

  public static List<Block> of(Provenance provenance, NumberStyle numbers) {
    List<Block> blocks = new ArrayList<>();
    Function<Message, Block> paragraph =
        message -> Block.Text.method(Html.of(numbers.say(message)));
    blocks.add(
        paragraph.apply(
            Message.sentences(
                Message.of("report.provenance.made").with("version", provenance.version()),
                provenance.git().account(),
                edition(provenance.edition()))));
    List<Block.Entry> files =
        provenance.inputs().stream()
            .filter(source -> !source.builtIn())
            .map(source -> entry(source, numbers))
            .toList();
    if (!files.isEmpty()) {
      blocks.add(new Block.Entries("files", files));
    }

    blocks.add(
        paragraph.apply(
            Message.sentences(
                provenance.inputs().size() > files.size()
                    ? Message.of("report.provenance.built-in")
                    : Message.NONE,
                seeds(provenance.seeds()))));
    return blocks;
  }

  /** What it takes, besides the files, to make this report again. */
  private static Message edition(Edition edition) {
    String lot = edition.lot();
    String values =
        edition.values().entrySet().stream()
            .map(value -> value.getKey() + " = " + value.getValue())
            .collect(Collectors.joining("; "));
    return Message.sentences(
        lot == null ? Message.NONE : Message.of("report.provenance.lot").with("lot", lot),
        values.isEmpty()
            ? Message.NONE
            : Message.of("report.provenance.values").with("values", values));
  }

  private static Block.Entry entry(Provenance.Source source, NumberStyle numbers) {
    Message role = Message.of("report.role." + source.role());
    String note =
        numbers.say(
            source.uncommitted()
                ? Message.of("report.provenance.uncommitted").with("role", role)
                : role);
    return new Block.Entry(
        "",
        new Html(Html.escape(source.name())).then(Html.of(" " + note).in("small")),
        Html.of(source.sha256()).in("code"));
  }

  /** Each seed with the datasets and analyses that used it, whose names open the keys. */
  private static Message seeds(Map<String, Long> seeds) {
    Map<Long, Set<String>> users = new LinkedHashMap<>();
    seeds.forEach(
        (use, seed) ->
            users
                .computeIfAbsent(seed, key -> new LinkedHashSet<>())
                .add(use.replaceFirst(": [^:]*$", "")));
    List<Message> each =
        users.entrySet().stream()
            .map(
                seed ->
                    Message.of("report.provenance.seed")
                        .with("seed", seed.getKey().toString())
                        .with(
                            "names",
                            some(seed.getValue().stream().map(Message::verbatim).toList())))
            .toList();
    return each.isEmpty()
        ? Message.of("report.provenance.no-seeds")
        : Message.of("report.provenance.seeds")
            .with("count", each.size())
            .with("seeds", some(each));
  }

  private static Message some(List<Message> items) {
    return items.size() <= MOST_SEEDS
        ? Message.joined(", ", items)
        : Message.of("report.and-more")
            .with("names", Message.joined(", ", items.subList(0, MOST_SEEDS - 2)))
            .with("count", items.size() - MOST_SEEDS + 2);
  }
}
