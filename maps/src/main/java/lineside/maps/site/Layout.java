package lineside.maps.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.Move;
import lineside.maps.NearbyTrack;
import lineside.maps.Track;
import lineside.maps.TrackNetwork;
import lineside.maps.TrackPosition;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.maps.site.Topology.Junction;
import lineside.maps.site.Topology.JunctionKind;
import lineside.maps.site.Topology.Touch;
import lineside.signalling.geo.GeoPoint;

/** Cuts a site's lines into tracks at their junctions, joins those, and finds places on them. */
final class Layout {
  /** A signal stands beside its track; a point further away means another one. */
  private static final double MAX_ASIDE_M = 30;

  /** A line of the site, with its tracks by the offset at which each starts. */
  private record Line(
      SiteTrack drawn,
      NavigableSet<Double> marksM,
      NavigableMap<Double, Integer> cuts,
      NavigableMap<Double, Track> tracks) {}

  private final Map<String, Line> lines = new LinkedHashMap<>();
  private final Set<String> trackIds = new HashSet<>();
  private final Remarks remarks;
  private final TrackNetwork network;

  Layout(Site site, Remarks remarks) {
    this.remarks = remarks;
    for (SiteTrack track : site.tracks()) {
      var line = new Line(track, new TreeSet<>(), new TreeMap<>(), new TreeMap<>());
      if (lines.put(track.id(), line) != null) {
        throw new SiteFault("track " + track.id(), "two tracks have this id; rename one");
      }
    }
    trackIds.addAll(lines.keySet());
    for (SiteSignal signal : site.signals()) {
      line(signal.id(), signal.place().trackId())
          .marksM()
          .add(offsetM(signal.id(), signal.place()));
    }
    List<Move> moves;
    if (site.topology() instanceof Topology.ByPassages given) {
      lines.values().forEach(line -> addTrack(line, 0, line.drawn().line().lengthM(), true));
      moves = given.passages().stream().map(this::move).toList();
    } else if (site.topology() instanceof Topology.AtJunctions given) {
      moves = cutAndJoin(given.junctions());
    } else {
      var touching = (Topology.Touching) site.topology();
      moves = cutAndJoin(Touches.junctions(site.tracks(), touching.slips()));
    }
    network =
        new TrackNetwork(
            lines.values().stream().flatMap(line -> line.tracks().values().stream()).toList(),
            moves);
  }

  TrackNetwork network() {
    return network;
  }

  /** The position of a place; at a cut, on the track by which its trains arrive. */
  TrackPosition locate(String objectId, Place place) {
    Line line = line(objectId, place.trackId());
    double offsetM = offsetM(objectId, place);
    GeoPoint onLine = line.drawn().line().pointAt(offsetM);
    if (line.tracks().isEmpty()) {
      return besideDroppedLine(objectId, line.drawn().line(), place.direction(), onLine);
    }
    Map.Entry<Double, Track> found =
        line.tracks().floorEntry(offsetM - place.direction().sign() * 0.01);
    Map.Entry<Double, Track> entry = found == null ? line.tracks().firstEntry() : found;
    Polyline resampled = entry.getValue().line();
    return new TrackPosition(entry.getValue(), resampled.foot(onLine).offsetM(), place.direction());
  }

  private TrackPosition besideDroppedLine(
      String objectId, Polyline dropped, Direction direction, GeoPoint point) {
    NearbyTrack near =
        network.near(point, 2 * SiteTrack.STUB_M).stream()
            .findFirst()
            .orElseThrow(() -> new SiteFault(objectId, "its track is under 0.5 m long"));
    double headingDeg = near.track().line().headingDeg(near.offsetM() - 1, near.offsetM() + 1);
    boolean alike = Math.abs(Plane.turnDeg(headingDeg, dropped.headingDeg(0, 1))) < 90;
    return near.facing(alike ? direction : direction.opposite());
  }

  private List<Move> cutAndJoin(List<Junction> junctions) {
    var clusters = new Clusters(junctions.size());
    for (int i = 0; i < junctions.size(); i++) {
      for (Touch touch : junctions.get(i).touches()) {
        Integer other = line(junctions.get(i).id(), touch.trackId()).cuts().put(touch.offsetM(), i);
        if (other != null) {
          clusters.join(i, other);
        }
      }
    }
    Map<Integer, List<DirectedTrack>> leavingEach = new TreeMap<>();
    lines.values().forEach(line -> cut(line, clusters, leavingEach));
    Map<Integer, List<DirectedTrack>> leaving = new TreeMap<>();
    leavingEach.forEach(
        (i, ends) ->
            leaving.computeIfAbsent(clusters.of(i), key -> new ArrayList<>()).addAll(ends));
    JunctionKind[] kinds = junctions.stream().map(Junction::kind).toArray(JunctionKind[]::new);
    for (int i = 0; i < kinds.length; i++) {
      kinds[clusters.of(i)] = Collections.max(List.of(kinds[clusters.of(i)], kinds[i]));
    }
    List<Move> moves = new ArrayList<>();
    leaving.forEach((i, ends) -> moves.addAll(join(junctions.get(i).id(), kinds[i], ends)));
    return moves;
  }

  /** Makes a line's tracks. A stub too short to have a heading merges the junctions at its ends. */
  private void cut(Line line, Clusters clusters, Map<Integer, List<DirectedTrack>> leaving) {
    var offsets = new TreeSet<>(line.cuts().keySet());
    offsets.addAll(List.of(0.0, line.drawn().line().lengthM()));
    List<Double> cutsM = List.copyOf(offsets);
    IntPredicate isStub = i -> cutsM.get(i + 1) - cutsM.get(i) < SiteTrack.STUB_M;
    long kept = IntStream.range(0, cutsM.size() - 1).filter(isStub.negate()).count();
    if (kept == 0) {
      remarks.add(Remark.TOO_SHORT, line.drawn().id());
    }
    for (int i = 0; i + 1 < cutsM.size(); i++) {
      Integer start = line.cuts().get(cutsM.get(i));
      Integer end = line.cuts().get(cutsM.get(i + 1));
      if (isStub.test(i)) {
        if (start != null && end != null) {
          clusters.join(start, end);
        }
        continue;
      }
      Track track = addTrack(line, cutsM.get(i), cutsM.get(i + 1), kept == 1);
      if (start != null) {
        leaving
            .computeIfAbsent(start, key -> new ArrayList<>())
            .add(track.towards(Direction.FORWARD));
      }
      if (end != null) {
        leaving
            .computeIfAbsent(end, key -> new ArrayList<>())
            .add(track.towards(Direction.BACKWARD));
      }
    }
  }

  private List<Move> join(String junctionId, JunctionKind kind, List<DirectedTrack> leaving) {
    leaving.stream()
        .findFirst()
        .ifPresent(it -> Passages.checkCount(it.track().sourceId(), leaving.size()));
    List<Move> moves = Passages.among(leaving, kind);
    if (leaving.size() > 1 && moves.stream().map(Move::to).distinct().count() < leaving.size()) {
      remarks.add(Remark.NO_PASSAGE, junctionId);
    }
    return moves;
  }

  private Track addTrack(Line line, double fromM, double toM, boolean only) {
    SiteTrack drawn = line.drawn();
    String id = only ? drawn.id() : drawn.id() + "#" + (line.tracks().size() + 1);
    while (!only && !trackIds.add(id)) {
      id += "'";
    }
    List<GeoPoint> vertices = Resampling.of(drawn.line(), fromM, toM, line.marksM());
    if (vertices.size() < 2) {
      throw new SiteFault("track " + id, "is under a millimetre long; remove it");
    }
    var track =
        new Track(
            id,
            drawn.id(),
            Math.round(fromM * 1e3) / 1e3,
            new Polyline(vertices),
            drawn.properties());
    line.tracks().put(fromM, track);
    return track;
  }

  private Move move(Topology.Passage passage) {
    Function<String, Track> whole = id -> line("a passage", id).tracks().firstEntry().getValue();
    return new Move(
        whole.apply(passage.fromId()).towards(passage.from()),
        whole.apply(passage.toId()).towards(passage.to()));
  }

  private Line line(String objectId, String trackId) {
    Line line = lines.get(trackId);
    if (line == null) {
      throw new SiteFault(objectId, "its track \"" + trackId + "\" is not the id of any line");
    }
    return line;
  }

  private double offsetM(String objectId, Place place) {
    Polyline.Foot foot = line(objectId, place.trackId()).drawn().line().foot(place.point());
    if (Math.abs(foot.rightM()) > MAX_ASIDE_M) {
      throw new SiteFault(
          objectId,
          String.format(
              Locale.ROOT,
              "lies %.0f m from its track %s; move the point, or name another track",
              Math.abs(foot.rightM()),
              place.trackId()));
    }
    return foot.offsetM();
  }
}
