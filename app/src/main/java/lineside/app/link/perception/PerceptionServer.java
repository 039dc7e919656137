package lineside.app.link.perception;

import java.util.List;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.app.link.LinkStatus;
import lineside.app.link.Received;
import lineside.app.pipeline.PerceptionPort;
import lineside.per.Abstention;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.geo.Pose;
import lineside.signalling.wire.C39Wire;
import lineside.signalling.wire.MalformedMessageException;

/** Serves this box's PER to a {@link RemotePerception}. PER sees only this box's clock. */
public final class PerceptionServer implements AutoCloseable {
  private final Endpoint endpoint;
  private final PerceptionPort perception;
  private long sequence;
  private long caller;
  private double poseS = Double.NEGATIVE_INFINITY;
  private double commandedS = Double.NEGATIVE_INFINITY;

  /** Listens on an endpoint, which it will close. */
  public PerceptionServer(Endpoint endpoint, PerceptionPort perception) {
    this.endpoint = endpoint;
    this.perception = perception;
  }

  /** Gives PER what has come, and sends its reports. Call it every 50 ms, from one thread. */
  public void step(double timeS) {
    for (Received received : endpoint.receive()) {
      try {
        take(received, timeS);
      } catch (MalformedMessageException | IllegalArgumentException e) {
        endpoint.count(Count.INVALID, 1, String.valueOf(e.getMessage()));
      }
    }
    List<DetectionReport> reports = perception.reports(timeS);
    if (reports.isEmpty()) {
      // The other box can then tell a silent PER from a broken link.
      endpoint.send(new byte[0]);
    }
    for (DetectionReport report : reports) {
      String reason = perception.abstention(timeS).map(Abstention::name).orElse("");
      endpoint.send(
          new Payload(Payload.C39, reason, C39Wire.encode(sequence++, timeS, report)).toBytes());
    }
  }

  /** How the link is doing. Any thread may ask. */
  public LinkStatus status() {
    return endpoint.status();
  }

  @Override
  public void close() {
    endpoint.close();
  }

  private void take(Received received, double timeS) throws MalformedMessageException {
    Payload payload = Payload.read(received.payload());
    if (received.session() != caller) {
      if (caller != 0) {
        // What was seen for the converter's former run must not answer this one's request.
        perception.send(timeS, new DetectionCancel());
      }
      caller = received.session();
      commandedS = Double.NEGATIVE_INFINITY;
    }
    if (payload.kind() == Payload.C62) {
      Pose pose = PoseWire.decode(payload.body(), received);
      if (pose.timeS() > poseS) {
        poseS = pose.timeS();
        perception.locate(pose);
      }
      return;
    }
    C39Message message = C39Wire.decode(payload.body()).message();
    if (message instanceof DetectionReport) {
      throw new MalformedMessageException("only PER may send reports");
    }
    if (received.senderClockS() >= commandedS) {
      commandedS = received.senderClockS();
      perception.send(timeS, message);
    }
  }
}
