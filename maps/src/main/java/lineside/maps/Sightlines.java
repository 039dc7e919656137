package lineside.maps;

import java.util.ArrayList;
import java.util.List;
import lineside.maps.geometry.Plane;
import lineside.signalling.geo.GeoPoint;

/** Works out which other signals a camera could take for the target. */
final class Sightlines {
  /** A lamp still shows from this far, at least at night. */
  private static final double LAMP_RANGE_M = 1500;

  /** A lamp's beam is narrow, but its lens glows well outside it. */
  private static final double FACING_DEG = 60;

  /** Localization's 5 m (TAURO 11.4.2.1), and a track spacing for the search around the target. */
  private static final double SIDEWAYS_M = 10;

  /** Localization's 1°, and a camera whose mounting is only roughly known. */
  private static final double POINTING_DEG = 4;

  private static final double STEP_M = 20;

  private Sightlines() {}

  static List<NeighbourFrame> neighbours(Route route, OnRoute<Vip> target) {
    double visibleM = target.item().signal().map(it -> it.visibility().startM()).orElse(0.0);
    List<Plane> cameras = new ArrayList<>();
    for (double inRearM = STEP_M; inRearM < visibleM + STEP_M; inRearM += STEP_M) {
      cameras.add(new Plane(route.pointAt(target.distanceM() - inRearM)));
    }
    GeoPoint aim = route.pointAt(target.distanceM());
    List<NeighbourFrame> neighbours = new ArrayList<>();
    for (Landmark other : route.map().signalsNear(aim, LAMP_RANGE_M)) {
      if (!other.id().equals(target.item().id()) && showsNear(aim, other, cameras)) {
        other.frames().forEach(frame -> neighbours.add(new NeighbourFrame(other.id(), frame)));
      }
    }
    return neighbours;
  }

  private static boolean showsNear(GeoPoint aim, Landmark other, List<Plane> cameras) {
    TrackPosition at = other.position();
    double facingDeg = new Alignment(List.of(at.directedTrack())).headingDegAt(at.travelledM());
    GeoPoint lamp = other.frames().get(0).reference();
    for (Plane camera : cameras) {
      double bearingDeg = camera.bearingDeg(lamp);
      double searchDeg =
          POINTING_DEG + Math.toDegrees(Math.atan2(SIDEWAYS_M, camera.distanceM(aim)));
      if (camera.distanceM(lamp) <= LAMP_RANGE_M
          && Math.abs(Plane.turnDeg(bearingDeg, facingDeg)) <= FACING_DEG
          && Math.abs(Plane.turnDeg(bearingDeg, camera.bearingDeg(aim))) <= searchDeg) {
        return true;
      }
    }
    return false;
  }
}
