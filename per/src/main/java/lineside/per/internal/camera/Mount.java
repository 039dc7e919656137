package lineside.per.internal.camera;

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

  static final double MIN_HEIGHT_M = 0.3;
  static final double MAX_HEIGHT_M = 7;
  static final double MAX_RIGHT_M = 2.5;
  static final double MAX_AIM_DEG = 60;

  /** Beyond this a camera's aim is not known at all. */
  public static final double MAX_UNCERTAINTY_DEG = 20;

  /** Refuses a camera that is not above the rails. */
  public Mount {
    if (!(heightM > 0) || !(uncertaintyDeg >= 0)) {
      throw new IllegalArgumentException("height must be positive, uncertainty not negative");
    }
  }

  /** Whether a camera could sit there and look ahead; a camera file holds no other mount. */
  public boolean isOnACab() {
    return heightM >= MIN_HEIGHT_M
        && heightM <= MAX_HEIGHT_M
        && Math.abs(rightM) <= MAX_RIGHT_M
        && Math.max(Math.abs(yawRightDeg), Math.abs(pitchUpDeg)) <= MAX_AIM_DEG;
  }

  /** The same mount, known better or less well. */
  public Mount withUncertaintyDeg(double otherDeg) {
    return new Mount(heightM, rightM, yawRightDeg, pitchUpDeg, rollClockwiseDeg, otherDeg);
  }
}
