package lineside.simulator.scene;

/** Where something is and how it is turned: a point, and its own three unit axes. */
public record Placement(Vec3 position, Vec3 ahead, Vec3 right, Vec3 up) {
  /** Level, on a heading clockwise from north. */
  public static Placement level(Vec3 position, double headingDeg) {
    return new Placement(position, new Vec3(0, 1, 0), new Vec3(1, 0, 0), new Vec3(0, 0, 1))
        .turned(headingDeg, 0, 0);
  }

  /** Looking in a direction that is not vertical, without roll. */
  public static Placement looking(Vec3 position, Vec3 direction) {
    Vec3 ahead = direction.times(1 / direction.length());
    double flat = Math.sqrt(ahead.x() * ahead.x() + ahead.y() * ahead.y());
    Vec3 right = new Vec3(ahead.y() / flat, -ahead.x() / flat, 0);
    return new Placement(
        position, ahead, right, new Vec3(right.y() * ahead.z(), -right.x() * ahead.z(), flat));
  }

  /** The point at these distances along its own axes. */
  public Vec3 at(double aheadM, double rightM, double upM) {
    return position.plus(ahead, aheadM).plus(right, rightM).plus(up, upM);
  }

  public Placement moved(double aheadM, double rightM, double upM) {
    return new Placement(at(aheadM, rightM, upM), ahead, right, up);
  }

  /** Turned about its own axes: first yaw, then pitch, then roll as seen from behind. */
  public Placement turned(double yawRightDeg, double pitchUpDeg, double rollClockwiseDeg) {
    Vec3 yawedAhead = swing(ahead, right, yawRightDeg);
    Vec3 yawedRight = swing(right, ahead, -yawRightDeg);
    Vec3 pitchedUp = swing(up, yawedAhead, -pitchUpDeg);
    return new Placement(
        position,
        swing(yawedAhead, up, pitchUpDeg),
        swing(yawedRight, pitchedUp, -rollClockwiseDeg),
        swing(pitchedUp, yawedRight, rollClockwiseDeg));
  }

  /** Clockwise from north, from 0 to 360. */
  public double headingDeg() {
    return (Math.toDegrees(Math.atan2(ahead.x(), ahead.y())) + 360) % 360;
  }

  private static Vec3 swing(Vec3 axis, Vec3 towards, double angleDeg) {
    double angle = Math.toRadians(angleDeg);
    return axis.times(Math.cos(angle)).plus(towards, Math.sin(angle));
  }
}
