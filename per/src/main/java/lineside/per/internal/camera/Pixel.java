package lineside.per.internal.camera;

/** A place in a picture, right and down from the centre of its top-left pixel. */
public record Pixel(double x, double y) {
  /** The distance in pixels. */
  public double distanceTo(Pixel other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
