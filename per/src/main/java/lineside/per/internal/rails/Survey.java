package lineside.per.internal.rails;

/** How closely a map's track follows the real one. */
public enum Survey {
  /** Measured on the ground: decimetres of error in shape. */
  SURVEYED,
  /** Drawn from aerial pictures, as in OpenStreetMap: corners, and a metre or two of error. */
  SKETCHED,
  /** There is no map; a straight line stands for any curve. */
  NONE
}
