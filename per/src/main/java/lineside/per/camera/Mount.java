package lineside.per.camera;

/**
 * Where the camera sits and looks. From looking along the vehicle it is turned by yaw, then pitch,
 * then roll.
 *
 * @param heightM above the rail top
 * @param rightM right of the track centre
 * @param rollClockwiseDeg as seen from behind the camera
 * @param uncertaintyDeg how far each angle may be off, taken as two standard deviations
 */
public record Mount(
    double heightM,
    double rightM,
    double yawRightDeg,
    double pitchUpDeg,
    double rollClockwiseDeg,
    double uncertaintyDeg) {
  /** For a camera that was aimed by eye. */
  public static final double DEFAULT_UNCERTAINTY_DEG = 3;

  /** Refuses a camera that is not above the rails. */
  public Mount {
    if (!(heightM > 0) || !(uncertaintyDeg >= 0)) {
      throw new IllegalArgumentException("height must be positive, uncertainty not negative");
    }
  }
}
