package lineside.per.internal.rails;

import lineside.per.internal.camera.Pixel;

/**
 * Where a state puts a point in the picture, and how that moves with the state.
 *
 * @param right the pixels that a metre to the right of the track adds; likewise down and ahead
 */
@SuppressWarnings("ArrayRecordComponent") // Rows of a Jacobian, never changed or compared.
record Locus(
    Pixel pixel, double depthM, Pixel right, Pixel down, Pixel ahead, double[] dx, double[] dy) {

  /** The unit vector across a rail that passes here, pointing to its right. */
  Pixel normal() {
    double length = Math.sqrt(ahead.x() * ahead.x() + ahead.y() * ahead.y());
    return new Pixel(-ahead.y() / length, ahead.x() / length);
  }

  /** How the place along a direction moves with the state. */
  double[] along(Pixel direction) {
    double[] row = new double[dx.length];
    for (int k = 0; k < row.length; k++) {
      row[k] = direction.x() * dx[k] + direction.y() * dy[k];
    }
    return row;
  }

  /** The pixel after a small change of the state. */
  Pixel after(double[] change) {
    return new Pixel(pixel.x() + Vectors.dot(dx, change), pixel.y() + Vectors.dot(dy, change));
  }
}
