package lineside.etcs.obu.internal.monitoring;

import lineside.etcs.obu.internal.braking.Limits;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.internal.braking.TargetCurves;

/**
 * The train against one target, in one cycle.
 *
 * @param frontM the estimated front end for the EOA, the max safe one for any other target
 */
record Approach(TargetCurves curves, Limits limits, double frontM) {
  Target target() {
    return curves.target();
  }

  double toIndicationM() {
    return limits.indicationM() - frontM;
  }

  /** Whether the train would have to slow down for this target, or just keep its speed. */
  boolean matters(double speedMps) {
    return speedMps >= target().speedMps();
  }

  /** Whether its Indication limit is exceeded (3.13.10.4.2). */
  boolean indicated(double speedMps) {
    return matters(speedMps) && toIndicationM() < 0;
  }

  /** Tables 8 and 9, without the ceiling; V_release is 0 where there is none (3.13.10.4.13). */
  Excess excess(double speedMps, double releaseMps) {
    Excess byLocation = Excess.beyond(limits, frontM);
    if (target().kind().hasCeiling()) {
      return byLocation.milder(Excess.over(target().speedMps(), speedMps));
    }
    return speedMps > (target().kind().endsAuthority() ? releaseMps : 0) ? byLocation : Excess.NONE;
  }
}
