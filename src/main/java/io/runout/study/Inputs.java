package io.runout.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The only way to the files that a study names. It confines them, and records them for provenance.
 */
public final class Inputs {
  private final Path study;
  private final Path folder;
  private final List<Path> roots;
  private final Consumer<Input> opened;
  private final SortedMap<String, Input> used = new TreeMap<>();
  private final Set<Path> sought = new LinkedHashSet<>();

  /** The path from the study to each file that it extends, by the name that locations give it. */
  private final Map<String, Path> bases = new HashMap<>();

  /** What a file is used for. */
  public enum Role {
    STUDY,
    BASE,
    DATA,
    TEMPLATE,
    TEXT,
    IMAGE
  }

  /**
   * A file that may be read.
   *
   * @param name its path relative to the study, with forward slashes: the only form for reports
   * @param shown its path as messages give it
   * @param path where it really is, with symbolic links resolved
   */
  public record Input(String name, String shown, Path path, Role role) {
    public Location location() {
      return Location.of(shown);
    }
  }

  /**
   * Opens the way to a study's files.
   *
   * @param study the study file as the user named it
   * @param roots the folders, besides the study's own, beneath which it may read
   */
  public Inputs(Path study, List<Path> roots) {
    this(study, roots, input -> {});
  }

  /** The same, telling {@code opened} of each file, the study too, once and before it is read. */
  public Inputs(Path study, List<Path> roots, Consumer<Input> opened) {
    this.study = study;
    this.opened = opened;
    Path real =
        real(study)
            .filter(Files::isRegularFile)
            .orElseThrow(
                () ->
                    new StudyException(
                        Location.of(study.toString()),
                        "there is no such study file",
                        "Check the path."));
    this.folder = real(study.toAbsolutePath().resolveSibling(".")).orElseThrow();
    this.roots =
        Stream.concat(Stream.of(folder), roots.stream().flatMap(root -> real(root).stream()))
            .toList();
    String name = String.valueOf(study.getFileName());
    confine(real, new Name(name, Location.of(study.toString())));
    Input input = new Input(name, study.toString(), real, Role.STUDY);
    used.put(name, input);
    opened.accept(input);
  }

  /** The study file itself. */
  public synchronized Input study() {
    return Objects.requireNonNull(used.get(String.valueOf(study.getFileName())));
  }

  /** Every file opened so far, in the order of their names. */
  public synchronized List<Input> used() {
    return List.copyOf(used.values());
  }

  /** Every path that was asked for, found or not, with its links unresolved. */
  public synchronized List<Path> sought() {
    return List.copyOf(sought);
  }

  /**
   * Resolves a path from the study or base in which it is written, or throws a {@link
   * StudyException} that says why not. A {@code ..} undoes the name before it, even a link's, so
   * that an input's name always leads back to the same file.
   */
  public synchronized Input open(Name written, Role role) {
    Path base = bases.get(written.at().file());
    Path relative = base == null ? parse(written) : base.resolveSibling(parse(written));
    Path target = folder.resolve(relative).normalize();
    if (!Objects.equals(target.getRoot(), folder.getRoot())) {
      // Even asking whether a file exists on another drive or share may reach the network.
      confine(target, written);
    }
    confine(destination(target), written);
    sought.add(target);
    Optional<Path> real = real(target);
    if (real.isEmpty() || !Files.isRegularFile(real.get())) {
      throw new StudyException(
          written.at(),
          "there is no file '" + written.text() + "'",
          remedy(target, base == null ? "the study file" : written.at().file()));
    }
    if (!Files.isReadable(real.get())) {
      throw new StudyException(
          written.at(), "'" + written.text() + "' cannot be read", "Check the file's permissions.");
    }
    boolean isOnSameDrive = Objects.equals(target.getRoot(), folder.getRoot());
    String name =
        (isOnSameDrive ? folder.relativize(target) : target).toString().replace('\\', '/');
    Input input =
        new Input(name, study.resolveSibling(relative).normalize().toString(), real.get(), role);
    Input known = used.putIfAbsent(name, input);
    if (known == null) {
      if (role == Role.BASE) {
        bases.put(input.shown(), relative);
      }
      opened.accept(input);
    }
    return known == null ? input : known;
  }

  /** Where a path leads, with links resolved as far as it exists. */
  public static Path destination(Path path) {
    for (Path part = path; part != null; part = part.getParent()) {
      Optional<Path> real = real(part);
      if (real.isPresent()) {
        return real.get().resolve(part.relativize(path));
      }
    }
    return path;
  }

  private void confine(Path path, Name written) {
    if (!isAllowed(path)) {
      throw new StudyException(
          written.at(),
          "'" + written.text() + "' lies outside the folders that this study may read",
          "Move the file beneath the study's folder, its git repository or the working folder, or pass --allow-read with its folder.");
    }
    // A checkout keeps its credentials in .git, from where a study could quote them.
    for (Path part : path.startsWith(folder) ? folder.relativize(path) : path) {
      if (part.toString().equalsIgnoreCase(".git")) {
        throw new StudyException(
            written.at(),
            "'" + written.text() + "' lies in a .git folder, which no study may read",
            "Move the file among the repository's own files.");
      }
    }
  }

  private static Path parse(Name written) {
    if (written.text().matches("(?s)[A-Za-z][A-Za-z0-9+.-]+://.*")) {
      throw new StudyException(
          written.at(),
          "'" + written.text() + "' is an address, and a study reads only files",
          "Save a copy beside the study, and give its relative path.");
    }
    try {
      return Path.of(written.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new StudyException(
          written.at(),
          "'" + written.text() + "' is not a valid path",
          "Give a path relative to the study file.");
    }
  }

  private boolean isAllowed(Path path) {
    return roots.stream().anyMatch(path::startsWith);
  }

  private String remedy(Path missing, String writtenIn) {
    String plain = "Paths are relative to " + writtenIn + ".";
    Optional<Path> parent = real(missing.resolveSibling(".")).filter(this::isAllowed);
    if (parent.isEmpty()) {
      return plain;
    }
    try (Stream<Path> siblings = Files.list(parent.get())) {
      List<String> names =
          siblings
              .filter(Files::isRegularFile)
              .map(path -> String.valueOf(path.getFileName()))
              .sorted()
              .toList();
      return Suggestions.nearest(String.valueOf(missing.getFileName()), names)
          .map(name -> "Did you mean '" + name + "'? " + plain)
          .orElse(plain);
    } catch (IOException e) {
      return plain;
    }
  }

  private static Optional<Path> real(Path path) {
    try {
      return Optional.of(path.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
