package lineside.app.inspect;

import static lineside.app.inspect.Findings.label;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.MapSummary;
import lineside.maps.Move;
import lineside.maps.TrackNetwork;
import lineside.maps.file.MapFile;
import lineside.maps.file.MapImport;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;

/** What the files that describe a line hold. */
final class MapFindings {
  private MapFindings() {}

  static Findings map(Path file) {
    return describe(new Findings(Kind.MAP), MapFile.read(file));
  }

  /** What an import of the source would give. */
  static Findings source(Path file, MapImport importer) {
    var findings = new Findings(Kind.MAP_SOURCE);
    if (Kind.isJson(file)) {
      List<Node> features = Node.json(file).get("features").itemsOrNone();
      List<String> unknown =
          features.stream()
              .map(feature -> feature.get("properties").get("frame_type").text("").strip())
              .filter(name -> !name.isEmpty() && importer.catalogue().byName(name).isEmpty())
              .distinct()
              .toList();
      if (!unknown.isEmpty()) {
        return findings
            .put("lines", features.stream().filter(it -> shape(it).endsWith("LineString")).count())
            .put("points", features.stream().filter(it -> shape(it).endsWith("Point")).count())
            .put("unknown_frame_types", unknown)
            .warn(
                List.of(
                    "it cannot be imported without these frame types; give them with --frame-types"));
      }
    }
    var remarks = new Remarks();
    describe(findings, importer.read(file, remarks));
    for (Remark.Kind kind : Remark.Kind.values()) {
      Map<String, Integer> counts = new LinkedHashMap<>();
      remarks.made().stream()
          .filter(remark -> remark.kind() == kind)
          .forEach(remark -> counts.put(label(remark), remarks.objects(remark).size()));
      findings.put(label(kind), counts);
    }
    return findings;
  }

  /** Only a map can show that the route is drivable; this is what its file says of itself. */
  static Findings route(Path file) {
    Node root = Node.json(file);
    return new Findings(Kind.ROUTE)
        .put("tracks", root.get("tracks").items().size())
        .put("length_km", root.get("length_m").number(Double.NaN) / 1000, 3)
        .put(
            "signalling",
            root.get("signalling").itemsOrNone().stream().map(it -> it.get("id").text()).toList());
  }

  static Findings frameTypes(Path file) {
    Map<String, Object> types = new LinkedHashMap<>();
    for (FrameType type : Catalogue.read(file)) {
      Map<String, Object> facts = new LinkedHashMap<>();
      facts.put("nid_frame_type", type.nidFrameType());
      facts.put("role", label(type.role()));
      facts.put("width_m", type.widthM());
      facts.put("height_m", type.heightM());
      facts.put("lamps", type.lamps().size());
      facts.put("aspects", type.aspects().stream().map(Aspect::name).toList());
      types.put(type.name(), facts);
    }
    return new Findings(Kind.FRAME_TYPES).put("frame_types", types);
  }

  private static String shape(Node feature) {
    return feature.get("geometry").get("type").text("");
  }

  private static Findings describe(Findings findings, DigitalMap map) {
    MapSummary summary = MapSummary.of(map);
    TrackNetwork network = map.network();
    DoubleSummaryStatistics latitude = extent(network, GeoPoint::latitudeDeg);
    DoubleSummaryStatistics longitude = extent(network, GeoPoint::longitudeDeg);
    return findings
        .put("tracks", summary.tracks())
        .put("length_km", summary.lengthKm(), 3)
        .put("signals", summary.signals())
        .put("unread_signals", summary.unreadSignals())
        .put("vips", summary.vips())
        .put("balise_groups", summary.baliseGroups())
        .put(
            "facing_switches",
            network.moves().stream()
                .map(Move::from)
                .distinct()
                .filter(from -> network.next(from).size() > 1)
                .count())
        .put("frame_types", map.frameTypes().stream().map(FrameType::name).toList())
        .put("south_deg", latitude.getMin(), 5)
        .put("north_deg", latitude.getMax(), 5)
        .put("west_deg", longitude.getMin(), 5)
        .put("east_deg", longitude.getMax(), 5);
  }

  private static DoubleSummaryStatistics extent(
      TrackNetwork network, ToDoubleFunction<GeoPoint> axis) {
    return network.tracks().stream()
        .flatMap(track -> track.line().vertices().stream())
        .mapToDouble(axis)
        .summaryStatistics();
  }
}
