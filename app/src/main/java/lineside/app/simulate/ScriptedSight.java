package lineside.app.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.world.World;
import lineside.maps.OnRoute;
import lineside.maps.Vip;
import lineside.per.Abstention;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Aspect;
import org.jspecify.annotations.Nullable;

/**
 * A PER that reads the truth. Like the real one it needs time to call an aspect safe, and loses the
 * signal in the last metres.
 */
final class ScriptedSight implements Sight, PerceptionPort {
  private static final double EVIDENCE_S = 0.6;
  private static final double BLIND_M = 12;

  private final World world;
  private @Nullable DetectionRequest request;
  private @Nullable OnRoute<Vip> target;
  private SignalVector seen = SignalVector.NOT_DETECTED;
  private double seenSinceS;

  ScriptedSight(World world) {
    this.world = world;
  }

  @Override
  public PerceptionPort port() {
    return this;
  }

  @Override
  public void send(double timeS, C39Message message) {
    if (message instanceof DetectionRequest next) {
      seen =
          request != null && request.nidVip() == next.nidVip() ? seen : SignalVector.NOT_DETECTED;
      request = next;
    } else if (message instanceof DetectionCancel) {
      request = null;
    }
  }

  @Override
  public void locate(Pose pose) {}

  @Override
  public void look() {
    target = null;
    for (OnRoute<Vip> vip : world.itinerary().route().vips()) {
      if (request != null
          && vip.item().nidVip() == request.nidVip()
          && vip.distanceM() - world.motion().distanceM() > BLIND_M
          && !world.has(Fault.CAMERA_COVERED)
          && !world.has(Fault.CAMERA_FROZEN)) {
        target = vip;
      }
    }
    SignalVector now =
        target == null
            ? SignalVector.NOT_DETECTED
            : world.interlocking().aspect(target.item().id());
    if (!now.equals(seen)) {
      seen = now;
      seenSinceS = world.timeS();
    }
  }

  @Override
  public boolean sees(String signal) {
    return target != null && target.item().id().equals(signal);
  }

  @Override
  public List<DetectionReport> reports(double timeS) {
    if (request == null) {
      return List.of(DetectionReport.idle(timeS, RtsaStatus.AVAILABLE));
    }
    List<FrameAspect> frames = new ArrayList<>();
    for (int i = 0; i < request.frames().size(); i++) {
      Optional<Aspect> part =
          target == null || !seen.isComplete()
              ? Optional.empty()
              : target.item().frames().get(i).type().partOf(seen);
      frames.add(
          new FrameAspect(
              request.frames().get(i).nidFrameType(),
              part.map(Aspect::vector).orElse(SignalVector.NOT_DETECTED),
              part.isPresent() && timeS - seenSinceS >= EVIDENCE_S));
    }
    return List.of(
        DetectionReport.active(
            timeS, new DetectionReport.Response(request.nidC(), request.nidVip(), frames)));
  }

  @Override
  public Optional<Abstention> abstention(double timeS) {
    return seen.equals(SignalVector.DARK) ? Optional.of(Abstention.NO_LAMP) : Optional.empty();
  }

  @Override
  public void close() {}
}
