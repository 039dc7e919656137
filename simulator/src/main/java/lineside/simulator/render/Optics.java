package lineside.simulator.render;

/** A pinhole camera in pixels. As in OpenCV, the centre of the first pixel is (0, 0). */
public record Optics(int width, int height, double fx, double fy, double cx, double cy) {
  private static final int LARGEST_SIDE = 8192;

  /** Refuses a camera that cannot take a picture. */
  public Optics {
    if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
      throw new IllegalArgumentException("each side must be 1 to " + LARGEST_SIDE + " pixels");
    }
    if (!(fx > 0 && fy > 0)) {
      throw new IllegalArgumentException("the focal length must be positive");
    }
  }

  /** Square pixels, with the axis through the middle of the picture. */
  public static Optics centred(int width, int height, double focalPx) {
    return new Optics(width, height, focalPx, focalPx, (width - 1) / 2.0, (height - 1) / 2.0);
  }

  /** The same field of view with more or fewer pixels. */
  public Optics scaled(double factor) {
    return new Optics(
        (int) Math.round(width * factor),
        (int) Math.round(height * factor),
        fx * factor,
        fy * factor,
        (cx + 0.5) * factor - 0.5,
        (cy + 0.5) * factor - 0.5);
  }
}
