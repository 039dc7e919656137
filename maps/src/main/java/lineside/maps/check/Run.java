package lineside.maps.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Landmark;
import lineside.maps.OnRoute;
import lineside.maps.SignalRole;
import lineside.maps.TrackPosition;

/**
 * One way that a train can take from a point, with distances from that point.
 *
 * @param met what concerns the train, in order
 * @param lengthM where its last track ends
 */
record Run(List<OnRoute<DirectedTrack>> tracks, List<OnRoute<Run.Met>> met, double lengthM) {
  /** More ways than this from one point are left unchecked. */
  private static final int MAX_RUNS = 4096;

  private static final int MAX_TRACKS = 10_000;

  /** The coarsest step of Q_SCALE. */
  private static final double ROUNDING_M = 10;

  /** Tells the point itself from what follows it, whatever the rounding of a sum. */
  private static final double SAME_PLACE_M = 1e-6;

  /** A landmark, and whether it faces the train. */
  record Met(Landmark landmark, boolean facing) {
    boolean isMainSignal() {
      return facing && landmark.signalRole().equals(Optional.of(SignalRole.MAIN));
    }
  }

  /**
   * Every way from a position, to beyond a distance, or to the track with the next main signal if
   * so asked, or to the track's end.
   *
   * @param known the tracks that the train is known to take after the position's own
   */
  static List<Run> from(
      DigitalMap map,
      TrackPosition start,
      List<DirectedTrack> known,
      double reachM,
      boolean toMainSignal) {
    List<Run> runs = new ArrayList<>();
    Deque<List<OnRoute<DirectedTrack>>> open = new ArrayDeque<>();
    open.add(new ArrayList<>(List.of(new OnRoute<>(start.directedTrack(), -start.travelledM()))));
    while (!open.isEmpty() && runs.size() < MAX_RUNS) {
      List<OnRoute<DirectedTrack>> tracks = open.pop();
      OnRoute<DirectedTrack> last = tracks.get(tracks.size() - 1);
      double endM = last.distanceM() + last.item().lengthM();
      List<DirectedTrack> next =
          tracks.size() <= known.size()
              ? List.of(known.get(tracks.size() - 1))
              : map.network().next(last.item());
      if (endM > reachM
          || (toMainSignal && hasMainSignal(map, last, reachM))
          || next.isEmpty()
          || tracks.size() > MAX_TRACKS) {
        runs.add(new Run(tracks, met(map, tracks, reachM), endM));
        continue;
      }
      for (int i = next.size() - 1; i >= 0; i--) {
        List<OnRoute<DirectedTrack>> longer = i == 0 ? tracks : new ArrayList<>(tracks);
        longer.add(new OnRoute<>(next.get(i), endM));
        open.push(longer);
      }
    }
    return runs;
  }

  private static boolean hasMainSignal(
      DigitalMap map, OnRoute<DirectedTrack> track, double reachM) {
    return met(map, List.of(track), reachM).stream().anyMatch(at -> at.item().isMainSignal());
  }

  private static List<OnRoute<Met>> met(
      DigitalMap map, List<OnRoute<DirectedTrack>> tracks, double reachM) {
    List<OnRoute<Met>> met = new ArrayList<>();
    for (OnRoute<DirectedTrack> track : tracks) {
      List<Landmark> ahead =
          track.distanceM() < 0
              ? map.landmarksBeyond(track.item().at(-track.distanceM()))
              : map.landmarksOn(track.item());
      for (Landmark landmark : ahead) {
        TrackPosition at = landmark.position();
        boolean facing = at.direction() == track.item().direction();
        double distanceM = track.distanceM() + (facing ? at.travelledM() : at.remainingM());
        if (distanceM > reachM + ROUNDING_M) {
          break;
        }
        if (distanceM > SAME_PLACE_M) {
          met.add(new OnRoute<>(new Met(landmark, facing), distanceM));
        }
      }
    }
    return met;
  }
}
