package lineside.per.internal.rtsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.per.Abstention;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.decoding.Verdict;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rails.RailAligner;
import lineside.per.internal.rails.TrackAhead;
import lineside.per.internal.rails.View;
import lineside.per.internal.reading.Findings;
import lineside.per.internal.reading.Moment;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.reading.Safeguard;
import lineside.per.internal.reading.SignalReader;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.MappedFrame;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;

/** The requested signal: it projects the request into each picture, and has that read. */
final class Target {
  private final Catalogue catalogue;
  private final List<FrameType> types;
  private final SignalReader reader;
  private DetectionRequest request;
  private TrackAhead track;

  Target(DetectionRequest request, Catalogue catalogue, Networks networks, Set<Safeguard> without) {
    this.catalogue = catalogue;
    this.request = request;
    this.track = TrackAhead.of(request);
    this.types =
        request.frames().stream()
            .flatMap(it -> catalogue.byNid(it.nidFrameType()).stream())
            .toList();
    this.reader = new SignalReader(types, networks, without);
  }

  DetectionRequest request() {
    return request;
  }

  /** Takes a request that repeats this one, and keeps what has been seen of the signal. */
  boolean renew(DetectionRequest again) {
    boolean same = again.nidVip() == request.nidVip() && again.frames().equals(request.frames());
    if (same && !again.equals(request)) {
      request = again;
      track = TrackAhead.of(again);
    }
    return same;
  }

  Observation see(
      Picture picture, Pose pose, RailAligner aligner, boolean repeat, Runnable aligned) {
    View view = aligner.align(picture, pose, track);
    aligned.run();
    double distanceM =
        pose.position()
            .horizontalDistanceM(
                request.vertices().isEmpty()
                    ? request.frames().get(0).reference()
                    : request.vertices().get(0));
    List<ExpectedFrame> frames = expected(request.frames(), view);
    Findings findings = Findings.NONE;
    if (frames.size() < request.frames().size()) {
      reader.miss(picture.timeS(), Abstention.OUT_OF_VIEW);
    } else if (isKnown()) {
      findings =
          reader.read(
              picture,
              new Moment(picture.timeS(), distanceM, repeat),
              frames,
              expected(request.surroundings().neighbours(), view));
    }
    return new Observation(picture.timeS(), request.nidVip(), distanceM, view, findings);
  }

  void miss(double timeS, Abstention reason) {
    reader.miss(timeS, reason);
  }

  List<Verdict> verdicts(double timeS) {
    return isKnown()
        ? reader.verdicts(timeS)
        : request.frames().stream()
            .map(frame -> Verdict.doubted(SignalVector.NOT_DETECTED, Abstention.UNKNOWN_FRAME_TYPE))
            .toList();
  }

  private boolean isKnown() {
    return types.size() == request.frames().size();
  }

  /** Of a neighbour only the size matters, so a plain head stands in for an unknown type. */
  private List<ExpectedFrame> expected(List<MappedFrame> mapped, View view) {
    List<ExpectedFrame> frames = new ArrayList<>();
    for (MappedFrame frame : mapped) {
      Optional<FrameType> type =
          catalogue.byNid(frame.nidFrameType()).or(() -> Catalogue.builtIn().byName("three-lamp"));
      view.project(frame.reference())
          .ifPresent(at -> frames.add(ExpectedFrame.of(type.orElseThrow(), frame, at)));
    }
    return frames;
  }
}
