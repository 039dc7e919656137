package lineside.app.mcap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import lineside.app.mcap.container.McapCopy;
import lineside.app.mcap.container.McapReader;
import lineside.app.mcap.container.Medium;
import lineside.files.AtomicFile;

/**
 * Gives an index to the segments that earlier runs did not close, since some readers need one. A
 * segment is only ever replaced by a whole copy, and on any doubt it stays as it is.
 */
record Leftovers(List<Path> segments) implements Runnable {
  /** Takes stock. This must precede the run's first segment, whose lock a look would release. */
  static Leftovers in(Path folder) {
    try {
      return new Leftovers(Shelf.segments(folder, Leftovers::isAbandoned));
    } catch (IOException | UncheckedIOException e) {
      // The recording itself reports a folder that does not work.
      return new Leftovers(List.of());
    }
  }

  @Override
  public void run() {
    for (Path segment : segments) {
      try {
        finish(segment);
      } catch (IOException | RuntimeException e) {
        // As on a full disk. The segment still replays, and the next start tries again.
      }
    }
  }

  /** Another process may record into the same folder. */
  private static boolean isAbandoned(Path segment) {
    if (!Files.isRegularFile(segment)) {
      return false;
    }
    try (FileChannel file =
        FileChannel.open(segment, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      return !McapReader.looksFinished(file) && Medium.claim(file);
    } catch (IOException e) {
      return false;
    }
  }

  private static void finish(Path segment) throws IOException {
    // A run that was killed while it copied has left its draft.
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(
            segment.resolveSibling("."),
            ".????????-????-????-????-????????????." + segment.getFileName())) {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    }
    try (AtomicFile copy = AtomicFile.begin(segment)) {
      // The budget may have deleted it in the meantime.
      if (McapCopy.write(segment, copy.draft()) && Files.exists(segment)) {
        copy.commit();
      }
    }
  }
}
