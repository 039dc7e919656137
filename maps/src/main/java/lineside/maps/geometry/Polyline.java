package lineside.maps.geometry;

import java.util.Arrays;
import java.util.List;
import lineside.signalling.geo.GeoPoint;

/** A line through vertices, with the distance along it. */
public final class Polyline {
  /** A point this near to a long line is found without a look at every segment. */
  private static final double NEAR_M = 50;

  private final List<GeoPoint> vertices;
  private final double[] offsetsM;

  /**
   * The nearest place on a line.
   *
   * @param rightM the horizontal distance of the point from it, negative on the line's left
   */
  public record Foot(double offsetM, double rightM) {}

  /** A line through two or more vertices, not all in one place. */
  public Polyline(List<GeoPoint> vertices) {
    this.vertices = List.copyOf(vertices);
    offsetsM = new double[vertices.size()];
    for (int i = 1; i < offsetsM.length; i++) {
      offsetsM[i] = offsetsM[i - 1] + distanceM(this.vertices.get(i - 1), this.vertices.get(i));
    }
    if (offsetsM.length < 2 || !(offsetsM[offsetsM.length - 1] > 0)) {
      throw new IllegalArgumentException("a line needs two vertices in different places");
    }
  }

  /** The straight distance between two points, heights included. */
  public static double distanceM(GeoPoint a, GeoPoint b) {
    double flatM = 2 * new Plane(between(a, b, 0.5)).distanceM(b);
    double riseM = b.heightM() - a.heightM();
    return Math.sqrt(flatM * flatM + riseM * riseM);
  }

  /** The point at a fraction of the way from one point to another, or beyond them. */
  public static GeoPoint between(GeoPoint a, GeoPoint b, double fraction) {
    return new GeoPoint(
        a.latitudeDeg() + fraction * (b.latitudeDeg() - a.latitudeDeg()),
        a.longitudeDeg() + fraction * (b.longitudeDeg() - a.longitudeDeg()),
        a.heightM() + fraction * (b.heightM() - a.heightM()));
  }

  /** The vertices, in the order drawn. */
  public List<GeoPoint> vertices() {
    return vertices;
  }

  /** The length from the first vertex to the last. */
  public double lengthM() {
    return offsetsM[offsetsM.length - 1];
  }

  /** The distance of a vertex from the first. */
  public double offsetM(int vertex) {
    return offsetsM[vertex];
  }

  /** The index of the vertex that starts the segment at this offset. */
  public int segmentAt(double offsetM) {
    int found = Arrays.binarySearch(offsetsM, offsetM);
    return Math.max(0, Math.min(offsetsM.length - 2, found >= 0 ? found : -found - 2));
  }

  /** The point at an offset; beyond an end, that end. */
  public GeoPoint pointAt(double offsetM) {
    int i = segmentAt(offsetM);
    double spanM = offsetsM[i + 1] - offsetsM[i];
    double fraction = spanM > 0 ? (offsetM - offsetsM[i]) / spanM : 0;
    return between(vertices.get(i), vertices.get(i + 1), Math.max(0, Math.min(1, fraction)));
  }

  /** The heading of the chord between two offsets, clockwise from north. */
  public double headingDeg(double fromM, double toM) {
    return new Plane(pointAt(fromM)).bearingDeg(pointAt(toM));
  }

  /** The place nearest to the plane's origin, between two vertices. */
  public Foot foot(Plane around, int firstVertex, int lastVertex) {
    double nearestSquared = Double.POSITIVE_INFINITY;
    double offsetM = offsetsM[firstVertex];
    double side = 0;
    for (int i = firstVertex; i < lastVertex; i++) {
      double x = around.eastM(vertices.get(i));
      double y = around.northM(vertices.get(i));
      double dx = around.eastM(vertices.get(i + 1)) - x;
      double dy = around.northM(vertices.get(i + 1)) - y;
      double spanSquared = dx * dx + dy * dy;
      double t = spanSquared > 0 ? Math.max(0, Math.min(1, -(x * dx + y * dy) / spanSquared)) : 0;
      double squared = (x + t * dx) * (x + t * dx) + (y + t * dy) * (y + t * dy);
      if (squared < nearestSquared) {
        nearestSquared = squared;
        offsetM = Math.min(offsetsM[i + 1], offsetsM[i] + t * (offsetsM[i + 1] - offsetsM[i]));
        side = dx * y - dy * x;
      }
    }
    return new Foot(offsetM, Math.copySign(Math.sqrt(nearestSquared), side));
  }

  /** The place on the whole line that is nearest to the point. */
  public Foot foot(GeoPoint point) {
    var around = new Plane(point);
    Foot nearest = new Foot(0, Double.POSITIVE_INFINITY);
    for (int i = 0; i < vertices.size() - 1; ) {
      Foot foot = foot(around, i, i + 1);
      nearest = Math.abs(foot.rightM()) < Math.abs(nearest.rightM()) ? foot : nearest;
      // The line cannot come near sooner than its distance lets it; half allows for the plane's
      // error.
      double clearM = (around.distanceM(vertices.get(i + 1)) - NEAR_M) / 2;
      i = Math.max(i + 1, segmentAt(offsetsM[i + 1] + clearM));
    }
    return Math.abs(nearest.rightM()) <= NEAR_M ? nearest : foot(around, 0, vertices.size() - 1);
  }
}
