package lineside.app.mcap.container;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Writes one indexed MCAP file. All but {@link #flush} and {@link #finish} only gather bytes, and
 * those two may be called again after they have failed: the file always ends with a whole record.
 */
public final class McapWriter {
  /** What the header of each file names as its writer. */
  private static final String LIBRARY = "lineside";

  /** More than the heads of a last chunk and its indexes, the statistics and the footer take. */
  private static final long CLOSING_BYTES = 512;

  private static final long CLOSING_BYTES_PER_CHANNEL = 40;

  private final Medium medium;
  private final Map<String, Integer> channelIds = new HashMap<>();
  private final Map<Integer, Octets> summary = new TreeMap<>();
  private final Map<Integer, Long> counts = new TreeMap<>();
  private final Map<Integer, Integer> records = new HashMap<>();
  private final CRC32 dataCrc = new CRC32();
  private final Octets unwritten = new Octets();
  private final Octets chunk = new Octets();
  private final Map<Integer, Octets> chunkOffsets = new TreeMap<>();
  private long written;
  private long chunkFromNs = Long.MAX_VALUE;
  private long chunkToNs;
  private long fromNs = Long.MAX_VALUE;
  private long toNs;
  private boolean ended;

  /** Starts a file. Its channels stand before the chunks, so that a damaged chunk loses none. */
  public McapWriter(Medium medium, List<Channel> channels) {
    this.medium = medium;
    unwritten.u64(Opcode.MAGIC).record(Opcode.HEADER, new Octets().text("").text(LIBRARY));
    Map<String, Integer> schemaIds = new HashMap<>();
    for (Channel channel : channels) {
      Channel.Schema schema = channel.schema();
      int schemaId = schemaIds.getOrDefault(schema.name(), schemaIds.size() + 1);
      if (schemaIds.put(schema.name(), schemaId) == null) {
        Octets named = new Octets().u16(schemaId).text(schema.name()).text(schema.encoding());
        define(Opcode.SCHEMA, named.sized(new Octets().raw(schema.definition().get())));
      }
      int id = channelIds.size();
      channelIds.put(channel.topic(), id);
      Octets named = new Octets().u16(id).u16(schemaId).text(channel.topic());
      define(Opcode.CHANNEL, named.text(schema.messageEncoding()).texts(Map.of()));
    }
  }

  /** Adds named texts. */
  public void metadata(String name, Map<String, String> values) {
    long start = position();
    unwritten.record(Opcode.METADATA, new Octets().text(name).texts(values));
    index(Opcode.METADATA_INDEX, new Octets().u64(start).u64(position() - start).text(name));
  }

  /** Adds a file. */
  public void attach(String name, String mediaType, long timeNs, byte[] data) {
    long start = position();
    Octets content = new Octets().u64(timeNs).u64(timeNs).text(name).text(mediaType);
    content.u64(data.length).raw(data);
    unwritten.record(Opcode.ATTACHMENT, content.u32(content.crc()));
    Octets place = new Octets().u64(start).u64(position() - start).u64(timeNs).u64(timeNs);
    index(Opcode.ATTACHMENT_INDEX, place.u64(data.length).text(name).text(mediaType));
  }

  /** Adds a message to the open chunk. Its time counts from 1970. */
  public void message(String topic, long timeNs, byte[] data) {
    int id = Objects.requireNonNull(channelIds.get(topic), topic);
    long sequence = counts.merge(id, 1L, Long::sum);
    chunkOffsets.computeIfAbsent(id, key -> new Octets()).u64(timeNs).u64(chunk.size());
    chunk.u8(Opcode.MESSAGE).u64(22L + data.length);
    chunk.u16(id).u32(sequence).u64(timeNs).u64(timeNs).raw(data);
    chunkFromNs = Math.min(chunkFromNs, timeNs);
    chunkToNs = Math.max(chunkToNs, timeNs);
  }

  /** The bytes that wait for {@link #flush}. */
  public int pendingBytes() {
    return unwritten.size() + chunk.size();
  }

  /** A bound on the size of the file if it were finished now. */
  public long finishedBytes() {
    return position()
        + chunk.size()
        + Stream.concat(chunkOffsets.values().stream(), summary.values().stream())
            .mapToLong(Octets::size)
            .sum()
        + CLOSING_BYTES_PER_CHANNEL * channelIds.size()
        + CLOSING_BYTES;
  }

  /** The bytes that have reached the medium. */
  public long writtenBytes() {
    return written;
  }

  /** Ends the open chunk, and writes all that waits. */
  public void flush() throws IOException {
    endChunk();
    medium.append(unwritten.view());
    dataCrc.update(unwritten.view());
    written += unwritten.size();
    unwritten.reset();
  }

  /** Writes the rest, with the summary by which readers seek. No message may follow. */
  public void finish() throws IOException {
    flush();
    if (!ended) {
      ended = true;
      unwritten.record(Opcode.DATA_END, new Octets().u32(dataCrc.getValue()));
      writeSummary();
      flush();
    }
  }

  private void endChunk() {
    if (chunk.size() == 0) {
      return;
    }
    long start = position();
    int size = chunk.size();
    Octets head = new Octets().u64(chunkFromNs).u64(chunkToNs).u64(size).u32(chunk.crc());
    head.text("").u64(size);
    unwritten.u8(Opcode.CHUNK).u64((long) head.size() + size).raw(head).raw(chunk);
    long end = position();
    var indexes = new Octets();
    chunkOffsets.forEach(
        (id, offsets) -> {
          indexes.u16(id).u64(position());
          unwritten.record(Opcode.MESSAGE_INDEX, new Octets().u16(id).sized(offsets));
        });
    Octets place = new Octets().u64(chunkFromNs).u64(chunkToNs).u64(start).u64(end - start);
    index(
        Opcode.CHUNK_INDEX,
        place.sized(indexes).u64(position() - end).text("").u64(size).u64(size));
    fromNs = Math.min(fromNs, chunkFromNs);
    toNs = Math.max(toNs, chunkToNs);
    chunkFromNs = Long.MAX_VALUE;
    chunkToNs = 0;
    chunk.reset();
    chunkOffsets.clear();
  }

  private void writeSummary() {
    index(Opcode.STATISTICS, statistics());
    long start = position();
    var tail = new Octets();
    var offsets = new Octets();
    summary.forEach(
        (opcode, group) -> {
          Octets place = new Octets().u8(opcode).u64(start + tail.size()).u64(group.size());
          offsets.record(Opcode.SUMMARY_OFFSET, place);
          tail.raw(group);
        });
    long offsetsStart = start + tail.size();
    tail.raw(offsets).u8(Opcode.FOOTER).u64(20).u64(start).u64(offsetsStart);
    unwritten.raw(tail).u32(tail.crc()).u64(Opcode.MAGIC);
  }

  private Octets statistics() {
    var byChannel = new Octets();
    counts.forEach((id, count) -> byChannel.u16(id).u64(count));
    return new Octets()
        .u64(counts.values().stream().mapToLong(Long::longValue).sum())
        .u16(records.getOrDefault(Opcode.SCHEMA, 0))
        .u32(records.getOrDefault(Opcode.CHANNEL, 0))
        .u32(records.getOrDefault(Opcode.ATTACHMENT_INDEX, 0))
        .u32(records.getOrDefault(Opcode.METADATA_INDEX, 0))
        .u32(records.getOrDefault(Opcode.CHUNK_INDEX, 0))
        .u64(Math.min(fromNs, toNs))
        .u64(toNs)
        .sized(byChannel);
  }

  private void define(int opcode, Octets content) {
    unwritten.record(opcode, content);
    index(opcode, content);
  }

  private void index(int opcode, Octets content) {
    summary.computeIfAbsent(opcode, key -> new Octets()).record(opcode, content);
    records.merge(opcode, 1, Integer::sum);
  }

  private long position() {
    return written + unwritten.size();
  }
}
