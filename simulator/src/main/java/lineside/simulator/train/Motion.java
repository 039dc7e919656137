package lineside.simulator.train;

/**
 * A train at one instant.
 *
 * @param effortMps2 what traction (positive) or the brakes (negative) contribute to acceleration
 */
public record Motion(double timeS, double distanceM, double speedMps, double effortMps2) {
  /** Coasting, or standing if the speed is 0. */
  public static Motion starting(double distanceM, double speedMps) {
    return new Motion(0, distanceM, speedMps, 0);
  }
}
