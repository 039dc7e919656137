package lineside.per.internal.rails;

import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.camera.Ray;
import lineside.signalling.internal.geo.Vector3;

/** A camera at one place in the local frame, with the errors of its lens. */
record Viewpoint(Vector3 place, Axes axes, Lens lens, double focalError, double barrel) {
  /** Nothing nearer than this is projected truly. */
  static final double MIN_DEPTH_M = 0.5;

  double depthM(Vector3 point) {
    return point.minus(place).dot(axes.forward());
  }

  Pixel project(Vector3 point) {
    Vector3 offset = point.minus(place);
    double depthM = Math.max(MIN_DEPTH_M / 2, offset.dot(axes.forward()));
    double x = offset.dot(axes.right()) / depthM;
    double y = offset.dot(axes.down()) / depthM;
    double gain = 1 + focalError + barrel * Math.min(1, x * x + y * y);
    return lens.project(new Ray(x * gain, y * gain));
  }
}
