package lineside.simulator.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import lineside.maps.BaliseGroup;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.Landmark;
import lineside.maps.Route;
import lineside.maps.SignalFrame;
import lineside.maps.StoredTelegram;
import lineside.maps.Track;
import lineside.maps.TrackNetwork;
import lineside.maps.TrackPosition;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;

/** Ties a scene to the Earth. Scenes are flat, so keep them within some tens of kilometres. */
public final class Survey {
  private final LocalFrame frame;

  /** The origin becomes the scene's (0, 0, 0). */
  public Survey(GeoPoint origin) {
    frame = new LocalFrame(origin);
  }

  public Vec3 toScene(GeoPoint point) {
    Vector3 local = frame.toLocal(point);
    return new Vec3(local.x(), local.y(), local.z());
  }

  public GeoPoint toEarth(Vec3 point) {
    return frame.toGeo(new Vector3(point.x(), point.y(), point.z()));
  }

  /** The heading from true north, which away from the origin is not the scene's north. */
  public double headingDeg(Placement placement) {
    Vector3 ahead =
        new LocalFrame(toEarth(placement.position())).toLocal(toEarth(placement.at(10, 0, 0)));
    return (Math.toDegrees(Math.atan2(ahead.x(), ahead.y())) + 360) % 360;
  }

  /** The line that a train on this route follows; its offsets are the route's distances. */
  public Centreline centreline(Route route) {
    return centreline(route.tracks());
  }

  private Centreline centreline(Iterable<DirectedTrack> tracks) {
    List<Vec3> points = new ArrayList<>();
    for (DirectedTrack directed : tracks) {
      List<Vec3> vertices = new ArrayList<>(centreline(directed.track()).points());
      if (directed.direction() == Direction.BACKWARD) {
        Collections.reverse(vertices);
      }
      points.addAll(vertices);
    }
    return new Centreline(points);
  }

  private Centreline centreline(Track track) {
    return new Centreline(track.line().vertices().stream().map(this::toScene).toList());
  }

  /** The railway exactly as mapped, with what each signal shows looked up by its id. */
  public Scene scene(DigitalMap map, Function<String, Display> displays) {
    List<SceneTrack> tracks = new ArrayList<>();

    for (Track track : map.network().tracks()) {
      tracks.add(new SceneTrack(centreline(track), track.properties().gaugeM()));
    }
    List<SceneFrame> frames = new ArrayList<>();
    for (Landmark landmark : map.landmarks()) {
      for (SignalFrame mapped : landmark.frames()) {
        Placement corner =
            Placement.level(
                toScene(mapped.reference()), placement(landmark.position()).headingDeg());
        frames.add(
            new SceneFrame(
                landmark.id(),
                mapped.type(),
                corner,
                displays.apply(landmark.id()),
                Lamps.sound(mapped.type())));
      }
    }
    return new Scene(tracks, frames, tunnels(map.network()), balises(map), true);
  }

  /** Tunnel tracks that follow one another share a bore, so that no daylight falls between them. */
  private List<Tunnel> tunnels(TrackNetwork network) {
    Set<Track> bored = new HashSet<>();
    Predicate<DirectedTrack> claim =
        it -> it.track().properties().tunnel() && bored.add(it.track());
    List<Tunnel> tunnels = new ArrayList<>();
    for (Track track : network.tracks()) {
      Deque<DirectedTrack> chain = new ArrayDeque<>(List.of(track.towards(Direction.FORWARD)));
      if (claim.test(chain.getFirst())) {
        for (int before = 0; before < chain.size(); ) {
          before = chain.size();
          network.next(chain.getLast()).stream()
              .filter(claim)
              .findFirst()
              .ifPresent(chain::addLast);
          network.previous(chain.getFirst()).stream()
              .filter(claim)
              .findFirst()
              .ifPresent(chain::addFirst);
        }
        Centreline line = centreline(chain);
        tunnels.add(new Tunnel(line, 0, line.lengthM()));
      }
    }
    return tunnels;
  }

  private List<Fixture> balises(DigitalMap map) {
    List<Fixture> balises = new ArrayList<>();
    for (BaliseGroup group : map.baliseGroups()) {
      int last = group.telegrams().all().stream().mapToInt(StoredTelegram::nPig).max().orElse(0);
      for (int position = 0; position <= last; position++) {
        Placement foot = placement(group.position()).moved(position * BaliseGroup.SPACING_M, 0, 0);
        balises.add(new Fixture(Fixture.Kind.BALISE, foot));
      }
    }
    return balises;
  }

  private Placement placement(TrackPosition position) {
    Placement forward = centreline(position.track()).placementAt(position.offsetM());
    return position.direction() == Direction.FORWARD ? forward : forward.turned(180, 0, 0);
  }
}
