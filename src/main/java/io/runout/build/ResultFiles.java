package io.runout.build;

import io.runout.report.export.Exports;
import io.runout.report.export.ResultsJson;
import io.runout.report.export.SavedResults;
import io.runout.study.Location;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads results that were built earlier. */
public final class ResultFiles {
  private ResultFiles() {}

  /** Whether a path is a results file, or the folder of one study. */
  public static boolean isOneStudy(Path path) {
    return !Files.isDirectory(path) || Files.isRegularFile(path.resolve(ResultsJson.FILE));
  }

  /** The results in a file or a study's folder. */
  public static SavedResults read(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve(ResultsJson.FILE) : path;
    String remedy =
        "Name a results.json that Runout wrote, a study's output folder, or a whole output folder.";
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new StudyException(
          Location.of(file.toString()), "cannot read this: " + Disk.reason(e), remedy);
    }
    try {
      return SavedResults.read(bytes);
    } catch (IOException e) {
      throw new StudyException(
          Location.of(file.toString()),
          "this is not a results file that this version can read",
          remedy);
    }
  }

  /** The folders, at or directly in a path, whose results are older than an attempt that failed. */
  public static List<Path> outdated(Path path) throws IOException {
    List<Path> folders =
        !Files.isDirectory(path)
            ? List.of(path.resolveSibling(".").normalize())
            : isOneStudy(path) ? List.of(path) : List.copyOf(folders(path).values());
    return folders.stream()
        .filter(folder -> Manifest.read(folder).filter(Manifest::failed).isPresent())
        .toList();
  }

  /** The entries of an output folder by name, with a series as its lots: {@code x/A17}. */
  private static Map<String, Path> folders(Path out) throws IOException {
    Map<String, Path> folders = new TreeMap<>();
    for (Path folder : Disk.list(out)) {
      String name = folder.getFileName().toString();
      // A copy, such as a CI server's artifact, may lack the manifests.
      if (!isOneStudy(folder) && Files.isRegularFile(folder.resolve(Exports.SUMMARY))) {
        Disk.list(folder).forEach(lot -> folders.put(name + "/" + lot.getFileName(), lot));
      }
      folders.put(name, folder);
    }
    return folders;
  }

  /** The results of each study and each lot in an output folder, by name. */
  public static Map<String, SavedResults> readAll(Path out) throws IOException {
    Map<String, SavedResults> studies = new TreeMap<>();
    folders(out)
        .forEach(
            (name, folder) -> {
              if (Files.isRegularFile(folder.resolve(ResultsJson.FILE))) {
                studies.put(name, read(folder));
              }
            });
    if (studies.isEmpty()) {
      throw new StudyException(
          Location.of(out.toString()),
          "this folder holds no results",
          "Name a folder that `runout build` wrote to.");
    }
    return studies;
  }
}
