package lineside.maps.geojson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.maps.EngineeringRules;
import lineside.maps.EtcsLevel;
import lineside.maps.VirtualArea;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.maps.site.Site;
import lineside.maps.site.SiteTrack;
import lineside.maps.site.Topology;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;

/** Reads a site, or a network with netrelations, from GeoJSON. */
public final class GeoJsonSite {
  private enum Kind {
    TRACK,
    SIGNAL,
    BALISE_GROUP,
    VIP,
    AREA,
    SLIP,
    NETRELATION,
    OTHER
  }

  private GeoJsonSite() {}

  /**
   * The site of a parsed file.
   *
   * @param crs the reference system to use in place of the file's own
   */
  public static Site read(
      Node root,
      Optional<String> crs,
      Catalogue catalogue,
      EngineeringRules rules,
      Remarks remarks) {
    Map<Kind, List<Feature>> features = byKind(root, remarks);
    Function<Kind, List<Feature>> all = kind -> features.getOrDefault(kind, List.of());
    var system = ReferenceSystem.of(root, crs);
    var lines = new TrackFeatures(system, rules, remarks);
    all.apply(Kind.TRACK).forEach(lines::add);
    List<SiteTrack> tracks = lines.tracks();
    if (tracks.isEmpty()) {
      throw root.error("holds no track; draw each as a LineString");
    }
    var points = new PointFeatures(system, tracks, catalogue, remarks);
    Map<String, List<Feature>> frames = new LinkedHashMap<>();
    all.apply(Kind.SIGNAL)
        .forEach(frame -> frames.computeIfAbsent(frame.id(), id -> new ArrayList<>()).add(frame));
    Topology topology =
        features.containsKey(Kind.NETRELATION)
            ? NetRelations.of(all.apply(Kind.NETRELATION), tracks, remarks)
            : new Topology.Touching(
                all.apply(Kind.SLIP).stream()
                    .map(it -> system.point(it.position()).withHeight(0))
                    .toList());
    return new Site(
        tracks,
        topology,
        frames.values().stream().map(points::signal).toList(),
        Stream.concat(
                all.apply(Kind.BALISE_GROUP).stream().map(it -> points.point(it, true)),
                all.apply(Kind.VIP).stream().map(it -> points.point(it, false)))
            .toList(),
        all.apply(Kind.AREA).stream().map(it -> area(it, system)).toList(),
        root.get("credit").text(""));
  }

  private static Map<Kind, List<Feature>> byKind(Node root, Remarks remarks) {
    if (!root.has("features") && !root.has("geometry")) {
      throw root.error("is JSON but not GeoJSON; expected a FeatureCollection");
    }
    Map<Kind, List<Feature>> features = new EnumMap<>(Kind.class);
    int number = 0;
    for (Node item : root.has("features") ? root.get("features").items() : List.of(root)) {
      Feature feature = Feature.of(item, ++number);
      Kind kind = kind(feature);
      features.computeIfAbsent(kind, key -> new ArrayList<>()).add(feature);
      if (kind == Kind.OTHER) {
        remarks.add(Remark.NOT_A_SITE_FEATURE, feature.id());
      } else if (feature.givenId().isEmpty() && kind != Kind.SLIP && kind != Kind.NETRELATION) {
        remarks.add(Remark.ID, feature.id());
      }
    }
    return features;
  }

  private static Kind kind(Feature feature) {
    if (feature.word("type").equals("netrelation")) {
      return Kind.NETRELATION;
    }
    String word = feature.word("kind");
    Kind kind =
        Arrays.stream(Kind.values())
            .filter(it -> it.name().equalsIgnoreCase(word))
            .findFirst()
            .orElse(
                word.isEmpty() && feature.shape().equals("linestring") ? Kind.TRACK : Kind.OTHER);
    // To skip a signal for a slip of the pen would let an authority run past it.
    if (kind == Kind.OTHER && feature.find("frame_type").isPresent()) {
      throw feature.get("kind").error("must be \"signal\" for a feature with a frame_type");
    }
    if (kind == Kind.OTHER && feature.word("railway").equals("signal")) {
      throw feature
          .node()
          .error(
              "has OpenStreetMap's tags; import the OSM XML or PBF that this file was made from");
    }
    if (kind == Kind.TRACK && !feature.shape().equals("linestring")) {
      throw feature.node().error("a track needs a LineString as its geometry");
    }
    return kind;
  }

  private static VirtualArea area(Feature feature, ReferenceSystem system) {
    if (!feature.shape().equals("polygon")) {
      throw feature.node().error("an area needs a Polygon as its geometry");
    }
    List<List<GeoPoint>> rings = new ArrayList<>();
    for (Node ring : feature.parts().stream().flatMap(part -> part.items().stream()).toList()) {
      if (ring.items().size() < 3) {
        throw ring.error("an outline needs three corners or more");
      }
      rings.add(system.points(ring).stream().map(point -> point.withHeight(0)).toList());
    }
    EtcsLevel level = feature.find("level").map(EtcsLevel::read).orElse(EtcsLevel.ONE);
    boolean detection = feature.flag("signal_detection", level.equals(EtcsLevel.ONE));
    if (detection && !level.equals(EtcsLevel.ONE)) {
      throw feature.get("signal_detection").error("signals are read in level 1 only");
    }
    return new VirtualArea(feature.id(), level, detection, rings);
  }
}
