package lineside.per.internal.rails;

import lineside.signalling.internal.geo.Vector3;

/** An orientation, as three unit vectors. */
record Axes(Vector3 right, Vector3 down, Vector3 forward) {
  static final Axes FACING_NORTH =
      new Axes(new Vector3(1, 0, 0), new Vector3(0, 0, -1), new Vector3(0, 1, 0));

  /** Turned right, then up, then clockwise, each about its own axes; in radians. */
  Axes turned(double yaw, double pitch, double roll) {
    Vector3 level = mix(forward, right, yaw);
    Vector3 side = mix(right, forward, -yaw);
    Vector3 below = mix(down, level, pitch);
    return new Axes(mix(side, below, roll), mix(below, side, -roll), mix(level, down, -pitch));
  }

  /** The yaw, pitch and roll that turn these axes into the others. */
  double[] anglesTo(Axes other) {
    return new double[] {
      Math.atan2(other.forward.dot(right), other.forward.dot(forward)),
      -Math.asin(other.forward.dot(down)),
      Math.atan2(other.right.dot(down), other.down.dot(down))
    };
  }

  private static Vector3 mix(Vector3 from, Vector3 towards, double angle) {
    return from.times(Math.cos(angle)).plus(towards.times(Math.sin(angle)));
  }
}
