package lineside.maps.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lineside.etcs.language.GroupId;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.EtcsLevel;
import lineside.maps.InformationPoint;
import lineside.maps.LevelOrder;
import lineside.maps.OnRoute;
import lineside.maps.Telegrams;
import lineside.maps.Track;
import lineside.maps.TrackPosition;
import lineside.maps.Vip;
import lineside.maps.geometry.Polyline;

/**
 * Places the level transitions where tracks cross the outlines of virtual ETCS areas (Subset-026
 * 5.10). A train that enters level 1 with no authority is tripped, so that border moves on to the
 * first main signal, whose aspect gives one.
 */
final class Borders {
  /**
   * An entry is announced this far beyond its signal, so that the signal's own order comes first.
   */
  private static final double ENTRY_MARGIN_M = 30;

  /** An announcement any nearer would come with the order itself. */
  private static final double MIN_ANNOUNCEMENT_M = 20;

  /** Where localization can tell the legs of a switch apart. */
  private static final double CLEAR_OF_SWITCH_M = 50;

  private static final int BISECTIONS = 12;

  private final DigitalMap map;
  private final Regions regions;
  private final Identities identities;
  private final Remarks remarks;
  private final List<Vip> vips = new ArrayList<>();
  private final Map<String, LevelOrder> orders = new LinkedHashMap<>();

  /** Finds the borders of a map that has its signals. */
  Borders(DigitalMap map, Regions regions, Identities identities, Remarks remarks) {
    this.map = map;
    this.regions = regions;
    this.identities = identities;
    this.remarks = remarks;
    for (Track track : map.network().tracks()) {
      Polyline line = track.line();
      for (int i = 1; i < line.vertices().size(); i++) {
        EtcsLevel before = regions.levelAt(line.vertices().get(i - 1));
        EtcsLevel after = regions.levelAt(line.vertices().get(i));
        if (!before.equals(after)) {
          double atM = crossingM(line, line.offsetM(i - 1), line.offsetM(i), before);
          enter(after, new TrackPosition(track, atM, Direction.FORWARD));
          enter(before, new TrackPosition(track, atM, Direction.BACKWARD));
        }
      }
    }
  }

  /** The VIPs that the borders need. */
  List<Vip> vips() {
    return vips;
  }

  List<LevelOrder> orders() {
    return List.copyOf(orders.values());
  }

  private double crossingM(Polyline line, double fromM, double toM, EtcsLevel before) {
    double lowM = fromM;
    double highM = toM;
    for (int i = 0; i < BISECTIONS; i++) {
      double middleM = (lowM + highM) / 2;
      if (regions.levelAt(line.pointAt(middleM)).equals(before)) {
        lowM = middleM;
      } else {
        highM = middleM;
      }
    }
    return highM;
  }

  private void enter(EtcsLevel level, TrackPosition border) {
    if (!level.equals(EtcsLevel.ONE)) {
      String id = addVip("border", border, level, 0);
      announce(id, level, border, 0);
      return;
    }
    List<InformationPoint> signals = firstMainSignals(border);
    if (signals.isEmpty()) {
      remarks.add(Remark.NO_ENTRY_SIGNAL, border.directedTrack().toString());
    }
    for (InformationPoint signal : signals) {
      if (orders.put(signal.id(), new LevelOrder(signal.id(), level, 0)) == null) {
        announce(signal.id(), level, signal.position(), ENTRY_MARGIN_M);
      }
    }
  }

  private List<InformationPoint> firstMainSignals(TrackPosition border) {
    List<InformationPoint> found = new ArrayList<>();
    Set<DirectedTrack> seen = new HashSet<>();
    Deque<TrackPosition> open = new ArrayDeque<>(List.of(border));
    while (!open.isEmpty()) {
      TrackPosition from = open.remove();
      DirectedTrack track = from.directedTrack();
      Optional<InformationPoint> signal =
          map.landmarksOn(track).stream()
              .flatMap(
                  it -> it instanceof InformationPoint point ? Stream.of(point) : Stream.empty())
              .filter(it -> it.isMainSignal() && it.position().direction() == track.direction())
              .filter(it -> it.position().travelledM() >= from.travelledM())
              .findFirst();
      signal.ifPresent(found::add);
      if (signal.isEmpty()
          && regions.levelAt(track.at(track.lengthM()).point()).equals(EtcsLevel.ONE)) {
        map.network().next(track).stream().filter(seen::add).forEach(it -> open.add(it.at(0)));
      }
    }
    return found;
  }

  /** Announces on every approach, but only where a train can no longer turn away. */
  private void announce(String borderId, EtcsLevel level, TrackPosition border, double marginM) {
    double wantedM = map.design().rules().get(Rule.LEVEL_ANNOUNCEMENT_M);
    Deque<OnRoute<DirectedTrack>> open = new ArrayDeque<>();
    open.add(new OnRoute<>(border.directedTrack(), border.travelledM()));
    while (!open.isEmpty()) {
      OnRoute<DirectedTrack> entry = open.remove();
      List<DirectedTrack> before = map.network().previous(entry.item());
      boolean afterChoice = before.stream().anyMatch(it -> map.network().next(it).size() > 1);
      if (entry.distanceM() < wantedM && !before.isEmpty() && !afterChoice) {
        before.forEach(it -> open.add(new OnRoute<>(it, entry.distanceM() + it.lengthM())));
        continue;
      }
      double clearM = Math.min(CLEAR_OF_SWITCH_M, entry.item().lengthM());
      double inRearM = Math.min(wantedM, entry.distanceM() - clearM);
      if (inRearM >= MIN_ANNOUNCEMENT_M) {
        TrackPosition at = entry.item().at(entry.distanceM() - inRearM);
        addVip(borderId + "-announcement", at, level, inRearM + marginM);
      }
    }
  }

  private String addVip(String stem, TrackPosition at, EtcsLevel level, double distanceM) {
    GroupId group = identities.next(Numbering.ANY);
    String id = stem + "-" + group.nidC() + "-" + group.nidBg();
    vips.add(new Vip(id, group.nidC(), group.nidBg(), at, Optional.empty(), Telegrams.NONE));
    orders.put(id, new LevelOrder(id, level, Math.floor(distanceM)));
    return id;
  }
}
