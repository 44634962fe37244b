package io.runout.build;

import io.runout.report.export.Exports;
import io.runout.report.export.ResultsJson;
import io.runout.report.export.SavedResults;
import io.runout.report.workbook.TableWorkbook;
import io.runout.study.Location;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Tells the files that Runout wrote in a study's folder from those that a user keeps there. */
final class Ownership {
  private static final List<String> USUAL =
      List.of(
          "report.html",
          "report.pdf",
          TableWorkbook.FILE,
          ResultsJson.FILE,
          Exports.CSV,
          Exports.JUNIT,
          Exports.SUMMARY);

  private final Path folder;
  private final Map<String, byte[]> coming;

  /** The hash that each of Runout's files must have to be disposable. */
  private final SortedMap<String, String> written = new TreeMap<>();

  /**
   * Reads the folder's manifest. Where that is lost from a folder that is plainly Runout's, the
   * usual names and the coming ones count as written, and as changed unless they equal what comes.
   *
   * @param coming the files of the build that replaces this one
   */
  Ownership(Path folder, Map<String, byte[]> coming) {
    this.folder = folder;
    this.coming = coming;
    Optional<Manifest> manifest = Manifest.read(folder);
    boolean damaged = manifest.isEmpty() && Disk.exists(folder.resolve(Manifest.FILE));
    if (manifest.filter(Manifest::hasResults).isEmpty() && (damaged || holdsResults(folder))) {
      USUAL.forEach(name -> written.put(name, ""));
      written.putAll(Digests.ofEach(coming));
    }
    manifest.ifPresent(found -> written.putAll(found.outputs()));
    written.put(Manifest.FILE, "");
  }

  private static boolean holdsResults(Path folder) {
    Path file = folder.resolve(ResultsJson.FILE);
    try {
      return Files.isRegularFile(file)
          && !SavedResults.read(Files.readAllBytes(file)).provenance().keys().isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  /** The names of Runout's files that are there, changed or not. None lies behind a link. */
  List<String> present() throws IOException {
    Set<String> folders = new HashSet<>();
    written.keySet().forEach(name -> folders.addAll(parents(name)));
    List<String> names = new ArrayList<>();
    walk(
        folder,
        "",
        folders::contains,
        (entry, name) -> {
          if (isWritten(entry, name)) {
            names.add(name);
          }
        });
    return names;
  }

  /**
   * Whether one of those holds nothing but what Runout wrote. Git may have changed its line ends.
   */
  boolean isDisposable(String name) {
    Path file = folder.resolve(name);
    try {
      return name.equals(Manifest.FILE)
          || (Disk.isFile(file)
              && (isComing(name, file)
                  || Digests.sha256(file).equals(written.get(name))
                  || Digests.ofContent(file).equals(written.get(name))));
    } catch (IOException e) {
      return false;
    }
  }

  /** Most files come again as they are, and comparing is much quicker than hashing. */
  private boolean isComing(String name, Path file) throws IOException {
    byte[] bytes = coming.get(name);
    return bytes != null
        && Files.size(file) == bytes.length
        && Arrays.equals(bytes, Files.readAllBytes(file));
  }

  /** Whether a name at the top of the folder is free for Runout to write. */
  boolean mayWrite(String name) {
    return !Disk.exists(folder.resolve(name)) || isWritten(folder.resolve(name), name);
  }

  /** Refuses to go on if a user's file lies where a coming one must go. */
  void requireRoomFor(Set<String> coming) throws IOException {
    Set<String> files = new HashSet<>();
    Set<String> folders = new HashSet<>();
    for (String name : coming) {
      files.add(folded(name));
      folders.addAll(parents(folded(name)));
    }
    walk(
        folder,
        "",
        name -> folders.contains(folded(name)),
        (entry, name) -> {
          if (!isWritten(entry, name)
              && (files.contains(folded(name)) || folders.contains(folded(name)))) {
            throw new StudyException(
                Location.of(entry.toString()),
                "the build would replace this, but Runout did not write it",
                "Move it away, or choose another folder with --out.");
          }
        });
  }

  /**
   * Visits each entry with its name beneath the study's folder, or enters it if it is a chosen
   * folder.
   */
  private static void walk(
      Path parent, String prefix, Predicate<String> enter, BiConsumer<Path, String> visit)
      throws IOException {
    for (Path entry : Disk.list(parent)) {
      String name = prefix + entry.getFileName();
      if (Disk.isFolder(entry) && enter.test(name)) {
        walk(entry, name + "/", enter, visit);
      } else {
        visit.accept(entry, name);
      }
    }
  }

  private boolean isWritten(Path entry, String name) {
    return written.containsKey(name) && !Disk.isFolder(entry);
  }

  /** Many file systems ignore case. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The folders above a name, outermost first. */
  static List<String> parents(String name) {
    List<String> parents = new ArrayList<>();
    for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
      parents.add(name.substring(0, slash));
    }
    return parents;
  }
}
