package lineside.app.live;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import lineside.app.journal.Chain;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.driver.ScriptedDriver;
import lineside.etcs.obu.train.Cab;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.maps.LightSignal;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.GeoPoint;

/**
 * Drives a throwaway chain past a signal of the map, faster than real time. The first authority of
 * the real run then finds its classes loaded, which would else make that cycle late.
 */
final class DryRun {
  private static final double SPEED_MPS = 10;
  private static final double APPROACH_M = 150;
  private static final int CYCLES = 500;
  private static final int CYCLES_PER_FIX = 4;

  private DryRun() {}

  /** Gives the last cycle; empty if the map has no signal with room before it. */
  static Optional<Cycle> rehearse(Setup real, BiConsumer<Chain, Cycle> watcher) {
    return real.map().vips().stream()
        .filter(vip -> vip.signal().isPresent() && vip.position().travelledM() > APPROACH_M / 3)
        .findFirst()
        .flatMap(vip -> approach(real, vip, watcher));
  }

  private static Optional<Cycle> approach(Setup real, Vip vip, BiConsumer<Chain, Cycle> watcher) {
    Route route = Route.toNextSwitch(real.map(), vip.position().directedTrack());
    var driver = new StandIn(new ScriptedDriver(real.train().data()));
    var chain =
        new Chain(
            new Setup(
                real.map(),
                Optional.empty(),
                real.train(),
                Cab.A,
                real.converter(),
                Optional.of(Settings.DEFAULT),
                new ScriptedDriver(real.train().data()).startOfMission()));
    double startM = Math.max(0, vip.position().travelledM() - APPROACH_M);
    Optional<Cycle> last = Optional.empty();
    for (int i = 0; i < CYCLES; i++) {
      double timeS = i * Pipeline.CYCLE_S;
      List<Entry> entries = new ArrayList<>();
      if (i % CYCLES_PER_FIX == 0) {
        entries.add(new Entry.Position(timeS, fix(route, startM + SPEED_MPS * timeS, timeS)));
      }
      last.ifPresent(cycle -> entries.addAll(driver.react(cycle.status(), asksFree(cycle))));
      last.ifPresent(cycle -> entries.add(new Entry.Perceived(report(cycle, timeS))));
      last = Optional.of(chain.step(timeS, entries));
      watcher.accept(chain, last.get());
    }
    return last;
  }

  private static boolean asksFree(Cycle cycle) {
    return cycle.converter().asksTrackAheadFree();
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
    Vip vip = last.converter().target().get();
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
