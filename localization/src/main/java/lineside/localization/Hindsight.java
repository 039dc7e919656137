package lineside.localization;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.localization.Generation.Member;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Track;

/** Tracks a whole log, then looks back from its end for the likeliest way and how sure it is. */
final class Hindsight {
  /** A speed is taken over at least this time. */
  private static final double SPEED_BASE_S = 2;

  private Hindsight() {}

  static Optional<Journey> journey(DigitalMap map, List<Fix> fixes) {
    Ways ways = Ways.anywhereOn(map);
    var tracker = new Tracker(ways, true);
    fixes.forEach(fix -> tracker.add(fix.secondsSince(fixes.get(0).time()), fix));
    Map<Lineage, Double> chances = new LinkedHashMap<>();
    for (Member member : tracker.members()) {
      if (member.lineage() != null) {
        chances.put(member.lineage(), Math.exp(member.hypothesis().weight()));
      }
    }
    if (chances.isEmpty()) {
      return Optional.empty();
    }
    List<Lineage> trace = trace(chances.keySet().iterator().next());
    List<Journey.Leg> legs = Legs.of(Visit.along(trace), ways);
    Instant end = fixes.get(fixes.size() - 1).time();
    return Optional.of(new Journey(legs, doubts(chances, legs, end), speeds(trace, legs)));
  }

  private static List<Lineage> trace(Lineage last) {
    List<Lineage> trace = new ArrayList<>(List.of(last));
    for (Lineage at = last; !at.parents.isEmpty(); ) {
      at = at.parents.get(0).lineage();
      trace.add(at);
    }
    Collections.reverse(trace);
    return trace;
  }

  /** The backward pass: each hypothesis hands its probability to those that led to it. */
  private static List<Journey.Doubt> doubts(
      Map<Lineage, Double> atEnd, List<Journey.Leg> legs, Instant end) {
    List<Journey.Doubt> doubts = new ArrayList<>();
    int leg = legs.size() - 1;
    Set<Track> tracks = tracksOf(legs.get(leg));
    Instant after = end.plusNanos(1);
    boolean open = false;
    for (Map<Lineage, Double> chances = atEnd; !chances.isEmpty(); ) {
      Instant time = chances.keySet().iterator().next().fix.time();
      while (leg > 0 && legs.get(leg).from().isAfter(time)) {
        tracks = tracksOf(legs.get(--leg));
      }
      double total = 0;
      double onRoute = 0;
      Map<Lineage, Double> before = new LinkedHashMap<>();
      for (var entry : chances.entrySet()) {
        double chance = entry.getValue();
        total += chance;
        onRoute += tracks.contains(entry.getKey().step.track.track()) ? chance : 0;
        entry
            .getKey()
            .parents
            .forEach(it -> before.merge(it.lineage(), chance * it.share(), Double::sum));
      }
      boolean inDoubt = onRoute < Localizer.SURE * total;
      if (inDoubt) {
        Instant to = open ? doubts.remove(doubts.size() - 1).to() : after.minusNanos(1);
        doubts.add(new Journey.Doubt(time, to));
      }
      open = inDoubt;
      after = time;
      chances = before;
    }
    return doubts;
  }

  private static Set<Track> tracksOf(Journey.Leg leg) {
    return leg.route().tracks().stream().map(DirectedTrack::track).collect(Collectors.toSet());
  }

  /** The speed at the first fix, which only the fixes after it can show. */
  private static Map<Instant, Double> speeds(List<Lineage> trace, List<Journey.Leg> legs) {
    Map<Instant, Double> speeds = new HashMap<>();
    Lineage first = trace.get(0);
    int sign = legs.get(0).route().tracks().contains(first.step.track.reversed()) ? -1 : 1;
    for (Lineage later : trace.subList(1, trace.size())) {
      double seconds = later.fix.secondsSince(first.fix.time());
      speeds.put(first.fix.time(), sign * (later.distanceM - first.distanceM) / seconds);
      if (seconds >= SPEED_BASE_S) {
        break;
      }
    }
    return speeds;
  }
}
