package lineside.localization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Landmark;
import lineside.maps.Track;
import lineside.maps.geometry.Plane;

/**
 * Where a train can go, and how likely each choice is before any fix. A cost is the negative
 * logarithm of a probability.
 */
final class Ways {
  private static final double DIVERGING_COST = 1.5;
  private static final double SIDING_COST = 1;

  /** More than a phone's constant offset can outweigh, and less than a switch taken does. */
  private static final double OFF_ROUTE_COST = 8;

  private static final double AGAINST_ROUTE_COST = 6;

  /** Enough to choose between equals, too little to make either certain. */
  private static final double AGAINST_SIGNALS_COST = 1.2;

  private static final double LEG_M = 40;

  /** What is known of the route. */
  enum Plan {
    NONE,
    /** Somebody says so; the fixes may show otherwise. */
    GIVEN,
    /** It was found from these very fixes, so no other track is considered. */
    FOUND
  }

  record Choice(DirectedTrack track, double cost) {}

  final DigitalMap map;
  final Plan plan;
  private Set<DirectedTrack> planned = Set.of();
  private Set<Track> plannedTracks = Set.of();
  private final Map<DirectedTrack, List<Choice>> choices = new HashMap<>();
  private final Map<DirectedTrack, Boolean> signalled = new HashMap<>();

  Ways(DigitalMap map, Plan plan, List<DirectedTrack> planned) {
    this.map = map;
    this.plan = plan;
    replan(planned);
  }

  /** The planned tracks from now on. */
  void replan(List<DirectedTrack> tracks) {
    planned = Set.copyOf(tracks);
    plannedTracks = tracks.stream().map(DirectedTrack::track).collect(Collectors.toSet());
    choices.clear();
  }

  static Ways anywhereOn(DigitalMap map) {
    return new Ways(map, Plan.NONE, List.of());
  }

  boolean allows(Track track) {
    return plan != Plan.FOUND || plannedTracks.contains(track);
  }

  boolean isPlanned(Track track) {
    return plannedTracks.contains(track);
  }

  /** The cost of first finding the train on this track. */
  double startCost(DirectedTrack track) {
    if (plan == Plan.NONE) {
      return track.track().properties().siding() ? SIDING_COST : 0;
    }
    if (planned.contains(track)) {
      return 0;
    }
    return isPlanned(track.track()) ? AGAINST_ROUTE_COST : OFF_ROUTE_COST;
  }

  /** The tracks that adjoin on one side, the likeliest first, directed as this one is. */
  List<Choice> from(DirectedTrack track, int side) {
    List<Choice> ahead = choices.computeIfAbsent(side > 0 ? track : track.reversed(), this::rank);
    return side > 0
        ? ahead
        : ahead.stream().map(it -> new Choice(it.track().reversed(), it.cost())).toList();
  }

  /** How many tracks adjoin on one side, whatever the plan. */
  int legs(DirectedTrack track, int side) {
    return map.network().next(side > 0 ? track : track.reversed()).size();
  }

  /** The cost of running this way by what the signals show of it; as before, where it has none. */
  double signalCost(DirectedTrack travelled, double before) {
    if (plan != Plan.NONE || hasSignals(travelled)) {
      return 0;
    }
    return hasSignals(travelled.reversed()) ? AGAINST_SIGNALS_COST : before;
  }

  private boolean hasSignals(DirectedTrack track) {
    return signalled.computeIfAbsent(
        track,
        it -> map.landmarksOn(it).stream().map(Landmark::frames).anyMatch(f -> !f.isEmpty()));
  }

  private List<Choice> rank(DirectedTrack from) {
    List<DirectedTrack> legs =
        map.network().next(from).stream()
            .filter(leg -> allows(leg.track()))
            .sorted(Comparator.comparingDouble(leg -> turnDeg(from, leg)))
            .toList();
    List<Choice> ranked = new ArrayList<>();
    for (DirectedTrack leg : legs) {
      double cost = ranked.isEmpty() ? 0 : DIVERGING_COST;
      if (isPlanned(leg.track())) {
        cost = 0;
      } else if (isPlanned(from.track())) {
        cost = OFF_ROUTE_COST;
      } else if (leg.track().properties().siding() && !from.track().properties().siding()) {
        cost += SIDING_COST;
      }
      ranked.add(new Choice(leg, cost));
    }
    ranked.sort(Comparator.comparingDouble(Choice::cost));
    return ranked;
  }

  private static double turnDeg(DirectedTrack from, DirectedTrack to) {
    return Math.abs(Plane.turnDeg(leavingDeg(from.reversed()) + 180, leavingDeg(to)));
  }

  private static double leavingDeg(DirectedTrack track) {
    return new Plane(track.at(0).point()).bearingDeg(track.at(LEG_M).point());
  }
}
