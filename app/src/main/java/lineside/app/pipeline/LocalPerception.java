package lineside.app.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lineside.per.Abstention;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;
import lineside.signalling.wire.C39Wire;
import lineside.signalling.wire.MalformedMessageException;

/**
 * PER in this process. Messages still go through their wire form, so that it gets the same rounded
 * coordinates as it would in a box of its own.
 */
public final class LocalPerception implements PerceptionPort {
  /** Poses are kept this long for pictures that come late, and carried no further forward. */
  private static final double POSE_SPAN_S = 1;

  private final Rtsa perception;
  private final Deque<Pose> poses = new ArrayDeque<>();
  private long sequence;

  /** Wraps PER. */
  public LocalPerception(Rtsa perception) {
    this.perception = perception;
  }

  /** Whether pictures are of any use now. */
  public boolean wantsPictures() {
    return perception.wantsPictures();
  }

  /** Shows PER a picture, with the pose at the picture's own time. It stays the caller's. */
  public Optional<Observation> see(ActiveCab cab, Picture picture) {
    return poseAt(picture.timeS()).flatMap(pose -> perception.see(cab, picture, pose));
  }

  @Override
  public void send(double timeS, C39Message message) {
    perception.receive(timeS, overTheWire(timeS, message));
  }

  @Override
  public void locate(Pose pose) {
    poses.addFirst(pose);
    while (pose.timeS() - poses.getLast().timeS() > POSE_SPAN_S) {
      poses.removeLast();
    }
    perception.locate(pose);
  }

  @Override
  public List<DetectionReport> reports(double timeS) {
    return List.of((DetectionReport) overTheWire(timeS, perception.report(timeS)));
  }

  @Override
  public Optional<Abstention> abstention(double timeS) {
    return perception.abstention(timeS);
  }

  private Optional<Pose> poseAt(double timeS) {
    return poses.stream()
        .filter(pose -> pose.timeS() <= timeS + 1e-6)
        .findFirst()
        .filter(pose -> timeS - pose.timeS() <= POSE_SPAN_S)
        .map(pose -> carried(pose, timeS));
  }

  private static Pose carried(Pose pose, double timeS) {
    double runM = pose.speedMps() * (timeS - pose.timeS());
    double heading = Math.toRadians(pose.headingDeg());
    var step =
        new Vector3(
            Math.sin(heading), Math.cos(heading), Math.tan(Math.toRadians(pose.pitchDeg())));
    return new Pose(
        timeS,
        new LocalFrame(pose.position()).toGeo(step.times(runM)),
        pose.headingDeg(),
        pose.pitchDeg(),
        pose.rollDeg(),
        pose.speedMps(),
        pose.bounds());
  }

  private C39Message overTheWire(double timeS, C39Message message) {
    try {
      return C39Wire.decode(C39Wire.encode(sequence++, timeS, message)).message();
    } catch (MalformedMessageException e) {
      throw new IllegalStateException("C39 cannot carry " + message, e);
    }
  }
}
