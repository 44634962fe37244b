package io.runout.study;

import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import io.runout.study.yaml.Node;
import io.runout.study.yaml.YamlReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a study over the chain of files that it extends. */
final class Bases {
  static final Key<Name> EXTENDS =
      Key.optional(
          "extends",
          Types.NAME,
          "A file whose keys are the defaults of this one. Mappings are merged; lists and single values are replaced.");
  private static final int MOST = 20;

  private Bases() {}

  /** The study's keys with those that it inherits. It throws where a file cannot be read. */
  static Node read(Inputs inputs, Problems problems) {
    return read(List.of(inputs.study()), inputs, problems);
  }

  private static Node read(List<Inputs.Input> chain, Inputs inputs, Problems problems) {
    Node own = YamlReader.read(chain.get(chain.size() - 1), problems);
    if (!(own instanceof Node.Mapping keys)) {
      if (chain.size() == 1) {
        return own;
      }
      throw new StudyException(
          own.at(),
          "a file that a study extends must hold keys with values",
          "Write it like a study, as in 'report: {organisation: NAME}'.");
    }
    Node written = keys.find(EXTENDS.name()).orElse(null);
    if (written == null) {
      return own;
    }
    Name name =
        EXTENDS
            .type()
            .read(written, problems)
            .orElseThrow(() -> new StudyException(problems.list()));
    Inputs.Input base = inputs.open(name, Inputs.Role.BASE);
    List<Inputs.Input> longer = Stream.concat(chain.stream(), Stream.of(base)).toList();
    if (chain.stream().anyMatch(file -> file.path().equals(base.path()))) {
      throw new StudyException(
          name.at(),
          "'extends' forms a cycle: "
              + longer.stream().map(Inputs.Input::name).collect(Collectors.joining(" extends ")),
          "Remove one 'extends', so that no file extends itself.");
    }
    if (chain.size() > MOST) {
      throw new StudyException(
          name.at(),
          "the study extends a chain of more than " + MOST + " files",
          "Merge some of them.");
    }
    return merged(read(longer, inputs, problems), own);
  }

  private static Node merged(Node base, Node own) {
    if (!(base instanceof Node.Mapping defaults && own instanceof Node.Mapping keys)) {
      return own;
    }
    Map<String, Node.Pair> pairs = new LinkedHashMap<>();
    defaults.pairs().forEach(pair -> pairs.put(pair.key().text(), pair));
    for (Node.Pair pair : keys.pairs()) {
      String key = pair.key().text();
      Node.Pair inherited = pairs.get(key);
      if (inherited == null) {
        pairs.put(key, pair);
      } else if (pair.value() instanceof Node.Scalar scalar
          && scalar.blank()
          && !scalar.text().isEmpty()) {
        // Only a written null removes a key. An unfinished line must not drop the requirements.
        pairs.remove(key);
      } else {
        pairs.put(key, new Node.Pair(pair.key(), merged(inherited.value(), pair.value())));
      }
    }
    return new Node.Mapping(List.copyOf(pairs.values()), own.at());
  }
}
