package lineside.per.internal.rails;

/**
 * What is not known exactly about one picture. A state holds these, then the weights of the track's
 * {@link ShapeError}, each in units of its standard deviation before the picture was looked at.
 */
@SuppressWarnings("EnumOrdinal") // The order is the layout of a state.
enum Unknown {
  /** The vehicle's heading and the mount's yaw together, in radians. */
  YAW,
  PITCH,
  /** Of the camera against the vehicle. */
  ROLL,
  /** Of the track and the vehicle on it, at the camera. */
  CANT,
  /** How much the cant changes ahead. */
  TWIST,
  /** The camera's place, in metres. */
  RIGHT,
  HEIGHT,
  ALONG,
  /** The distance between the lines that show, which are the polished parts of the heads. */
  SPACING,
  /** A relative error of the focal length. */
  FOCAL,
  /** Radial distortion that the camera file lacks. */
  BARREL;

  static final int COUNT = values().length;
  static final int FIRST_SIDEWAYS = COUNT;
  static final int FIRST_VERTICAL = FIRST_SIDEWAYS + ShapeError.SIDEWAYS_MODES;
  static final int STATE_SIZE = FIRST_VERTICAL + ShapeError.VERTICAL_MODES;

  int index() {
    return ordinal();
  }
}
