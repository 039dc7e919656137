package lineside.simulator.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The middle of a track at the height of the rail tops. Offsets are measured along it. */
public final class Centreline {
  /** A vehicle points along the chord between its bogies, which rounds off the vertices. */
  private static final double HALF_CHORD_M = 5;

  private static final double SAME_POINT_M = 1e-6;

  private final List<Vec3> points;
  private final double[] offsetsM;

  /** Joins the points with straight lines; at least two must differ. */
  public Centreline(List<Vec3> vertices) {
    List<Vec3> distinct = new ArrayList<>();
    for (Vec3 vertex : vertices) {
      if (distinct.isEmpty()
          || vertex.distanceTo(distinct.get(distinct.size() - 1)) > SAME_POINT_M) {
        distinct.add(vertex);
      }
    }
    if (distinct.size() < 2) {
      throw new IllegalArgumentException("a centre line needs two different points");
    }
    points = List.copyOf(distinct);
    offsetsM = new double[points.size()];
    for (int i = 1; i < offsetsM.length; i++) {
      offsetsM[i] = offsetsM[i - 1] + points.get(i).distanceTo(points.get(i - 1));
    }
  }

  public List<Vec3> points() {
    return points;
  }

  public double lengthM() {
    return offsetsM[offsetsM.length - 1];
  }

  /** Past either end the line runs straight on. */
  public Vec3 pointAt(double offsetM) {
    int found = Arrays.binarySearch(offsetsM, offsetM);
    int next = Math.max(1, Math.min(offsetsM.length - 1, found < 0 ? -found - 1 : found));
    double share = (offsetM - offsetsM[next - 1]) / (offsetsM[next] - offsetsM[next - 1]);
    return points.get(next - 1).towards(points.get(next), share);
  }

  /** On the line, looking towards greater offsets. */
  public Placement placementAt(double offsetM) {
    return Placement.looking(
        pointAt(offsetM), pointAt(offsetM + HALF_CHORD_M).minus(pointAt(offsetM - HALF_CHORD_M)));
  }

  /** The line that keeps this distance to the right; to the left if it is negative. */
  public Centreline parallel(double rightM) {
    return new Centreline(
        Arrays.stream(offsetsM)
            .mapToObj(offsetM -> placementAt(offsetM).at(0, rightM, 0))
            .toList());
  }
}
