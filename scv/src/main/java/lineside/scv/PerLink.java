package lineside.scv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.SignalFrame;
import lineside.maps.Vip;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.MappedFrame;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.GeoPoint;
import org.jspecify.annotations.Nullable;

/** The converter's end of C39: it keeps PER on the wanted signal, and sorts out its answers. */
final class PerLink {
  /** Ten cycles without a report, and PER counts as gone; an older report counts as stale. */
  static final double SILENCE_S = 0.5;

  /** A request or cancellation that shows no effect by then is sent again. */
  private static final double RETRY_S = 0.3;

  /** The active cab is repeated as the sign of life that PER watches (table 4, condition 2). */
  private static final double CAB_REPEAT_S = 0.5;

  /** Vertices reach a little behind the train, whose position may be off. */
  private static final double BEHIND_M = 20;

  private static final double BEYOND_M = 150;
  private static final double BEYOND_STEP_M = 10;

  private @Nullable DetectionReport last;
  private @Nullable DetectionRequest request;
  private double requestedS;
  private double commandedS = Double.NEGATIVE_INFINITY;
  private ActiveCab cabSent = ActiveCab.NONE;
  private double cabSentS = Double.NEGATIVE_INFINITY;

  /** The frames of a report that is new, timely and the answer to the active request. */
  Optional<List<FrameAspect>> accept(DetectionReport report, double timeS) {
    if (Math.abs(timeS - report.timeS()) > SILENCE_S
        || (last != null && report.timeS() <= last.timeS())) {
      return Optional.empty();
    }
    last = report;
    return report
        .response()
        .filter(response -> answers(response) && report.timeS() >= requestedS)
        .map(DetectionReport.Response::frames);
  }

  void tellCab(ActiveCab cab, Outbox out) {
    if (cab != cabSent || out.timeS - cabSentS >= CAB_REPEAT_S) {
      out.toPer.add(cab);
      cabSent = cab;
      cabSentS = out.timeS;
    }
  }

  /** Requests the signal if PER can take a request and is not already reading it (9.2.3.3.3). */
  void want(Route route, OnRoute<Vip> target, double trainM, Outbox out) {
    Optional<DetectionReport> report = current(out.timeS);
    boolean ready =
        report
            .filter(it -> it.status() == RtsaStatus.AVAILABLE || it.status() == RtsaStatus.ACTIVE)
            .isPresent();
    boolean obeyed = report.flatMap(DetectionReport::response).filter(this::answers).isPresent();
    if (ready && (request == null || (!obeyed && out.timeS - commandedS >= RETRY_S))) {
      requestedS = request == null ? out.timeS : requestedS;
      request = requestFor(route, target, trainM);
      commandedS = out.timeS;
      out.toPer.add(request);
    }
  }

  /** Cancels the request, if there is one or PER thinks so (9.2.3.3.5, 9.2.3.7.1). */
  void cancel(Outbox out) {
    boolean lingers =
        current(out.timeS).flatMap(DetectionReport::response).isPresent()
            && out.timeS - commandedS >= RETRY_S;
    if (request != null || lingers) {
      request = null;
      commandedS = out.timeS;
      out.toPer.add(new DetectionCancel());
    }
  }

  private Optional<DetectionReport> current(double timeS) {
    return Optional.ofNullable(last).filter(report -> timeS - report.timeS() <= SILENCE_S);
  }

  /** The response repeats the request's static data so that this can be checked (7.9.1.1.3). */
  private boolean answers(DetectionReport.Response response) {
    return request != null
        && response.nidC() == request.nidC()
        && response.nidVip() == request.nidVip()
        && response.frames().stream()
            .map(FrameAspect::nidFrameType)
            .toList()
            .equals(request.frames().stream().map(MappedFrame::nidFrameType).toList());
  }

  private static DetectionRequest requestFor(Route route, OnRoute<Vip> target, double trainM) {
    Vip vip = target.item();
    List<GeoPoint> beyond = new ArrayList<>();
    double endM = Math.min(route.lengthM(), target.distanceM() + BEYOND_M);
    for (double atM = target.distanceM() + BEYOND_STEP_M; atM <= endM; atM += BEYOND_STEP_M) {
      beyond.add(route.pointAt(atM));
    }
    return new DetectionRequest(
        vip.nidC(),
        vip.nidVip(),
        vip.signal().orElseThrow().frames().stream().map(SignalFrame::mapped).toList(),
        route.verticesBack(target.distanceM(), trainM - BEHIND_M),
        new DetectionRequest.Surroundings(
            vip.position().track().properties().gaugeM(),
            beyond,
            route.neighboursOf(target).stream()
                .limit(DetectionRequest.MAX_POINTS)
                .map(neighbour -> neighbour.frame().mapped())
                .toList()));
  }
}
