package lineside.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lineside.maps.geometry.Plane;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.FrameType;
import org.locationtech.jts.index.strtree.STRtree;

/** A Digital Map: a track network and the signalling profile laid on it (TAURO 7.1.2). */
public final class DigitalMap {
  private final TrackNetwork network;
  private final List<Landmark> landmarks;
  private final MapDesign design;
  private final Map<String, Landmark> byId = new HashMap<>();
  private final Map<DirectedTrack, List<Landmark>> byTrack = new HashMap<>();
  private final STRtree signalIndex = new STRtree();

  /** A map with these VIPs, balise groups and unread signals, and the default design. */
  public DigitalMap(TrackNetwork network, List<? extends Landmark> landmarks) {
    this(network, landmarks, new MapDesign(EngineeringRules.defaults(), List.of(), List.of(), ""));
  }

  /** A map with these VIPs, balise groups and unread signals. */
  public DigitalMap(TrackNetwork network, List<? extends Landmark> landmarks, MapDesign design) {
    this.design = design;
    this.network = network;
    this.landmarks = List.copyOf(landmarks);
    for (Landmark landmark : landmarks) {
      if (byId.put(landmark.id(), landmark) != null) {
        throw new IllegalArgumentException("two objects have the id " + landmark.id());
      }
      DirectedTrack faced = landmark.position().directedTrack();
      byTrack.computeIfAbsent(faced, key -> new ArrayList<>()).add(landmark);
      if (landmark instanceof BaliseGroup) {
        byTrack.computeIfAbsent(faced.reversed(), key -> new ArrayList<>()).add(landmark);
      }
      if (!landmark.frames().isEmpty()) {
        signalIndex.insert(new Plane(landmark.position().point()).box(0), landmark);
      }
    }
    signalIndex.build();
    byTrack.replaceAll(
        (track, met) ->
            met.stream()
                .sorted(
                    Comparator.comparingDouble(
                        it -> track.direction().sign() * it.position().offsetM()))
                .toList());
  }

  /** The same map, with other telegrams at its information points. */
  public DigitalMap withTelegrams(Function<InformationPoint, Telegrams> telegrams) {
    return new DigitalMap(
        network,
        landmarks.stream()
            .map(it -> it instanceof InformationPoint at ? at.with(telegrams.apply(at)) : it)
            .toList(),
        design);
  }

  /** Tracks and topology. */
  public TrackNetwork network() {
    return network;
  }

  /** What its telegrams are engineered from. */
  public MapDesign design() {
    return design;
  }

  /** Everything in the signalling profile. */
  public List<Landmark> landmarks() {
    return landmarks;
  }

  /** The signal, VIP or balise group with this id. */
  public Optional<Landmark> landmark(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Every VIP, with or without a signal. */
  public List<Vip> vips() {
    return only(Vip.class, landmarks);
  }

  /** Every physical balise group. */
  public List<BaliseGroup> baliseGroups() {
    return only(BaliseGroup.class, landmarks);
  }

  /**
   * What concerns a train on this track, in the order met: VIPs and signals that face it, and
   * balise groups either way round.
   */
  public List<Landmark> landmarksOn(DirectedTrack track) {
    return byTrack.getOrDefault(track, List.of());
  }

  /** Those of {@link #landmarksOn} that lie strictly in advance of a position on its track. */
  public List<Landmark> landmarksBeyond(TrackPosition from) {
    List<Landmark> met = landmarksOn(from.directedTrack());
    int low = 0;
    int high = met.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (from.direction().sign() * (met.get(middle).position().offsetM() - from.offsetM()) > 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return met.subList(low, met.size());
  }

  /** The VIPs that a train on this track crosses, in order. */
  public List<Vip> vipsOn(DirectedTrack track) {
    return only(Vip.class, landmarksOn(track));
  }

  /** The signals with frames within the horizontal radius, nearest first. */
  public List<Landmark> signalsNear(GeoPoint point, double radiusM) {
    var plane = new Plane(point);
    ToDoubleFunction<Landmark> distanceM = it -> plane.distanceM(it.position().point());
    List<Landmark> found = new ArrayList<>();
    signalIndex.query(plane.box(radiusM), item -> found.add((Landmark) item));
    return found.stream()
        .filter(it -> distanceM.applyAsDouble(it) <= radiusM)
        .sorted(Comparator.comparingDouble(distanceM).thenComparing(Landmark::id))
        .toList();
  }

  /** The frame types in use, each once. */
  public List<FrameType> frameTypes() {
    Map<String, FrameType> byName = new TreeMap<>();
    for (Landmark landmark : landmarks) {
      landmark.frames().forEach(frame -> byName.put(frame.type().name(), frame.type()));
    }
    return List.copyOf(byName.values());
  }

  private static <T> List<T> only(Class<T> type, List<Landmark> landmarks) {
    return landmarks.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
