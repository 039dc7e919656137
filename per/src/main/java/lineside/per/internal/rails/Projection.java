package lineside.per.internal.rails;

import lineside.per.internal.camera.Pixel;

/**
 * Where a mapped point appears, and how wrong that may be. The true pixel is {@code pixel() + Σ
 * (dx(k), dy(k)) e(k)}, where the {@link View#ERRORS} errors e are independent, of unit variance,
 * and the same for every point of one view. How well the point itself was surveyed, against its
 * track, comes on top.
 */
public final class Projection {
  private final Locus locus;
  private final double[] dx;
  private final double[] dy;

  Projection(Locus locus, double[] dx, double[] dy) {
    this.locus = locus;
    this.dx = dx;
    this.dy = dy;
  }

  /** The likeliest place, which may lie outside the picture. */
  public Pixel pixel() {
    return locus.pixel();
  }

  /** The distance along the camera's axis. */
  public double depthM() {
    return locus.depthM();
  }

  /** The size in the picture of an upright metre there. */
  public double pixelsPerM() {
    return Math.hypot(locus.down().x(), locus.down().y());
  }

  /** The pixel of a point close by: right of the track, straight down, and along the track. */
  public Pixel moved(double rightM, double downM, double aheadM) {
    Pixel inPlane = Vectors.plus(Vectors.plus(pixel(), rightM, locus.right()), downM, locus.down());
    return Vectors.plus(inPlane, aheadM, locus.ahead());
  }

  /** The pixels to the right that one unit of a common error adds. */
  public double dx(int error) {
    return dx[error];
  }

  /** The pixels downwards that one unit of a common error adds. */
  public double dy(int error) {
    return dy[error];
  }

  /** The standard deviation sideways, in pixels. */
  public double sigmaX() {
    return Math.sqrt(Vectors.dot(dx, dx));
  }

  /** The standard deviation up and down, in pixels. */
  public double sigmaY() {
    return Math.sqrt(Vectors.dot(dy, dy));
  }

  /** The covariance of this x and y (rows) with those of a point of the same view (columns). */
  public double[][] covariance(Projection other) {
    return new double[][] {
      {Vectors.dot(dx, other.dx), Vectors.dot(dx, other.dy)},
      {Vectors.dot(dy, other.dx), Vectors.dot(dy, other.dy)}
    };
  }
}
