package lineside.etcs.obu.internal.monitoring;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.etcs.obu.internal.braking.CeilingMargin;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.internal.braking.TargetCurves;
import lineside.etcs.obu.internal.national.Adhesion;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.monitoring.DisplayedTarget;
import lineside.etcs.obu.monitoring.Monitoring;

/** Works out what the driver is shown in each type of monitoring (3.13.10.3 to 3.13.10.5). */
final class DisplayValues {
  /** T_dispTTI (A.3.1). */
  private static final double SHOW_TIME_TO_INDICATION_S = 14;

  private final Lock permitted = new Lock();
  private final Lock intervention = new Lock();
  private final Lock distance = new Lock();
  private Optional<Target> announced = Optional.empty();

  /** A value that, once locked, does not rise before it has fallen (3.13.10.4.8.1, A.3.10.4). */
  private static final class Lock {
    private boolean locked;
    private double shown = Double.POSITIVE_INFINITY;

    double show(double calculated) {
      if (!locked || calculated < shown) {
        locked = false;
        shown = calculated;
      }
      return shown;
    }
  }

  /** Locks the values because the driver has begun to brake, or frees them for a new target. */
  void lock(boolean locked) {
    permitted.locked = locked;
    intervention.locked = locked;
    distance.locked = locked;
  }

  Display atCeiling(Situation now) {
    lock(false);
    Optional<Approach> first =
        now.approaches().stream()
            .filter(approach -> approach.matters(now.speedMps()))
            .min(Comparator.comparingDouble(approach -> toIndicationM(approach, now)));
    Adhesion.Aid aid = now.plan().model().reducedAdhesion().aid();
    Optional<Approach> shown = first.filter(approach -> aid == Adhesion.Aid.TARGET);
    boolean changed = shown.isPresent() && !shown.map(Approach::target).equals(announced);
    announced = shown.map(Approach::target);
    OptionalDouble remainingM = OptionalDouble.empty();
    OptionalDouble remainingS = OptionalDouble.empty();
    if (first.isPresent()) {
      double metres = Math.max(0, toIndicationM(first.get(), now));
      remainingM = OptionalDouble.of(metres);
      if (aid == Adhesion.Aid.TIME_TO_INDICATION
          && metres < now.speedMps() * SHOW_TIME_TO_INDICATION_S) {
        remainingS = OptionalDouble.of(metres / now.speedMps());
      }
    }
    return new Display(
        now.speedMps(),
        now.ceilingMps(),
        CeilingMargin.SERVICE_BRAKE.above(now.ceilingMps()),
        releaseMps(shown, now),
        shown.map(approach -> displayed(approach, distanceM(approach, now))),
        changed,
        remainingM,
        remainingS);
  }

  Display toTarget(
      Monitoring monitoring, Situation now, Optional<Approach> target, boolean changed) {
    double permittedMps = now.ceilingMps(); // 3.13.10.4.3
    double interventionMps = CeilingMargin.SERVICE_BRAKE.above(now.ceilingMps()); // 3.13.10.4.4
    for (Approach each : now.approaches()) {
      TargetCurves curves = each.curves();
      permittedMps =
          Math.min(
              permittedMps, curves.permittedMps(each.frontM(), now.motion(), now.buildUpShare()));
      double floorMps = each.target().kind().endsAuthority() ? now.releaseMps() : 0;
      double brakingMps = curves.interventionMps(each.frontM(), now.motion(), now.buildUpShare());
      interventionMps = Math.min(interventionMps, Math.max(brakingMps, floorMps));
    }
    return new Display(
        now.speedMps(),
        permitted.show(permittedMps),
        monitoring == Monitoring.RELEASE_SPEED
            ? now.releaseMps()
            : intervention.show(interventionMps),
        releaseMps(target, now),
        target.map(approach -> displayed(approach, distance.show(distanceM(approach, now)))),
        changed,
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  /** 3.13.10.3.8. */
  private static double toIndicationM(Approach approach, Situation now) {
    return approach.target().kind().endsAuthority() && now.speedMps() < now.releaseMps()
        ? now.release().orElseThrow().toStartM()
        : approach.toIndicationM();
  }

  /** 3.13.10.4.6. */
  private static OptionalDouble releaseMps(Optional<Approach> target, Situation now) {
    return now.release().isPresent()
            && target.filter(each -> each.target().kind().endsAuthority()).isPresent()
        ? OptionalDouble.of(now.releaseMps())
        : OptionalDouble.empty();
  }

  /** 3.13.10.4.7 and 3.13.10.4.8. */
  private static double distanceM(Approach approach, Situation now) {
    FrontEnd front = now.front();
    Authority authority = now.input().authority();
    return Math.max(
        0,
        approach.target().kind().endsAuthority()
            ? Math.min(
                authority.endM() - front.estimatedM(), authority.supervisedM() - front.maxSafeM())
            : approach.curves().permittedAtTargetSpeedM(now.buildUpShare()) - front.maxSafeM());
  }

  private static DisplayedTarget displayed(Approach approach, double distanceM) {
    return new DisplayedTarget(approach.target().kind(), approach.target().speedMps(), distanceM);
  }
}
