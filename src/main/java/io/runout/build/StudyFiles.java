package io.runout.build;

import io.runout.report.export.IndexPage;
import io.runout.study.Location;
import io.runout.study.Problem;
import io.runout.study.Study;
import io.runout.study.StudyException;
import io.runout.study.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The studies that a list of files and folders stands for.
 *
 * @param found in the order given, each once
 * @param refusals why some of them must not be built
 * @param bases the files that were left out because they only hold defaults for the others
 */
public record StudyFiles(List<Path> found, Map<Path, Problem> refusals, Set<Path> bases) {
  /** The folder that is meant where none is named. */
  public static final Path DEFAULT = Path.of("studies");

  /** A folder stands for the .yaml and .yml files directly in it, apart from hidden ones. */
  public static StudyFiles find(List<Path> arguments) {
    Map<Path, Path> studies = new LinkedHashMap<>();
    Map<Path, Problem> refusals = new HashMap<>();
    for (Path argument : arguments) {
      List<Path> files = List.of(argument);
      try {
        files = Files.isDirectory(argument) ? studiesIn(argument) : List.of(requireFile(argument));
      } catch (StudyException e) {
        refusals.put(argument, e.problems().get(0));
      }
      for (Path file : files) {
        if (Files.isSymbolicLink(file) && !Files.exists(file)) {
          refusals.put(
              file,
              problem(
                  file,
                  "this is a link to a file that does not exist",
                  "Point the link at the study, or delete it."));
        }
        studies.putIfAbsent(identity(file), file);
      }
    }
    Map<String, Path> byName = new HashMap<>();
    for (Path file : studies.values()) {
      String name = Study.nameOf(file);
      if (refusals.containsKey(file)) {
        continue;
      }
      // Many file systems ignore case, and there two such studies would share a folder.
      Path twin = byName.putIfAbsent(name.toLowerCase(Locale.ROOT), file);
      if (!isUsableName(name)) {
        refusals.put(
            file,
            problem(
                file,
                "'" + name + "' cannot name an output folder",
                "Rename the study file, with no dot at the start or the end of its name."));
      } else if (twin != null) {
        refusals.put(file, sameName(file, twin));
        refusals.putIfAbsent(twin, sameName(twin, file));
      }
    }
    return new StudyFiles(List.copyOf(studies.values()), refusals, Set.of());
  }

  /** The same, without the files that others extend and that are no studies themselves. */
  public StudyFiles withoutBases(List<Path> readable) {
    Set<Path> extended =
        Preview.basesAmong(
            found.stream().filter(file -> !refusals.containsKey(file)).toList(), readable);
    return new StudyFiles(
        found.stream().filter(file -> !extended.contains(file)).toList(),
        refusals,
        extended.stream().map(StudyFiles::identity).collect(Collectors.toSet()));
  }

  /**
   * Whether one of those found is a study, if a broken one, and no mistyped path, folder or data
   * file.
   */
  boolean isStudy(Path file) {
    return !refusals.containsKey(file)
        || (isYaml(file) && Disk.exists(file) && !Files.isDirectory(file));
  }

  static boolean isUsableName(String name) {
    return !name.isBlank()
        && !name.startsWith(".")
        && !name.endsWith(".")
        && !name.equalsIgnoreCase(IndexPage.FILE);
  }

  private static Path requireFile(Path file) {
    if (!Files.isRegularFile(file)) {
      String remedy =
          "Name a study file or a folder of them. `runout init DATA` writes a first study.";
      Path folder = file.resolveSibling("");
      try {
        List<String> names =
            studiesIn(folder).stream().map(study -> study.getFileName().toString()).toList();
        remedy =
            file.equals(DEFAULT)
                ? "Name a study, or write . for all those in this folder."
                : Suggestions.nearest(file.getFileName() + (isYaml(file) ? "" : ".yaml"), names)
                    .map(name -> "Did you mean '" + folder.resolve(name) + "'?")
                    .orElse(remedy);
      } catch (StudyException e) {
        // There is nothing beside it to suggest.
      }
      throw new StudyException(
          Location.of(file.toString()), "there is no such study file or folder", remedy);
    }
    if (file.getFileName().toString().matches("(?i).*\\.(csv|tsv|txt|dat|xlsx?)")) {
      throw new StudyException(
          Location.of(file.toString()),
          "this is a data file, not a study",
          "`runout init " + file + "` writes a study for it.");
    }
    return file;
  }

  private static List<Path> studiesIn(Path folder) {
    List<Path> studies;
    try {
      studies =
          Disk.list(folder).stream()
              .filter(
                  file ->
                      isYaml(file)
                          && !file.getFileName().toString().startsWith(".")
                          && (Files.isRegularFile(file) || !Files.exists(file)))
              .toList();
    } catch (IOException e) {
      throw new StudyException(
          Location.of(folder.toString()),
          "cannot read this folder: " + Disk.reason(e),
          "Check its permissions.");
    }
    if (studies.isEmpty()) {
      throw new StudyException(
          Location.of(folder.toString()),
          "this folder holds no study",
          "A study is a .yaml or .yml file directly in the folder. `runout init DATA` writes one.");
    }
    return studies;
  }

  /** Whether a file is named as studies are. */
  public static boolean isYaml(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".yaml") || name.endsWith(".yml");
  }

  /** The same for every way to name one entry of one folder. */
  static Path identity(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return Files.isDirectory(absolute)
          ? absolute
          : absolute.resolveSibling(".").toRealPath().resolve(absolute.getFileName());
    } catch (IOException e) {
      return absolute.normalize();
    }
  }

  private static Problem sameName(Path file, Path twin) {
    return problem(
        file,
        "this study has the same name as " + twin + ", so both would write to one folder",
        "Rename one of them.");
  }

  private static Problem problem(Path file, String message, String remedy) {
    return new Problem(Location.of(file.toString()), message, remedy);
  }
}
