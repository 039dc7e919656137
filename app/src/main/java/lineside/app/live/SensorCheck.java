package lineside.app.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import lineside.app.link.Key;
import lineside.app.live.config.ChainConfig;
import lineside.app.live.config.PerceptionConfig;
import lineside.app.live.perception.Eye;
import lineside.app.live.perception.Freshness;
import lineside.app.live.perception.Lookout;
import lineside.app.live.threads.Threads;
import lineside.app.sensors.GnssCount;
import lineside.app.sensors.GnssReceiver;
import lineside.app.sensors.RunClock;
import lineside.localization.Fix;
import lineside.localization.Whereabouts;
import lineside.maps.DigitalMap;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.sensing.SourceStatus;
import lineside.per.internal.video.live.CameraCount;
import lineside.per.internal.video.live.LiveCamera;

/** Tries a camera or a receiver for a moment, as {@code live} would use it. */
record SensorCheck(Checklist list, RunClock clock, double patienceS) {
  private static final double WATCH_S = 1.5;
  private static final double GLANCE_S = 0.05;

  /** Slower pictures are stale before the next one comes. */
  private static final double LEAST_PICTURES_PER_S = 4;

  void camera(PerceptionConfig.Cabin cabin) {
    String name = cabin.component();
    try (LiveCamera camera = cabin.start(clock, clock.nowS())) {
      var lookout =
          new Lookout(name, new Sensors.CameraEye(camera), cabin.calibration(), cabin.camera());
      List<Double> agesS = new ArrayList<>();
      int changed = 0;
      double untilS = clock.nowS() + patienceS;
      double firstS = Double.NaN;
      double lastS = Double.NaN;
      while (clock.nowS() < untilS && !(lastS - firstS >= WATCH_S)) {
        Optional<Eye.Arrival> arrival = lookout.eye.take(GLANCE_S);
        if (arrival.isEmpty()) {
          continue;
        }
        try (Picture picture = arrival.get().picture()) {
          agesS.add(clock.nowS() - picture.timeS());
          lastS = picture.timeS();
          firstS = Double.isNaN(firstS) ? lastS : firstS;
          Lookout.Verdict verdict = lookout.inspect(picture, false);
          if (verdict == Lookout.Verdict.UNFIT) {
            list.mend(name, lookout.misfit());
            return;
          }
          changed += verdict == Lookout.Verdict.NEW ? 1 : 0;
        }
      }
      judge(name, lookout, camera.status(), agesS, changed);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void judge(
      String name,
      Lookout lookout,
      SourceStatus<CameraCount> status,
      List<Double> agesS,
      int changed) {
    if (agesS.size() < 2) {
      list.mend(
          name,
          status.state() == SourceStatus.State.RECEIVING
              ? status.source() + ": only one picture came"
              : status.summary());
      return;
    }
    Lens lens = lookout.camera().camera().lens();
    double ageS = Collections.min(agesS);
    String facts =
        String.format(
            Locale.ROOT,
            "%s: %dx%d, %.1f pictures a second",
            status.source(),
            lens.width(),
            lens.height(),
            status.ratePerS());
    if (status.ratePerS() < LEAST_PICTURES_PER_S) {
      list.mend(name, facts + "; set the camera to 10 or more");
    } else if (ageS > Freshness.MAX_AGE_S) {
      list.mend(
          name, facts + ", but too old to use once decoded; choose a smaller size or a lower rate");
    } else if (changed < 2) {
      list.note(name, facts + ", all the same; if the camera is not frozen, raise its bit rate");
    } else {
      list.ok(name, facts);
    }
  }

  void gnss(ChainConfig chain, Optional<Key> key) {
    List<Fix> fixes = new CopyOnWriteArrayList<>();
    try (GnssReceiver receiver =
        chain
            .gnss()
            .start(clock, key, Optional.empty(), clock.nowS(), (timeS, fix) -> fixes.add(fix))) {
      await(() -> fixes.size() >= 2);
      SourceStatus<GnssCount> status = receiver.status();
      DigitalMap map = chain.setup().map();
      List<Fix> seen = List.copyOf(fixes);
      if (seen.size() < 2) {
        list.mend("gnss", status.summary());
      } else if (seen.get(1).secondsSince(seen.get(0).time()) > ChainWork.GNSS_SILENCE_S) {
        list.mend("gnss", status.summary() + "; set the receiver to a fix every second, or more");
      } else if (!Whereabouts.overlap(map, seen)) {
        list.mend("gnss", Whereabouts.apart(map, seen));
      } else {
        list.ok(
            "gnss",
            String.format(
                Locale.ROOT,
                "%s: a fix every %.1f s, on the map, to %.1f m",
                status.source(),
                seen.get(1).secondsSince(seen.get(0).time()),
                seen.get(1).errorM()));
      }
    }
  }

  /** Waits for a condition, within the patience. */
  boolean await(BooleanSupplier condition) {
    double untilS = clock.nowS() + patienceS;
    while (!condition.getAsBoolean()) {
      if (clock.nowS() >= untilS) {
        return false;
      }
      Threads.pause(GLANCE_S);
    }
    return true;
  }
}
