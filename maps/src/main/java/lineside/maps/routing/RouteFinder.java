package lineside.maps.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.Landmark;
import lineside.maps.Route;
import lineside.maps.SignalRole;
import lineside.maps.TrackPosition;
import lineside.maps.UnreadSignal;
import org.jspecify.annotations.Nullable;

/**
 * Finds the quickest route, as a dispatcher would set it: off sidings, along the track that is
 * signalled for the direction, and past signals that can be read.
 */
public final class RouteFinder {
  private static final double SIDING_FACTOR = 3;

  /** Passing the back of a signal suggests the wrong line. */
  private static final double OPPOSING_SIGNAL_S = 30;

  private static final double UNREAD_SIGNAL_S = 300;

  /** Over the time that a train gains by starting a metre further on. */
  private static final double AWAY_S_PER_M = 2;

  /** A train at a position, with how it got there. */
  private record Arrival(
      TrackPosition at, double costS, @Nullable Arrival before, boolean entered) {}

  private final DigitalMap map;

  private RouteFinder(DigitalMap map) {
    this.map = map;
  }

  /**
   * The route through two or more places in order, from the start of the first one's track to the
   * end of the last one's.
   *
   * @throws BadInputException if a train would have to reverse, or the tracks are not joined
   */
  public static Route through(DigitalMap map, List<Waypoint> waypoints) {
    var finder = new RouteFinder(map);
    List<Arrival> reached =
        waypoints.get(0).choices().stream()
            .map(
                choice -> new Arrival(choice.position(), AWAY_S_PER_M * choice.awayM(), null, true))
            .toList();
    for (int i = 1; i < waypoints.size(); i++) {
      reached = finder.leg(reached, waypoints.get(i));
      if (reached.isEmpty()) {
        throw new BadInputException(
            "no train can run from "
                + waypoints.get(i - 1).name()
                + " to "
                + waypoints.get(i).name()
                + " without reversing; check their directions, and that the map joins them");
      }
    }
    Deque<DirectedTrack> tracks = new ArrayDeque<>();
    Arrival last = Collections.min(reached, Comparator.comparingDouble(Arrival::costS));
    for (Arrival step = last; step != null; step = step.before()) {
      if (step.entered()) {
        tracks.addFirst(step.at().directedTrack());
      }
    }
    return Route.over(map, List.copyOf(tracks));
  }

  /** Dijkstra's search from all the starts, to each choice of the waypoint that can be reached. */
  private List<Arrival> leg(List<Arrival> starts, Waypoint to) {
    Map<DirectedTrack, Waypoint.Choice> goals = new HashMap<>();
    to.choices().forEach(choice -> goals.put(choice.position().directedTrack(), choice));
    var open = new PriorityQueue<>(Comparator.comparingDouble(Arrival::costS));
    open.addAll(starts);
    Set<DirectedTrack> left = new HashSet<>();
    List<Arrival> reached = new ArrayList<>();
    while (!open.isEmpty() && !goals.isEmpty()) {
      Arrival here = open.remove();
      DirectedTrack track = here.at().directedTrack();
      Waypoint.Choice goal = goals.get(track);
      if (goal != null && goal.position().travelledM() >= here.at().travelledM()) {
        double costS =
            here.costS()
                + costS(here.at(), goal.position().travelledM())
                + AWAY_S_PER_M * goal.awayM();
        reached.add(new Arrival(goal.position(), costS, here, false));
        goals.remove(track);
      }
      double leavingS = here.costS() + costS(here.at(), track.lengthM());
      // Starts lie anywhere on their tracks, so only a track that was entered is settled.
      boolean settled = here.at().travelledM() == 0 && !left.add(track);
      if (!settled) {
        map.network()
            .next(track)
            .forEach(next -> open.add(new Arrival(next.at(0), leavingS, here, true)));
      }
    }
    return reached;
  }

  private double costS(TrackPosition from, double toM) {
    DirectedTrack track = from.directedTrack();
    double costS = (toM - from.travelledM()) / (track.speedKmh() / 3.6);
    if (track.track().properties().siding()) {
      costS *= SIDING_FACTOR;
    }
    for (Direction facing : Direction.values()) {
      for (Landmark signal : map.landmarksOn(track.track().towards(facing))) {
        TrackPosition at = signal.position();
        boolean opposing = facing != track.direction();
        double atM = opposing ? at.remainingM() : at.travelledM();
        if (at.direction() == facing
            && signal.signalRole().equals(Optional.of(SignalRole.MAIN))
            && atM > from.travelledM()
            && atM <= toM) {
          costS +=
              opposing ? OPPOSING_SIGNAL_S : signal instanceof UnreadSignal ? UNREAD_SIGNAL_S : 0;
        }
      }
    }
    return costS;
  }
}
