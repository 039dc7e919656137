package lineside.per.internal.rails;

import lineside.per.internal.camera.Pixel;
import lineside.per.internal.camera.Ray;
import lineside.signalling.internal.geo.Vector3;

/**
 * The picture as a camera without distortion would see it, looking along the vehicle: u right and v
 * down, at unit depth. Here an error of yaw or pitch only shifts the rails, and each rail's slope
 * is its distance to the side over the camera's height. That slope tells the own rails from the
 * neighbour's, however the camera is turned.
 */
final class CabPlane {
  private static final double STEEPEST = 0.55;
  private static final int STEPS = 256;

  private final Viewpoint viewpoint;
  private final Axes axes;
  private final double[] leftU;
  private final double[] rightU;

  CabPlane(Geometry expected) {
    viewpoint = expected.viewpoint();
    axes = expected.prior().vehicleAxes(0, 0, 0);
    leftU = rail(expected, Side.LEFT);
    rightU = rail(expected, Side.RIGHT);
  }

  private double[] rail(Geometry expected, Side side) {
    double heightM = expected.prior().mount().heightM();
    double[] u = new double[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
      double aheadM = Math.min(150, heightM / (2 * STEEPEST * i / STEPS));
      u[i] = ray(expected.railPoint(aheadM, side)).right();
    }
    return u;
  }

  private Ray ray(Vector3 point) {
    Vector3 offset = point.minus(viewpoint.place());
    double depthM = offset.dot(axes.forward());
    return new Ray(offset.dot(axes.right()) / depthM, offset.dot(axes.down()) / depthM);
  }

  /** Where the rail is expected, so far below the horizon. */
  double railU(Side side, double v) {
    double[] u = side == Side.LEFT ? leftU : rightU;
    double place = Math.max(0, v) / (2 * STEEPEST) * STEPS;
    int i = Math.min(STEPS - 1, (int) place);
    return u[i] + (place - i) * (u[i + 1] - u[i]);
  }

  Pixel pixel(double u, double v) {
    Vector3 ray = axes.forward().plus(axes.right().times(u)).plus(axes.down().times(v));
    return viewpoint.project(viewpoint.place().plus(ray.times(10)));
  }

  /** The lowest v that the picture shows straight ahead; 0 if it shows no ground there. */
  double bottomV() {
    double v = STEEPEST;
    while (v > 0 && !viewpoint.lens().sees(pixel(0, v))) {
      v -= STEEPEST / STEPS;
    }
    return Math.max(0, v);
  }
}
