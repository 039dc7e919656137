package lineside.per.internal.rtsa;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lineside.per.Abstention;
import lineside.per.internal.decoding.Verdict;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import lineside.per.internal.rails.RailAligner;
import lineside.per.internal.reading.Findings;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.reading.Safeguard;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * PER, with the states of TAURO table 4. Give it messages, poses and pictures as they come, and ask
 * for a {@link #report} every 50 ms. One thread at a time may use it.
 */
public final class Rtsa {
  /** After these silences, communication with Localization or the converter counts as lost. */
  private static final double POSE_SILENCE_S = 1;

  private static final double CONVERTER_SILENCE_S = 2;

  /** A camera has failed if it gives no picture, or only the same one on the move, this long. */
  private static final double CAMERA_SILENCE_S = 2.5;

  private static final double FROZEN_S = 1;

  /** From this speed on, the ground in a live picture cannot stand still. */
  private static final double MOVING_MPS = 1.5;

  private final Catalogue catalogue;
  private final Map<ActiveCab, RailAligner> aligners = new EnumMap<>(ActiveCab.class);
  private final Networks networks;
  private final Set<Safeguard> without;
  private final PictureChange change = new PictureChange();

  private RtsaStatus status = RtsaStatus.NOT_AVAILABLE;
  private ActiveCab cab = ActiveCab.NONE;
  private @Nullable Target target;
  private Abstention fault = Abstention.NO_PICTURE;
  private Region focus = Findings.NONE.region();
  private double poseS = Double.NEGATIVE_INFINITY;
  private double converterS = Double.NEGATIVE_INFINITY;
  private double pictureS = Double.NEGATIVE_INFINITY;
  private double aliveS = Double.NEGATIVE_INFINITY;
  private double awaitedS;
  private Runnable aligned = () -> {};

  /** Perception with a camera for each cab that has one. The caller closes the networks. */
  public Rtsa(Catalogue catalogue, Map<ActiveCab, CabCamera> cameras, Networks networks) {
    this(catalogue, cameras, networks, Set.of());
  }

  /** The same with some safeguards off, for studies. */
  public Rtsa(
      Catalogue catalogue,
      Map<ActiveCab, CabCamera> cameras,
      Networks networks,
      Set<Safeguard> without) {
    this.catalogue = catalogue;
    this.networks = networks;
    this.without = Set.copyOf(without);
    cameras.forEach(
        (each, it) -> aligners.put(each, new RailAligner(it.camera(), it.behindFrontM())));
  }

  /** Takes a message from the signal converter. */
  public void receive(double timeS, C39Message message) {
    converterS = timeS;
    if (message instanceof ActiveCab active) {
      target = active == cab ? target : null;
      cab = active;
    } else if (message instanceof DetectionCancel) {
      target = null;
    }
    update(timeS);
    if (message instanceof DetectionRequest request
        && (status == RtsaStatus.AVAILABLE || status == RtsaStatus.ACTIVE)) {
      if (target == null || !target.renew(request)) {
        target = new Target(request, catalogue, networks, without);
      }
      awaitedS = status == RtsaStatus.ACTIVE ? awaitedS : timeS;
      status = RtsaStatus.ACTIVE;
    }
  }

  /** Has this called between a picture's alignment and its reading, so that both can be timed. */
  public void onAligned(Runnable listener) {
    aligned = listener;
  }

  /** Takes Localization's cyclic pose, its sign of life. */
  public void locate(Pose pose) {
    poseS = pose.timeS();
  }

  /** Whether pictures are of any use now; if not, they need not even be decoded. */
  public boolean wantsPictures() {
    return status == RtsaStatus.ACTIVE || status == RtsaStatus.FAILURE;
  }

  /**
   * Takes a picture, which stays the caller's. Pictures of the other cab, old ones and those that
   * only repeat the last on the move give nothing.
   *
   * @param pose the train's pose at the picture's own time
   */
  public Optional<Observation> see(ActiveCab from, Picture picture, Pose pose) {
    RailAligner aligner = aligners.get(from);
    double timeS = picture.timeS();
    if (from != cab || aligner == null || !wantsPictures() || timeS <= pictureS) {
      return Optional.empty();
    }
    pictureS = timeS;
    PictureChange.Kind kind = change.compare(picture.luma(), focus);
    boolean moving = Math.abs(pose.speedMps()) >= MOVING_MPS;
    if (kind != PictureChange.Kind.CHANGED && (moving || isFrozen())) {
      return Optional.empty();
    }
    aliveS = timeS;
    if (target == null || status != RtsaStatus.ACTIVE) {
      return Optional.empty();
    }
    Observation seen =
        target.see(picture, pose, aligner, kind == PictureChange.Kind.IDENTICAL, aligned);
    focus = seen.findings().region();
    return Optional.of(seen);
  }

  /** The cyclic packet (8.4.1.1.1). */
  public DetectionReport report(double timeS) {
    update(timeS);
    if (status != RtsaStatus.ACTIVE || target == null) {
      return DetectionReport.idle(timeS, status);
    }
    DetectionRequest request = target.request();
    List<Verdict> verdicts = target.verdicts(timeS);
    List<FrameAspect> frames = new ArrayList<>();
    for (int i = 0; i < verdicts.size(); i++) {
      Verdict verdict = verdicts.get(i);
      frames.add(
          new FrameAspect(
              request.frames().get(i).nidFrameType(), verdict.vector(), verdict.isSafe()));
    }
    return DetectionReport.active(
        timeS, new DetectionReport.Response(request.nidC(), request.nidVip(), frames));
  }

  /** Why the last report holds no safe aspect; empty if it does, or if nothing was asked. */
  public Optional<Abstention> abstention(double timeS) {
    if (status == RtsaStatus.FAILURE) {
      return Optional.of(fault);
    }
    if (status == RtsaStatus.NOT_AVAILABLE && timeS - poseS > POSE_SILENCE_S) {
      return Optional.of(Abstention.NO_POSE);
    }
    return Optional.ofNullable(target).stream()
        .flatMap(it -> it.verdicts(timeS).stream())
        .flatMap(verdict -> verdict.abstention().stream())
        .findFirst();
  }

  private boolean isFrozen() {
    return status == RtsaStatus.FAILURE && fault == Abstention.CAMERA_FROZEN;
  }

  /** Table 4. A request does not survive an interruption; the converter repeats it. */
  private void update(double timeS) {
    boolean connected =
        timeS - poseS <= POSE_SILENCE_S
            && timeS - converterS <= CONVERTER_SILENCE_S
            && aligners.containsKey(cab);
    if (status == RtsaStatus.FAILURE && aliveS < awaitedS) {
      return;
    }
    if (!connected) {
      status = RtsaStatus.NOT_AVAILABLE;
    } else if (status != RtsaStatus.ACTIVE || target == null) {
      status = RtsaStatus.AVAILABLE;
    } else if (timeS - Math.max(pictureS, awaitedS) > CAMERA_SILENCE_S) {
      fail(target, timeS, Abstention.NO_PICTURE);
    } else if (pictureS - Math.max(aliveS, awaitedS) >= FROZEN_S) {
      fail(target, timeS, Abstention.CAMERA_FROZEN);
    }
  }

  private void fail(Target interrupted, double timeS, Abstention reason) {
    status = RtsaStatus.FAILURE;
    fault = reason;
    awaitedS = timeS;
    interrupted.miss(timeS, reason);
  }
}
