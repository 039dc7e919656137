package lineside.localization;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lineside.maps.CrossedVip;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Vip;

/**
 * The Crossed VIP Messages of TAURO 11.4.1.1.1. The front end's recent trail is kept, so that a VIP
 * crossed while the track was in doubt is reported, with its true time, once the doubt is gone.
 */
final class VipCrossings {
  private static final double TRAIL_S = 30;

  /**
   * One VIP seen from two hypotheses lies at distances this near; further apart, it is a new lap.
   */
  private static final double SAME_CROSSING_M = 100;

  private record Mark(double timeS, double distanceM) {}

  private final DigitalMap map;
  private final Map<DirectedTrack, List<Vip>> vipsOn = new HashMap<>();
  private final Deque<Mark> trail = new ArrayDeque<>();
  private final Map<String, Double> reported = new HashMap<>();
  private int direction;

  VipCrossings(DigitalMap map) {
    this.map = map;
  }

  /** Forgets the trail: the front end is elsewhere without having run there. */
  void restart() {
    trail.clear();
    reported.clear();
    direction = 0;
  }

  /** Notes where the front end is now. */
  void mark(double timeS, double distanceM) {
    Mark last = trail.peekLast();
    int now = last == null ? 0 : (int) Math.signum(distanceM - last.distanceM());
    if (last != null && now * direction < 0) {
      restart();
      trail.add(last);
    }
    direction = now == 0 ? direction : now;
    while (trail.size() > 1 && trail.getFirst().timeS() < timeS - TRAIL_S) {
      trail.removeFirst();
    }
    trail.addLast(new Mark(timeS, distanceM));
  }

  /** Where the trail begins. */
  double tailM() {
    return trail.getFirst().distanceM();
  }

  /** The VIPs on the trail that face the cab and were not reported yet, in the order crossed. */
  List<CrossedVip> collect(Stretch way, int facing) {
    double frontM = trail.getLast().distanceM();
    reported.values().removeIf(atM -> direction * (tailM() - atM) > SAME_CROSSING_M);
    List<CrossedVip> crossed = new ArrayList<>();
    for (Step step : way.steps()) {
      for (Vip vip :
          vipsOn.computeIfAbsent(facing > 0 ? step.track : step.track.reversed(), map::vipsOn)) {
        double travelledM = vip.position().travelledM();
        double atM = facing > 0 ? step.startM + travelledM : step.endM(1) - travelledM;
        // A front end exactly on a VIP has crossed it.
        boolean between = (facing * (tailM() - atM) >= 0) != (facing * (frontM - atM) >= 0);
        Double before = reported.get(vip.id());
        if (between && (before == null || direction * (atM - before) > SAME_CROSSING_M)) {
          reported.put(vip.id(), atM);
          crossed.add(new CrossedVip(timeAt(atM), vip, direction != facing));
        }
      }
    }
    crossed.sort(Comparator.comparingDouble(CrossedVip::timeS));
    return crossed;
  }

  private double timeAt(double distanceM) {
    Mark before = trail.getFirst();
    for (Mark mark : trail) {
      double runM = mark.distanceM() - before.distanceM();
      if (runM != 0 && direction * (mark.distanceM() - distanceM) >= 0) {
        return before.timeS()
            + (mark.timeS() - before.timeS()) * (distanceM - before.distanceM()) / runM;
      }
      before = mark;
    }
    return before.timeS();
  }
}
