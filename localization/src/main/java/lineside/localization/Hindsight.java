package lineside.localization;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lineside.localization.Generation.Member;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Track;

/** Tracks a whole log, then looks back from its end for the likeliest way and how sure it is. */
final class Hindsight {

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
    var drivable = new Legs(Visit.along(trace), ways);
    List<Journey.Leg> legs = drivable.list();
    NavigableMap<Instant, Visit> kept = new TreeMap<>();
    drivable.kept().forEach(visit -> kept.put(visit.from, visit));
    trace.removeIf(at -> isLeftOut(at.fix.time(), kept));
    Instant end = fixes.get(fixes.size() - 1).time();
    return Optional.of(new Journey(legs, doubts(chances, legs, end), seen(trace, legs)));
  }

  private static boolean isLeftOut(Instant time, NavigableMap<Instant, Visit> kept) {
    var before = kept.floorEntry(time);
    return before == null || time.isAfter(before.getValue().to);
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

  /** Where the sound fixes put the antenna, by time. */
  private static Map<Instant, Journey.Seen> seen(List<Lineage> trace, List<Journey.Leg> legs) {
    Map<Instant, Journey.Seen> seen = new HashMap<>();
    int leg = 0;
    double nearM = 0;
    for (Lineage at : trace) {
      while (leg + 1 < legs.size() && !legs.get(leg + 1).from().isAfter(at.fix.time())) {
        leg++;
        nearM = 0;
      }
      for (int side : new int[] {1, -1}) {
        // The distance is not kept within the track, as a position would be.
        DirectedTrack track = side > 0 ? at.step.track : at.step.track.reversed();
        OptionalDouble entryM = legs.get(leg).route().distanceOf(track.at(0), nearM);
        if (entryM.isPresent() && at.trust == Trust.SOUND && at.confirmed) {
          nearM = entryM.getAsDouble();
          double distanceM = nearM + side * (at.distanceM - at.step.endM(-side));
          seen.put(at.fix.time(), new Journey.Seen(leg, distanceM));
          break;
        }
      }
    }
    return seen;
  }
}
