package lineside.etcs.language;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The virtual ETCS message that the signal converter sends to the on-board: interface C17, TAURO
 * 7.12. Its ETCS data are ordinary balise telegrams.
 *
 * @param timeS T_DATA: when the VIP was crossed or, for infill, when the aspect was seen
 * @param nidC the country or region of the VIP
 * @param nidVip the VIP, in 16 bits
 * @param infill whether it tells of a VIP ahead, and not of one that has just been crossed
 * @param telegrams the user bits of one to eight telegrams, in order of N_PIG
 */
public record VirtualMessage(
    double timeS, int nidC, int nidVip, boolean infill, List<Bits> telegrams) {
  private static final int FORMAT = 1;
  private static final int MAIN = 1;
  private static final int INFILL = 2;
  private static final int HEADER_BYTES = 17;
  private static final int MAX_TELEGRAMS = 8;
  private static final int MAX_TELEGRAM_BITS = 8191;

  /** Checks that everything fits the wire form. */
  public VirtualMessage {
    telegrams = List.copyOf(telegrams);
    if (!Double.isFinite(timeS) || nidC < 0 || nidC > 1023 || nidVip < 0 || nidVip > 0xFFFF) {
      throw new IllegalArgumentException(
          "T_DATA %s, NID_C %s or NID_VIP %s is out of range".formatted(timeS, nidC, nidVip));
    }
    if (telegrams.isEmpty() || telegrams.size() > MAX_TELEGRAMS) {
      throw new IllegalArgumentException("a VIP has 1 to 8 telegrams, not " + telegrams.size());
    }
    for (Bits telegram : telegrams) {
      if (telegram.length() > MAX_TELEGRAM_BITS) {
        throw new IllegalArgumentException(
            "a telegram of " + telegram.length() + " bits is too long");
      }
    }
  }

  /** The wire form, big-endian, as docs/etcs-language.md lays it out. */
  public byte[] toBytes() {
    int length = HEADER_BYTES + Integer.BYTES;
    for (Bits telegram : telegrams) {
      length += Short.BYTES + telegram.toBytes().length;
    }
    ByteBuffer out = ByteBuffer.allocate(length);
    out.put((byte) FORMAT).put((byte) (infill ? INFILL : MAIN)).putShort((short) length);
    out.putDouble(timeS).putShort((short) nidC).putShort((short) nidVip);
    out.put((byte) telegrams.size());
    for (Bits telegram : telegrams) {
      out.putShort((short) telegram.length()).put(telegram.toBytes());
    }
    return out.putInt(checksum(out.array())).array();
  }

  /** Reads the wire form. The telegrams inside are not decoded. */
  public static Decoded<VirtualMessage> decode(byte[] bytes) {
    if (bytes.length < HEADER_BYTES + Integer.BYTES) {
      return Decoded.refused(Refusal.CUT_OFF, "cut off after " + bytes.length + " bytes");
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int format = Byte.toUnsignedInt(in.get());
    int kind = Byte.toUnsignedInt(in.get());
    int length = Short.toUnsignedInt(in.getShort());
    if (format != FORMAT) {
      return Decoded.refused(Refusal.UNKNOWN_FORMAT, "format version " + format + " is not known");
    }
    if (length != bytes.length) {
      return Decoded.refused(
          Refusal.WRONG_MESSAGE_LENGTH,
          "L_MESSAGE is " + length + ", but the message has " + bytes.length + " bytes");
    }
    if (in.getInt(length - Integer.BYTES) != checksum(bytes)) {
      return Decoded.refused(Refusal.DAMAGED, "the checksum does not match");
    }
    if (kind != MAIN && kind != INFILL) {
      return Decoded.refused(Refusal.UNKNOWN_MESSAGE, "NID_MESSAGE " + kind + " is not known");
    }
    return body(in.limit(length - Integer.BYTES), kind == INFILL);
  }

  private static Decoded<VirtualMessage> body(ByteBuffer in, boolean infill) {
    try {
      double timeS = in.getDouble();
      int nidC = Short.toUnsignedInt(in.getShort());
      int nidVip = Short.toUnsignedInt(in.getShort());
      List<Bits> telegrams = new ArrayList<>();
      for (int left = Byte.toUnsignedInt(in.get()); left > 0; left--) {
        int bits = Short.toUnsignedInt(in.getShort());
        byte[] telegram = new byte[(bits + 7) / Byte.SIZE];
        in.get(telegram);
        telegrams.add(Bits.ofBytes(telegram).slice(0, bits));
      }
      return in.hasRemaining()
          ? Decoded.refused(Refusal.WRONG_MESSAGE_LENGTH, "bytes follow the last telegram")
          : Decoded.of(new VirtualMessage(timeS, nidC, nidVip, infill, telegrams));
    } catch (BufferUnderflowException e) {
      return Decoded.refused(Refusal.CUT_OFF, "a telegram reaches past the end of the message");
    } catch (IllegalArgumentException e) {
      return Decoded.refused(Refusal.UNKNOWN_FORMAT, String.valueOf(e.getMessage()));
    }
  }

  private static int checksum(byte[] message) {
    CRC32C crc = new CRC32C();
    crc.update(message, 0, message.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
