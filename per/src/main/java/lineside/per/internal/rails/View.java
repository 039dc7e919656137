package lineside.per.internal.rails;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.camera.Pixel;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.geo.Vector3;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** How one picture shows the map. Immutable. */
public final class View {
  /** The number of errors that all points of a view share. */
  public static final int ERRORS = Unknown.STATE_SIZE + 2;

  /** What no fit can remove: a rolling shutter, a windscreen, a lens's residuals. */
  private static final double FLOOR_PX = 0.6;

  private static final double FLOOR_RAD = 0.0004;

  /** The stretch whose direction the rails give best. */
  private static final double NEAR_M = 10;

  private static final double FAR_M = 60;
  private static final double DRAWN_TO_M = 400;

  private final Geometry geometry;
  private final double seenFromM;
  private final double seenToM;

  /** The rows are the common errors, as changes of the state. */
  private final double[][] errors;

  View(Fit fit, double seenFromM, double seenToM) {
    this.seenFromM = seenFromM;
    this.geometry = fit.geometry();
    this.seenToM = seenToM;
    double[][] covariance = Vectors.copy(fit.covariance());
    for (int i = 0; i < covariance.length; i++) {
      // Rounding must not leave a direction without variance.
      covariance[i][i] += 1e-9;
    }
    errors =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 1, 0).getLT().getData();
  }

  /** Whether the own rails were found. If not, the errors are those of pose and mount. */
  public boolean railsFound() {
    return seenToM > 0;
  }

  /** How near the rails were seen; 0 if they were not found. */
  public double seenFromM() {
    return seenFromM;
  }

  /** How far ahead the rails were followed; 0 if they were not found. */
  public double seenToM() {
    return seenToM;
  }

  /** The quality of map that the errors allow for, which is lower where the rails contradict it. */
  public Survey survey() {
    return geometry.prior().survey();
  }

  /** Where a mapped point appears; nothing if it is not in front of the camera. */
  public Optional<Projection> project(GeoPoint point) {
    return project(geometry.prior().track().frame().toLocal(point));
  }

  /** The same for a point in the track's {@link TrackAhead#frame}. */
  public Optional<Projection> project(Vector3 local) {
    Locus locus = geometry.mapped(local);
    if (!(locus.depthM() >= Viewpoint.MIN_DEPTH_M)) {
      return Optional.empty();
    }
    double[] dx = new double[ERRORS];
    double[] dy = new double[ERRORS];
    for (int k = 0; k < errors.length; k++) {
      dx[k] = Vectors.dot(errors[k], locus.dx());
      dy[k] = Vectors.dot(errors[k], locus.dy());
    }
    double floorPx = Math.hypot(FLOOR_PX, FLOOR_RAD * geometry.prior().lens().fx());
    dx[ERRORS - 2] = floorPx;
    dy[ERRORS - 1] = floorPx;
    return Optional.of(new Projection(locus, dx, dy));
  }

  /** Where the rails would meet if the track ran straight on from the train. */
  public Optional<Pixel> vanishingPoint() {
    Viewpoint viewpoint = geometry.viewpoint();
    Vector3 far = viewpoint.place().plus(trackDirection().times(1000));
    return viewpoint.depthM(far) > 0 ? Optional.of(viewpoint.project(far)) : Optional.empty();
  }

  private Vector3 trackDirection() {
    CentreLine line = geometry.prior().line();
    double alongM = geometry.alongM(0);
    Vector3 right = line.right(alongM);
    Vector3 drift = geometry.shift(FAR_M, right).minus(geometry.shift(NEAR_M, right));
    return line.direction(alongM).plus(drift.times(1 / (FAR_M - NEAR_M))).unit();
  }

  /** The left rail, from the train as far as the map goes. */
  public List<Pixel> leftRail() {
    return rail(Side.LEFT);
  }

  /** The right rail, from the train as far as the map goes. */
  public List<Pixel> rightRail() {
    return rail(Side.RIGHT);
  }

  private List<Pixel> rail(Side side) {
    List<Pixel> pixels = new ArrayList<>();
    Prior prior = geometry.prior();
    double mappedM = prior.onTrack() && survey() != Survey.NONE ? prior.mappedAheadM() : 0;
    double toM = Math.min(DRAWN_TO_M, Math.max(seenToM, mappedM));
    for (double aheadM = 3; aheadM < toM; aheadM *= 1.08) {
      Vector3 point = geometry.railPoint(aheadM, side);
      if (geometry.viewpoint().depthM(point) >= Viewpoint.MIN_DEPTH_M) {
        pixels.add(geometry.viewpoint().project(point));
      }
    }
    return List.copyOf(pixels);
  }

  /** How far the track bends to the right of its direction between 10 and 60 m ahead. */
  public double bendM() {
    Vector3 middle = geometry.centre(NEAR_M).plus(geometry.centre(FAR_M)).times(0.5);
    Vector3 right = geometry.prior().line().right(geometry.alongM((NEAR_M + FAR_M) / 2));
    return middle.minus(geometry.centre((NEAR_M + FAR_M) / 2)).dot(right);
  }

  /** The camera against the rails near the train, as this picture has it. */
  public Mount mount() {
    Prior prior = geometry.prior();
    Vector3 forward = trackDirection();
    Vector3 right = forward.cross(CentreLine.UP).unit();
    Axes track =
        new Axes(right, forward.cross(right), forward)
            .turned(0, 0, prior.cantAt(geometry.state(), NEAR_M));
    double[] angles = track.anglesTo(geometry.viewpoint().axes());
    Vector3 offset = geometry.viewpoint().place().minus(geometry.centre(NEAR_M));
    return new Mount(
        Math.max(0.1, -offset.dot(track.down())),
        offset.dot(track.right()),
        toDegrees(angles[0]),
        toDegrees(angles[1]),
        toDegrees(angles[2]),
        prior.mount().uncertaintyDeg());
  }
}
