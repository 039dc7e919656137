package lineside.localization;

import java.util.ArrayList;
import java.util.List;
import lineside.maps.Direction;
import lineside.maps.NearbyTrack;
import lineside.maps.Track;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;

/**
 * A fix as seen from a track near it, looking the way the track is drawn.
 *
 * @param offsetM beyond the track's ends where the fix is
 */
record Projection(Track track, double offsetM, double rightM, double headingDeg) {
  private static final double HALF_CHORD_M = 5;

  /** On the outside of a bend at a joint, a fix lies a little beyond both tracks. */
  private static final double JOINT_SLACK = 0.25;

  /** The fix from every track within the radius that it lies beside. */
  static List<Projection> around(GeoPoint point, double radiusM, Ways ways) {
    List<Projection> projections = new ArrayList<>();
    for (NearbyTrack near : ways.map.network().near(point, radiusM)) {
      Track track = near.track();
      if (!ways.allows(track)) {
        continue;
      }
      Polyline line = track.line();
      double headingDeg =
          line.headingDeg(near.offsetM() - HALF_CHORD_M, near.offsetM() + HALF_CHORD_M);
      int end = near.offsetM() < 1e-6 ? -1 : near.offsetM() > track.lengthM() - 1e-6 ? 1 : 0;
      if (end == 0) {
        projections.add(new Projection(track, near.offsetM(), near.rightM(), headingDeg));
        continue;
      }
      double turn =
          Math.toRadians(new Plane(line.pointAt(near.offsetM())).bearingDeg(point) - headingDeg);
      double beyondM = near.distanceM() * Math.cos(turn);
      double rightM = near.distanceM() * Math.sin(turn);
      if (Math.abs(beyondM) <= JOINT_SLACK * (1 + Math.abs(rightM))
          || ways.from(track.towards(Direction.FORWARD), end).isEmpty()) {
        projections.add(new Projection(track, near.offsetM() + beyondM, rightM, headingDeg));
      }
    }
    return projections;
  }

  /** The distance on the train's axis, for a step over this track. */
  double distanceOn(Step step) {
    return step.startM + travelledM(step.track.direction());
  }

  double travelledM(Direction direction) {
    return direction == Direction.FORWARD ? offsetM : track.lengthM() - offsetM;
  }

  /** 1 if a bearing points along the track in this direction, -1 if against it, 0 if across. */
  int agreement(double bearingDeg, Direction direction) {
    double cosine = direction.sign() * Math.cos(Math.toRadians(bearingDeg - headingDeg));
    return Math.abs(cosine) > 0.7 ? (int) Math.signum(cosine) : 0;
  }
}
