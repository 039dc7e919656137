package lineside.app.link.perception;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.app.link.LinkStatus;
import lineside.app.link.Received;
import lineside.app.pipeline.PerceptionPort;
import lineside.per.Abstention;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.geo.Pose;
import lineside.signalling.wire.C39Wire;
import lineside.signalling.wire.MalformedMessageException;

/**
 * PER in another box, served by a {@link PerceptionServer}. Nothing is resent here: reports and
 * poses are cyclic, and the converter repeats what shows no effect. It is for one thread.
 */
public final class RemotePerception implements PerceptionPort, AutoCloseable {
  private final Endpoint endpoint;
  private long sequence;
  private double reportedS = Double.NEGATIVE_INFINITY;
  private Optional<Abstention> abstention = Optional.empty();

  /** Speaks through an endpoint, which it will close. */
  public RemotePerception(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @Override
  public void send(double timeS, C39Message message) {
    endpoint.send(
        new Payload(Payload.C39, "", C39Wire.encode(sequence++, timeS, message)).toBytes());
  }

  @Override
  public void locate(Pose pose) {
    endpoint.send(new Payload(Payload.C62, "", PoseWire.encode(pose)).toBytes());
  }

  @Override
  public List<DetectionReport> reports(double timeS) {
    List<DetectionReport> reports = new ArrayList<>();
    for (Received received : endpoint.receive()) {
      try {
        if (!received.overtaken()) {
          reports.add(report(received));
        }
      } catch (MalformedMessageException e) {
        endpoint.count(Count.INVALID, 1, String.valueOf(e.getMessage()));
      }
    }
    return reports;
  }

  /** PER's own reason. One that is not heard has none: the converter says that it is missing. */
  @Override
  public Optional<Abstention> abstention(double timeS) {
    return timeS - reportedS > Endpoint.SILENCE_S ? Optional.empty() : abstention;
  }

  /** How the link is doing. Any thread may ask. */
  public LinkStatus status() {
    return endpoint.status();
  }

  @Override
  public void close() {
    endpoint.close();
  }

  private DetectionReport report(Received received) throws MalformedMessageException {
    Payload payload = Payload.read(received.payload());
    if (payload.kind() != Payload.C39
        || !(C39Wire.decode(payload.body()).message() instanceof DetectionReport report)) {
      throw new MalformedMessageException("PER may only send reports");
    }
    reportedS = received.localS(report.timeS());
    abstention = payload.abstention();
    return new DetectionReport(reportedS, report.status(), report.response());
  }
}
