package lineside.simulator.scene;

import java.util.ArrayList;
import java.util.List;

/** Lays out a centre line from straights, curves and gradients, eased into one another. */
public final class LinePlan {
  private static final double STEP_M = 5;

  /** Curvature and gradient settle over about three times this, as on transition curves. */
  private static final double EASING_M = 25;

  private final List<Vec3> points = new ArrayList<>();
  private double headingRad;
  private double curvaturePerM;
  private double slope;
  private double wantedSlope;

  /** Starts level, on a heading clockwise from north. */
  public LinePlan(Vec3 start, double headingDeg) {
    points.add(start);
    headingRad = Math.toRadians(headingDeg);
  }

  /** The gradient from here on; uphill is positive. */
  public LinePlan gradient(double permille) {
    wantedSlope = permille / 1000;
    return this;
  }

  public LinePlan straight(double lengthM) {
    return curve(lengthM, Double.POSITIVE_INFINITY);
  }

  /** A curve to the right, or to the left if the radius is negative. */
  public LinePlan curve(double lengthM, double radiusM) {
    int steps = (int) Math.ceil(lengthM / STEP_M);
    for (int i = 0; i < steps; i++) {
      double stepM = lengthM / steps;
      curvaturePerM += (1 / radiusM - curvaturePerM) * stepM / EASING_M;
      slope += (wantedSlope - slope) * stepM / EASING_M;
      headingRad += curvaturePerM * stepM;
      Vec3 direction = new Vec3(Math.sin(headingRad), Math.cos(headingRad), slope);
      points.add(points.get(points.size() - 1).plus(direction, stepM / direction.length()));
    }
    return this;
  }

  public Centreline centreline() {
    return new Centreline(points);
  }
}
