package lineside.per.internal.association;

import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.rails.Projection;
import lineside.per.internal.rails.View;
import lineside.signalling.c39.MappedFrame;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;

/** Where a frame should appear in one picture, and how far off that may be. */
public final class ExpectedFrame {
  /** What no survey and no calibration removes: a leaning mast, a focal length 5 % off. */
  private static final double FLOOR_M = 0.18;

  private static final double FLOOR_PX = 0.7;

  /** A bound is three standard deviations. */
  private static final double SIGMAS = 3;

  private final FrameType type;
  private final Pixel corner;
  private final Pixel right;
  private final Pixel down;
  private final Errors common;
  private final Errors surveyed;

  /** The pixels, in x and in y, that each of some independent unit errors moves a frame by. */
  private static final class Errors {
    final double[][] rows;

    Errors(double[] dx, double[] dy) {
      rows = new double[][] {dx, dy};
    }

    double dot(int axis, Errors other, int otherAxis) {
      double sum = 0;
      for (int k = 0; k < rows[axis].length; k++) {
        sum += rows[axis][k] * other.rows[otherAxis][k];
      }
      return sum;
    }
  }

  private ExpectedFrame(
      FrameType type, Pixel corner, Pixel right, Pixel down, Errors common, Errors surveyed) {
    this.type = type;
    this.corner = corner;
    this.right = right;
    this.down = down;
    this.common = common;
    this.surveyed = surveyed;
  }

  /** A mapped frame whose reference point projects so. */
  public static ExpectedFrame of(FrameType type, MappedFrame mapped, Projection at) {
    double[] dx = new double[View.ERRORS];
    double[] dy = new double[View.ERRORS];
    for (int k = 0; k < View.ERRORS; k++) {
      dx[k] = at.dx(k);
      dy[k] = at.dy(k);
    }
    Pixel corner = at.pixel();
    Pixel across = minus(at.moved(mapped.acrossBoundM() / SIGMAS, 0, 0), corner);
    Pixel height = minus(at.moved(0, mapped.heightBoundM() / SIGMAS, 0), corner);
    Pixel along = minus(at.moved(0, 0, mapped.alongBoundM() / SIGMAS), corner);
    return new ExpectedFrame(
        type,
        corner,
        minus(at.moved(1, 0, 0), corner),
        minus(at.moved(0, 1, 0), corner),
        new Errors(dx, dy),
        new Errors(
            new double[] {across.x(), height.x(), along.x()},
            new double[] {across.y(), height.y(), along.y()}));
  }

  /** An upright frame in a picture that may be shifted as a whole, with this standard deviation. */
  public static ExpectedFrame upright(
      FrameType type, Pixel corner, double pixelsPerM, double sigmaXPx, double sigmaYPx) {
    return new ExpectedFrame(
        type,
        corner,
        new Pixel(pixelsPerM, 0),
        new Pixel(0, pixelsPerM),
        new Errors(new double[] {sigmaXPx, 0}, new double[] {0, sigmaYPx}),
        new Errors(new double[0], new double[0]));
  }

  /** Its type. */
  public FrameType type() {
    return type;
  }

  /** The size in the picture of a metre on the frame. */
  public double pixelsPerM() {
    return Math.hypot(down.x(), down.y());
  }

  /** Where the lamp is, if the frame is so many pixels off its expected place. */
  public Pixel place(Lamp lamp, Pixel shift) {
    return place(lamp.xM(), lamp.yM(), shift);
  }

  /** The frame's outline, if it is so many pixels off its expected place. */
  public Box box(Pixel shift) {
    return Box.around(
        place(type.widthM() / 2, type.heightM() / 2, shift),
        type.widthM() * Math.hypot(right.x(), right.y()),
        type.heightM() * pixelsPerM());
  }

  /** The standard deviation of its place, sideways. */
  public double sigmaXPx() {
    return Math.sqrt(covariance(0, this, 0, true));
  }

  /** The standard deviation of its place, up and down. */
  public double sigmaYPx() {
    return Math.sqrt(covariance(1, this, 1, true));
  }

  /** Frames of one signal share the error of its survey, as well as the picture's. */
  @SuppressWarnings("ReferenceEquality")
  double covariance(int axis, ExpectedFrame other, int otherAxis, boolean sameSignal) {
    double shared = common.dot(axis, other.common, otherAxis);
    if (sameSignal) {
      shared += surveyed.dot(axis, other.surveyed, otherAxis);
      shared += axis == otherAxis ? FLOOR_M * FLOOR_M * pixelsPerM() * other.pixelsPerM() : 0;
    }
    // Within a signal, frames are placed against each other about three times as well.
    boolean itself = other == this && axis == otherAxis;
    return itself ? shared + ownVariance(axis) : shared;
  }

  private double ownVariance(int axis) {
    double floorPx = FLOOR_M * pixelsPerM();
    return FLOOR_PX * FLOOR_PX + (floorPx * floorPx + surveyed.dot(axis, surveyed, axis)) / 9;
  }

  private Pixel place(double rightM, double downM, Pixel shift) {
    return new Pixel(
        corner.x() + rightM * right.x() + downM * down.x() + shift.x(),
        corner.y() + rightM * right.y() + downM * down.y() + shift.y());
  }

  static Pixel minus(Pixel a, Pixel b) {
    return new Pixel(a.x() - b.x(), a.y() - b.y());
  }
}
