package lineside.simulator.render.paint;

import lineside.simulator.render.Conditions;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Vec3;

/** Draws shapes given in scene coordinates into one picture. */
public final class Painter {
  private static final int MOST_CORNERS = 96;

  public final Canvas canvas;
  public final View view;
  public final Lighting lighting;
  public final Conditions conditions;
  public final Shot shot;
  public final TruthCollector truth;

  private final double[] xs = new double[MOST_CORNERS];
  private final double[] ys = new double[MOST_CORNERS];

  public Painter(Canvas canvas, View view, Lighting lighting, Conditions conditions, Shot shot) {
    this.canvas = canvas;
    this.view = view;
    this.lighting = lighting;
    this.conditions = conditions;
    this.shot = shot;
    truth = new TruthCollector(canvas);
  }

  /** Whether any of a ball, given in camera coordinates, may show in the region being drawn. */
  public boolean sees(Vec3 centre, double radiusM) {
    double farM = centre.z() + radiusM;
    return farM > View.NEAR_M
        && overlaps(
            centre.x(),
            centre.z(),
            radiusM,
            canvas.left() - view.cx,
            canvas.right() - view.cx,
            view.fx)
        && overlaps(
            centre.y(),
            centre.z(),
            radiusM,
            canvas.top() - view.cy,
            canvas.bottom() - view.cy,
            view.fy);
  }

  private static boolean overlaps(
      double acrossM, double depthM, double radiusM, double fromPx, double toPx, double focalPx) {
    double from = fromPx / focalPx;
    double to = toPx / focalPx;
    return acrossM - from * depthM > -radiusM * (1 + Math.abs(from))
        && acrossM - to * depthM < radiusM * (1 + Math.abs(to));
  }

  /** Adds a polygon to the canvas's mask. */
  public void polygon(double weight, Vec3... corners) {
    int count = 0;
    Vec3 previous = view.toCamera(corners[corners.length - 1]);
    for (Vec3 corner : corners) {
      Vec3 next = view.toCamera(corner);
      if (previous.z() < View.NEAR_M != next.z() < View.NEAR_M) {
        corner(count++, atNearPlane(previous, next));
      }
      if (next.z() >= View.NEAR_M) {
        corner(count++, next);
      }
      previous = next;
    }
    canvas.add(xs, ys, count, weight);
  }

  /** Adds a round bar or wire to the mask. */
  public void bar(Vec3 from, Vec3 to, double thicknessM, double weight) {
    Vec3 a = view.toCamera(from);
    Vec3 b = view.toCamera(to);
    if (a.z() >= View.NEAR_M || b.z() >= View.NEAR_M) {
      Vec3 start = a.z() < View.NEAR_M ? atNearPlane(a, b) : a;
      Vec3 end = b.z() < View.NEAR_M ? atNearPlane(a, b) : b;
      stroke(
          view.column(start),
          view.row(start),
          view.fx * thicknessM / start.z(),
          view.column(end),
          view.row(end),
          view.fx * thicknessM / end.z(),
          weight);
    }
  }

  public void bar(Vec3 from, Vec3 to, double thicknessM) {
    bar(from, to, thicknessM, 1);
  }

  /** Adds a line between two pixels, with a width at each. */
  public void stroke(
      double x0, double y0, double width0, double x1, double y1, double width1, double weight) {
    double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    if (length > 0) {
      double nx = (y0 - y1) / length / 2;
      double ny = (x1 - x0) / length / 2;
      xs[0] = x0 + nx * width0;
      ys[0] = y0 + ny * width0;
      xs[1] = x1 + nx * width1;
      ys[1] = y1 + ny * width1;
      xs[2] = x1 - nx * width1;
      ys[2] = y1 - ny * width1;
      xs[3] = x0 - nx * width0;
      ys[3] = y0 - ny * width0;
      canvas.add(xs, ys, 4, weight);
    }
  }

  /** Paints the mask as a surface of this colour looks at that place. */
  public void fill(int colour, Vec3 place, double openness) {
    canvas.fill(lighting.shade(colour, view.toCamera(place), openness));
  }

  public double pixelsPerM(Vec3 point) {
    return view.fx / Math.max(View.NEAR_M, view.toCamera(point).z());
  }

  static Vec3 atNearPlane(Vec3 a, Vec3 b) {
    return a.towards(b, (View.NEAR_M - a.z()) / (b.z() - a.z()));
  }

  private void corner(int index, Vec3 inCamera) {
    xs[index] = view.column(inCamera);
    ys[index] = view.row(inCamera);
  }
}
