package lineside.per.internal.calibration;

import java.util.OptionalDouble;
import lineside.per.internal.camera.Mount;

/**
 * A mount found in a ride. Each spread is how far 95 % of the pictures lie from the result.
 *
 * @param withRails how many of the pictures showed the rails
 * @param onStraight how many of those showed straight track; too few leave the yaw in doubt
 * @param rollSpreadDeg empty if no uprights showed, and the roll was left as it was guessed
 */
public record MountEstimate(
    Mount mount,
    int pictures,
    int withRails,
    int onStraight,
    double heightSpreadM,
    double rightSpreadM,
    double yawSpreadDeg,
    double pitchSpreadDeg,
    OptionalDouble rollSpreadDeg) {

  /** Whether enough of the ride was straight. In a curve the body points away from the rails. */
  public boolean sawStraightTrack() {
    return onStraight >= MountSurvey.MIN_PICTURES;
  }
}
