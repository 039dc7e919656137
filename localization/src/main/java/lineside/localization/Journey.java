package lineside.localization;

import java.time.Duration;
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

  /** The antenna's distance along a leg's route at a sound fix. */
  record Seen(int leg, double distanceM) {}

  /** Two distances along a route, between sound fixes that lie so far apart in time. */
  record Span(double fromM, double toM, double gapS) {}

  private static final int SPEED_BASE_S = 2;
  private static final double MIN_TOP_SPEED_MPS = 35;

  private final List<Leg> legs;
  private final NavigableMap<Instant, Doubt> doubts = new TreeMap<>();
  private final NavigableMap<Instant, Seen> seen;

  Journey(List<Leg> legs, List<Doubt> doubts, Map<Instant, Seen> seen) {
    this.legs = List.copyOf(legs);
    doubts.forEach(doubt -> this.doubts.put(doubt.from(), doubt));
    this.seen = new TreeMap<>(seen);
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

  /** The speed along the route that the sound fixes from this time on show, if there are any. */
  OptionalDouble speedMpsAt(Instant time) {
    var first = seen.ceilingEntry(time);
    var later = seen.ceilingEntry(time.plusSeconds(SPEED_BASE_S));
    later = later == null ? seen.lastEntry() : later;
    if (first == null
        || later == null
        || later.getValue().leg() != first.getValue().leg()
        || !later.getKey().isAfter(first.getKey())
        || seconds(time, first.getKey()) > 1) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        (later.getValue().distanceM() - first.getValue().distanceM())
            / seconds(first.getKey(), later.getKey()));
  }

  /** Where on the route a train must be that runs on from one sound fix to the next. */
  Optional<Span> spanAt(Instant time) {
    var before = seen.floorEntry(time);
    var after = seen.higherEntry(time);
    if (before == null || after == null || before.getValue().leg() != after.getValue().leg()) {
      return Optional.empty();
    }
    double fromM = before.getValue().distanceM();
    double toM = after.getValue().distanceM();
    double topMps =
        Math.max(MIN_TOP_SPEED_MPS, 1.3 * (toM - fromM) / seconds(before.getKey(), after.getKey()));
    return toM < fromM
        ? Optional.empty()
        : Optional.of(
            new Span(
                Math.max(fromM, toM - topMps * seconds(time, after.getKey())),
                toM,
                seconds(before.getKey(), after.getKey())));
  }

  private static double seconds(Instant from, Instant to) {
    return Duration.between(from, to).toMillis() / 1000.0;
  }
}
