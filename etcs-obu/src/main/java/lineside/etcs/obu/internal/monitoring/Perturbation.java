package lineside.etcs.obu.internal.monitoring;

import lineside.etcs.obu.internal.braking.CeilingMargin;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.internal.braking.TargetCurves;
import lineside.etcs.obu.monitoring.TargetKind;

/** Where a train at line speed would first be told to brake for the end of its MA (3.13.11). */
final class Perturbation {
  private Perturbation() {}

  /** Whether the train is within {@code leadTimeS} of such a location (3.13.11.8). */
  static boolean near(Situation now, double leadTimeS) {
    double leadM = CeilingMargin.WARNING.above(now.ceilingMps()) * leadTimeS;
    for (Approach approach : now.approaches()) {
      TargetKind kind = approach.target().kind();
      if ((kind.endsAuthority() || kind == TargetKind.LIMIT_OF_AUTHORITY)
          && approach.frontM() > locationM(approach.curves(), now.plan().profile()) - leadM) {
        return true;
      }
    }
    return false;
  }

  /**
   * 3.13.11.5 and 3.13.11.6. The profile reaches back without end, so a curve that is already below
   * it where the track description starts gives a location in rear of the train (3.13.11.9).
   */
  private static double locationM(TargetCurves curves, SpeedProfile profile) {
    Target target = curves.target();
    for (SpeedProfile.Element element : profile.elements()) {
      if (element.speedMps() >= target.speedMps() && element.fromM() < target.locationM()) {
        double indicationM = curves.predictableIndicationM(element.speedMps());
        if (indicationM <= element.toM()) {
          return Math.max(indicationM, element.fromM());
        }
      }
    }
    // An LOA faster than the line needs no braking, but the MA still ends there.
    return target.locationM();
  }
}
