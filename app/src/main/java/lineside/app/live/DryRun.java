package lineside.app.live;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.app.journal.Setup;
import lineside.app.live.config.StandIn;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.pipeline.Pipeline;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.train.Cab;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.maps.LightSignal;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;

/**
 * Drives a throwaway chain past a signal of the map, faster than real time. The first authority of
 * the real run then finds its classes loaded, which would else make that cycle late.
 */
final class DryRun implements PerceptionPort {
  private static final double SPEED_MPS = 10;
  private static final double APPROACH_M = 150;
  private static final int CYCLES = 500;
  private static final int CYCLES_PER_FIX = 4;

  private final Box box;
  private final ChainWork work;
  private double nowS;

  private DryRun(Setup real) {
    var driver = new ScriptedDriver(real.train().data());
    var setup =
        new Setup(
            real.map(),
            Optional.empty(),
            real.train(),
            Cab.A,
            real.converter(),
            Optional.of(Settings.DEFAULT),
            driver.startOfMission());
    // Its events are never flushed, so no file is opened.
    box = new Box(() -> nowS, EventLog.at(Path.of("")));
    work = new ChainWork(box, setup, this, () -> "");
    work.answerBy(new StandIn(driver));
    work.listen((entries, cycle) -> work.screen());
  }

  /** Gives the last cycle; empty if the map has no signal with room before it. */
  static Optional<Cycle> rehearse(Setup real) {
    return real.map().vips().stream()
        .filter(vip -> vip.signal().isPresent() && vip.position().travelledM() > APPROACH_M / 3)
        .findFirst()
        .flatMap(
            vip ->
                new DryRun(real)
                    .approach(Route.toNextSwitch(real.map(), vip.position().directedTrack()), vip));
  }

  private Optional<Cycle> approach(Route route, Vip vip) {
    double startM = Math.max(0, vip.position().travelledM() - APPROACH_M);
    for (int i = 0; i < CYCLES; i++) {
      nowS = i * Pipeline.CYCLE_S;
      if (i % CYCLES_PER_FIX == 0) {
        work.fix(nowS, fix(route, startM + SPEED_MPS * nowS, nowS));
      }
      box.beat(work);
    }
    return work.last();
  }

  @Override
  public void send(double timeS, C39Message message) {}

  @Override
  public void locate(Pose pose) {}

  @Override
  public List<DetectionReport> reports(double timeS) {
    return work.last().map(last -> report(last, timeS)).stream().toList();
  }

  private static Fix fix(Route route, double atM, double timeS) {
    GeoPoint point = route.pointAt(atM);
    return new Fix(
        Instant.EPOCH.plusMillis(Math.round(1000 * timeS)),
        point.latitudeDeg(),
        point.longitudeDeg(),
        OptionalDouble.empty(),
        OptionalDouble.of(SPEED_MPS),
        OptionalDouble.of(route.headingDegAt(atM)),
        OptionalDouble.empty(),
        OptionalDouble.of(0.3),
        FixQuality.DIFFERENTIAL);
  }

  /** What a PER would say of a target that shows its least restrictive aspect. */
  private static DetectionReport report(Cycle last, double timeS) {
    if (last.converter().target().isEmpty()) {
      return DetectionReport.idle(timeS, RtsaStatus.AVAILABLE);
    }
    Vip vip = Vip.of(last.converter().target().get());
    LightSignal signal = vip.signal().orElseThrow();
    SignalVector shown =
        signal.aspects().stream()
            .reduce(SignalVector.STOP, (a, b) -> AspectMeaning.allowsMore(b, a) ? b : a);
    List<FrameAspect> frames =
        signal.frames().stream()
            .map(frame -> new FrameAspect(frame.type().nidFrameType(), shown, true))
            .toList();
    return DetectionReport.active(
        timeS, new DetectionReport.Response(vip.nidC(), vip.nidVip(), frames));
  }
}
