package lineside.localization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.Landmark;
import lineside.maps.Move;
import lineside.maps.Route;
import lineside.maps.SignalFrame;
import lineside.maps.SignalRole;
import lineside.maps.Telegrams;
import lineside.maps.Track;
import lineside.maps.TrackNetwork;
import lineside.maps.TrackPosition;
import lineside.maps.TrackProperties;
import lineside.maps.UnreadSignal;
import lineside.maps.Vip;
import lineside.maps.geometry.Plane;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;

/** Lays out a small railway in metres east and north. */
final class Railway {
  static final Plane GROUND = new Plane(new GeoPoint(50, 7, 0));

  private final List<Track> tracks = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final List<Landmark> landmarks = new ArrayList<>();

  /** One track of 10 km, running east. */
  static Railway singleLine() {
    return new Railway().track("main", 0, 0, 10_000, 0);
  }

  /**
   * "in" divides at 1 km: "main" runs straight on, and "loop" 4 m beside it, until "out" at 2 km.
   */
  static Railway passingLoop() {
    return new Railway()
        .track("in", 0, 0, 1000, 0)
        .track("main", 1000, 0, 2000, 0)
        .track("loop", 1000, 0, 1060, 4, 1940, 4, 2000, 0)
        .track("out", 2000, 0, 5000, 0)
        .join("in", "main", "out")
        .join("in", "loop", "out");
  }

  /** Two tracks 4.5 m apart, with no connection. */
  static Railway doubleLine() {
    return new Railway().track("south", 0, 0, 10_000, 0).track("north", 0, 4.5, 10_000, 4.5);
  }

  Railway track(String id, double... eastNorth) {
    return add(id, false, eastNorth);
  }

  Railway tunnel(String id, double... eastNorth) {
    return add(id, true, eastNorth);
  }

  /** A track that leaves the origin eastwards and bends to the left. */
  Railway curve(String id, double radiusM, double lengthM) {
    double[] points = new double[2 * (int) (lengthM / 10 + 1)];
    for (int i = 0; i < points.length; i += 2) {
      points[i] = radiusM * Math.sin(5 * i / radiusM);
      points[i + 1] = radiusM * (1 - Math.cos(5 * i / radiusM));
    }
    return track(id, points);
  }

  /** Each track leads to the next, and back. */
  Railway join(String... ids) {
    for (int i = 1; i < ids.length; i++) {
      var move = new Move(directed(ids[i - 1]), directed(ids[i]));
      moves.addAll(List.of(move, move.reversed()));
    }
    return this;
  }

  Railway vip(String id, String track, double travelledM) {
    landmarks.add(
        new Vip(
            id,
            1,
            landmarks.size() + 1,
            directed(track).at(travelledM),
            Optional.empty(),
            Telegrams.NONE));
    return this;
  }

  Railway signal(String track, double travelledM) {
    TrackPosition at = directed(track).at(travelledM);
    var frame =
        new SignalFrame(
            Catalogue.builtIn().types().get(0), at.point(), 3, 5, SignalFrame.Bounds.SURVEYED);
    landmarks.add(
        new UnreadSignal("signal " + landmarks.size(), at, SignalRole.MAIN, List.of(frame)));
    return this;
  }

  DigitalMap map() {
    return new DigitalMap(new TrackNetwork(tracks, moves), landmarks);
  }

  Route route(String... ids) {
    return Route.over(map(), Arrays.stream(ids).map(this::directed).toList());
  }

  /** A track as drawn, or against that if its name has a minus before it. */
  private DirectedTrack directed(String name) {
    boolean back = name.startsWith("-");
    String id = back ? name.substring(1) : name;
    Track track = tracks.stream().filter(it -> it.id().equals(id)).findFirst().orElseThrow();
    return track.towards(back ? Direction.BACKWARD : Direction.FORWARD);
  }

  private Railway add(String id, boolean tunnel, double... eastNorth) {
    List<GeoPoint> vertices = new ArrayList<>(List.of(GROUND.at(eastNorth[0], eastNorth[1], 0)));
    for (int i = 2; i < eastNorth.length; i += 2) {
      double east = eastNorth[i] - eastNorth[i - 2];
      double north = eastNorth[i + 1] - eastNorth[i - 1];
      int steps = (int) Math.ceil(Math.hypot(east, north) / 20);
      for (int step = 1; step <= steps; step++) {
        vertices.add(
            GROUND.at(
                eastNorth[i - 2] + east * step / steps,
                eastNorth[i - 1] + north * step / steps,
                0));
      }
    }
    tracks.add(
        new Track(id, vertices, new TrackProperties(1.435, 120, 120, tunnel, false, 1, Set.of())));
    return this;
  }
}
