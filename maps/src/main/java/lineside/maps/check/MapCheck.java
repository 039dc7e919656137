package lineside.maps.check;

import static lineside.maps.check.Findings.metres;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.InformationPoint;
import lineside.maps.Landmark;
import lineside.maps.LevelOrder;
import lineside.maps.Move;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.SignalRole;
import lineside.maps.TrackPosition;
import lineside.maps.Vip;
import lineside.signalling.geo.GeoPoint;

/** Finds everything in a map that breaks a {@link Constraint}. */
public final class MapCheck {
  private static final double MAX_GAP_M = 25;
  private static final double SAME_PLACE_M = 1;

  private MapCheck() {}

  /** The findings for a map and its stored telegrams, errors first. */
  public static List<Finding> of(DigitalMap map) {
    var findings = new Findings();
    map.network().moves().forEach(move -> connection(move, findings));
    Map<GroupId, String> groups = new HashMap<>();
    for (Landmark landmark : map.landmarks()) {
      if (landmark instanceof InformationPoint point) {
        String other = groups.put(point.group(), point.id());
        if (other != null) {
          findings.add(
              Constraint.IDENTITY, point.id(), other + " is group " + point.group() + " too");
        }
      }
      landmark(map, landmark, List.of(), findings);
    }
    for (LevelOrder order : map.design().levelOrders()) {
      if (!(map.landmark(order.pointId()).orElse(null) instanceof InformationPoint)) {
        findings.add(
            Constraint.IDENTITY, order.pointId(), "a level order names it, but it is no point");
      }
    }
    return findings.all();
  }

  /** The findings for what lies along a route, with the telegrams that the route carries. */
  public static List<Finding> of(Route route) {
    var findings = new Findings();
    List<DirectedTrack> tracks = route.tracks();
    int index = 0;
    for (OnRoute<Landmark> at : route.landmarks()) {
      TrackPosition position = at.item().position();
      while (!tracks.get(index).track().equals(position.track())
          || route.alignment().startM(index + 1) < at.distanceM() - SAME_PLACE_M) {
        index++;
      }
      boolean facing = tracks.get(index).direction() == position.direction();
      landmark(
          route.map(),
          at.item(),
          facing ? tracks.subList(index + 1, tracks.size()) : List.of(),
          findings);
    }
    return findings.all();
  }

  private static void landmark(
      DigitalMap map, Landmark landmark, List<DirectedTrack> known, Findings findings) {
    if (landmark instanceof Vip vip && vip.signal().isPresent()) {
      SurveyCheck.run(map, vip, findings);
    }
    if (landmark instanceof InformationPoint point) {
      new TelegramCheck(map, point, known, findings).run();
      TrackPosition at = point.position();
      for (Landmark other :
          map.landmarksBeyond(
              new TrackPosition(
                  at.track(),
                  at.offsetM() - at.direction().sign() * SAME_PLACE_M,
                  at.direction()))) {
        if (Math.abs(other.position().offsetM() - at.offsetM()) > SAME_PLACE_M) {
          break;
        }
        if (other instanceof InformationPoint && !other.id().equals(point.id())) {
          findings.add(Constraint.SAME_PLACE, point.id(), other.id());
        }
      }
    } else if (landmark.signalRole().equals(Optional.of(SignalRole.MAIN))) {
      findings.add(
          Constraint.UNREAD_SIGNAL,
          landmark.id(),
          "on track " + landmark.position().directedTrack());
    }
  }

  private static void connection(Move move, Findings findings) {
    GeoPoint leaving = move.from().at(move.from().lengthM()).point();
    double gapM = leaving.horizontalDistanceM(move.to().at(0).point());
    if (gapM > MAX_GAP_M) {
      findings.add(
          Constraint.CONNECTION,
          "track " + move.from(),
          "ends " + metres(gapM) + " from " + move.to());
    }
  }
}
