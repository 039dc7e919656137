package lineside.signalling.wire;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import lineside.signalling.c26.C26Message;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c26.ExpectedCancel;
import lineside.signalling.c26.ExpectedRequest;

/**
 * Interface C26 as bytes: the packets of TAURO 13.1.2, each in an envelope. NID_VIP has 16 bits in
 * both, as in the request's table. TAURO gives these packets no numbers; 11 and 12 are ours.
 */
public final class C26Wire {
  private static final int REQUEST = 11;
  private static final int RESPONSE = 12;

  /** Q_ESARINIT as 13.1.2.2 has it; chapter 9 has the two values the other way round. */
  private static final byte START = 0;

  private static final byte CANCEL = 1;

  private C26Wire() {}

  /** The datagram of a message. */
  public static byte[] encode(long sequence, double timeS, C26Message message) {
    ByteBuffer packet = ByteBuffer.allocate(13);
    int nidVip = 0;
    if (message instanceof ExpectedAspect aspect) {
      nidVip = aspect.nidVip();
      packet.putShort((short) nidVip).putInt((int) Math.round(aspect.timeS() * 1000));
      Fields.putVector(packet.put((byte) (aspect.safe() ? 1 : 0)), aspect.vector());
    } else if (message instanceof ExpectedRequest request) {
      nidVip = request.nidVip();
      packet.put(START).putShort((short) nidVip);
    } else {
      packet.put(CANCEL);
    }
    int number = message instanceof ExpectedAspect ? RESPONSE : REQUEST;
    return new Envelope(number, sequence, timeS, nidVip, packet.flip(), ByteBuffer.allocate(0))
        .toBytes();
  }

  /** The message of a datagram. */
  public static Numbered<C26Message> decode(byte[] datagram) throws MalformedMessageException {
    Envelope envelope = Envelope.open(datagram);
    ByteBuffer packet = envelope.packet();
    try {
      C26Message message =
          switch (envelope.packetNumber()) {
            case REQUEST ->
                Fields.uint8(packet, "Q_ESARINIT", 1) == START
                    ? new ExpectedRequest(Fields.uint16(packet))
                    : new ExpectedCancel();
            case RESPONSE -> response(packet, envelope.timeS());
            default ->
                throw new MalformedMessageException("C26 has no packet " + envelope.packetNumber());
          };
      envelope.requireAllRead();
      return new Numbered<>(envelope.sequence(), envelope.timeS(), message);
    } catch (BufferUnderflowException e) {
      throw new MalformedMessageException("packet " + envelope.packetNumber() + " is too short");
    }
  }

  private static ExpectedAspect response(ByteBuffer in, double sentS)
      throws MalformedMessageException {
    int nidVip = Fields.uint16(in);
    // T_DATA wraps after 49 days: it is the instant nearest to the envelope's time.
    long sentMs = Math.round(sentS * 1000);
    int ageMs = (int) sentMs - in.getInt();
    boolean safe = Fields.uint8(in, "M_EXPECTED_CONFIDENCE", 1) == 1;
    return new ExpectedAspect(nidVip, (sentMs - ageMs) / 1000.0, Fields.vector(in), safe);
  }
}
