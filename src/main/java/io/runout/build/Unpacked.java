package io.runout.build;

import io.runout.study.Inputs;
import io.runout.study.Location;
import io.runout.study.Problem;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A report's attached inputs, laid out in a temporary folder as they lay around the study. The
 * study sits deep enough in it for every path that climbs, and may read nothing outside it.
 */
final class Unpacked implements AutoCloseable {
  /** Room for a path that climbs higher than its file lies, and comes down again. */
  private static final int SPARE_LEVELS = 8;

  private static final String UNNAMED = "_up";

  private final Path root = Files.createTempDirectory("runout-verify-").toRealPath();
  private final Thread onInterrupt = new Thread(this::removeQuietly);
  private final Map<String, byte[]> files;

  /** The names of the folders from the root down to the study's. */
  private final List<String> levels;

  /** Takes the files by their paths from the study, which {@link Recorded} has checked. */
  Unpacked(Map<String, byte[]> files) throws IOException {
    this.files = files;
    int height = files.keySet().stream().mapToInt(Recorded::height).max().orElse(0);
    this.levels = new ArrayList<>(Collections.nCopies(height + SPARE_LEVELS, UNNAMED));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** Writes the files afresh, and opens the way to them. */
  Inputs open(String study, Location report) throws IOException {
    for (Path entry : Disk.list(root)) {
      Disk.deleteTree(entry);
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      try {
        Path target = folder().resolve(file.getKey()).normalize();
        if (!target.startsWith(root)) {
          throw new IOException("it lies outside the folder");
        }
        Files.createDirectories(target.resolveSibling(".").normalize());
        Files.write(target, file.getValue(), StandardOpenOption.CREATE_NEW);
      } catch (IOException | InvalidPathException e) {
        throw new StudyException(
            report,
            "the input '"
                + file.getKey()
                + "' cannot be unpacked: "
                + (e instanceof IOException refusal
                    ? Disk.reason(refusal)
                    : "its name is not valid here"),
            "Check the free space in the temporary folder, or name the study after the report.");
      }
    }
    return new Inputs(folder().resolve(study), List.of(root));
  }

  /**
   * A study in {@code lots} may reach its neighbour as {@code ../lots/x.csv}, and no report records
   * the names of those folders. This takes them from a path that was sought in vain, and tells
   * whether that is worth another try.
   */
  boolean learnFolders(Inputs tried) {
    for (Path sought : tried.sought()) {
      if (Files.exists(sought) || !sought.startsWith(root)) {
        continue;
      }
      Path within = root.relativize(sought);
      for (String path : files.keySet()) {
        int shared = levels.size() - Recorded.height(path);
        if (within.getNameCount() > shared
            && within
                .subpath(shared, within.getNameCount())
                .equals(Path.of(path.substring(3 * Recorded.height(path))))) {
          for (int level = 0; level < shared; level++) {
            if (levels.get(level).equals(UNNAMED)) {
              levels.set(level, within.getName(level).toString());
            }
          }
          if (!tried.study().path().startsWith(folder())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** A mistake in an attached file, told without the temporary folder. */
  Problem relocated(Problem problem, Location report) {
    Location at = problem.at();
    String file =
        at.file().startsWith(root.toString())
            ? folder().relativize(Path.of(at.file())).toString()
            : at.file();
    return new Problem(
        new Location(report.file() + ", attached " + file, at.line(), at.column()),
        problem.message(),
        "An attached study reads only the attached files. If you have the inputs, name the study after the report.");
  }

  private Path folder() {
    return root.resolve(String.join("/", levels));
  }

  @Override
  public void close() throws IOException {
    Disk.deleteTree(root);
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
  }

  private void removeQuietly() {
    try {
      Disk.deleteTree(root);
    } catch (IOException e) {
      // The program is ending, and has nobody left to tell.
    }
  }
}
