package lineside.maps.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import lineside.files.BadInputException;
import lineside.maps.EngineeringRules;
import lineside.maps.TrackProperties;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.maps.site.Site;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.maps.site.Topology;
import lineside.maps.site.Topology.Junction;
import lineside.maps.site.Topology.JunctionKind;
import lineside.maps.site.Topology.Touch;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;

/** Reads the railways of an OpenStreetMap extract as a site. Ways are joined at shared nodes. */
public final class OsmSite {
  private static final String CREDIT = "© OpenStreetMap contributors, ODbL";

  private final Extract extract;
  private final EngineeringRules rules;
  private final Remarks remarks;
  private final List<SiteTrack> tracks = new ArrayList<>();
  private final Map<Long, List<Visit>> visits = new HashMap<>();

  private OsmSite(Extract extract, EngineeringRules rules, Remarks remarks) {
    this.extract = extract;
    this.rules = rules;
    this.remarks = remarks;
  }

  /** The site in a PBF file. */
  public static Site fromPbf(
      Path file, OsmOptions options, Catalogue catalogue, EngineeringRules rules, Remarks remarks) {
    return new OsmSite(Extract.read(file, PbfFormat::read), rules, remarks)
        .site(file, options, catalogue);
  }

  /** The site in an XML file, which may be packed with gzip. */
  public static Site fromXml(
      Path file, OsmOptions options, Catalogue catalogue, EngineeringRules rules, Remarks remarks) {
    return new OsmSite(Extract.read(file, XmlFormat::read), rules, remarks)
        .site(file, options, catalogue);
  }

  private Site site(Path file, OsmOptions options, Catalogue catalogue) {
    var table = SignalTable.of(catalogue, options.signalTable());
    Predicate<Extract.Way> wanted = Selection.of(extract, options.railways(), table);
    for (Extract.Way way : extract.ways().values()) {
      if (wanted.test(way)) {
        add(way);
      } else {
        boolean running = WayTags.isOneOf(WayTags.RUNNING_LINES, way.tags());
        remarks.add(
            running ? Remark.OTHER_RAILWAY : Remark.NOT_A_RUNNING_LINE, Long.toString(way.id()));
      }
    }
    if (tracks.isEmpty()) {
      throw new BadInputException(
          file,
          "holds no track; export the ways tagged railway=rail together with their nodes, or check --railways");
    }
    List<Junction> junctions = new ArrayList<>();
    List<SiteSignal> signals = new ArrayList<>();
    for (Extract.OsmNode node : new TreeMap<>(extract.nodes()).values()) {
      List<Visit> here = visits.getOrDefault(node.id(), List.of());
      if (here.size() > 1) {
        List<Touch> touches =
            here.stream().map(it -> new Touch(it.track().id(), it.offsetM())).toList();
        junctions.add(new Junction(Long.toString(node.id()), kind(node), touches));
      }
      // A signal on a buffer stop or a derailer has another value of "railway".
      if ("signal".equals(node.tags().get("railway"))
          || new SignalTags(node.tags()).head().isPresent()) {
        signals.addAll(OsmSignals.at(node, here, table, remarks));
      }
    }
    return new Site(
        tracks, new Topology.AtJunctions(junctions), signals, List.of(), List.of(), CREDIT);
  }

  private JunctionKind kind(Extract.OsmNode node) {
    if ("single_slip".equals(node.tags().get("railway:switch"))) {
      remarks.add(Remark.SINGLE_SLIP, Long.toString(node.id()));
    }
    return switch (node.tags().getOrDefault("railway", "")) {
      case "switch" -> JunctionKind.SWITCH;
      case "railway_crossing" -> JunctionKind.CROSSING;
      default -> JunctionKind.UNKNOWN;
    };
  }

  /** Adds each run of nodes that the extract holds; no line is drawn across a gap. */
  private void add(Extract.Way way) {
    List<List<Extract.OsmNode>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (long id : way.nodes()) {
      Extract.OsmNode node = extract.nodes().get(id);
      List<Extract.OsmNode> run = runs.get(runs.size() - 1);
      if (node == null) {
        remarks.add(Remark.CLIPPED, Long.toString(way.id()));
        runs.add(new ArrayList<>());
      } else if (run.isEmpty() || run.get(run.size() - 1).id() != id) {
        run.add(node);
      }
    }
    runs.removeIf(run -> run.size() < 2);
    for (int i = 0; i < runs.size(); i++) {
      add(
          way.id() + (i == 0 ? "" : "/" + (i + 1)),
          runs.get(i),
          WayTags.properties(way.tags(), rules));
    }
  }

  private void add(String id, List<Extract.OsmNode> nodes, TrackProperties properties) {
    List<GeoPoint> points = new ArrayList<>(nodes.stream().map(Extract.OsmNode::point).toList());
    if (points.stream().distinct().limit(2).count() < 2) {
      // Two nodes in one place still join their ways: as a stub, it is merged away later.
      points.set(points.size() - 1, new Plane(points.get(0)).at(0, 0.01, 0));
    }
    var track = new SiteTrack(id, new Polyline(points), properties);
    tracks.add(track);
    remarks.addAssumed(properties.assumed(), id);
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      visits
          .computeIfAbsent(nodes.get(vertex).id(), key -> new ArrayList<>(2))
          .add(new Visit(track, vertex));
    }
  }
}
