package lineside.app.link.perception;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import lineside.per.Abstention;
import lineside.signalling.wire.MalformedMessageException;

/** A payload of the perception link: its kind, a note with its length, and the body. */
@SuppressWarnings("ArrayRecordComponent")
record Payload(int kind, String note, byte[] body) {
  static final int C39 = 39;
  static final int C62 = 62;

  static Payload read(byte[] bytes) throws MalformedMessageException {
    int bodyAt = bytes.length < 2 ? 2 : 2 + Byte.toUnsignedInt(bytes[1]);
    if (bodyAt > bytes.length || (bytes[0] != C39 && bytes[0] != C62)) {
      throw new MalformedMessageException("a payload is neither C39 nor C62");
    }
    return new Payload(
        bytes[0],
        new String(bytes, 2, bodyAt - 2, US_ASCII),
        Arrays.copyOfRange(bytes, bodyAt, bytes.length));
  }

  byte[] toBytes() {
    return ByteBuffer.allocate(2 + note.length() + body.length)
        .put((byte) kind)
        .put((byte) note.length())
        .put(note.getBytes(US_ASCII))
        .put(body)
        .array();
  }

  /**
   * The reason that the note names. It only explains, so one that is not known here is no fault.
   */
  Optional<Abstention> abstention() {
    return Arrays.stream(Abstention.values()).filter(it -> it.name().equals(note)).findFirst();
  }
}
