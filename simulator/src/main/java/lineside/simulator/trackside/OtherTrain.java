package lineside.simulator.trackside;

/**
 * A train ahead on the same route, which heeds no signal.
 *
 * @param frontM where its front end stands along the route until it starts
 */
public record OtherTrain(double frontM, double lengthM, double speedMps, double startsS) {
  /** Where its rear end is. */
  public double rearM(double timeS) {
    return frontM - lengthM + speedMps * Math.max(0, timeS - startsS);
  }

  /** Whether any part of it is between two places. */
  public boolean occupies(double fromM, double toM, double timeS) {
    return rearM(timeS) < toM && rearM(timeS) + lengthM > fromM;
  }
}
