package lineside.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import lineside.signalling.geo.GeoPoint;

/**
 * A journey profile with its part of the map, as REP hands it to the on-board modules (TAURO 7.1.3,
 * 11.3.1): tracks run in one direction, with one running distance from the first track's entry.
 */
public final class Route {
  /** N_CMMAP_ITER is one byte (TAURO 13.1.1.2). */
  private static final int MAX_VERTICES = 255;

  /** Half of what TAURO 11.1.2.2.1 allows, which keeps chords within 5 cm of a 250 m curve. */
  private static final double VERTEX_SPACING_M = 10;

  private final DigitalMap map;
  private final Alignment alignment;
  private final List<OnRoute<Landmark>> landmarks;
  private final List<OnRoute<Vip>> vips;
  private final Map<DirectedTrack, List<Integer>> indices = new HashMap<>();

  private Route(DigitalMap map, Alignment alignment, List<OnRoute<Landmark>> landmarks) {
    this.map = map;
    this.alignment = alignment;
    this.landmarks = List.copyOf(landmarks);
    vips = only(Vip.class, landmarks);
    for (int i = 0; i < alignment.tracks().size(); i++) {
      indices.computeIfAbsent(alignment.tracks().get(i), key -> new ArrayList<>()).add(i);
    }
  }

  /**
   * The route over these tracks.
   *
   * @throws IllegalArgumentException if one does not lead to the next
   */
  public static Route over(DigitalMap map, List<DirectedTrack> tracks) {
    var alignment = new Alignment(tracks);
    List<OnRoute<Landmark>> landmarks = new ArrayList<>();
    for (int i = 0; i < tracks.size(); i++) {
      DirectedTrack track = tracks.get(i);
      if (i > 0 && !map.network().next(tracks.get(i - 1)).contains(track)) {
        throw new IllegalArgumentException(
            "track " + tracks.get(i - 1) + " does not lead to track " + track);
      }
      for (Landmark landmark : map.landmarksOn(track)) {
        var met =
            new TrackPosition(track.track(), landmark.position().offsetM(), track.direction());
        landmarks.add(new OnRoute<>(landmark, alignment.startM(i) + met.travelledM()));
      }
    }
    return new Route(map, alignment, landmarks);
  }

  /** The route from a track on to the next facing switch or track end (TAURO 12.2.2). */
  public static Route toNextSwitch(DigitalMap map, DirectedTrack from) {
    return over(map, List.of(from)).extendedToNextSwitch();
  }

  /** This route, and whatever must follow it before there is a choice. Distances stay the same. */
  public Route extendedToNextSwitch() {
    List<DirectedTrack> all = new ArrayList<>(tracks());
    Set<DirectedTrack> added = new HashSet<>();
    List<DirectedTrack> next = map.network().next(all.get(all.size() - 1));
    while (next.size() == 1 && added.add(next.get(0))) {
      all.add(next.get(0));
      next = map.network().next(next.get(0));
    }
    return over(map, all);
  }

  /** The same route, with other telegrams at its information points. */
  public Route withTelegrams(Function<OnRoute<InformationPoint>, Telegrams> telegrams) {
    List<OnRoute<Landmark>> replaced = new ArrayList<>();
    for (OnRoute<Landmark> at : landmarks) {
      Landmark landmark =
          at.item() instanceof InformationPoint point
              ? point.with(telegrams.apply(new OnRoute<>(point, at.distanceM())))
              : at.item();
      replaced.add(new OnRoute<>(landmark, at.distanceM()));
    }
    return new Route(map, alignment, replaced);
  }

  /** The map that it runs through. */
  public DigitalMap map() {
    return map;
  }

  /** Its geometry. */
  public Alignment alignment() {
    return alignment;
  }

  /** The tracks, in the order run. */
  public List<DirectedTrack> tracks() {
    return alignment.tracks();
  }

  /** The length of all its tracks. */
  public double lengthM() {
    return alignment.lengthM();
  }

  /** The position at a running distance; beyond an end, that end. */
  public TrackPosition positionAt(double distanceM) {
    return alignment.positionAt(distanceM);
  }

  /** The track centre at rail-top height; smooth, and straight on past either end. */
  public GeoPoint pointAt(double distanceM) {
    return alignment.pointAt(distanceM);
  }

  /** The direction of travel, clockwise from north. */
  public double headingDegAt(double distanceM) {
    return alignment.headingDegAt(distanceM);
  }

  /** The gradient, positive uphill. */
  public double gradientPermilleAt(double distanceM) {
    return alignment.gradientPermilleAt(distanceM);
  }

  /**
   * The running distance of a position; empty if it is off the route or faces against it.
   *
   * @param nearM chooses among the visits where the route runs over that track more than once
   */
  public OptionalDouble distanceOf(TrackPosition position, double nearM) {
    return indices.getOrDefault(position.directedTrack(), List.of()).stream()
        .map(index -> alignment.startM(index) + position.travelledM())
        .min(Comparator.comparingDouble(distanceM -> Math.abs(distanceM - nearM)))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /** VIPs, balise groups and unread signals, in the order met. */
  public List<OnRoute<Landmark>> landmarks() {
    return landmarks;
  }

  /** The VIPs, in the order crossed. */
  public List<OnRoute<Vip>> vips() {
    return vips;
  }

  /** The physical groups in the order passed, whichever way round they lie. */
  public List<OnRoute<BaliseGroup>> baliseGroups() {
    return only(BaliseGroup.class, landmarks);
  }

  /** The target light signal (TAURO 7.6.1.1.1): the first VIP with a signal beyond a distance. */
  public Optional<OnRoute<Vip>> nextSignal(double distanceM) {
    return vips.stream()
        .filter(vip -> vip.distanceM() > distanceM && vip.item().signal().isPresent())
        .findFirst();
  }

  /**
   * The track vertices of a detection request: from the light signal vertex back to the train's
   * front end (TAURO 7.8.1.1.10), evenly spaced, as far back as the packet has room for.
   */
  public List<GeoPoint> verticesBack(double signalM, double trainM) {
    double spanM =
        Math.max(
            1, Math.min(signalM - trainM, (MAX_VERTICES - 1) * Alignment.MAX_VERTEX_SPACING_M));
    int steps = (int) Math.min(MAX_VERTICES - 1, Math.ceil(spanM / VERTEX_SPACING_M));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> pointAt(signalM - spanM * step / steps))
        .toList();
  }

  /**
   * The frames of other signals that can show close to this one in the picture during the approach,
   * on any track and also far beyond it; those of the nearest signals first.
   */
  public List<NeighbourFrame> neighboursOf(OnRoute<Vip> target) {
    return Sightlines.neighbours(this, target);
  }

  private static <T> List<OnRoute<T>> only(Class<T> type, List<OnRoute<Landmark>> landmarks) {
    return landmarks.stream()
        .filter(at -> type.isInstance(at.item()))
        .map(at -> new OnRoute<>(type.cast(at.item()), at.distanceM()))
        .toList();
  }
}
