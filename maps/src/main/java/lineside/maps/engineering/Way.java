package lineside.maps.engineering;

import java.util.List;
import lineside.maps.DirectedTrack;
import lineside.maps.Route;
import lineside.maps.TrackPosition;

/**
 * A place, and as much as is known of the tracks that a train will take from there.
 *
 * @param known the tracks of a journey, of which the place lies on the one at {@code index}
 */
record Way(TrackPosition from, List<DirectedTrack> known, int index) {
  static Way unknownFrom(TrackPosition from) {
    return new Way(from, List.of(from.directedTrack()), 0);
  }

  static Way along(Route route, double distanceM) {
    return new Way(
        route.positionAt(distanceM), route.tracks(), route.alignment().indexAt(distanceM));
  }

  /** From a point on the route, whose track may end where the route's next one begins. */
  static Way along(Route route, TrackPosition from, double distanceM) {
    double middleOfTrackM = distanceM - from.travelledM() + from.track().lengthM() / 2;
    return new Way(from, route.tracks(), route.alignment().indexAt(middleOfTrackM));
  }
}
