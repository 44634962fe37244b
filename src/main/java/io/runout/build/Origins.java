package io.runout.build;

import io.runout.study.Study;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Which study file each folder of the output was built from. The records lie apart from the
 * studies' folders, whose bytes depend on no path, and are relative, so that a project can be
 * moved.
 */
final class Origins {
  private final OutputFolder out;
  private final Path base;
  private final Path records;

  Origins(OutputFolder out) throws IOException {
    this.out = out;
    this.base = out.path().toRealPath();
    this.records = out.records("studies");
  }

  /**
   * The study behind a folder, in the form of {@link StudyFiles#identity}, if that is on record.
   */
  Optional<Path> of(String name) throws IOException {
    Path record = records.resolve(name);
    if (!Disk.isFile(record) || !Disk.isFile(out.path().resolve(name).resolve(Manifest.FILE))) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          base.resolve(new String(Files.readAllBytes(record), StandardCharsets.UTF_8)).normalize());
    } catch (InvalidPathException damaged) {
      return Optional.empty();
    }
  }

  void record(Path study) throws IOException {
    String name = Study.nameOf(study);
    Path file = StudyFiles.identity(study);
    if (!of(name).equals(Optional.of(file))) {
      out.publishFile(
          records.resolve(name),
          relative(base, file)
              .toString()
              .replace(File.separatorChar, '/')
              .getBytes(StandardCharsets.UTF_8));
    }
  }

  /** A recorded study as the user would name it. */
  static Path shown(Path study) throws IOException {
    Path here = Path.of("").toRealPath();
    return study.startsWith(here) ? relative(here, study) : study;
  }

  /** No relative path leads to another drive. */
  private static Path relative(Path from, Path to) {
    return Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
  }
}
