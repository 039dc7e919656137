package lineside.maps;

import java.util.Arrays;
import java.util.List;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;

/**
 * The geometry of tracks run one after another, with one running distance from the first track's
 * entry. It passes through every vertex and is smooth between them; past either end it runs
 * straight on.
 */
public final class Alignment {
  /** TAURO 11.1.2.2.1. */
  public static final double MAX_VERTEX_SPACING_M = 20;

  /** A chord of one vertex spacing gives a circle's true heading wherever it is laid. */
  private static final double HALF_CHORD_M = MAX_VERTEX_SPACING_M / 2;

  /** Heights are coarser than positions, so a gradient needs a longer base. */
  private static final double HALF_GRADIENT_BASE_M = 25;

  private final List<DirectedTrack> tracks;
  private final double[] startsM;

  /** The geometry of one or more tracks that follow one another. */
  public Alignment(List<DirectedTrack> tracks) {
    if (tracks.isEmpty()) {
      throw new IllegalArgumentException("a route needs a track");
    }
    this.tracks = List.copyOf(tracks);
    startsM = new double[tracks.size() + 1];
    for (int i = 0; i < tracks.size(); i++) {
      startsM[i + 1] = startsM[i] + this.tracks.get(i).lengthM();
    }
  }

  /** The tracks, in the order run. */
  public List<DirectedTrack> tracks() {
    return tracks;
  }

  /** The length of all tracks. */
  public double lengthM() {
    return startsM[tracks.size()];
  }

  /** The running distance at which the track with this index begins. */
  public double startM(int index) {
    return startsM[index];
  }

  /** The index of the track at a running distance; at a joint, the one that begins there. */
  public int indexAt(double distanceM) {
    int found = Arrays.binarySearch(startsM, distanceM);
    return Math.max(0, Math.min(tracks.size() - 1, found >= 0 ? found : -found - 2));
  }

  /** The position at a running distance; beyond an end, that end. */
  public TrackPosition positionAt(double distanceM) {
    int index = indexAt(distanceM);
    return tracks.get(index).at(distanceM - startsM[index]);
  }

  /** The track centre at rail-top height. */
  public GeoPoint pointAt(double distanceM) {
    TrackPosition at = positionAt(distanceM);
    Polyline line = at.track().line();
    int segment = line.segmentAt(at.offsetM());
    double spanM = line.offsetM(segment + 1) - line.offsetM(segment);
    if (distanceM <= 0 || distanceM >= lengthM() || spanM == 0) {
      return onPolyline(distanceM);
    }
    // A cubic Hermite curve: the segment, moved sideways to meet the heading at each vertex.
    double pastM =
        at.direction() == Direction.FORWARD
            ? at.offsetM() - line.offsetM(segment)
            : line.offsetM(segment + 1) - at.offsetM();
    double enterM = distanceM - pastM;
    double chordDeg = line.headingDeg(line.offsetM(segment), line.offsetM(segment + 1));
    double courseDeg = at.direction() == Direction.FORWARD ? chordDeg : chordDeg + 180;
    double entering = Math.toRadians(Plane.turnDeg(courseDeg, headingDegAt(enterM)));
    double leaving = Math.toRadians(Plane.turnDeg(courseDeg, headingDegAt(enterM + spanM)));
    double t = pastM / spanM;
    double rightM =
        Math.min(spanM, MAX_VERTEX_SPACING_M) * t * (1 - t) * ((1 - t) * entering - t * leaving);
    return new Plane(at.point()).beside(courseDeg, rightM, 0);
  }

  /** The direction of travel, clockwise from north. */
  public double headingDegAt(double distanceM) {
    return new Plane(onPolyline(distanceM - HALF_CHORD_M))
        .bearingDeg(onPolyline(distanceM + HALF_CHORD_M));
  }

  /** One over the curve's radius, positive to the right. */
  public double curvaturePerMAt(double distanceM) {
    double turnDeg =
        Plane.turnDeg(
            headingDegAt(distanceM - HALF_CHORD_M), headingDegAt(distanceM + HALF_CHORD_M));
    return Math.toRadians(turnDeg) / (2 * HALF_CHORD_M);
  }

  /** The gradient, positive uphill. */
  public double gradientPermilleAt(double distanceM) {
    double riseM =
        onPolyline(distanceM + HALF_GRADIENT_BASE_M).heightM()
            - onPolyline(distanceM - HALF_GRADIENT_BASE_M).heightM();
    return 1000 * riseM / (2 * HALF_GRADIENT_BASE_M);
  }

  private GeoPoint onPolyline(double distanceM) {
    double endM = Math.max(0, Math.min(lengthM(), distanceM));
    GeoPoint point = positionAt(endM).point();
    if (endM == distanceM) {
      return point;
    }
    double baseM = Math.min(lengthM(), HALF_CHORD_M);
    GeoPoint inside = positionAt(distanceM < 0 ? baseM : endM - baseM).point();
    return Polyline.between(inside, point, 1 + Math.abs(distanceM - endM) / baseM);
  }
}
