package lineside.per.internal.lamps;

import lineside.per.internal.camera.Pixel;

/** An upright rectangle in pixels, from its top-left corner. */
public record Box(double x, double y, double width, double height) {
  /** The box of that size around a centre. */
  public static Box around(double centreX, double centreY, double width, double height) {
    return new Box(centreX - width / 2, centreY - height / 2, width, height);
  }

  /** The box of that size around a point of the camera model. */
  public static Box around(Pixel centre, double width, double height) {
    return around(centre.x() + 0.5, centre.y() + 0.5, width, height);
  }

  /** The centre as the camera model counts, from the middle of the first pixel. */
  public Pixel centre() {
    return new Pixel(centreX() - 0.5, centreY() - 0.5);
  }

  /** The x of the centre. */
  public double centreX() {
    return x + width / 2;
  }

  /** The y of the centre. */
  public double centreY() {
    return y + height / 2;
  }

  /** The larger of width and height. */
  public double longerSide() {
    return Math.max(width, height);
  }

  /** Whether the point is inside or on the edge. */
  public boolean contains(double pointX, double pointY) {
    return pointX >= x && pointX <= x + width && pointY >= y && pointY <= y + height;
  }

  /** The box with a margin on every side. */
  public Box grown(double marginPx) {
    return around(centreX(), centreY(), width + 2 * marginPx, height + 2 * marginPx);
  }

  /** The box in a picture that is scaled and then shifted. */
  public Box mapped(double scaleX, double scaleY, double shiftX, double shiftY) {
    return new Box(x * scaleX + shiftX, y * scaleY + shiftY, width * scaleX, height * scaleY);
  }

  /** The share of the smaller of two boxes that the other covers. */
  public double overlap(Box other) {
    double wide = Math.min(x + width, other.x + other.width) - Math.max(x, other.x);
    double high = Math.min(y + height, other.y + other.height) - Math.max(y, other.y);
    return wide <= 0 || high <= 0
        ? 0
        : wide * high / Math.min(width * height, other.width * other.height);
  }
}
