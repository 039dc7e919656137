package lineside.maps.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.GroupId;
import lineside.maps.Alignment;
import lineside.maps.Approach;
import lineside.maps.BaliseGroup;
import lineside.maps.DigitalMap;
import lineside.maps.EngineeringRules;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.Landmark;
import lineside.maps.LevelOrder;
import lineside.maps.LightSignal;
import lineside.maps.MapDesign;
import lineside.maps.SignalFrame;
import lineside.maps.Telegrams;
import lineside.maps.TrackPosition;
import lineside.maps.UnreadSignal;
import lineside.maps.Vip;
import lineside.maps.engineering.Engineering;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;

/** Turns a site into an engineered Digital Map. */
public final class SiteImport {
  /** Several times any European country's; each 20 m of it becomes a vertex. */
  private static final double MAX_TOTAL_KM = 200_000;

  /** No straight is longer; such a segment comes from a stray vertex. */
  private static final double MAX_SEGMENT_M = 500_000;

  private final EngineeringRules rules;
  private final Remarks remarks;
  private final Layout layout;
  private final Regions regions;
  private final Identities identities;

  private SiteImport(Site site, EngineeringRules rules, Remarks remarks) {
    this.rules = rules;
    this.remarks = remarks;
    layout = new Layout(site, remarks);
    regions = new Regions(site.areas(), rules);
    identities = new Identities(site, rules);
  }

  /** The map of a site under the default rules. */
  public static DigitalMap toMap(Site site) {
    return toMap(site, EngineeringRules.defaults(), new Remarks());
  }

  /**
   * The map of a site, with telegrams that are safe on any route.
   *
   * @throws SiteFault if the site contradicts itself or passes a limit
   */
  public static DigitalMap toMap(Site site, EngineeringRules rules, Remarks remarks) {
    checkSize(site);
    return new SiteImport(site, rules, remarks).build(site);
  }

  private static void checkSize(Site site) {
    double totalKm = 0;
    for (SiteTrack track : site.tracks()) {
      Polyline line = track.line();
      for (int i = 1; i < line.vertices().size(); i++) {
        if (line.offsetM(i) - line.offsetM(i - 1) > MAX_SEGMENT_M) {
          throw new SiteFault(
              "track " + track.id(),
              "vertex " + (i + 1) + " lies over 500 km from the one before; mend its coordinates");
        }
      }
      totalKm += line.lengthM() / 1000;
    }
    if (totalKm > MAX_TOTAL_KM) {
      throw new SiteFault("tracks", "longer in all than the limit of 200,000 km; import a part");
    }
  }

  private DigitalMap build(Site site) {
    List<Landmark> landmarks = new ArrayList<>();
    site.signals().forEach(signal -> landmarks.add(landmark(signal)));
    site.points().forEach(point -> landmarks.add(landmark(point)));
    Set<String> ids = new HashSet<>();
    for (Landmark landmark : landmarks) {
      if (!ids.add(landmark.id())) {
        throw new SiteFault(landmark.id(), "two objects have this id; rename one");
      }
    }
    List<LevelOrder> orders = List.of();
    if (!site.areas().isEmpty()) {
      var design = new MapDesign(rules, site.areas(), orders, site.credit());
      var borders =
          new Borders(
              new DigitalMap(layout.network(), landmarks, design), regions, identities, remarks);
      landmarks.addAll(borders.vips());
      orders = borders.orders();
    }
    return Engineering.forAnyRoute(
        new DigitalMap(
            layout.network(),
            landmarks,
            new MapDesign(rules, site.areas(), orders, site.credit())));
  }

  private Landmark landmark(SitePoint point) {
    TrackPosition at = layout.locate(point.id(), point.place());
    return point(point.id(), point.numbering(), at, Optional.empty(), point.physical());
  }

  private Landmark landmark(SiteSignal signal) {
    if (signal.frames().size() > LightSignal.MAX_FRAMES) {
      throw new SiteFault(
          signal.id(),
          "has more than " + LightSignal.MAX_FRAMES + " frames; give each signal its own id");
    }
    TrackPosition at = atVertex(layout.locate(signal.id(), signal.place()));
    List<SignalFrame> frames = frames(signal, at);
    boolean detected = regions.detectsSignalsAt(at.point());
    boolean physical = signal.balises() || regions.hasBalisesAt(at.point());
    if (frames.isEmpty() || !(detected || physical)) {
      if (!frames.isEmpty()) {
        remarks.add(Remark.OUTSIDE_DETECTION, signal.id());
      }
      return new UnreadSignal(signal.id(), at, signal.role(), frames);
    }
    double visibilityM = signal.visibilityM().orElse(rules.get(Rule.VISIBILITY_M));
    var light =
        new LightSignal(
            signal.id(),
            signal.role(),
            signal.needsExpectedAspect(),
            frames,
            new Approach(visibilityM, 0),
            new Approach(
                signal.infillM().orElse(signal.visibilityM().orElse(rules.get(Rule.INFILL_M))), 0),
            PossibleAspects.of(signal),
            signal.boardSpeedKmh());
    return point(signal.id(), signal.numbering(), at, Optional.of(light), physical);
  }

  private Landmark point(
      String id, Numbering wish, TrackPosition at, Optional<LightSignal> signal, boolean physical) {
    GroupId group = identities.next(wish);
    return physical
        ? new BaliseGroup(id, group, at, signal, Telegrams.NONE)
        : new Vip(id, group.nidC(), group.nidBg(), at, signal, Telegrams.NONE);
  }

  /** The light signal vertex (TAURO 11.1.2.2.3), which resampling put there. */
  private static TrackPosition atVertex(TrackPosition at) {
    Polyline line = at.track().line();
    double beforeM = line.offsetM(line.segmentAt(at.offsetM()));
    double afterM = line.offsetM(line.segmentAt(at.offsetM()) + 1);
    double offsetM = at.offsetM() - beforeM <= afterM - at.offsetM() ? beforeM : afterM;
    return new TrackPosition(at.track(), offsetM, at.direction());
  }

  private static List<SignalFrame> frames(SiteSignal signal, TrackPosition at) {
    var alignment = new Alignment(List.of(at.directedTrack()));
    List<SignalFrame> frames = new ArrayList<>();
    for (SiteFrame frame : signal.frames()) {
      double alongM = at.travelledM() + frame.alongM();
      GeoPoint corner =
          new Plane(alignment.pointAt(alongM))
              .beside(alignment.headingDegAt(alongM), frame.offsetM(), frame.heightM());
      frames.add(
          new SignalFrame(
              frame.type(),
              Resampling.rounded(corner),
              frame.offsetM(),
              frame.heightM(),
              frame.bounds()));
    }
    return frames;
  }
}
