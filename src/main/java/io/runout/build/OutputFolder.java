package io.runout.build;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The output folder, held under its lock. */
final class OutputFolder implements Closeable {
  /** The folder for Runout's own records. */
  static final String RECORDS = ".runout";

  private final Path out;
  private final Path staged;
  private final FolderLock lock;
  private final Consumer<String> notices;

  private OutputFolder(Path out, FolderLock lock, Consumer<String> notices) {
    this.out = out;
    this.staged = out.resolve(RECORDS).resolve("new");
    this.lock = lock;
    this.notices = notices;
  }

  /** Waits for the folder's lock, and clears up after any build that was cut short. */
  static OutputFolder open(Path out, Consumer<String> notices) throws IOException {
    if (!Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    FolderLock lock =
        FolderLock.acquire(
            Disk.makeFolder(out.resolve(RECORDS)),
            () -> notices.accept("waiting for another build in " + out));
    OutputFolder folder = new OutputFolder(out, lock, notices);
    try {
      folder.recover();
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  private void recover() throws IOException {
    Path moved = Disk.folderOrNothing(out.resolve(RECORDS).resolve("old"));
    if (Disk.exists(moved)) {
      for (Path old : Disk.list(moved)) {
        folderOf(Disk.folderOrNothing(old).getFileName().toString()).takeBack(old);
      }
    }
    for (Path unfinished : Disk.list(Disk.makeFolder(staged))) {
      Disk.deleteTree(unfinished);
    }
  }

  Path path() {
    return out;
  }

  StudyFolder folderOf(String study) {
    return new StudyFolder(out.resolve(study), study, notices);
  }

  /** The folder for one kind of record, which holds a file for each study. */
  Path records(String kind) throws IOException {
    return Disk.makeFolder(out.resolve(RECORDS).resolve(kind));
  }

  /** Replaces one file outside the studies' folders. */
  void publishFile(Path file, byte[] bytes) throws IOException {
    Path fresh = staged.resolve(file.getFileName());
    try {
      Disk.create(fresh, bytes);
      Disk.rename(fresh, file);
    } finally {
      Files.deleteIfExists(fresh);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
