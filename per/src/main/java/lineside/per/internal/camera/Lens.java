package lineside.per.internal.camera;

/** A camera's intrinsics for pictures of one size. Focal lengths and centre are in pixels. */
public record Lens(
    int width, int height, double fx, double fy, double cx, double cy, Distortion distortion) {
  /** Refuses a size or focal length that is not positive. */
  public Lens {
    if (width <= 0 || height <= 0 || !(fx > 0) || !(fy > 0)) {
      throw new IllegalArgumentException("size and focal lengths must be positive");
    }
  }

  /** A centred lens without distortion. */
  public static Lens pinhole(int width, int height, double focalPx) {
    return new Lens(
        width, height, focalPx, focalPx, (width - 1) / 2.0, (height - 1) / 2.0, Distortion.NONE);
  }

  /** A centred lens without distortion that sees this angle from the left edge to the right. */
  public static Lens ofFieldOfView(int width, int height, double horizontalDeg) {
    return pinhole(width, height, width / 2.0 / Math.tan(Math.toRadians(horizontalDeg) / 2));
  }

  /** Where a ray appears, which may be outside the picture. */
  public Pixel project(Ray ray) {
    Ray bent = distortion.bend(ray);
    return new Pixel(cx + fx * bent.right(), cy + fy * bent.down());
  }

  /** The ray that appears at a pixel. */
  public Ray ray(Pixel pixel) {
    return distortion.straighten(new Ray((pixel.x() - cx) / fx, (pixel.y() - cy) / fy));
  }

  /** Whether the pixel lies in the picture. */
  public boolean sees(Pixel pixel) {
    return pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() <= width - 1 && pixel.y() <= height - 1;
  }

  /** The angle from the left edge to the right. */
  public double fieldOfViewDeg() {
    double left = ray(new Pixel(-0.5, cy)).right();
    double right = ray(new Pixel(width - 0.5, cy)).right();
    return Math.toDegrees(Math.atan(right) - Math.atan(left));
  }

  /** The same lens for pictures that were resized, not cropped. */
  public Lens scaledTo(int newWidth, int newHeight) {
    double x = (double) newWidth / width;
    double y = (double) newHeight / height;
    return new Lens(
        newWidth,
        newHeight,
        fx * x,
        fy * y,
        cx * x + (x - 1) / 2,
        cy * y + (y - 1) / 2,
        distortion);
  }
}
