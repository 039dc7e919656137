package lineside.app.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import lineside.app.live.threads.Inbox;
import lineside.app.pipeline.EventLines;
import lineside.app.pipeline.RunEvent;

/**
 * {@code events.jsonl} of a live run, which goes on from earlier runs. Lines that the disk refuses
 * are kept, within a bound, and written once it has room. The file holds only whole lines.
 */
final class EventLog {
  /** Opens the file for writing. */
  @FunctionalInterface
  interface Opener {
    SeekableByteChannel open() throws IOException;
  }

  /** Hours of running, and a few megabytes. */
  private static final int MOST_LINES = 10_000;

  private final Opener opener;
  private final Inbox<RunEvent> events = new Inbox<>(MOST_LINES);
  private final EventLines lines = new EventLines();
  private final Deque<String> unwritten = new ArrayDeque<>();
  private final AtomicLong lost = new AtomicLong();

  EventLog(Opener opener) {
    this.opener = opener;
  }

  /** The file is opened anew for each write, so a log rotation may move it away. */
  static EventLog at(Path file) {
    return new EventLog(
        () ->
            FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE));
  }

  /** Takes an event from any thread, without waiting. */
  void add(RunEvent event) {
    events.add(event);
  }

  long lost() {
    return lost.get() + events.lost();
  }

  /** Writes what has come. For one thread. */
  void flush() throws IOException {
    events.drain().forEach(event -> unwritten.add(lines.next(event)));
    while (unwritten.size() > MOST_LINES) {
      unwritten.removeFirst();
      lost.incrementAndGet();
    }
    if (unwritten.isEmpty()) {
      return;
    }
    try (SeekableByteChannel file = opener.open()) {
      long size = file.size();
      String text = (endsLine(file) ? "" : "\n") + String.join("", unwritten);
      ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
      try {
        file.position(size);
        while (bytes.hasRemaining()) {
          file.write(bytes);
        }
      } catch (IOException e) {
        file.truncate(size);
        throw e;
      }
      unwritten.clear();
    }
  }

  /** A loss of power can leave half a line. */
  private static boolean endsLine(SeekableByteChannel file) throws IOException {
    ByteBuffer last = ByteBuffer.allocate(1);
    return file.size() == 0 || file.position(file.size() - 1).read(last) < 1 || last.get(0) == '\n';
  }
}
