package lineside.signalling.wire;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;

/** Interface C39 as bytes: the packets of TAURO 13.1.1, each in an envelope. */
public final class C39Wire {
  private static final int REQUEST = 1;
  private static final int REPORT = 2;
  private static final int ACTIVE_CAB = 3;

  /** Q_SDRINIT as table 10 has it; chapters 7 to 9 have the two values the other way round. */
  private static final byte START = 0;

  private static final byte CANCEL = 1;

  /** In the order of their values on the wire. */
  private static final List<RtsaStatus> STATUSES =
      List.of(
          RtsaStatus.AVAILABLE, RtsaStatus.ACTIVE, RtsaStatus.FAILURE, RtsaStatus.NOT_AVAILABLE);

  private static final List<ActiveCab> CABS =
      List.of(ActiveCab.NONE, ActiveCab.CAB_1, ActiveCab.CAB_2);

  private C39Wire() {}

  /** The datagram of a message. A report's envelope carries the report's own time. */
  public static byte[] encode(long sequence, double timeS, C39Message message) {
    boolean large = message instanceof DetectionRequest;
    ByteBuffer packet = ByteBuffer.allocate(large ? 4096 : 64);
    ByteBuffer extension = ByteBuffer.allocate(large ? 10_240 : 0);
    int number = REQUEST;
    int nidVip = 0;
    double stampS = timeS;
    if (message instanceof DetectionRequest request) {
      nidVip = request.nidVip();
      RequestPacket.write(request, packet.put(START), extension);
    } else if (message instanceof DetectionReport report) {
      number = REPORT;
      stampS = report.timeS();
      nidVip = report.response().map(DetectionReport.Response::nidVip).orElse(0);
      packet.put((byte) STATUSES.indexOf(report.status()));
      report.response().ifPresent(response -> write(response, packet));
    } else if (message instanceof ActiveCab cab) {
      number = ACTIVE_CAB;
      packet.put((byte) CABS.indexOf(cab));
    } else {
      packet.put(CANCEL);
    }
    return new Envelope(number, sequence, stampS, nidVip, packet.flip(), extension.flip())
        .toBytes();
  }

  /** The message of a datagram. */
  public static Numbered<C39Message> decode(byte[] datagram) throws MalformedMessageException {
    Envelope envelope = Envelope.open(datagram);
    ByteBuffer packet = envelope.packet();
    try {
      C39Message message =
          switch (envelope.packetNumber()) {
            case REQUEST ->
                Fields.uint8(packet, "Q_SDRINIT", 1) == START
                    ? RequestPacket.read(envelope)
                    : new DetectionCancel();
            case REPORT -> report(envelope);
            case ACTIVE_CAB -> CABS.get(Fields.uint8(packet, "M_ACTIVE_CAB", 2));
            default ->
                throw new MalformedMessageException("C39 has no packet " + envelope.packetNumber());
          };
      envelope.requireAllRead();
      return new Numbered<>(envelope.sequence(), envelope.timeS(), message);
    } catch (BufferUnderflowException e) {
      throw new MalformedMessageException("packet " + envelope.packetNumber() + " is too short");
    }
  }

  private static void write(DetectionReport.Response response, ByteBuffer out) {
    out.putShort((short) response.nidC());
    for (int i = 0; i < response.frames().size(); i++) {
      FrameAspect frame = response.frames().get(i);
      out.putShort((short) frame.nidFrameType()).put((byte) (frame.safe() ? 1 : 0));
      Fields.putVector(out, frame.vector());
      if (i == 0) {
        out.put((byte) (response.frames().size() - 1));
      }
    }
  }

  private static DetectionReport report(Envelope envelope) throws MalformedMessageException {
    ByteBuffer in = envelope.packet();
    RtsaStatus status = STATUSES.get(Fields.uint8(in, "M_PER_RTSA_STATUS", 3));
    if (status != RtsaStatus.ACTIVE) {
      return DetectionReport.idle(envelope.timeS(), status);
    }
    int nidC = Fields.nidC(in);
    List<FrameAspect> frames = new ArrayList<>(List.of(frameAspect(in)));
    for (int more = Fields.uint8(in, "N_FRAME_ITER", 3); more > 0; more--) {
      frames.add(frameAspect(in));
    }
    return DetectionReport.active(
        envelope.timeS(), new DetectionReport.Response(nidC, envelope.nidVip(), frames));
  }

  private static FrameAspect frameAspect(ByteBuffer in) throws MalformedMessageException {
    int type = Fields.uint16(in);
    boolean safe = Fields.uint8(in, "M_DETECTION_CONFIDENCE", 1) == 1;
    return new FrameAspect(type, Fields.vector(in), safe);
  }
}
