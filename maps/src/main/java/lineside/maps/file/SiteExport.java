package lineside.maps.file;

import static lineside.maps.file.JsonLines.object;
import static lineside.maps.file.JsonLines.word;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.maps.Alignment;
import lineside.maps.BaliseGroup;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.InformationPoint;
import lineside.maps.Landmark;
import lineside.maps.LevelOrder;
import lineside.maps.LightSignal;
import lineside.maps.Move;
import lineside.maps.Route;
import lineside.maps.SignalFrame;
import lineside.maps.Track;
import lineside.maps.TrackPosition;
import lineside.maps.TrackProperties;
import lineside.maps.TrackProperties.Assumed;
import lineside.maps.Vip;
import lineside.maps.VirtualArea;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Aspect;

/**
 * Writes a map as GeoJSON for QGIS. The file is a site again, so what was assumed can be mended
 * there and imported; what is not mended stays marked as assumed.
 */
public final class SiteExport {
  private SiteExport() {}

  /** Writes the map, and a route through it as one more line. */
  public static void write(DigitalMap map, Optional<Route> route, Path file) {
    Set<String> borderPoints =
        map.design().levelOrders().stream().map(LevelOrder::pointId).collect(Collectors.toSet());
    Set<Move> moves = Set.copyOf(map.network().moves());
    Set<Move> written = new HashSet<>();
    Stream<Map<String, Object>> features =
        Stream.of(
                map.network().tracks().stream().map(SiteExport::track),
                map.network().moves().stream()
                    .filter(
                        move ->
                            written.add(move)
                                && (move.equals(move.reversed())
                                    || !written.contains(move.reversed())))
                    .map(move -> relation(move, moves.contains(move.reversed()))),
                map.landmarks().stream()
                    .flatMap(it -> landmark(it, borderPoints.contains(it.id()))),
                map.design().areas().stream().map(SiteExport::area),
                route.stream().map(SiteExport::route))
            .flatMap(Function.identity());
    JsonLines.write(
        file,
        object("type", "FeatureCollection", "credit", map.design().credit(), "features", features));
  }

  private static Map<String, Object> track(Track track) {
    TrackProperties given = track.properties();
    Map<String, Object> properties =
        object(
            "kind",
            "track",
            "id",
            track.id(),
            "length_m",
            JsonLines.millimetres(track.lengthM()),
            "tunnel",
            given.tunnel(),
            "siding",
            given.siding());
    properties.put(
        given.assumed().contains(Assumed.SPEED) ? "assumed_speed_kmh" : "max_speed_kmh",
        given.forwardSpeedKmh());
    if (given.backwardSpeedKmh() != given.forwardSpeedKmh()) {
      properties.put("max_speed_backward_kmh", given.backwardSpeedKmh());
    }
    if (!given.assumed().contains(Assumed.GAUGE)) {
      properties.put("gauge_m", given.gaugeM());
    }
    if (!given.assumed().contains(Assumed.ACCURACY) || given.accuracyM() > 1) {
      properties.put("accuracy_m", given.accuracyM());
    }
    boolean flat = given.assumed().contains(Assumed.HEIGHT);
    return feature(
        properties,
        "LineString",
        flat ? flat(track.line().vertices()) : MapWriter.positions(track.line().vertices()));
  }

  private static Map<String, Object> relation(Move move, boolean bothWays) {
    return point(
        object(
            "type",
            "netrelation",
            "netelementA",
            move.from().track().id(),
            "positionOnA",
            move.from().direction() == Direction.FORWARD ? 1 : 0,
            "netelementB",
            move.to().track().id(),
            "positionOnB",
            move.to().direction() == Direction.FORWARD ? 0 : 1,
            "navigability",
            bothWays ? "both" : "AB"),
        move.to().at(0).point());
  }

  private static Stream<Map<String, Object>> landmark(Landmark landmark, boolean ordersLevel) {
    TrackPosition at = landmark.position();
    var alignment = new Alignment(List.of(at.directedTrack()));
    // An import makes the borders' VIPs afresh from the areas.
    String pointKind = ordersLevel ? "level_transition" : word(LandmarkKind.of(landmark));
    Map<String, Object> common =
        object(
            "kind", landmark.signalRole().isPresent() ? "signal" : pointKind, "id", landmark.id());
    common.putAll(MapWriter.directed(at.directedTrack()));
    common.put("heading_deg", Math.round(alignment.headingDegAt(at.travelledM())));
    landmark
        .signalRole()
        .ifPresent(role -> common.putAll(object("role", word(role), "frame_type", "none")));
    Optional<LightSignal> signal = Optional.empty();
    if (landmark instanceof InformationPoint point) {
      common.put("nid_c", point.group().nidC());
      common.put(point instanceof Vip ? "nid_vip" : "nid_bg", point.group().nidBg());
      signal = point.signal();
      signal.ifPresent(it -> common.putAll(signal(it, point instanceof BaliseGroup)));
    }
    List<SignalVector> aspects = signal.map(LightSignal::aspects).orElse(List.of());
    return landmark.frames().isEmpty()
        ? Stream.of(point(common, at.point()))
        : landmark.frames().stream().map(frame -> point(frame(common, frame, aspects), at.point()));
  }

  private static Map<String, Object> signal(LightSignal signal, boolean balises) {
    Map<String, Object> properties =
        object(
            "q_acquire",
            signal.needsExpectedAspect() ? 1 : 0,
            "balises",
            balises,
            "visibility_m",
            signal.visibility().startM(),
            "infill_m",
            signal.infill().startM());
    signal.boardSpeedKmh().ifPresent(kmh -> properties.put("board_speed_kmh", kmh));
    return properties;
  }

  private static Map<String, Object> frame(
      Map<String, Object> common, SignalFrame frame, List<SignalVector> aspects) {
    Map<String, Object> properties = new LinkedHashMap<>(common);
    properties.putAll(MapWriter.mounting(frame));
    properties.put("frame_type", frame.type().name());
    properties.put(
        "aspects",
        aspects.stream()
            .flatMap(it -> frame.type().partOf(it).stream())
            .map(Aspect::name)
            .distinct()
            .collect(Collectors.joining(", ")));
    return properties;
  }

  private static Map<String, Object> area(VirtualArea area) {
    return feature(
        object(
            "kind",
            "area",
            "id",
            area.id(),
            "level",
            area.level().toString(),
            "signal_detection",
            area.signalDetection()),
        "Polygon",
        area.rings().stream().map(SiteExport::flat).toList());
  }

  private static Map<String, Object> route(Route route) {
    List<GeoPoint> points = new ArrayList<>();
    for (DirectedTrack track : route.tracks()) {
      List<GeoPoint> vertices = new ArrayList<>(track.track().line().vertices());
      if (track.direction() == Direction.BACKWARD) {
        Collections.reverse(vertices);
      }
      points.addAll(vertices);
    }
    return feature(
        object("kind", "route", "id", "route", "length_m", JsonLines.millimetres(route.lengthM())),
        "LineString",
        flat(points));
  }

  private static List<double[]> flat(List<GeoPoint> points) {
    return points.stream().map(it -> new double[] {it.longitudeDeg(), it.latitudeDeg()}).toList();
  }

  private static Map<String, Object> point(Map<String, Object> properties, GeoPoint at) {
    return feature(properties, "Point", flat(List.of(at)).get(0));
  }

  private static Map<String, Object> feature(
      Map<String, Object> properties, String type, Object coordinates) {
    return object(
        "type",
        "Feature",
        "properties",
        properties,
        "geometry",
        object("type", type, "coordinates", coordinates));
  }
}
