package lineside.app.mcap.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import lineside.files.BadInputException;

/**
 * Reads an MCAP file from its start, without the summary, so that an unfinished one opens too.
 * After damage it goes on at the next sound chunk.
 */
public final class McapReader {
  /** No record of ours is larger, and a larger length is not believed. */
  private static final int MAX_RECORD_BYTES = 256 << 20;

  /** Times, size, CRC, an empty name of the compression, and the size again. */
  private static final int CHUNK_HEAD_BYTES = 40;

  private static final int SEARCH_BYTES = 1 << 16;

  /** Is shown what a file holds, in the file's order. Buffers last only for the call. */
  public interface Visitor {
    /** Named texts. */
    default void metadata(String name, Map<String, String> values) {}

    /** A topic, the first time that it is defined. Its schema is looked at only on demand. */
    default void channel(Supplier<Channel> channel) {}

    /** A file whose CRC holds. */
    default void attachment(String name, String mediaType, long timeNs, ByteBuffer data) {}

    /** A message from a chunk whose CRC holds. */
    default void message(String topic, long timeNs, ByteBuffer data) {}

    /** Whether to stop reading. */
    default boolean hasEnough() {
      return false;
    }
  }

  /**
   * The state of a file.
   *
   * @param finished whether its writer closed it
   * @param damagedBytes how many were passed over, without a last record that is cut off
   */
  public record Condition(boolean finished, long damagedBytes) {}

  private final Path path;
  private final FileChannel file;
  private final long size;
  private final Visitor visitor;
  private final Map<Integer, String> topics = new HashMap<>();
  private final Map<Integer, ByteBuffer> schemas = new HashMap<>();
  private boolean finished;

  private McapReader(Path path, FileChannel file, Visitor visitor) throws IOException {
    this.path = path;
    this.file = file;
    this.size = file.size();
    this.visitor = visitor;
  }

  /** Whether it is a regular file that starts as MCAP does. */
  public static boolean recognises(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(Long.BYTES), new Octets().u64(Opcode.MAGIC).toByteArray());
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  /** Whether a file ends as a closed one does. */
  public static boolean looksFinished(FileChannel file) throws IOException {
    ByteBuffer end = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return file.size() >= 2L * Long.BYTES
        && file.read(end, file.size() - Long.BYTES) == Long.BYTES
        && end.getLong(0) == Opcode.MAGIC;
  }

  /**
   * Reads what can be read.
   *
   * @throws BadInputException if it is no MCAP file, or its chunks are compressed
   */
  public static Condition read(Path path, Visitor visitor) {
    if (!recognises(path)) {
      throw new BadInputException(path, "is not an MCAP file; give a recording of lineside live");
    }
    try (FileChannel file = FileChannel.open(path)) {
      return new McapReader(path, file, visitor).readAll();
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  private Condition readAll() throws IOException {
    long damaged = 0;
    long at = Long.BYTES;
    while (!finished && !visitor.hasEnough() && size - at >= Opcode.PREFIX_BYTES) {
      ByteBuffer prefix = bytes(at, Opcode.PREFIX_BYTES);
      int opcode = Byte.toUnsignedInt(prefix.get());
      long length = prefix.getLong();
      long start = at + Opcode.PREFIX_BYTES;
      boolean fits = length >= 0 && length <= Math.min(size - start, MAX_RECORD_BYTES);
      if (fits && take(opcode, start, (int) length)) {
        at = start + length;
      } else {
        // A damaged file that is all false starts must not be read over and over.
        long next =
            nextChunk(fits && isChunk(bytes(at, SEARCH_BYTES), 0) ? start + length : at + 1);
        damaged += fits || next < size ? next - at : 0;
        at = next;
      }
    }
    return new Condition(finished, damaged);
  }

  /** Whether the record is sound. */
  private boolean take(int opcode, long start, int length) throws IOException {
    try {
      switch (opcode) {
        case Opcode.CHUNK -> {
          return chunk(start, length);
        }
        case Opcode.ATTACHMENT -> {
          return attachment(bytes(start, length));
        }
        case Opcode.METADATA -> metadata(bytes(start, length));
        case Opcode.SCHEMA, Opcode.CHANNEL, Opcode.MESSAGE -> inner(opcode, bytes(start, length));
        case Opcode.FOOTER -> {
          finished = size - start - length == Long.BYTES;
          return finished;
        }
        default -> {
          return opcode >= Opcode.HEADER && opcode <= Opcode.DATA_END;
        }
      }
      return true;
    } catch (BufferUnderflowException e) {
      return false;
    }
  }

  private boolean chunk(long start, int length) throws IOException {
    ByteBuffer head = bytes(start, Math.min(length, 2 * CHUNK_HEAD_BYTES));
    part(head, 3 * Long.BYTES);
    int crc = head.getInt();
    String compression = text(head);
    if (compression.equals("zstd") || compression.equals("lz4")) {
      throw new BadInputException(
          path,
          "has chunks compressed with "
              + compression
              + ", which Lineside does not write; give the file as it was recorded");
    }
    if (!compression.isEmpty() || head.getLong() != length - CHUNK_HEAD_BYTES) {
      return false;
    }
    ByteBuffer records = bytes(start + CHUNK_HEAD_BYTES, length - CHUNK_HEAD_BYTES);
    if (!holds(crc, records.duplicate())) {
      return false;
    }
    while (records.hasRemaining() && !visitor.hasEnough()) {
      inner(records.get(), part(records, records.getLong()));
    }
    return true;
  }

  private void inner(int opcode, ByteBuffer content) {
    if (opcode == Opcode.SCHEMA) {
      schemas.putIfAbsent((int) content.getChar(), content);
    } else if (opcode == Opcode.CHANNEL) {
      int id = content.getChar();
      ByteBuffer schema = schemas.getOrDefault((int) content.getChar(), ByteBuffer.allocate(0));
      String topic = text(content);
      if (topics.putIfAbsent(id, topic) == null) {
        visitor.channel(() -> new Channel(topic, schema(schema, text(content))));
      }
    } else if (opcode == Opcode.MESSAGE) {
      String topic = topics.get((int) content.getChar());
      content.getInt();
      long timeNs = content.getLong();
      content.getLong();
      if (topic != null) {
        visitor.message(topic, timeNs, content.slice());
      }
    }
  }

  private static Channel.Schema schema(ByteBuffer record, String messageEncoding) {
    ByteBuffer content = record.slice().order(ByteOrder.LITTLE_ENDIAN);
    String name = text(content);
    String encoding = text(content);
    byte[] definition = array(part(content, content.getInt()));
    return new Channel.Schema(name, encoding, messageEncoding, () -> definition);
  }

  /** A copy of what a visitor is shown, which outlasts the call. */
  public static byte[] array(ByteBuffer data) {
    byte[] bytes = new byte[data.remaining()];
    data.get(bytes);
    return bytes;
  }

  private boolean attachment(ByteBuffer content) {
    long timeNs = content.getLong();
    content.getLong();
    String name = text(content);
    String mediaType = text(content);
    ByteBuffer data = part(content, content.getLong());
    ByteBuffer covered = content.duplicate().flip();
    boolean sound = holds(content.getInt(), covered);
    if (sound) {
      visitor.attachment(name, mediaType, timeNs, data);
    }
    return sound;
  }

  private void metadata(ByteBuffer content) {
    String name = text(content);
    Map<String, String> values = new HashMap<>();
    for (ByteBuffer pairs = part(content, content.getInt()); pairs.hasRemaining(); ) {
      values.put(text(pairs), text(pairs));
    }
    visitor.metadata(name, values);
  }

  /** Where the next thing that looks like a chunk starts, or else the end of the file. */
  private long nextChunk(long from) throws IOException {
    for (long at = from; at < size; at += SEARCH_BYTES) {
      ByteBuffer window = bytes(at, SEARCH_BYTES + Opcode.PREFIX_BYTES + CHUNK_HEAD_BYTES);
      for (int i = 0; i < Math.min(SEARCH_BYTES, window.limit()); i++) {
        if (isChunk(window, i)) {
          return at + i;
        }
      }
    }
    return size;
  }

  /** An uncompressed chunk gives its size three times. */
  private static boolean isChunk(ByteBuffer window, int at) {
    int head = at + Opcode.PREFIX_BYTES;
    return head + CHUNK_HEAD_BYTES <= window.limit()
        && window.get(at) == Opcode.CHUNK
        && window.getLong(at + 1) == window.getLong(head + 16) + CHUNK_HEAD_BYTES
        && window.getLong(head + 16) == window.getLong(head + 32);
  }

  private ByteBuffer bytes(long at, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(length, size - at));
    int got = 0;
    while (bytes.hasRemaining() && got >= 0) {
      got = file.read(bytes, at + bytes.position());
    }
    return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A CRC of 0 is one that was not computed. */
  private static boolean holds(int expected, ByteBuffer bytes) {
    var crc = new CRC32();
    crc.update(bytes);
    return expected == 0 || expected == (int) crc.getValue();
  }

  private static ByteBuffer part(ByteBuffer whole, long length) {
    if (length < 0 || length > whole.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer part = whole.slice(whole.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    whole.position(whole.position() + (int) length);
    return part;
  }

  private static String text(ByteBuffer content) {
    return StandardCharsets.UTF_8.decode(part(content, content.getInt())).toString();
  }
}
