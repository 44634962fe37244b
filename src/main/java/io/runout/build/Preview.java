package io.runout.build;

import io.runout.study.Composition;
import io.runout.study.Edition;
import io.runout.study.Inputs;
import io.runout.study.Location;
import io.runout.study.Problems;
import io.runout.study.StudyException;
import io.runout.study.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a study's keys tell before its data are read.
 *
 * @param bases the real paths of the files that it extends
 */
public record Preview(Edition edition, Optional<Composition> study, List<Path> bases) {
  private static final int MOST_BYTES = 4_000_000;

  /** Reads a study, and keeps those values that it uses. Its mistakes are left for its build. */
  public static Preview of(Path file, Map<String, String> values, List<Path> readable) {
    Edition edition = new Edition(file, values, null);
    try {
      Inputs inputs = Sources.inputs(file, readable);
      Optional<Composition> study = compose(inputs, edition);
      Map<String, String> used = new TreeMap<>(values);
      study.ifPresent(read -> used.keySet().retainAll(read.settable()));
      return new Preview(
          new Edition(file, used, null),
          study,
          inputs.used().stream()
              .filter(input -> input.role() == Inputs.Role.BASE)
              .map(Inputs.Input::path)
              .toList());
    } catch (IOException | StudyException e) {
      return new Preview(edition, Optional.empty(), List.of());
    }
  }

  private static Optional<Composition> compose(Inputs inputs, Edition edition) {
    try {
      return Optional.of(Composition.read(inputs, edition, new Problems()));
    } catch (StudyException e) {
      return Optional.empty();
    }
  }

  public boolean isSeries() {
    return study.filter(Composition::isSeries).isPresent();
  }

  /** Those of the files that another of them extends, and that are no studies themselves. */
  static Set<Path> basesAmong(List<Path> files, List<Path> readable) {
    Set<Path> extended = new HashSet<>();
    files.stream()
        .filter(Preview::mayExtend)
        .forEach(file -> extended.addAll(of(file, Map.of(), readable).bases()));
    return files.stream()
        .filter(file -> extended.contains(Inputs.destination(file.toAbsolutePath())))
        .filter(
            file ->
                of(file, Map.of(), readable)
                    .study()
                    .filter(Composition::isOnlyDefaults)
                    .isPresent())
        .collect(Collectors.toSet());
  }

  /** Spares a run in which nothing has changed the parsing of every study. */
  private static boolean mayExtend(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return new String(stream.readNBytes(MOST_BYTES), StandardCharsets.ISO_8859_1)
          .replace("\0", "")
          .contains("extends");
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Refuses a value that none of the studies uses. Where one cannot be read, the run fails anyway,
   * and the value may be that study's.
   */
  public static void requireUse(StudyFiles files, Map<String, String> values, List<Path> readable) {
    if (values.isEmpty()) {
      return;
    }
    Set<String> settable = new TreeSet<>();
    Set<String> columns = new HashSet<>();
    for (Path file : files.found()) {
      Composition study = of(file, values, readable).study().orElse(null);
      if (study == null) {
        return;
      }
      settable.addAll(study.settable());
      study.forEach().ifPresent(each -> columns.add(each.column().text()));
    }
    Problems problems = new Problems();
    for (String name : values.keySet()) {
      if (!settable.contains(name)) {
        problems.add(
            Location.of("--set"),
            "no study uses a value '" + name + "'",
            columns.contains(name)
                ? "'for-each' sets it for each lot. To build some lots only, choose them with the dataset's 'where'."
                : settable.isEmpty()
                    ? "Declare it under 'values', and write ${" + name + "} where it belongs."
                    : Suggestions.remedy(name, settable));
      }
    }
    problems.throwIfAny();
  }
}
