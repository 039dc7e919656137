package lineside.etcs.obu.internal.braking;

import java.util.Arrays;
import lineside.etcs.obu.train.StepFunction;

/**
 * A deceleration A(V, d): zones along the track, each with its steps over speed. The first zone has
 * no beginning and the last no end.
 */
final class DecelerationProfile {
  private final double[] startsM;
  private final StepFunction[] zones;

  /** {@code startsM} rises, from minus infinity. */
  DecelerationProfile(double[] startsM, StepFunction[] zones) {
    this.startsM = startsM;
    this.zones = zones;
  }

  static DecelerationProfile uniform(StepFunction steps) {
    return new DecelerationProfile(
        new double[] {Double.NEGATIVE_INFINITY}, new StepFunction[] {steps});
  }

  /** The zone that holds a location; a border belongs to the zone in rear (3.13.6.2.1.5). */
  int zoneAt(double locationM) {
    int found = Arrays.binarySearch(startsM, locationM);
    return Math.max(0, (found >= 0 ? found : -found - 1) - 1);
  }

  double startM(int zone) {
    return startsM[zone];
  }

  double endM(int zone) {
    return zone + 1 < startsM.length ? startsM[zone + 1] : Double.POSITIVE_INFINITY;
  }

  StepFunction steps(int zone) {
    return zones[zone];
  }

  double at(double speedMps, double locationM) {
    return zones[zoneAt(locationM)].at(speedMps);
  }
}
