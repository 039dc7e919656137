package lineside.localization;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import lineside.maps.DigitalMap;
import lineside.maps.Route;

/**
 * The way that a recorded log took, found with hindsight, and the times at which it is in doubt.
 */
public final class Journey {
  /**
   * A part of the journey over one route, directed as the active cab faces. The route goes on
   * beyond the last fix as far as the next facing switch.
   *
   * @param joined false where no way leads here from the leg before; else the train changed
   *     direction
   */
  public record Leg(Instant from, Instant to, Route route, boolean joined) {}

  /** A time in which the train may well have been on another track. */
  public record Doubt(Instant from, Instant to) {}

  private final List<Leg> legs;
  private final NavigableMap<Instant, Doubt> doubts = new TreeMap<>();
  private final NavigableMap<Instant, Double> speedsMps;

  Journey(List<Leg> legs, List<Doubt> doubts, Map<Instant, Double> speedsMps) {
    this.legs = List.copyOf(legs);
    doubts.forEach(doubt -> this.doubts.put(doubt.from(), doubt));
    this.speedsMps = new TreeMap<>(speedsMps);
  }

  /** The journey of these fixes, in time order; empty if none lies near a track. */
  public static Optional<Journey> find(DigitalMap map, List<Fix> fixes) {
    return Hindsight.journey(map, fixes);
  }

  /** One leg, unless the train went back over other tracks, changed cab, or left the map. */
  public List<Leg> legs() {
    return legs;
  }

  /** The route of the leg that lasts longest. */
  public Route route() {
    return legs.stream()
        .max(Comparator.comparingLong(leg -> leg.to().toEpochMilli() - leg.from().toEpochMilli()))
        .orElseThrow()
        .route();
  }

  /** The route of the leg at a time; before the first and after the last, theirs. */
  public Route routeAt(Instant time) {
    Route route = legs.get(0).route();
    for (Leg leg : legs) {
      route = leg.from().isAfter(time) ? route : leg.route();
    }
    return route;
  }

  /** When the track is in doubt, in time order. */
  public List<Doubt> doubts() {
    return List.copyOf(doubts.values());
  }

  /** What a user should hear of the journey, as sentences. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long doubtMs =
        doubts.values().stream()
            .mapToLong(it -> it.to().toEpochMilli() - it.from().toEpochMilli())
            .sum();
    if (doubtMs >= 1000) {
      warnings.add(
          "for "
              + doubtMs / 1000
              + " s, first at "
              + doubts.firstKey()
              + ", the positions do not show which track the train is on; if you know, give it with --route");
    }
    for (Leg leg : legs.subList(1, legs.size())) {
      warnings.add(
          leg.joined()
              ? "at " + leg.from() + " the train changes direction, and goes on over another route"
              : "at "
                  + leg.from()
                  + " the train is on track "
                  + leg.route().tracks().get(0).track().sourceId()
                  + ", to which the map has no way from where it was; look for a missing connection");
    }
    return warnings;
  }

  boolean isInDoubt(Instant time) {
    var before = doubts.floorEntry(time);
    return before != null && !time.isAfter(before.getValue().to());
  }

  /** The speed along the route, for a localizer that starts at this time with none. */
  OptionalDouble speedMpsAt(Instant time) {
    var near = speedsMps.ceilingEntry(time);
    return near == null || near.getKey().isAfter(time.plusSeconds(1))
        ? OptionalDouble.empty()
        : OptionalDouble.of(near.getValue());
  }
}
