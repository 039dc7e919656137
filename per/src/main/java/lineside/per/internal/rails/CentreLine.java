package lineside.per.internal.rails;

import java.util.List;
import lineside.signalling.internal.geo.Vector3;

/**
 * A smooth curve through track vertices, by distance from the first. Chords of 20 m would miss a
 * curve of 300 m by 17 cm and turn by 4 degrees at each vertex, so a parabola is fitted round each
 * place. It goes on past both ends with the curvature that it has there.
 */
final class CentreLine {
  static final Vector3 UP = new Vector3(0, 0, 1);
  static final double OVERRUN_M = 120;

  private static final double STEP_M = 1;

  /** Heights come in steps of 0.1 m (TAURO 11.1.2.5.2), and gradients change slowly. */
  private static final double HEIGHT_SMOOTHING_M = 22;

  /** Over this length plain line is a parabola to within centimetres. */
  private static final double FAIR_M = 25;

  private final Vector3[] points;
  private final double lengthM;
  private final double roughnessM;

  /** From two or more vertices, no two of them at one place. */
  CentreLine(List<Vector3> vertices, double minSmoothingM) {
    double[] alongM = new double[vertices.size()];
    double widestM = 0;
    for (int i = 1; i < alongM.length; i++) {
      double gapM = vertices.get(i).minus(vertices.get(i - 1)).length();
      alongM[i] = alongM[i - 1] + gapM;
      widestM = Math.max(widestM, gapM);
    }
    lengthM = alongM[alongM.length - 1];
    double worstM = 0;
    for (int i = 0; i < alongM.length; i++) {
      Vector3[] fair = parabola(vertices, alongM, alongM[i], Math.max(FAIR_M, widestM));
      Vector3 off = vertices.get(i).minus(fair[0]);
      worstM = Math.max(worstM, Math.abs(off.dot(fair[1].cross(UP).unit())));
    }
    roughnessM = worstM;
    double planM = Math.max(minSmoothingM, 0.55 * widestM);
    double heightM = Math.max(HEIGHT_SMOOTHING_M, planM);
    points = new Vector3[(int) ((lengthM + 2 * OVERRUN_M) / STEP_M) + 2];
    for (int i = 0; i < points.length; i++) {
      double atM = i * STEP_M - OVERRUN_M;
      double withinM = Math.max(0, Math.min(lengthM, atM));
      double past = atM - withinM;
      Vector3[] plan = parabola(vertices, alongM, withinM, planM);
      Vector3[] height = parabola(vertices, alongM, withinM, heightM);
      Vector3 point = plan[0].plus(plan[1].times(past)).plus(plan[2].times(past * past));
      points[i] = new Vector3(point.x(), point.y(), height[0].z() + height[1].z() * past);
    }
  }

  /** The coefficients of the least-squares parabola, with Gaussian weights round one place. */
  private static Vector3[] parabola(
      List<Vector3> vertices, double[] alongM, double centreM, double widthM) {
    Vector3 zero = new Vector3(0, 0, 0);
    Vector3[] sums = {zero, zero, zero};
    // The small last moment keeps a line through only two vertices straight.
    double[] m = {0, 0, 0, 0, 1e-6};
    for (int i = 0; i < alongM.length; i++) {
      double t = (alongM[i] - centreM) / widthM;
      double term = Math.abs(t) < 6 ? Math.exp(-0.5 * t * t) : 0;
      for (int power = 0; power < 5 && term != 0; power++, term *= t) {
        m[power] += term;
        if (power < 3) {
          sums[power] = sums[power].plus(vertices.get(i).times(term));
        }
      }
    }
    Vector3[] rows = {
      new Vector3(m[0], m[1], m[2]), new Vector3(m[1], m[2], m[3]), new Vector3(m[2], m[3], m[4])
    };
    double determinant = rows[0].dot(rows[1].cross(rows[2]));
    Vector3[] coefficients = new Vector3[3];
    for (int power = 0; power < 3; power++) {
      Vector3 inverse = rows[(power + 1) % 3].cross(rows[(power + 2) % 3]);
      coefficients[power] =
          sums[0]
              .times(inverse.x())
              .plus(sums[1].times(inverse.y()))
              .plus(sums[2].times(inverse.z()))
              .times(1 / determinant / Math.pow(widthM, power));
    }
    return coefficients;
  }

  /** The distance from the first vertex to the last. */
  double lengthM() {
    return lengthM;
  }

  /** How far the worst vertex lies beside a fair curve through its neighbours. */
  double roughnessM() {
    return roughnessM;
  }

  Vector3 at(double alongM) {
    double place = (alongM + OVERRUN_M) / STEP_M;
    int i = Math.max(0, Math.min(points.length - 2, (int) place));
    Vector3 from = points[i];
    Vector3 to = points[i + 1];
    double share = place - i;
    return new Vector3(
        from.x() + (to.x() - from.x()) * share,
        from.y() + (to.y() - from.y()) * share,
        from.z() + (to.z() - from.z()) * share);
  }

  Vector3 direction(double alongM) {
    return at(alongM + STEP_M).minus(at(alongM - STEP_M)).unit();
  }

  /** The level direction to the right. */
  Vector3 right(double alongM) {
    return direction(alongM).cross(UP).unit();
  }

  /** One over the radius; positive in a right-hand curve. */
  double curvature(double alongM) {
    return direction(alongM + 10).minus(direction(alongM - 10)).dot(right(alongM)) / 20;
  }

  /** The distance along the line of the place nearest to a point, seen from above. */
  double nearest(Vector3 point) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i += 4) {
      double east = points[i].x() - point.x();
      double north = points[i].y() - point.y();
      if (east * east + north * north < least) {
        least = east * east + north * north;
        best = i;
      }
    }
    double alongM = best * STEP_M - OVERRUN_M;
    return alongM + point.minus(at(alongM)).dot(UP.cross(right(alongM)));
  }
}
