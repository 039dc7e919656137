package lineside.etcs.obu.internal.procedure;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.internal.national.NationalValues;

/** The speed and distance allowed in Staff Responsible (4.4.11.1.3.1, 4.4.11.1.6). */
public final class StaffResponsibleLimits {
  // A.3.11.
  private static final double HIGHEST_KMH = 600;
  private static final double STEP_KMH = 5;
  private static final double LONGEST_M = 100_000;

  private double startM;
  private boolean authorised;
  private Optional<Set<GroupId>> expected = Optional.empty();
  private OptionalDouble speedMps = OptionalDouble.empty();
  private OptionalDouble distanceM = OptionalDouble.empty();

  /** National values apply, with the distance counted from this odometer reading. */
  public void restart(double travelledM) {
    authorised = false;
    startM = travelledM;
    speedMps = OptionalDouble.empty();
    distanceM = OptionalDouble.empty();
  }

  /** Whether the driver may enter these. An infinite distance is the default's (A.3.2). */
  public static boolean isInRange(double speedMps, double distanceM) {
    return speedMps >= 0
        && speedMps <= Speed.mps(HIGHEST_KMH)
        && distanceM >= 0
        && (distanceM <= LONGEST_M || Double.isInfinite(distanceM));
  }

  /** The driver's values apply, rounded down, and the distance counts from this reading. */
  public void enter(double travelledM, double enteredSpeedMps, double enteredDistanceM) {
    startM = travelledM;
    double steps = Math.floor(Speed.kmh(enteredSpeedMps) / STEP_KMH + 1e-6);
    speedMps = OptionalDouble.of(Speed.mps(steps * STEP_KMH));
    distanceM = OptionalDouble.of(Math.floor(enteredDistanceM));
  }

  /** The mode is entered. Only a distance that the RBC gave for it is kept (4.4.11.1.6.2). */
  public void begin(double travelledM) {
    if (!authorised) {
      restart(travelledM);
    }
  }

  /** Trackside's distance applies, counted from this odometer reading (4.4.11.1.6.4). */
  public void authorise(double travelledM, double givenDistanceM) {
    authorised = true;
    startM = travelledM;
    distanceM = OptionalDouble.of(givenDistanceM);
  }

  /** Replaces the list of expected groups, or deletes it (4.4.11.1.6.6). */
  public void expect(Optional<Set<GroupId>> groups) {
    expected = groups;
  }

  /** Whether the RBC has named this group. */
  public boolean lists(GroupId group) {
    return expected.filter(groups -> groups.contains(group)).isPresent();
  }

  /** Without a list, every group may be passed (4.4.11.1.3 c). */
  public boolean permits(GroupId group) {
    return expected.isEmpty() || lists(group);
  }

  /** The ceiling speed. */
  public double speedMps(NationalValues national) {
    return speedMps.orElse(national.speeds().staffResponsibleMps());
  }

  /** The odometer reading at which the distance ends; a new national value keeps the start. */
  public double endM(NationalValues national) {
    return startM + distanceM.orElse(national.distances().staffResponsibleM());
  }
}
