package lineside.app.live;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import lineside.files.BadInputException;

/** The folder of a live run, which no second run may write to at the same time. */
final class OutputFolder implements AutoCloseable {
  private final Path path;
  private final FileChannel lock;

  private OutputFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes the folder and takes it. The system gives it up when the process ends in any way. */
  static OutputFolder claim(Path path) {
    try {
      Files.createDirectories(path);
      var folder =
          new OutputFolder(
              path,
              FileChannel.open(
                  path.resolve(".live.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      if (!folder.tryLock()) {
        folder.close();
        throw new BadInputException(
            path, "another live run writes to this folder; stop it, or give another out");
      }
      return folder;
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  Path path() {
    return path;
  }

  void remove(String name) {
    try {
      Files.deleteIfExists(path.resolve(name));
    } catch (IOException e) {
      throw new BadInputException(path.resolve(name), e);
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }
}
