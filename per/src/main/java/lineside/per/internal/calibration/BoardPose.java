package lineside.per.internal.calibration;

import lineside.per.internal.calibration.BoardView.Corner;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.camera.Ray;
import lineside.signalling.internal.geo.Vector3;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** Where a board is before the camera, in squares: its corner (0, 0) and its two unit axes. */
record BoardPose(Vector3 origin, Vector3 across, Vector3 down) {
  /** A turn about each axis of the camera, then a move along each. */
  static final int FREEDOMS = 6;

  /** A first guess, from the homography between the board and the rays of a lens. */
  static BoardPose guess(BoardView view, Lens lens) {
    double[][] rows = new double[2 * view.corners().size()][];
    double[] wanted = new double[rows.length];
    int i = 0;
    for (Corner corner : view.corners()) {
      Ray ray = lens.ray(corner.pixel());
      double c = corner.column();
      double r = corner.row();
      rows[i] = new double[] {c, r, 1, 0, 0, 0, -c * ray.right(), -r * ray.right()};
      wanted[i++] = ray.right();
      rows[i] = new double[] {0, 0, 0, c, r, 1, -c * ray.down(), -r * ray.down()};
      wanted[i++] = ray.down();
    }
    double[] h =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows))
            .getSolver()
            .solve(MatrixUtils.createRealVector(wanted))
            .toArray();
    Vector3 across = new Vector3(h[0], h[3], h[6]);
    Vector3 down = new Vector3(h[1], h[4], h[7]);
    Vector3 origin = new Vector3(h[2], h[5], 1).times(2 / (across.length() + down.length()));
    return new BoardPose(origin, across.unit(), across.cross(down).cross(across).unit());
  }

  Pixel project(Corner corner, Lens lens) {
    Vector3 point = origin.plus(across.times(corner.column())).plus(down.times(corner.row()));
    return lens.project(new Ray(point.x() / point.z(), point.y() / point.z()));
  }

  /** After the changes that start at an index of a vector. */
  BoardPose changed(double[] change, int at) {
    Vector3 turn = new Vector3(change[at], change[at + 1], change[at + 2]);
    Vector3 move = new Vector3(change[at + 3], change[at + 4], change[at + 5]);
    return new BoardPose(origin.plus(move), turned(across, turn), turned(down, turn));
  }

  /** Cayley's form of a rotation, which is exact and needs no sine. */
  private static Vector3 turned(Vector3 vector, Vector3 turn) {
    Vector3 half = turn.times(0.5);
    Vector3 swing = half.cross(vector);
    return vector.plus(swing.plus(half.cross(swing)).times(2 / (1 + half.dot(half))));
  }
}
