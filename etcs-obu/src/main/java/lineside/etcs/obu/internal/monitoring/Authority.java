package lineside.etcs.obu.internal.monitoring;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.monitoring.TargetKind;

/**
 * How far the train may go (3.13.2.3.6.1). A location that does not exist is infinitely far.
 *
 * @param endM the EOA or the LOA
 * @param speedAtEndMps above 0 for an LOA
 * @param supervisedM the SvL; with an LOA, where it would be if no LOA had been given (5.9.3.5)
 * @param staffResponsibleEndM the end of the distance to run in Staff Responsible
 */
public record Authority(
    double endM,
    double speedAtEndMps,
    double supervisedM,
    ReleaseSpeed releaseSpeed,
    double staffResponsibleEndM) {
  private static final double NOWHERE = Double.POSITIVE_INFINITY;

  /** Only speeds are supervised. */
  public static final Authority NONE = staffResponsibleTo(NOWHERE);

  /** An MA that ends at an EOA. */
  public static Authority endingAt(double endM, double supervisedM, ReleaseSpeed releaseSpeed) {
    return new Authority(endM, 0, supervisedM, releaseSpeed, NOWHERE);
  }

  /** An MA that ends at an LOA, with neither danger point nor overlap. */
  public static Authority limitedAt(double endM, double speedMps) {
    return limitedAt(endM, speedMps, endM);
  }

  /** An MA that ends at an LOA, whose SvL counts only once a temporary EOA replaces the LOA. */
  public static Authority limitedAt(double endM, double speedMps, double supervisedM) {
    return new Authority(endM, speedMps, supervisedM, ReleaseSpeed.NONE, NOWHERE);
  }

  /** A distance to run in Staff Responsible. */
  public static Authority staffResponsibleTo(double endM) {
    return new Authority(NOWHERE, 0, NOWHERE, ReleaseSpeed.NONE, endM);
  }

  /**
   * This authority cut short, without a release speed, at the start of a mode profile, a level
   * crossing that is not protected or an unsuitable route (5.9.3.5, 5.16.1.1, 3.12.2.4). The
   * nearest EOA and the nearest SvL win, in whichever order they are given.
   */
  public Authority withTemporaryEnd(double atM, boolean alsoSupervisedLocation) {
    double nearestM = alsoSupervisedLocation ? Math.min(atM, supervisedM) : supervisedM;
    if (atM <= endM) {
      return new Authority(atM, 0, nearestM, ReleaseSpeed.NONE, staffResponsibleEndM);
    }
    return new Authority(endM, speedAtEndMps, nearestM, releaseSpeed, staffResponsibleEndM);
  }

  /** 3.13.8.2.1 b to d. */
  List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    if (speedAtEndMps > 0) {
      targets.add(new Target(TargetKind.LIMIT_OF_AUTHORITY, endM, speedAtEndMps));
    } else {
      targets.add(new Target(TargetKind.END_OF_AUTHORITY, endM, 0));
      targets.add(new Target(TargetKind.SUPERVISED_LOCATION, supervisedM, 0));
    }
    targets.add(new Target(TargetKind.STAFF_RESPONSIBLE_END, staffResponsibleEndM, 0));
    targets.removeIf(target -> target.locationM() == NOWHERE);
    return targets;
  }
}
