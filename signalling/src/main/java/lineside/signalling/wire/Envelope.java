package lineside.signalling.wire;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * What carries a packet. TAURO's response has no NID_VIP and no time, so they travel here.
 *
 * <p>The layout is: version (1 byte), packet number (1), sequence (4), time in microseconds (8),
 * NID_VIP (2), packet length (2), the packet, an extension, and the CRC-32 of all before it (4).
 */
record Envelope(
    int packetNumber,
    long sequence,
    double timeS,
    int nidVip,
    ByteBuffer packet,
    ByteBuffer extension) {

  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 18;
  private static final int CRC_BYTES = 4;

  byte[] toBytes() {
    ByteBuffer out =
        ByteBuffer.allocate(HEADER_BYTES + packet.remaining() + extension.remaining() + CRC_BYTES);
    out.put((byte) VERSION).put((byte) packetNumber).putInt((int) sequence);
    out.putLong(Math.round(timeS * 1e6)).putShort((short) nidVip);
    out.putShort((short) packet.remaining()).put(packet.duplicate()).put(extension.duplicate());
    return out.putInt(crc(out.array())).array();
  }

  static Envelope open(byte[] bytes) throws MalformedMessageException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < HEADER_BYTES + CRC_BYTES
        || in.getInt(bytes.length - CRC_BYTES) != crc(bytes)) {
      throw new MalformedMessageException("the checksum is wrong");
    }
    if (in.get() != VERSION) {
      throw new MalformedMessageException("the envelope is not of version " + VERSION);
    }
    int packetNumber = Byte.toUnsignedInt(in.get());
    long sequence = Integer.toUnsignedLong(in.getInt());
    double timeS = in.getLong() / 1e6;
    int nidVip = Short.toUnsignedInt(in.getShort());
    int packetBytes = Short.toUnsignedInt(in.getShort());
    int extensionBytes = in.remaining() - packetBytes - CRC_BYTES;
    if (extensionBytes < 0) {
      throw new MalformedMessageException("the packet is longer than its envelope");
    }
    return new Envelope(
        packetNumber,
        sequence,
        timeS,
        nidVip,
        in.slice(HEADER_BYTES, packetBytes),
        in.slice(HEADER_BYTES + packetBytes, extensionBytes));
  }

  /** Refuses bytes that the packet's reader left over. */
  void requireAllRead() throws MalformedMessageException {
    if (packet.hasRemaining() || extension.hasRemaining()) {
      throw new MalformedMessageException("packet " + packetNumber + " is too long");
    }
  }

  private static int crc(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - CRC_BYTES);
    return (int) crc.getValue();
  }
}
