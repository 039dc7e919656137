package lineside.maps.engineering;

import java.util.List;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.EngineeringRules;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.TrackPosition;

/** Places the danger point beyond a signal (Subset-026 3.8.1.3). */
final class DangerPoints {
  private DangerPoints() {}

  /** The distance that a train may overrun the place without leaving plain track. */
  static double beyondM(DigitalMap map, TrackPosition signal) {
    EngineeringRules rules = map.design().rules();
    double wantedM = rules.get(Rule.DANGER_POINT_M);
    double foulingM = rules.get(Rule.FOULING_M);
    DirectedTrack track = signal.directedTrack();
    double clearM = signal.remainingM();
    while (clearM < wantedM + foulingM) {
      List<DirectedTrack> next = map.network().next(track);
      if (next.stream().anyMatch(it -> map.network().previous(it).size() > 1)) {
        return Math.max(0, clearM - foulingM);
      }
      if (next.size() != 1) {
        break;
      }
      track = next.get(0);
      clearM += track.lengthM();
    }
    return Math.min(wantedM, clearM);
  }
}
