package lineside.maps.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.files.Node;
import lineside.maps.Approach;
import lineside.maps.BaliseGroup;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.EngineeringRules;
import lineside.maps.EtcsLevel;
import lineside.maps.Landmark;
import lineside.maps.LevelOrder;
import lineside.maps.LightSignal;
import lineside.maps.MapDesign;
import lineside.maps.Move;
import lineside.maps.SignalFrame;
import lineside.maps.SignalRole;
import lineside.maps.StoredTelegram;
import lineside.maps.Telegrams;
import lineside.maps.Track;
import lineside.maps.TrackNetwork;
import lineside.maps.TrackPosition;
import lineside.maps.TrackProperties;
import lineside.maps.UnreadSignal;
import lineside.maps.Vip;
import lineside.maps.VirtualArea;
import lineside.maps.engineering.Engineering;
import lineside.maps.geometry.Polyline;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.FrameTypeFormat;
import org.jspecify.annotations.Nullable;

/** Builds a map from its parsed file. What can be represented is left for the checks to judge. */
final class MapReader {
  /** Offsets are written to the millimetre; one this near a vertex means that vertex. */
  private static final double ROUNDING_M = 0.001;

  private static final int MAX_TELEGRAM_BITS = 8192;

  private final Node root;
  private final Map<String, FrameType> frameTypes = new HashMap<>();
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private final Map<String, SignalVector> vectors = new HashMap<>();

  MapReader(Node root) {
    this.root = root;
  }

  DigitalMap map() {
    root.allowOnly(
        "format",
        "version",
        "credit",
        "rules",
        "frame_types",
        "tracks",
        "moves",
        "areas",
        "level_orders",
        "signalling");
    Set<Integer> numbers = new HashSet<>();
    for (Node node : root.get("frame_types").items()) {
      FrameType type = FrameTypeFormat.read(node);
      if (frameTypes.put(type.name(), type) != null || !numbers.add(type.nidFrameType())) {
        throw node.error("has the name or nid_frame_type of an earlier type");
      }
    }
    for (Node node : root.get("tracks").items()) {
      String id = node.get("id").text();
      if (tracks.put(id, track(id, node.named("track " + id))) != null) {
        throw node.error("two tracks have the id " + id + "; rename one");
      }
    }
    List<Move> moves =
        root.get("moves").items().stream()
            .map(
                it ->
                    new Move(
                        directed(it.get("from"), tracks::get), directed(it.get("to"), tracks::get)))
            .toList();
    Map<String, Landmark> landmarks = new LinkedHashMap<>();
    for (Node node : root.get("signalling").items()) {
      String id = node.get("id").text();
      if (landmarks.put(id, landmark(id, node.named(id))) != null) {
        throw node.error("two objects have the id " + id + "; rename one");
      }
    }
    var design =
        new MapDesign(
            EngineeringRules.read(root.get("rules")),
            root.get("areas").items().stream().map(MapReader::area).toList(),
            root.get("level_orders").items().stream().map(MapReader::levelOrder).toList(),
            root.get("credit").text(""));
    return new DigitalMap(
        new TrackNetwork(List.copyOf(tracks.values()), moves),
        List.copyOf(landmarks.values()),
        design);
  }

  static DirectedTrack directed(Node node, DigitalMap map) {
    return directed(node, id -> map.network().track(id).orElse(null));
  }

  private static DirectedTrack directed(Node node, Function<String, @Nullable Track> byId) {
    Track track = byId.apply(node.get("track").text());
    if (track == null) {
      throw node.get("track").error("the map has no track \"" + node.get("track").text() + "\"");
    }
    return track.towards(node.get("direction").choice(Direction.class));
  }

  private static Track track(String id, Node node) {
    List<GeoPoint> vertices = points(node.get("vertices"));
    if (vertices.stream().map(it -> it.withHeight(0)).distinct().limit(2).count() < 2) {
      throw node.get("vertices").error("a track needs two vertices in different places");
    }
    var properties =
        new TrackProperties(
            node.get("gauge_m").numberIn(0.3, 3),
            node.get("forward_speed_kmh").numberIn(5, 600),
            node.get("backward_speed_kmh").numberIn(5, 600),
            node.get("tunnel").bool(false),
            node.get("siding").bool(false),
            node.get("accuracy_m").numberIn(0, 100),
            node.get("assumed").items().stream()
                .map(it -> it.choice(TrackProperties.Assumed.class))
                .collect(Collectors.toSet()));
    return new Track(
        id,
        node.get("source_id").text(),
        node.get("source_offset_m").number(),
        new Polyline(vertices),
        properties);
  }

  private static List<GeoPoint> points(Node list) {
    return list.items().stream().map(MapReader::point).toList();
  }

  private static GeoPoint point(Node position) {
    List<Node> values = position.items();
    if (values.size() != 3) {
      throw position.error("give longitude, latitude and height");
    }
    return new GeoPoint(
        values.get(1).numberIn(-89, 89),
        values.get(0).numberIn(-180, 180),
        values.get(2).numberIn(-2000, 10_000));
  }

  private static VirtualArea area(Node node) {
    return new VirtualArea(
        node.get("id").text(),
        EtcsLevel.read(node.get("level")),
        node.get("signal_detection").bool(true),
        node.get("rings").items().stream().map(MapReader::points).toList());
  }

  private static LevelOrder levelOrder(Node node) {
    return new LevelOrder(
        node.get("point").text(),
        EtcsLevel.read(node.get("level")),
        node.get("distance_m").numberIn(0, 30_000));
  }

  private Landmark landmark(String id, Node node) {
    TrackPosition at = position(node);
    LandmarkKind kind = node.get("kind").choice(LandmarkKind.class);
    List<SignalFrame> frames = node.get("frames").itemsOrNone().stream().map(this::frame).toList();
    if (kind == LandmarkKind.UNREAD_SIGNAL) {
      return new UnreadSignal(id, at, node.get("role").choice(SignalRole.class), frames);
    }
    Optional<LightSignal> signal =
        node.has("role") || !frames.isEmpty()
            ? Optional.of(signal(id, node, frames))
            : Optional.empty();
    int nidC = node.get("nid_c").integerIn(0, 1023);
    int number =
        node.get(kind == LandmarkKind.VIP ? "nid_vip" : "nid_bg")
            .integerIn(0, Engineering.MAX_NID_BG);
    var telegrams =
        new Telegrams(
            node.get("telegrams").items().stream().map(this::telegram).toList(),
            node.get("own_telegrams").bool(false));
    return kind == LandmarkKind.VIP
        ? new Vip(id, nidC, number, at, signal, telegrams)
        : new BaliseGroup(id, new GroupId(nidC, number), at, signal, telegrams);
  }

  private TrackPosition position(Node node) {
    DirectedTrack on = directed(node, tracks::get);
    Polyline line = on.track().line();
    double offsetM = node.get("offset_m").numberIn(0, line.lengthM() + ROUNDING_M);
    double vertexM =
        offsetM >= line.lengthM() - ROUNDING_M
            ? line.lengthM()
            : line.offsetM(line.segmentAt(offsetM + ROUNDING_M));
    return new TrackPosition(
        on.track(), offsetM - vertexM <= ROUNDING_M ? vertexM : offsetM, on.direction());
  }

  private LightSignal signal(String id, Node node, List<SignalFrame> frames) {
    if (frames.isEmpty() || frames.size() > LightSignal.MAX_FRAMES) {
      throw node.get("frames")
          .error("a signal has from 1 to " + LightSignal.MAX_FRAMES + " frames");
    }
    return new LightSignal(
        id,
        node.get("role").choice(SignalRole.class),
        node.get("q_acquire").integerIn(0, 1) == 1,
        frames,
        approach(node.get("visibility_m")),
        approach(node.get("infill_m")),
        vectors(node.get("aspects")),
        node.has("board_speed_kmh")
            ? OptionalDouble.of(node.get("board_speed_kmh").numberIn(5, 600))
            : OptionalDouble.empty());
  }

  private static Approach approach(Node node) {
    List<Node> ends = node.items();
    if (ends.size() != 2) {
      throw node.error("give the distances to the VIP where it starts and ends, such as [300, 0]");
    }
    double startM = ends.get(0).numberIn(0, 5000);
    return new Approach(startM, ends.get(1).numberIn(0, startM));
  }

  private SignalFrame frame(Node node) {
    FrameType type = frameTypes.get(node.get("type").text());
    if (type == null) {
      throw node.get("type").error("is not among the map's frame_types");
    }
    return new SignalFrame(
        type,
        point(node.get("reference")),
        node.get("offset_m").number(),
        node.get("height_m").number(),
        new SignalFrame.Bounds(
            node.get("across_bound_m").numberIn(0, 100),
            node.get("height_bound_m").numberIn(0, 100),
            node.get("along_bound_m").numberIn(0, 100)));
  }

  private StoredTelegram telegram(Node node) {
    Bits padded =
        Bits.parseHex(node.get("hex").text())
            .toOptional()
            .orElseThrow(() -> node.get("hex").error("expected hex digits"));
    int length = node.get("bits").integerIn(1, Math.min(MAX_TELEGRAM_BITS, padded.length()));
    return new StoredTelegram(
        node.get("use").choice(StoredTelegram.Use.class),
        node.get("n_pig").integerIn(0, 7),
        vectors(node.get("aspects")),
        padded.slice(0, length));
  }

  private List<SignalVector> vectors(Node list) {
    return list.items().stream()
        .map(it -> vectors.computeIfAbsent(it.text(), text -> vector(it)))
        .toList();
  }

  private static SignalVector vector(Node node) {
    return SignalVector.parse(node.text())
        .orElseThrow(() -> node.error("expected 12 hex digits, such as 01FFFFFFFFFF"));
  }
}
