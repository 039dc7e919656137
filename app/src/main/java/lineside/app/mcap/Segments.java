package lineside.app.mcap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import lineside.app.mcap.container.Channel;
import lineside.app.mcap.container.McapWriter;
import lineside.app.mcap.container.Medium;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;

/** The files of one live run, written one after the other. It is for one thread. */
final class Segments {
  /** Opens a new file. */
  interface Disk {
    Medium create(Path file) throws IOException;
  }

  /** The budget holds at least so many, so that deleting one leaves most of the recording. */
  private static final int PER_BUDGET = 8;

  /** Schemas, channels and a first chunk. */
  private static final long LEAST_BYTES = 32_000;

  private record Open(Path path, Medium medium, McapWriter writer, double startS) {}

  private final RecordingOptions options;
  private final Disk disk;
  private final Attachments attachments;
  private final List<Channel> channels;
  private final Scribe scribe;
  private final String id = UUID.randomUUID().toString();
  private @Nullable Shelf shelf;
  private @Nullable Path run;
  private @Nullable Open open;
  private long number;
  private long closedBytes;

  Segments(
      RecordingOptions options,
      Disk disk,
      Attachments attachments,
      List<Channel> channels,
      Scribe scribe) {
    this.options = options;
    this.disk = disk;
    this.attachments = attachments;
    this.channels = channels;
    this.scribe = scribe;
    long leastBytes = PER_BUDGET * (2 * attachments.bytes() + LEAST_BYTES);
    if (options.budgetBytes() < leastBytes) {
      throw new BadInputException(
          options.folder(),
          "the disk budget is too small, as every segment holds the map; give it at least %d MB"
              .formatted(leastBytes / 1_000_000 + 1));
    }
  }

  /** The number of the segment that was opened last. */
  long number() {
    return number;
  }

  long writtenBytes() {
    return closedBytes + (open == null ? 0 : open.writer().writtenBytes());
  }

  /** Whether the open segment has its length. A large map makes it longer, to fill at most half. */
  boolean isComplete(double timeS) {
    if (open == null) {
      return false;
    }
    long bytes = open.writer().writtenBytes() + open.writer().pendingBytes();
    return bytes >= options.budgetBytes() / PER_BUDGET
        || (timeS - open.startS() >= options.segmentS() && bytes >= 2 * attachments.bytes());
  }

  /** The open segment, or else a new one that starts at this time. */
  McapWriter writer(double timeS) throws IOException {
    if (open == null) {
      if (shelf == null) {
        shelf = new Shelf(options.folder(), options.budgetBytes());
        shelf.makeRoom(0);
      }
      if (run == null) {
        run = shelf.newRun(scribe.instant(timeS));
      }
      Path path = Shelf.segment(Files.createDirectories(run), number + 1);
      Medium medium = disk.create(path);
      var writer = new McapWriter(medium, channels);
      new Label(id, ++number, scribe.instant(0)).write(writer);
      attachments.write(writer, scribe.nanos(timeS));
      open = new Open(path, medium, writer, timeS);
    }
    return open.writer();
  }

  /** Puts what waits on the disk for good. After a failure it still waits. */
  void flush() throws IOException {
    if (open != null && shelf != null && open.writer().pendingBytes() > 0) {
      shelf.makeRoom(open.writer().finishedBytes());
      open.writer().flush();
      open.medium().sync();
      if (Files.notExists(open.path())) {
        throw new NoSuchFileException(
            open.path().toString(), null, "was removed while it was written");
      }
    }
  }

  /** Ends the open segment with its summary. */
  void finish() throws IOException {
    if (open != null) {
      open.writer().finish();
      open.medium().sync();
      leave();
    }
  }

  /** Leaves the open segment as it is on the disk. */
  void leave() throws IOException {
    Open left = open;
    open = null;
    if (left == null || shelf == null) {
      return;
    }
    long bytes = left.writer().writtenBytes();
    closedBytes += bytes;
    if (bytes > 0) {
      shelf.add(left.path(), bytes);
    } else {
      Files.deleteIfExists(left.path());
    }
    left.medium().close();
  }
}
