package lineside.simulator.render;

import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Vec3;

/**
 * The projection of one shot. Camera coordinates are x right, y down and z ahead; pixel coordinates
 * are those of {@link Canvas}.
 */
final class View {
  static final double NEAR_M = 0.5;

  final Vec3 eye;
  final Vec3 right;
  final Vec3 down;
  final Vec3 ahead;
  final double fx;
  final double fy;
  final double cx;
  final double cy;

  View(Optics optics, Placement camera) {
    eye = camera.position();
    right = camera.right();
    down = camera.up().times(-1);
    ahead = camera.ahead();
    fx = optics.fx();
    fy = optics.fy();
    cx = optics.cx() + 0.5;
    cy = optics.cy() + 0.5;
  }

  Vec3 toCamera(Vec3 point) {
    return turn(point.minus(eye));
  }

  Vec3 turn(Vec3 direction) {
    return new Vec3(direction.dot(right), direction.dot(down), direction.dot(ahead));
  }

  double column(Vec3 inCamera) {
    return cx + fx * inCamera.x() / inCamera.z();
  }

  double row(Vec3 inCamera) {
    return cy + fy * inCamera.y() / inCamera.z();
  }

  /** The direction in the scene that a pixel sees, scaled to 1 m of depth. */
  Vec3 ray(double column, double row) {
    return ahead.plus(right, (column - cx) / fx).plus(down, (row - cy) / fy);
  }

  /** The row in which a column meets the horizon. */
  double horizonRow(double column) {
    return cy - fy * (ahead.z() + right.z() * (column - cx) / fx) / down.z();
  }
}
