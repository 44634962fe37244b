package io.runout.build;

import io.runout.study.Inputs;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that one attempt at a study reads. Each is stamped when it is opened, and hashed while
 * it is parsed.
 */
final class Sources {
  private static final int MOST_TRIES = 3;

  private final Path folder;
  private final Readings readings;
  private final Map<Path, String> stamps = new ConcurrentHashMap<>();
  private final Map<String, Background<String>> digests = new ConcurrentHashMap<>();
  private final Inputs inputs;

  Sources(Path study, List<Path> readable, Readings readings) throws IOException {
    this.readings = readings;
    this.folder = folderOf(study);
    this.inputs = new Inputs(study, roots(folder, readable), this::opened);
  }

  /** The way to a study's files, for a check that records nothing. */
  static Inputs inputs(Path study, List<Path> readable) throws IOException {
    return new Inputs(study, roots(folderOf(study), readable));
  }

  private static Path folderOf(Path study) throws IOException {
    return study.toAbsolutePath().resolveSibling(".").toRealPath();
  }

  /**
   * A study may read beneath its own folder, its git repository, the working folder and those that
   * the caller allows.
   */
  private static List<Path> roots(Path folder, List<Path> readable) {
    List<Path> roots = new ArrayList<>(readable);
    roots.add(Path.of("").toAbsolutePath());
    GitRepository.around(folder).ifPresent(repository -> roots.add(repository.root()));
    return roots;
  }

  private void opened(Inputs.Input input) {
    Path named = folder.resolve(input.name());
    String stamp = Stamp.of(named);
    stamps.put(named, stamp);
    digests.put(input.name(), readings.digest(input.path(), stamp));
  }

  Inputs inputs() {
    return inputs;
  }

  String sha256(Inputs.Input input) throws IOException {
    return Objects.requireNonNull(digests.get(input.name())).get();
  }

  /** Starts to ask git about the files opened so far. */
  Background<History> history() {
    List<Inputs.Input> used = inputs.used();
    return readings.history(stamps, () -> History.of(folder, used));
  }

  /**
   * Whether no file was saved after it was opened, so that each hash is of what was read. After too
   * many tries it throws a {@link StudyException}.
   */
  boolean isSteady(int tries) {
    Optional<Path> changed = Stamp.firstChanged(stamps);
    if (changed.isPresent() && tries >= MOST_TRIES) {
      throw new StudyException(
          inputs.study().location(),
          "'" + changed.get().getFileName() + "' kept changing while the study was built",
          "Build again once nothing is writing to it.");
    }
    return changed.isEmpty();
  }

  /** The stamps of the files that were opened, and of those that were asked for in vain. */
  Map<Path, String> stamps() {
    Map<Path, String> all = new HashMap<>(stamps);
    for (Path sought : inputs.sought()) {
      all.computeIfAbsent(sought, Stamp::of);
    }
    return all;
  }
}
