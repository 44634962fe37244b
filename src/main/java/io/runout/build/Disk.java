package io.runout.build;

import io.runout.study.Location;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * File operations that never follow a symbolic link, since a pull request can put one in the output
 * folder.
 */
public final class Disk {
  /** With pauses that double from 10 ms, this waits for some two and a half seconds. */
  private static final int MOST_TRIES = 9;

  private Disk() {}

  /** A change to the file system. */
  interface Change {
    void make() throws IOException;
  }

  static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  static boolean isFolder(Path path) {
    return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
  }

  static boolean isFile(Path path) {
    return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** Refuses a path where a folder must go, if something else is there. */
  static Path folderOrNothing(Path path) {
    if (exists(path) && !isFolder(path)) {
      throw new StudyException(
          Location.of(path.toString()),
          "Runout needs a folder here, but this is a file or a link",
          "Move it away, or choose another folder with --out.");
    }
    return path;
  }

  static Path makeFolder(Path path) throws IOException {
    return Files.createDirectories(folderOrNothing(path));
  }

  /** A folder's entries in the order of their names. */
  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /**
   * Writes a new file through to the disk, so that a rename never publishes one that is not all
   * there.
   */
  static void create(Path file, byte[] bytes) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(false);
    }
  }

  /** Throws unless a folder has room for a file as large as a font. */
  static void probe(Path folder) throws IOException {
    Path file = Files.createTempFile(folder, "runout", ".probe");
    try {
      Files.write(file, new byte[1 << 20]);
    } finally {
      Files.delete(file);
    }
  }

  static void deleteTree(Path path) throws IOException {
    if (isFolder(path)) {
      for (Path entry : list(path)) {
        deleteTree(entry);
      }
    }
    retry(() -> Files.deleteIfExists(path));
  }

  static void rename(Path from, Path to) throws IOException {
    retry(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /** Windows refuses a change while a virus scanner, an indexer or a preview has the file open. */
  static void retry(Change change) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        change.make();
        return;
      } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
        throw lasting;
      } catch (FileSystemException e) {
        if (tries == MOST_TRIES) {
          throw e;
        }
        Background.pause(5L << tries);
      }
    }
  }

  /** A name beside a file's that nothing has: kept-report.pdf, then kept-2-report.pdf. */
  static Path freeName(Path file) {
    Path free = file.resolveSibling("kept-" + file.getFileName());
    for (int number = 2; exists(free); number++) {
      free = file.resolveSibling("kept-" + number + "-" + file.getFileName());
    }
    return free;
  }

  /** Why an operation failed, in the system's words or in plain ones. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason");
  }

  /** The mistake to report where something could not be written. */
  public static StudyException cannotWrite(Path path, IOException failure) {
    String file = failure instanceof FileSystemException refusal ? refusal.getFile() : null;
    return new StudyException(
        Location.of(Objects.requireNonNullElse(file, path.toString())),
        "cannot write here: " + reason(failure),
        "Check the folder's permissions and the free space, and close any program that has its files open.");
  }
}
