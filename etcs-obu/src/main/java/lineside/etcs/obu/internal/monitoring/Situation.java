package lineside.etcs.obu.internal.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.internal.braking.Limits;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.TargetCurves;
import lineside.etcs.obu.monitoring.Monitoring;

/** The train against all its limits, in one cycle. It holds no memory of earlier ones. */
record Situation(
    MonitoringInput input,
    Plan plan,
    double buildUpShare,
    double ceilingMps,
    List<Approach> approaches,
    Optional<Release> release) {

  static Situation of(MonitoringInput input, Plan plan, double buildUpShare) {
    FrontEnd front = input.state().front();
    List<TargetCurves> targets = plan.supervised(front);
    List<Approach> approaches = new ArrayList<>(targets.size());
    for (TargetCurves curves : targets) {
      Limits limits = curves.limits(input.state().motion(), buildUpShare);
      approaches.add(new Approach(curves, limits, front.against(curves)));
    }
    return new Situation(
        input,
        plan,
        buildUpShare,
        plan.profile().lowestMps(front.minSafeM(), front.maxSafeM()),
        approaches,
        Release.of(input, plan.profile(), targets, buildUpShare));
  }

  Motion motion() {
    return input.state().motion();
  }

  FrontEnd front() {
    return input.state().front();
  }

  double speedMps() {
    return motion().speedMps();
  }

  /** V_release, or 0 where none is supervised. */
  double releaseMps() {
    return release.isPresent() ? release.get().speedMps() : 0;
  }

  /** Condition [1] of Table 16. */
  boolean indicationPassed() {
    // The table lets the release speed hold back every target. One that is slower still must not
    // wait, or the train would reach it without having been told to brake.
    for (Approach approach : approaches) {
      if (approach.indicated(speedMps())
          && (speedMps() >= releaseMps() || !approach.target().kind().endsAuthority())) {
        return true;
      }
    }
    return false;
  }

  /** Condition [2] of Table 16. */
  boolean releaseStartPassed() {
    return release.isPresent() && release.get().toStartM() < 0;
  }

  /** The worst that any limit of a type of monitoring says (3.13.10.4.14). */
  Excess excess(Monitoring monitoring) {
    if (monitoring == Monitoring.RELEASE_SPEED) {
      return speedMps() > releaseMps() ? Excess.EMERGENCY_BRAKE : Excess.NONE;
    }
    Excess worst = Excess.over(ceilingMps, speedMps());
    if (monitoring == Monitoring.TARGET) {
      for (Approach approach : approaches) {
        worst = worst.worse(approach.excess(speedMps(), releaseMps()));
      }
    }
    return worst;
  }

  /** 3.13.10.2.6 and 3.13.10.2.7. */
  boolean endOverpassed() {
    return front().minSafeM() - input.state().reference().overrunM() > input.authority().endM();
  }

  /** 3.13.9.3.5.12: of the EOA and the SvL, the one whose SBI limit comes first decides. */
  boolean permittedLimitReached(double atSpeedMps) {
    Motion motion = new Motion(atSpeedMps, motion().underReadingMps(), motion().accelerationMps2());
    return approaches.stream()
        .filter(approach -> approach.target().kind().endsAuthority())
        .map(
            now ->
                new Approach(now.curves(), now.curves().limits(motion, buildUpShare), now.frontM()))
        .min(Comparator.comparingDouble(then -> then.limits().serviceBrakeM() - then.frontM()))
        .filter(then -> then.frontM() >= then.limits().permittedM())
        .isPresent();
  }
}
