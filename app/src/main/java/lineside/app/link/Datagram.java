package lineside.app.link;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The frame of every link: a header, the payload, a signature if there is a key, and a CRC-32.
 *
 * @param session drawn at random when the sender starts; never 0
 * @param sequence counts from 1; 0 marks the answer to a greeting
 * @param clockS the sender's clock
 * @param echoSession the receiver's session, or 0 if the sender has not heard it
 * @param echoClockS the least that the receiver's clock showed when this was sent
 */
@SuppressWarnings("ArrayRecordComponent")
record Datagram(
    int channel,
    long session,
    long sequence,
    double clockS,
    long echoSession,
    double echoClockS,
    byte[] payload) {

  private static final short MAGIC = ('L' << 8) | 'S';
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 45;
  private static final int CRC_BYTES = 4;
  private static final String CONTEXT = "datagram";

  boolean isAnswer() {
    return sequence == 0;
  }

  byte[] toBytes(Optional<Key> key) {
    int signed = HEADER_BYTES + payload.length;
    ByteBuffer out =
        ByteBuffer.allocate(signed + (key.isPresent() ? Key.SIGNATURE_BYTES : 0) + CRC_BYTES);
    out.putShort(MAGIC)
        .put((byte) VERSION)
        .put((byte) channel)
        .put((byte) (key.isPresent() ? 1 : 0));
    out.putLong(session).putLong(sequence).putDouble(clockS);
    out.putLong(echoSession).putDouble(echoClockS).put(payload);
    key.ifPresent(it -> out.put(it.sign(CONTEXT, Arrays.copyOf(out.array(), signed))));
    return out.putInt(crc(out.array())).array();
  }

  /** Reads a datagram that is whole, authentic and meant for this channel. */
  static Datagram open(byte[] bytes, int channel, Optional<Key> key) throws RefusedException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < HEADER_BYTES + CRC_BYTES
        || in.getInt(bytes.length - CRC_BYTES) != crc(bytes)) {
      throw new RefusedException(
          Count.CORRUPT, "a datagram was cut short or had a wrong checksum; see docs/links.md");
    }
    if (in.getShort() != MAGIC || in.get() != VERSION) {
      throw new RefusedException(Count.FOREIGN, "a datagram was not of version " + VERSION);
    }
    int named = Byte.toUnsignedInt(in.get());
    int end = payloadEnd(bytes, in.get(), key);
    if (named != channel) {
      throw new RefusedException(
          Count.FOREIGN,
          "a datagram was for channel " + named + ", not " + channel + "; check the ports");
    }
    var datagram =
        new Datagram(
            channel,
            in.getLong(),
            in.getLong(),
            in.getDouble(),
            in.getLong(),
            in.getDouble(),
            Arrays.copyOfRange(bytes, HEADER_BYTES, end));
    if (datagram.session == 0
        || datagram.sequence < 0
        || (datagram.isAnswer() && (end > HEADER_BYTES || datagram.echoSession == 0))
        || !Double.isFinite(datagram.clockS - datagram.echoClockS)) {
      throw new RefusedException(
          Count.INVALID,
          "a header needs a session other than 0, a sequence from 1 and finite clocks");
    }
    return datagram;
  }

  private static int payloadEnd(byte[] bytes, int signed, Optional<Key> key)
      throws RefusedException {
    int end = bytes.length - CRC_BYTES;
    if (signed != (key.isPresent() ? 1 : 0)) {
      throw new RefusedException(
          Count.UNAUTHENTICATED, "only one end has a key; give both the same key file");
    }
    if (key.isEmpty()) {
      return end;
    }
    int start = end - Key.SIGNATURE_BYTES;
    if (start < HEADER_BYTES
        || !key.get()
            .verifies(
                CONTEXT, Arrays.copyOf(bytes, start), Arrays.copyOfRange(bytes, start, end))) {
      throw new RefusedException(
          Count.UNAUTHENTICATED, "a signature was wrong; give both ends the same key file");
    }
    return start;
  }

  private static int crc(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - CRC_BYTES);
    return (int) crc.getValue();
  }
}
