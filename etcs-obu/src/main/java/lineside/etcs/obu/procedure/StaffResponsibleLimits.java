package lineside.etcs.obu.procedure;

import java.util.OptionalDouble;
import lineside.etcs.obu.national.NationalValues;

/** The speed and distance allowed in Staff Responsible (4.4.11.1.3.1, 4.4.11.1.6). */
public final class StaffResponsibleLimits {
  private double startM;
  private OptionalDouble speedMps = OptionalDouble.empty();
  private OptionalDouble distanceM = OptionalDouble.empty();

  /** National values apply, with the distance counted from this odometer reading. */
  public void restart(double travelledM) {
    startM = travelledM;
    speedMps = OptionalDouble.empty();
    distanceM = OptionalDouble.empty();
  }

  /** The driver's values apply, with the distance counted from this odometer reading. */
  public void enter(double travelledM, double enteredSpeedMps, double enteredDistanceM) {
    startM = travelledM;
    speedMps = OptionalDouble.of(enteredSpeedMps);
    distanceM = OptionalDouble.of(enteredDistanceM);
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
