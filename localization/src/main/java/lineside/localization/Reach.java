package lineside.localization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import lineside.maps.DirectedTrack;
import lineside.maps.Track;

/**
 * The tracks that a train can reach from one step, on one side and without reversing. The search
 * goes only as far as it is asked to, and carries on from there the next time.
 */
final class Reach {
  /** Among ways of much the same length, the likelier wins. */
  private static final double METRES_PER_COST = 10;

  private static final double WAY_ROUND_M = 2000;

  /** A step that can be reached, and the cost of the choices on the way. */
  record Arrival(Step step, double cost) {}

  private record Open(Arrival arrival, double gapM, int order) {
    double rank() {
      return gapM + METRES_PER_COST * arrival.cost();
    }
  }

  private final Ways ways;
  private final Step origin;
  private final int side;
  private final Set<DirectedTrack> settled = new HashSet<>();
  private final Map<Track, List<Arrival>> arrivals = new HashMap<>();
  private final PriorityQueue<Open> open =
      new PriorityQueue<>(Comparator.comparingDouble(Open::rank).thenComparingInt(Open::order));
  private int opened;

  Reach(Ways ways, Step origin, int side) {
    this.ways = ways;
    this.origin = origin;
    this.side = side;
    expand(new Arrival(origin, 0));
  }

  /** The best way onto a track in each direction, having searched up to a distance on the axis. */
  List<Arrival> onto(Track track, double limitM) {
    double gapM = side * (limitM - origin.endM(side));
    // Costs put a near track behind farther ones, so the search runs on for the worst of them.
    while (gapM >= 0
        && !isFound(track)
        && !open.isEmpty()
        && open.element().rank() <= gapM + 20 * METRES_PER_COST) {
      Arrival arrival = open.remove().arrival();
      if (settled.add(arrival.step().track)) {
        arrivals
            .computeIfAbsent(arrival.step().track.track(), key -> new ArrayList<>())
            .add(arrival);
        expand(arrival);
      }
    }
    return gapM < 0 ? List.of() : arrivals.getOrDefault(track, List.of());
  }

  /** The way onto a track from its other end is a long way round, and not worth the search. */
  private boolean isFound(Track track) {
    return arrivals.containsKey(track)
        && !open.isEmpty()
        && open.element().gapM()
            > side * (arrivals.get(track).get(0).step().endM(side) - origin.endM(side))
                + WAY_ROUND_M;
  }

  private void expand(Arrival from) {
    double gapM = side * (from.step().endM(side) - origin.endM(side));
    for (Ways.Choice choice : ways.from(from.step().track, side)) {
      var arrival =
          new Arrival(from.step().onto(choice.track(), side), from.cost() + choice.cost());
      open.add(new Open(arrival, gapM, opened++));
    }
  }
}
