package lineside.maps.site;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import lineside.maps.Alignment;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;

/**
 * Gives a line the vertices that TAURO 11.1.2.2 asks for: no more than 20 m apart, and one at each
 * signal. Drawn vertices stay. Where the line is a chain of chords, new ones lie on the curve.
 */
final class Resampling {
  /** Beyond this, or beside a much shorter segment, a segment was meant to be straight. */
  private static final double MAX_CHORD_M = 120;

  private static final double MAX_CHORD_RATIO = 3;

  /** No main line bends more sharply; a sharper corner is a fault of the drawing. */
  private static final double MIN_RADIUS_M = 100;

  /** An existing vertex this near serves as the light signal vertex. */
  private static final double SAME_PLACE_M = 0.05;

  /** Leaves room for the bulge of an arc and for rounding. */
  private static final double SPACING_M = Alignment.MAX_VERTEX_SPACING_M - 0.2;

  private Resampling() {}

  /** The part of a line between two offsets, with a vertex at each of the marks on it. */
  static List<GeoPoint> of(Polyline line, double fromM, double toM, NavigableSet<Double> marksM) {
    List<GeoPoint> vertices = new ArrayList<>(List.of(rounded(line.pointAt(fromM))));
    for (int i = line.segmentAt(fromM); i <= line.segmentAt(toM); i++) {
      double startM = Math.max(fromM, line.offsetM(i));
      double endM = Math.min(toM, line.offsetM(i + 1));
      if (endM <= startM) {
        continue;
      }
      boolean whole = startM == line.offsetM(i) && endM == line.offsetM(i + 1);
      double curvature = whole ? curvature(line, i) : 0;
      double headingDeg = line.headingDeg(startM, endM);
      List<Double> stopsM = new ArrayList<>(List.of(startM));
      for (double markM : marksM.subSet(startM, endM)) {
        if (markM - stopsM.get(stopsM.size() - 1) > SAME_PLACE_M && endM - markM > SAME_PLACE_M) {
          stopsM.add(markM);
        }
      }
      stopsM.add(endM);
      for (int stop = 1; stop < stopsM.size(); stop++) {
        double spanM = stopsM.get(stop) - stopsM.get(stop - 1);
        int steps =
            spanM <= Alignment.MAX_VERTEX_SPACING_M - 0.01 ? 1 : (int) Math.ceil(spanM / SPACING_M);
        for (int step = 1; step <= steps; step++) {
          double atM = stopsM.get(stop - 1) + spanM * step / steps;
          double rightM = -curvature * (atM - startM) * (endM - atM) / 2;
          GeoPoint vertex = rounded(new Plane(line.pointAt(atM)).beside(headingDeg, rightM, 0));
          if (!vertex.equals(vertices.get(vertices.size() - 1))) {
            vertices.add(vertex);
          }
        }
      }
    }
    return vertices;
  }

  /** To about a millimetre, which keeps a map's file short. */
  static GeoPoint rounded(GeoPoint point) {
    return new GeoPoint(
        Math.round(point.latitudeDeg() * 1e8) / 1e8,
        Math.round(point.longitudeDeg() * 1e8) / 1e8,
        Math.round(point.heightM() * 1e3) / 1e3);
  }

  /** The gentler of the bends at a segment's two ends, if both go the same way. */
  private static double curvature(Polyline line, int segment) {
    if (segment == 0 || segment + 2 >= line.vertices().size()) {
      return 0;
    }
    double beforeM = spanM(line, segment - 1);
    double ownM = spanM(line, segment);
    double afterM = spanM(line, segment + 1);
    if (ownM > MAX_CHORD_M || ownM > MAX_CHORD_RATIO * Math.min(beforeM, afterM)) {
      return 0;
    }
    double entering = 2 * turnRad(line, segment) / (beforeM + ownM);
    double leaving = 2 * turnRad(line, segment + 1) / (ownM + afterM);
    double gentler = Math.abs(entering) < Math.abs(leaving) ? entering : leaving;
    return entering * leaving > 0 && Math.abs(gentler) < 1 / MIN_RADIUS_M ? gentler : 0;
  }

  private static double spanM(Polyline line, int segment) {
    return line.offsetM(segment + 1) - line.offsetM(segment);
  }

  private static double turnRad(Polyline line, int vertex) {
    return Math.toRadians(
        Plane.turnDeg(
            line.headingDeg(line.offsetM(vertex - 1), line.offsetM(vertex)),
            line.headingDeg(line.offsetM(vertex), line.offsetM(vertex + 1))));
  }
}
