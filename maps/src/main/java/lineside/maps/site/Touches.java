package lineside.maps.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.maps.TrackProperties;
import lineside.maps.geometry.LineIndex;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.maps.site.Topology.Junction;
import lineside.maps.site.Topology.JunctionKind;
import lineside.maps.site.Topology.Touch;
import lineside.signalling.geo.GeoPoint;

/** Finds the junctions of drawn lines: wherever an end touches a line, and at marked slips. */
final class Touches {
  /** Forgives a click without snapping, and is far less than the spacing of tracks. */
  private static final double TOLERANCE_M = 0.5;

  /** More than this is a flyover. */
  private static final double HEIGHT_TOLERANCE_M = 2;

  /** No track comes back to itself sooner. */
  private static final double MIN_LOOP_M = 50;

  private record Spot(GeoPoint point, JunctionKind kind, List<Touch> touches) {}

  private Touches() {}

  static List<Junction> junctions(List<SiteTrack> tracks, List<GeoPoint> slips) {
    var index = new LineIndex<>(tracks, SiteTrack::line);
    List<Spot> spots = new ArrayList<>();
    for (SiteTrack track : tracks) {
      spots.add(atEnd(index, track, 0));
      spots.add(atEnd(index, track, track.line().lengthM()));
    }
    for (GeoPoint slip : slips) {
      List<Touch> touches =
          index.near(slip, TOLERANCE_M).stream()
              .map(hit -> new Touch(hit.item().id(), hit.foot().offsetM()))
              .toList();
      spots.add(new Spot(slip, JunctionKind.SWITCH, touches));
    }
    // Each end that meets at a junction finds it again; Layout merges those that share a cut.
    return spots.stream()
        .filter(spot -> spot.touches().size() > 1)
        .map(spot -> new Junction(name(spot), spot.kind(), spot.touches()))
        .toList();
  }

  private static Spot atEnd(LineIndex<SiteTrack> index, SiteTrack track, double offsetM) {
    Polyline line = track.line();
    GeoPoint end = line.pointAt(offsetM);
    List<Touch> touches = new ArrayList<>(List.of(new Touch(track.id(), offsetM)));
    for (LineIndex.Hit<SiteTrack> hit : index.near(end, TOLERANCE_M)) {
      if (!hit.item().id().equals(track.id()) && onOneLevel(track, end, hit.item(), hit.foot())) {
        touches.add(new Touch(hit.item().id(), hit.foot().offsetM()));
      }
    }
    Passages.checkCount(track.id(), touches.size());
    if (line.lengthM() > 2 * MIN_LOOP_M) {
      int first = offsetM == 0 ? line.segmentAt(MIN_LOOP_M) + 1 : 0;
      int last = offsetM == 0 ? line.vertices().size() - 1 : line.segmentAt(offsetM - MIN_LOOP_M);
      Polyline.Foot own = line.foot(new Plane(end), first, last);
      if (Math.abs(own.rightM()) <= TOLERANCE_M && onOneLevel(track, end, track, own)) {
        touches.add(new Touch(track.id(), own.offsetM()));
      }
    }
    return new Spot(end, JunctionKind.UNKNOWN, touches);
  }

  private static boolean onOneLevel(
      SiteTrack track, GeoPoint end, SiteTrack other, Polyline.Foot foot) {
    return Stream.of(track, other)
            .anyMatch(it -> it.properties().assumed().contains(TrackProperties.Assumed.HEIGHT))
        || Math.abs(other.line().pointAt(foot.offsetM()).heightM() - end.heightM())
            <= HEIGHT_TOLERANCE_M;
  }

  private static String name(Spot spot) {
    return spot.touches().stream().map(Touch::trackId).sorted().collect(Collectors.joining("+"));
  }
}
