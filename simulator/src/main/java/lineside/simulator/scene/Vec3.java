package lineside.simulator.scene;

/** A point or a direction. In a scene x is east, y north and z up. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ORIGIN = new Vec3(0, 0, 0);

  public Vec3 plus(Vec3 direction, double distance) {
    return new Vec3(
        x + direction.x * distance, y + direction.y * distance, z + direction.z * distance);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public Vec3 raised(double heightM) {
    return new Vec3(x, y, z + heightM);
  }

  /** The point that share of the way to another. */
  public Vec3 towards(Vec3 other, double share) {
    return plus(other.minus(this), share);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return minus(other).length();
  }
}
