package lineside.maps.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import lineside.signalling.geo.GeoPoint;

/**
 * Chooses the ways to import where the user names no kinds: the main-line railways, and other lines
 * where they are worked with signals that can be read, as suburban railways often are.
 */
final class Selection {
  /** How far such a line is followed from a signal: signals up to 3 km apart stay joined. */
  private static final double REACH_M = 1500;

  private record Reached(long node, double distanceM) {}

  private Selection() {}

  static Predicate<Extract.Way> of(Extract extract, Set<String> railways, SignalTable table) {
    if (!railways.isEmpty()) {
      return way -> WayTags.isOneOf(railways, way.tags());
    }
    Predicate<Extract.Way> rail = way -> WayTags.isOneOf(Set.of("rail"), way.tags());
    Predicate<Extract.Way> running = way -> WayTags.isOneOf(WayTags.RUNNING_LINES, way.tags());
    if (extract.ways().values().stream().noneMatch(rail)) {
      return running;
    }
    Set<Long> signalled =
        nearSignals(
            extract,
            extract.ways().values().stream().filter(running.and(rail.negate())).toList(),
            table);
    return rail.or(way -> signalled.contains(way.id()));
  }

  private static Set<Long> nearSignals(Extract extract, List<Extract.Way> ways, SignalTable table) {
    Map<Long, List<Extract.Way>> waysAt = new TreeMap<>();
    ways.forEach(
        way ->
            way.nodes()
                .forEach(id -> waysAt.computeIfAbsent(id, key -> new ArrayList<>()).add(way)));
    var open = new PriorityQueue<>(Comparator.comparingDouble(Reached::distanceM));
    for (long id : waysAt.keySet()) {
      Extract.OsmNode node = extract.nodes().get(id);
      if (node != null && table.head(new SignalTags(node.tags())).isPresent()) {
        open.add(new Reached(id, 0));
      }
    }
    Set<Long> found = new HashSet<>();
    while (!open.isEmpty() && open.element().distanceM() < REACH_M) {
      Reached from = open.remove();
      GeoPoint start = Objects.requireNonNull(extract.nodes().get(from.node())).point();
      for (Extract.Way way : waysAt.getOrDefault(from.node(), List.of())) {
        if (found.add(way.id())) {
          way.nodes().stream()
              .map(extract.nodes()::get)
              .filter(Objects::nonNull)
              .forEach(
                  to ->
                      open.add(
                          new Reached(
                              to.id(), from.distanceM() + start.horizontalDistanceM(to.point()))));
        }
      }
    }
    return found;
  }
}
