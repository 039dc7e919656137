package lineside.per.internal.picture;

/** A rectangle of whole pixels, from its top-left one. */
public record Region(int x, int y, int width, int height) {
  /** Keeps sums of coordinates within an int. */
  private static final double FAR_PX = 1e8;

  /** Refuses a negative size. */
  public Region {
    if (width < 0 || height < 0) {
      throw new IllegalArgumentException("negative size " + width + "x" + height);
    }
  }

  /** The smallest region that holds both corners. */
  public static Region covering(double left, double top, double right, double bottom) {
    int x = (int) Math.floor(near(left));
    int y = (int) Math.floor(near(top));
    return between(x, y, (int) Math.ceil(near(right)) + 1, (int) Math.ceil(near(bottom)) + 1);
  }

  /** The pixels that lie in both. */
  public Region intersection(Region other) {
    return between(
        Math.max(x, other.x),
        Math.max(y, other.y),
        Math.min(x + width, other.x + other.width),
        Math.min(y + height, other.y + other.height));
  }

  /** Whether it holds no pixel. */
  public boolean isEmpty() {
    return width == 0 || height == 0;
  }

  private static Region between(int left, int top, int endX, int endY) {
    return new Region(left, top, Math.max(0, endX - left), Math.max(0, endY - top));
  }

  private static double near(double coordinate) {
    return Math.max(-FAR_PX, Math.min(FAR_PX, coordinate));
  }
}
