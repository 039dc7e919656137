package lineside.simulator.render.paint;

import lineside.simulator.render.Optics;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Vec3;

/**
 * The projection of one shot. Camera coordinates are x right, y down and z ahead; pixel coordinates
 * are those of {@link Canvas}.
 */
public final class View {
  public static final double NEAR_M = 0.5;

  public final Vec3 eye;
  public final Vec3 right;
  final Vec3 down;
  public final Vec3 ahead;
  public final double fx;
  public final double fy;
  public final double cx;
  final double cy;

  public View(Optics optics, Placement camera) {
    eye = camera.position();
    right = camera.right();
    down = camera.up().times(-1);
    ahead = camera.ahead();
    fx = optics.fx();
    fy = optics.fy();
    cx = optics.cx() + 0.5;
    cy = optics.cy() + 0.5;
  }

  public Vec3 toCamera(Vec3 point) {
    return turn(point.minus(eye));
  }

  public Vec3 turn(Vec3 direction) {
    return new Vec3(direction.dot(right), direction.dot(down), direction.dot(ahead));
  }

  public double column(Vec3 inCamera) {
    return cx + fx * inCamera.x() / inCamera.z();
  }

  public double row(Vec3 inCamera) {
    return cy + fy * inCamera.y() / inCamera.z();
  }

  /** The direction in the scene that a pixel sees, scaled to 1 m of depth. */
  public Vec3 ray(double column, double row) {
    return ahead.plus(right, (column - cx) / fx).plus(down, (row - cy) / fy);
  }

  /** The row in which a column meets the horizon. */
  public double horizonRow(double column) {
    return cy - fy * (ahead.z() + right.z() * (column - cx) / fx) / down.z();
  }
}
