package lineside.maps.geojson;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import lineside.files.Node;
import lineside.maps.EngineeringRules;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.TrackProperties;
import lineside.maps.TrackProperties.Assumed;
import lineside.maps.geometry.LineIndex;
import lineside.maps.geometry.Polyline;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.maps.site.SiteTrack;
import lineside.signalling.geo.GeoPoint;

/** Reads the lines of a site as its tracks. */
final class TrackFeatures {
  private static final double STANDARD_GAUGE_M = 1.435;

  /** What TAURO 11.1.2 asks of a survey. */
  private static final double SURVEY_ACCURACY_M = 1;

  /** How far a track with no heights looks for one that has them. */
  private static final double BORROW_WITHIN_M = 2000;

  private final ReferenceSystem system;
  private final EngineeringRules rules;
  private final Remarks remarks;
  private final List<SiteTrack> tracks = new ArrayList<>();

  TrackFeatures(ReferenceSystem system, EngineeringRules rules, Remarks remarks) {
    this.system = system;
    this.rules = rules;
    this.remarks = remarks;
  }

  void add(Feature feature) {
    List<List<GeoPoint>> lines = new ArrayList<>();
    for (Node part : feature.parts()) {
      List<GeoPoint> points = system.points(part);
      List<GeoPoint> last = lines.isEmpty() ? List.of() : lines.get(lines.size() - 1);
      if (!last.isEmpty() && !points.isEmpty() && last.get(last.size() - 1).equals(points.get(0))) {
        last.addAll(points);
      } else {
        lines.add(new ArrayList<>(points));
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      add(feature, feature.id() + (i == 0 ? "" : "/" + (i + 1)), lines.get(i));
    }
  }

  private void add(Feature feature, String id, List<GeoPoint> drawn) {
    if (drawn.stream().map(point -> point.withHeight(0)).distinct().limit(2).count() < 2) {
      remarks.add(Remark.NO_LENGTH, id);
      return;
    }
    // An editor fills in 0 where a layer has heights and a line was drawn without them.
    boolean hasHeights =
        drawn.stream().noneMatch(point -> Double.isNaN(point.heightM()))
            && drawn.stream().anyMatch(point -> point.heightM() != 0);
    List<GeoPoint> points = new ArrayList<>();
    for (GeoPoint point : drawn) {
      if (points.isEmpty()
          || !points.get(points.size() - 1).withHeight(0).equals(point.withHeight(0))) {
        points.add(hasHeights ? point : point.withHeight(0));
      }
    }
    tracks.add(new SiteTrack(id, new Polyline(points), properties(feature, id, hasHeights)));
  }

  private TrackProperties properties(Feature feature, String id, boolean hasHeights) {
    boolean siding = feature.flag("siding", false);
    OptionalDouble gaugeM = feature.number("gauge_m", 0.3, 3);
    OptionalDouble speedKmh = feature.number("max_speed_kmh", 5, 600);
    OptionalDouble accuracyM = feature.number("accuracy_m", 0, 100);
    Set<Assumed> assumed = EnumSet.noneOf(Assumed.class);
    if (gaugeM.isEmpty()) {
      assumed.add(Assumed.GAUGE);
    }
    if (speedKmh.isEmpty()) {
      assumed.add(Assumed.SPEED);
    }
    if (!hasHeights) {
      assumed.add(Assumed.HEIGHT);
    }
    if (accuracyM.isEmpty()) {
      assumed.add(Assumed.ACCURACY);
    }
    remarks.addAssumed(assumed, id);
    double usualKmh = rules.get(siding ? Rule.ASSUMED_SIDING_SPEED_KMH : Rule.ASSUMED_SPEED_KMH);
    double forwardKmh =
        speedKmh.orElse(feature.number("assumed_speed_kmh", 5, 600).orElse(usualKmh));
    return new TrackProperties(
        gaugeM.orElse(STANDARD_GAUGE_M),
        forwardKmh,
        feature.number("max_speed_backward_kmh", 5, 600).orElse(forwardKmh),
        feature.flag("tunnel", false),
        siding,
        accuracyM.orElse(SURVEY_ACCURACY_M),
        assumed);
  }

  /**
   * The tracks. One without heights takes those of its neighbours, so that they share a picture.
   */
  List<SiteTrack> tracks() {
    List<SiteTrack> known = tracks.stream().filter(track -> !lacksHeights(track)).toList();
    var index = new LineIndex<>(known, SiteTrack::line);
    double usualM =
        known.stream().mapToDouble(track -> track.line().pointAt(0).heightM()).average().orElse(0);
    UnaryOperator<GeoPoint> raise =
        point ->
            point.withHeight(
                index.near(point, BORROW_WITHIN_M).stream()
                    .map(hit -> hit.item().line().pointAt(hit.foot().offsetM()).heightM())
                    .findFirst()
                    .orElse(usualM));
    return tracks.stream()
        .map(
            track ->
                lacksHeights(track) && !known.isEmpty()
                    ? new SiteTrack(
                        track.id(),
                        new Polyline(track.line().vertices().stream().map(raise).toList()),
                        track.properties())
                    : track)
        .toList();
  }

  private static boolean lacksHeights(SiteTrack track) {
    return track.properties().assumed().contains(Assumed.HEIGHT);
  }
}
