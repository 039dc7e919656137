package lineside.per.internal.rails;

import java.util.Arrays;
import lineside.per.internal.camera.Pixel;
import lineside.signalling.internal.geo.Vector3;

/** The camera and the track as one state has them, with derivatives by that state. */
final class Geometry {
  /** The step of the numerical derivatives, in standard deviations and in metres. */
  private static final double STEP = 0.01;

  private static final Unknown[] UNKNOWNS = Unknown.values();

  private final Prior prior;
  private final double[] state;
  private final Viewpoint viewpoint;
  private final double[][] nudgedStates = new double[Unknown.COUNT][];
  private final Viewpoint[] nudged = new Viewpoint[Unknown.COUNT];

  Geometry(Prior prior, double[] state) {
    this.prior = prior;
    this.state = state;
    viewpoint = prior.viewpoint(state);
    for (int k = 0; k < Unknown.COUNT; k++) {
      nudgedStates[k] = state.clone();
      nudgedStates[k][k] += STEP;
      nudged[k] = prior.viewpoint(nudgedStates[k]);
    }
  }

  /** The geometry before any picture is looked at. */
  static Geometry expected(Prior prior) {
    return new Geometry(prior, new double[Unknown.STATE_SIZE]);
  }

  Prior prior() {
    return prior;
  }

  double[] state() {
    return state;
  }

  Viewpoint viewpoint() {
    return viewpoint;
  }

  /** The point of the track centre so far ahead of the camera. */
  Vector3 centre(double aheadM) {
    return centre(aheadM, prior.line().right(alongM(aheadM)));
  }

  private Vector3 centre(double aheadM, Vector3 right) {
    return prior.line().at(alongM(aheadM)).plus(shift(aheadM, right));
  }

  /** The middle of a rail's head so far ahead of the camera. */
  Vector3 railPoint(double aheadM, Side side) {
    return railPoint(aheadM, side, prior.line().right(alongM(aheadM)));
  }

  private Vector3 railPoint(double aheadM, Side side, Vector3 right) {
    return centre(aheadM, right).plus(toRail(state, aheadM, side, right));
  }

  Locus rail(double aheadM, Side side) {
    Vector3 right = prior.line().right(alongM(aheadM));
    Vector3 point = railPoint(aheadM, side, right);
    Vector3 centre = point.minus(toRail(state, aheadM, side, right));
    Vector3 onwards = railPoint(aheadM + 0.5, side).minus(railPoint(aheadM - 0.5, side));
    Vector3[] moved = new Vector3[Unknown.COUNT];
    for (int k = 0; k < Unknown.COUNT; k++) {
      moved[k] =
          switch (UNKNOWNS[k]) {
            case CANT, TWIST, SPACING -> centre.plus(toRail(nudgedStates[k], aheadM, side, right));
            case ALONG -> point.plus(onwards.times(STEP * prior.sigma(Unknown.ALONG)));
            default -> point;
          };
    }
    return locus(point, moved, aheadM, right, onwards);
  }

  /** A mapped point. It was measured from the track, so it shares the track's error there. */
  Locus mapped(Vector3 point) {
    double alongM = prior.line().nearest(point);
    double aheadM = alongM - alongM(0);
    Vector3 right = prior.line().right(alongM);
    Vector3 real = point.plus(shift(aheadM, right));
    Vector3[] moved = new Vector3[Unknown.COUNT];
    Arrays.fill(moved, real);
    return locus(real, moved, aheadM, right, prior.line().direction(alongM));
  }

  private Locus locus(
      Vector3 point, Vector3[] moved, double aheadM, Vector3 right, Vector3 onwards) {
    Pixel pixel = viewpoint.project(point);
    double[] dx = new double[Unknown.STATE_SIZE];
    double[] dy = new double[Unknown.STATE_SIZE];
    for (int k = 0; k < Unknown.COUNT; k++) {
      Pixel there = nudged[k].project(moved[k]);
      dx[k] = (there.x() - pixel.x()) / STEP;
      dy[k] = (there.y() - pixel.y()) / STEP;
    }
    Pixel perRight = perMetre(point, pixel, right);
    Pixel perDown = perMetre(point, pixel, CentreLine.UP.times(-1));
    fill(dx, dy, Unknown.FIRST_SIDEWAYS, prior.sidewaysModes(aheadM), perRight);
    fill(dx, dy, Unknown.FIRST_VERTICAL, prior.verticalModes(aheadM), perDown);
    Pixel perAhead = perMetre(point, pixel, onwards);
    return new Locus(pixel, viewpoint.depthM(point), perRight, perDown, perAhead, dx, dy);
  }

  private static void fill(double[] dx, double[] dy, int first, double[] modes, Pixel perMetre) {
    for (int k = 0; k < modes.length; k++) {
      dx[first + k] = modes[k] * perMetre.x();
      dy[first + k] = modes[k] * perMetre.y();
    }
  }

  private Pixel perMetre(Vector3 point, Pixel pixel, Vector3 direction) {
    Pixel there = viewpoint.project(point.plus(direction.times(STEP)));
    return new Pixel((there.x() - pixel.x()) / STEP, (there.y() - pixel.y()) / STEP);
  }

  double alongM(double aheadM) {
    return prior.cameraAlongM() + prior.value(state, Unknown.ALONG) + aheadM;
  }

  /** From the mapped track to the real one. */
  Vector3 shift(double aheadM, Vector3 right) {
    double rightM = weighted(prior.sidewaysModes(aheadM), Unknown.FIRST_SIDEWAYS);
    double downM = weighted(prior.verticalModes(aheadM), Unknown.FIRST_VERTICAL);
    return right.times(rightM).minus(CentreLine.UP.times(downM));
  }

  private double weighted(double[] modes, int first) {
    double sum = 0;
    for (int k = 0; k < modes.length; k++) {
      sum += modes[k] * state[first + k];
    }
    return sum;
  }

  private Vector3 toRail(double[] given, double aheadM, Side side, Vector3 right) {
    double halfM =
        side.sign() * (prior.track().railSpacingM() + prior.value(given, Unknown.SPACING)) / 2;
    double cant = prior.cantAt(given, aheadM);
    return right.times(halfM * Math.cos(cant)).minus(CentreLine.UP.times(halfM * Math.sin(cant)));
  }
}
