package lineside.app.live.perception;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import lineside.app.live.health.HealthWatch;
import lineside.app.pipeline.LocalPerception;
import lineside.app.pipeline.Pipeline;
import lineside.per.Abstention;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Observation;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.RtsaStatus;

/** One life of PER, from its start to a crash or the end. It is for one thread. */
public final class PerceptionShift {
  /** A report, and why it holds no safe aspect. */
  record Answer(DetectionReport report, Optional<Abstention> abstention, boolean picturesLate) {}

  /** Is shown each picture that was taken, which lasts only for the call. */
  @FunctionalInterface
  public interface Viewer {
    void picture(ActiveCab cab, Picture picture, Optional<Observation> seen);
  }

  /** Messages wait no longer than this while no picture comes. */
  private static final double WAIT_S = 0.02;

  private final Function<Map<ActiveCab, CabCamera>, Rtsa> maker;
  private final DoubleSupplier clock;
  private final PerceptionPost post;
  private final Map<ActiveCab, Lookout> lookouts;
  private final Viewer viewer;
  private Map<ActiveCab, CabCamera> cameras;
  private LocalPerception perception;
  private double readS = Double.NEGATIVE_INFINITY;
  private double answeredS = Double.NEGATIVE_INFINITY;
  private double takenS;
  private ActiveCab lastCab = ActiveCab.NONE;
  private double activeSinceS;
  private boolean active;
  private boolean late;
  private volatile boolean dismissed;

  PerceptionShift(
      Function<Map<ActiveCab, CabCamera>, Rtsa> maker,
      DoubleSupplier clock,
      PerceptionPost post,
      Map<ActiveCab, Lookout> lookouts,
      Viewer viewer) {
    this.maker = maker;
    this.clock = clock;
    this.post = post;
    this.lookouts = lookouts;
    this.viewer = viewer;
    cameras = Lookout.cameras(lookouts);
    perception = new LocalPerception(maker.apply(cameras));
  }

  /** From now on nothing of this shift is heard, should it ever wake. Any thread may call it. */
  void dismiss() {
    dismissed = true;
  }

  /** Takes the messages and the newest picture, and answers at once, or else once in a cycle. */
  void step() throws InterruptedException {
    ActiveCab cab = lookouts.containsKey(post.cab()) ? post.cab() : anyCab();
    active &= cab == lastCab;
    lastCab = cab;
    Lookout lookout = Objects.requireNonNull(lookouts.get(cab));
    Optional<Eye.Arrival> arrival = lookout.eye.take(WAIT_S);
    if (dismissed) {
      arrival.ifPresent(it -> it.picture().close());
      return;
    }
    if (arrival.isPresent()) {
      try (Picture picture = arrival.get().picture()) {
        Lookout.Verdict verdict = lookout.inspect(picture, post.isMoving());
        refit(cab, lookout);
        post.deliverTo(perception);
        if (verdict != Lookout.Verdict.UNFIT) {
          Optional<Observation> seen = look(cab, arrival.get(), verdict);
          if (!dismissed) {
            viewer.picture(cab, picture, seen);
          }
        }
      }
    } else {
      post.deliverTo(perception);
    }
    if (clock.getAsDouble() - answeredS >= Pipeline.CYCLE_S - WAIT_S / 2) {
      answer();
    }
  }

  /** A camera's size is known only from its pictures, and may change when it reconnects. */
  private void refit(ActiveCab cab, Lookout lookout) {
    if (!lookout.camera().equals(cameras.get(cab))) {
      cameras = Lookout.cameras(lookouts);
      perception = new LocalPerception(maker.apply(cameras));
    }
  }

  private Optional<Observation> look(ActiveCab cab, Eye.Arrival arrival, Lookout.Verdict verdict) {
    Picture picture = arrival.picture();
    double nowS = clock.getAsDouble();
    takenS = nowS;
    boolean counts = active;
    if (counts) {
      post.pictures.await(arrival, activeSinceS, nowS);
    }
    late = !Freshness.holds(picture.timeS(), nowS);
    if (late) {
      post.pictures.late.incrementAndGet();
      return Optional.empty();
    }
    if (!perception.wantsPictures()) {
      return Optional.empty();
    }
    Optional<Observation> seen = perception.see(cab, picture);
    if (seen.isPresent()) {
      readS = verdict == Lookout.Verdict.NEW ? picture.timeS() : readS;
      post.pictures.read.incrementAndGet();
      late = !Freshness.holds(picture.timeS(), clock.getAsDouble());
    }
    answer();
    if (counts) {
      post.pictures.settle(clock.getAsDouble());
    }
    return seen;
  }

  private void answer() {
    answeredS = clock.getAsDouble();
    DetectionReport made = perception.reports(answeredS).get(0);
    DetectionReport report = Freshness.vetted(made, readS);
    late &= answeredS - takenS <= Freshness.MAX_AGE_S + 2 * HealthWatch.SETTLING_S;
    activeSinceS = active ? activeSinceS : answeredS;
    active = report.status() == RtsaStatus.ACTIVE;
    Optional<Abstention> abstention =
        report.equals(made) ? perception.abstention(answeredS) : Optional.of(Abstention.NO_PICTURE);
    if (!dismissed) {
      post.publish(new Answer(report, abstention, late));
    }
    if (!active) {
      post.pictures.settle(answeredS);
    }
  }

  /** With no desk open PER reads nothing, but the page still has a picture to show. */
  private ActiveCab anyCab() {
    return Collections.min(lookouts.keySet());
  }
}
