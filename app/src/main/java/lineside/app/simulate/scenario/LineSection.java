package lineside.app.simulate.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.maps.Direction;
import lineside.maps.EngineeringRules;
import lineside.maps.site.Place;
import lineside.maps.site.Remarks;
import lineside.maps.site.Site;
import lineside.maps.site.SiteFault;
import lineside.maps.site.SiteFrame;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SitePoint;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Indicator;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;

/** Lays out the line that a scenario draws, and engineers its map. */
final class LineSection {
  private static final Survey SURVEY = new Survey(new GeoPoint(50, 8, 150));
  private static final double LONGEST_TRACK_M = 50_000;
  private static final double FRAME_GAP_M = 0.08;

  private final Map<String, Centreline> centrelines = new LinkedHashMap<>();
  private final Map<String, SiteTrack> tracks = new LinkedHashMap<>();

  private LineSection() {}

  static Line read(Node line) {
    line.allowOnly("tracks", "signals", "balise_groups", "vips", "rules");
    var section = new LineSection();
    line.get("tracks").items().forEach(section::addTrack);
    if (section.tracks.isEmpty()) {
      throw line.get("tracks").error("a line needs a track");
    }
    List<SitePoint> points = new ArrayList<>();
    for (String kind : List.of("balise_groups", "vips")) {
      for (Node point : line.get(kind).itemsOrNone()) {
        point.allowOnly("id", "track", "at_m", "direction");
        String id = point.get("id").text();
        Place place = section.place(point);
        points.add(
            kind.equals("vips") ? SitePoint.vip(id, place) : SitePoint.baliseGroup(id, place));
      }
    }
    Site site =
        Site.of(
                List.copyOf(section.tracks.values()),
                line.get("signals").itemsOrNone().stream().map(section::signal).toList())
            .withPoints(points);
    EngineeringRules rules =
        line.has("rules") ? EngineeringRules.read(line.get("rules")) : EngineeringRules.defaults();
    try {
      return new Line(SiteImport.toMap(site, rules, new Remarks()), SURVEY);
    } catch (SiteFault e) {
      throw line.error(String.valueOf(e.getMessage()));
    }
  }

  private void addTrack(Node track) {
    track.allowOnly(
        "id",
        "speed_kmh",
        "length_m",
        "course",
        "heading_deg",
        "beside",
        "right_m",
        "leaves",
        "at_m");
    String id = track.get("id").text();
    if (tracks.containsKey(id)) {
      throw track.get("id").error("two tracks have this id; rename one");
    }
    Centreline line =
        track.has("beside")
            ? centreline(track.get("beside")).parallel(track.get("right_m").numberIn(-50, 50))
            : laid(track);
    centrelines.put(id, line);
    tracks.put(
        id,
        SiteTrack.of(
            id,
            line.points().stream().map(SURVEY::toEarth).toList(),
            Numbers.in(track.get("speed_kmh"), 5, 400, 100)));
  }

  private Centreline laid(Node track) {
    var plan = new LinePlan(Vec3.ORIGIN, Numbers.in(track.get("heading_deg"), 0, 360, 90));
    if (track.has("leaves")) {
      Centreline parent = centreline(track.get("leaves"));
      Placement toe = parent.placementAt(track.get("at_m").numberIn(0, parent.lengthM()));
      plan = new LinePlan(toe.position(), toe.headingDeg());
    } else if (!tracks.isEmpty()) {
      throw track.error("say where this track lies: beside another, or which one it leaves");
    }
    if (!track.has("course")) {
      return plan.straight(track.get("length_m").numberIn(10, LONGEST_TRACK_M)).centreline();
    }
    double lengthM = 0;
    for (Node piece : track.get("course").items()) {
      piece.allowOnly("length_m", "radius_m", "gradient_permille");
      double pieceM = piece.get("length_m").numberIn(10, LONGEST_TRACK_M);
      double radiusM = piece.get("radius_m").number(Double.POSITIVE_INFINITY);
      lengthM += pieceM;
      if (Math.abs(radiusM) < 100 || lengthM > LONGEST_TRACK_M) {
        throw piece.error("a radius must be 100 m or more, and a track at most 50 km long");
      }
      plan.gradient(Numbers.in(piece.get("gradient_permille"), -60, 60, 0)).curve(pieceM, radiusM);
    }
    if (lengthM == 0) {
      throw track.get("course").error("a course needs a piece");
    }
    return plan.centreline();
  }

  private Centreline centreline(Node id) {
    Centreline line = centrelines.get(id.text());
    if (line == null) {
      throw id.error(
          "no track " + id.text() + " is listed before this; there are " + tracks.keySet());
    }
    return line;
  }

  private Place place(Node point) {
    String id = point.get("track").text(tracks.keySet().iterator().next());
    SiteTrack track = tracks.get(id);
    if (track == null) {
      throw point.get("track").error("the line has no track " + id + "; it has " + tracks.keySet());
    }
    return track.at(
        point.get("at_m").numberIn(0, Objects.requireNonNull(centrelines.get(id)).lengthM()),
        Numbers.choice(point.get("direction"), Direction.FORWARD));
  }

  private SiteSignal signal(Node node) {
    node.allowOnly(
        "id",
        "track",
        "at_m",
        "direction",
        "type",
        "right_m",
        "height_m",
        "above",
        "below",
        "balises",
        "needs_expected_aspect",
        "visible_m");
    FrameType head =
        node.has("type")
            ? type(node.get("type"))
            : Catalogue.builtIn().byName("three-lamp").orElseThrow();
    double rightM = Numbers.in(node.get("right_m"), -30, 30, 2.6);
    double topM = Numbers.in(node.get("height_m"), 0.3, 15, 5.4);
    double bottomM = topM - head.heightM();
    List<SiteFrame> frames = new ArrayList<>();
    frames.add(SiteFrame.of(head, rightM - head.widthM() / 2, topM));
    for (Node indicator : Numbers.oneOrMore(node.get("above"))) {
      topM += FRAME_GAP_M + type(indicator.get("type")).heightM();
      frames.add(indicator(indicator, rightM, topM));
    }
    for (Node indicator : Numbers.oneOrMore(node.get("below"))) {
      frames.add(indicator(indicator, rightM, bottomM - FRAME_GAP_M));
      bottomM -= FRAME_GAP_M + type(indicator.get("type")).heightM();
    }
    SiteSignal signal =
        SiteSignal.of(node.get("id").text(), place(node), frames.toArray(SiteFrame[]::new));
    if (node.has("visible_m")) {
      signal = signal.visibleFrom(node.get("visible_m").numberIn(10, 2000));
    }
    if (node.get("needs_expected_aspect").bool(false)) {
      signal = signal.needingExpectedAspect();
    }
    return node.get("balises").bool(false) ? signal.withBalises() : signal;
  }

  private static SiteFrame indicator(Node node, double rightM, double topM) {
    node.allowOnly("type", "texts");
    FrameType type = type(node.get("type"));
    SiteFrame frame = SiteFrame.of(type, rightM - type.widthM() / 2, topM);
    if (!node.has("texts")) {
      return frame;
    }
    Stream<String> texts =
        Numbers.oneOrMore(node.get("texts")).stream().map(it -> Aspects.named(type, it).name());
    return frame.showing(
        Stream.concat(type.aspect(Indicator.DARK).map(Aspect::name).stream(), texts)
            .distinct()
            .toArray(String[]::new));
  }

  private static FrameType type(Node name) {
    return Catalogue.builtIn()
        .byName(name.text())
        .orElseThrow(
            () ->
                name.error(
                    "no such frame type; there are "
                        + Catalogue.builtIn().types().stream().map(FrameType::name).toList()));
  }
}
