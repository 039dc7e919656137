package lineside.maps.geojson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.maps.Direction;
import lineside.maps.SignalFrame;
import lineside.maps.SignalRole;
import lineside.maps.engineering.Engineering;
import lineside.maps.geometry.LineIndex;
import lineside.maps.geometry.Polyline;
import lineside.maps.site.Numbering;
import lineside.maps.site.Place;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.maps.site.SiteFrame;
import lineside.maps.site.SitePoint;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameRole;
import lineside.signalling.internal.frame.FrameType;

/** Reads the signals, balise groups and VIPs of a site. */
final class PointFeatures {
  /** A point that names no track belongs to one this near, if no other is nearly as near. */
  private static final double NEAR_TRACK_M = 10;

  /** Frames further apart than this are not on one mast or gantry. */
  private static final double MAX_FRAME_SPREAD_M = 25;

  /** The frame_type of a signal that a camera cannot read. */
  private static final String UNREAD = "none";

  /** A mast on the right, for a frame whose place is not given. It may also be on the left. */
  private static final double USUAL_OFFSET_M = 2.6;

  private static final double UNKNOWN_OFFSET_BOUND_M = 6.5;
  private static final double USUAL_HEIGHT_M = 5.5;
  private static final double UNKNOWN_HEIGHT_BOUND_M = 2.5;

  private final ReferenceSystem system;
  private final Catalogue catalogue;
  private final Remarks remarks;
  private final LineIndex<SiteTrack> index;
  private final Map<String, Polyline> lines = new HashMap<>();

  PointFeatures(
      ReferenceSystem system, List<SiteTrack> tracks, Catalogue catalogue, Remarks remarks) {
    this.system = system;
    this.catalogue = catalogue;
    this.remarks = remarks;
    index = new LineIndex<>(tracks, SiteTrack::line);
    tracks.forEach(track -> lines.put(track.id(), track.line()));
  }

  SitePoint point(Feature feature, boolean physical) {
    return new SitePoint(feature.id(), place(feature), physical, numbering(List.of(feature)));
  }

  /** The signal whose frames are these features. Any of them may give the signal's properties. */
  SiteSignal signal(List<Feature> features) {
    Feature first = features.get(0);
    Place place = place(first);
    List<SiteFrame> frames = new ArrayList<>();
    for (Feature feature : features) {
      double alongM = alongM(place, feature);
      if (!feature.get("frame_type").text().equalsIgnoreCase(UNREAD)) {
        frames.add(frame(feature, alongM));
      }
    }
    if (frames.size() < features.size()) {
      remarks.add(Remark.UNKNOWN_TYPE, first.id());
      frames.clear();
    }
    return new SiteSignal(
        first.id(),
        place,
        frames,
        giving(features, "role")
            .find("role")
            .map(it -> it.choice(SignalRole.class))
            .orElse(SiteSignal.roleOf(frames)),
        giving(features, "q_acquire").flag("q_acquire", false),
        giving(features, "balises").flag("balises", false),
        giving(features, "visibility_m").number("visibility_m", 10, 2000),
        giving(features, "infill_m").number("infill_m", 0, 5000),
        giving(features, "board_speed_kmh").number("board_speed_kmh", 5, 600),
        numbering(features));
  }

  /** The feature that gives a property of the whole signal; any if none does. */
  private static Feature giving(List<Feature> features, String key) {
    List<Feature> given = features.stream().filter(it -> it.find(key).isPresent()).toList();
    for (Feature feature : given) {
      if (!feature.word(key).equals(given.get(0).word(key))) {
        throw feature.get(key).error("differs between the frames of this signal; give it once");
      }
    }
    return given.isEmpty() ? features.get(0) : given.get(0);
  }

  private static Numbering numbering(List<Feature> features) {
    String number = giving(features, "nid_bg").find("nid_bg").isPresent() ? "nid_bg" : "nid_vip";
    return new Numbering(
        giving(features, "nid_c").integer("nid_c", 0, 1023),
        giving(features, number).integer(number, 0, Engineering.MAX_NID_BG));
  }

  private double alongM(Place signal, Feature frame) {
    Place own = place(frame);
    if (!own.trackId().equals(signal.trackId())
        || own.direction() != signal.direction()
        || own.point().horizontalDistanceM(signal.point()) > MAX_FRAME_SPREAD_M) {
      throw frame
          .node()
          .error(
              "shares its id with a signal at another place, track or direction; points with one id"
                  + " are the frames of one signal, so rename it");
    }
    Polyline line = Objects.requireNonNull(lines.get(signal.trackId()));
    return own.equals(signal)
        ? 0
        : signal.direction().sign()
            * (line.foot(own.point()).offsetM() - line.foot(signal.point()).offsetM());
  }

  private SiteFrame frame(Feature feature, double alongM) {
    String name = feature.get("frame_type").text();
    FrameType type =
        catalogue
            .byName(name)
            .orElseThrow(
                () ->
                    feature
                        .get("frame_type")
                        .error(
                            "\""
                                + name
                                + "\" is unknown; describe it in a file given with --frame-types, or use one of "
                                + catalogue.types().stream()
                                    .map(FrameType::name)
                                    .collect(Collectors.joining(", "))));
    OptionalDouble offsetM = feature.number("offset_m", -30, 30);
    OptionalDouble heightM = feature.number("height_m", -1, 30);
    if (offsetM.isEmpty() || heightM.isEmpty()) {
      remarks.add(Remark.FRAME_PLACE, feature.id());
    }
    SignalFrame.Bounds surveyed = SignalFrame.Bounds.SURVEYED;
    double accuracyM = feature.number("accuracy_m", 0, 30).orElse(surveyed.acrossM());
    var bounds =
        new SignalFrame.Bounds(
            offsetM.isPresent()
                ? feature.number("across_bound_m", 0, 30).orElse(accuracyM)
                : UNKNOWN_OFFSET_BOUND_M,
            heightM.isPresent()
                ? feature.number("height_bound_m", 0, 30).orElse(accuracyM)
                : UNKNOWN_HEIGHT_BOUND_M,
            feature.number("along_bound_m", 0, 100).orElse(Math.max(accuracyM, surveyed.alongM())));
    return new SiteFrame(
        type,
        offsetM.orElse(USUAL_OFFSET_M),
        heightM.orElse(USUAL_HEIGHT_M),
        alongM,
        bounds,
        feature.find("aspects").map(names -> aspects(names, type)).orElse(type.aspects()));
  }

  /** A list, or one text with commas or semicolons, as an attribute table holds it. */
  private static List<Aspect> aspects(Node names, FrameType type) {
    Stream<String> words =
        names.isList()
            ? names.items().stream().map(Node::text)
            : Pattern.compile("[,;]").splitAsStream(names.text()).map(String::strip);
    List<Aspect> aspects = new ArrayList<>();
    for (String word : words.filter(it -> !it.isEmpty()).toList()) {
      aspects.add(
          type.aspect(word)
              .or(() -> SignalVector.parse(word).flatMap(type::aspect))
              .orElseThrow(
                  () ->
                      names.error(
                          type.name()
                              + " has no aspect \""
                              + word
                              + "\"; it has "
                              + type.aspects().stream()
                                  .map(Aspect::name)
                                  .collect(Collectors.joining(", ")))));
    }
    // An indicator goes dark with the stop aspect, so it must be able to.
    if (type.role() == FrameRole.INDICATOR) {
      type.aspect(SignalVector.DARK).ifPresent(aspects::add);
    }
    return aspects;
  }

  private Place place(Feature feature) {
    GeoPoint point = system.point(feature.position()).withHeight(0);
    Direction direction = feature.get("direction").choice(Direction.class);
    if (feature.find("track").isPresent()) {
      String trackId = feature.get("track").text();
      if (!lines.containsKey(trackId)) {
        throw feature
            .get("track")
            .error("no line has the id \"" + trackId + "\"; name one that has");
      }
      return new Place(trackId, point, direction);
    }
    List<LineIndex.Hit<SiteTrack>> near = index.near(point, NEAR_TRACK_M);
    if (near.isEmpty()
        || (near.size() > 1
            && Math.abs(near.get(1).foot().rightM())
                < 1 + 4 * Math.abs(near.get(0).foot().rightM()))) {
      throw feature
          .get("track")
          .error("is missing, and the point lies clearly on no one track; give a track's id");
    }
    remarks.add(Remark.NEAREST_TRACK, feature.id());
    return new Place(near.get(0).item().id(), point, direction);
  }
}
