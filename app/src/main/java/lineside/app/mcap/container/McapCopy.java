package lineside.app.mcap.container;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes an unfinished file of {@link McapWriter} anew, with its summary. */
public final class McapCopy implements McapReader.Visitor {
  private static final int CHUNK_BYTES = 1 << 20;

  private final Medium medium;
  private final List<Channel> channels = new ArrayList<>();
  private @Nullable McapWriter writer;

  private McapCopy(Medium medium) {
    this.medium = medium;
  }

  /** Whether the copy, read back, has all of the file but a last record that is cut off. */
  public static boolean write(Path file, Path copy) throws IOException {
    var found = new Count();
    if (McapReader.read(file, found).damagedBytes() > 0) {
      return false;
    }
    try (Medium medium = Medium.of(copy)) {
      var visitor = new McapCopy(medium);
      if (McapReader.read(file, visitor).damagedBytes() > 0) {
        return false;
      }
      visitor.out().finish();
      medium.sync();
    }
    var kept = new Count();
    return McapReader.read(copy, kept).equals(new McapReader.Condition(true, 0))
        && kept.bytes == found.bytes;
  }

  @Override
  public void channel(Supplier<Channel> channel) {
    channels.add(channel.get());
  }

  @Override
  public void metadata(String name, Map<String, String> values) {
    out().metadata(name, values);
  }

  @Override
  public void attachment(String name, String mediaType, long timeNs, ByteBuffer data) {
    out().attach(name, mediaType, timeNs, McapReader.array(data));
  }

  @Override
  public void message(String topic, long timeNs, ByteBuffer data) {
    out().message(topic, timeNs, McapReader.array(data));
    try {
      if (out().pendingBytes() >= CHUNK_BYTES) {
        out().flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The writer puts all channels before anything else. */
  private McapWriter out() {
    if (writer == null) {
      writer = new McapWriter(medium, channels);
    }
    return writer;
  }

  private static final class Count implements McapReader.Visitor {
    private long bytes;

    @Override
    public void attachment(String name, String mediaType, long timeNs, ByteBuffer data) {
      bytes += data.remaining();
    }

    @Override
    public void message(String topic, long timeNs, ByteBuffer data) {
      bytes += data.remaining();
    }
  }
}
