package lineside.maps.engineering;

import lineside.maps.InformationPoint;

/**
 * An information point that the train is sure to pass.
 *
 * @param onward the way on from that point, in the train's direction
 */
record Link(InformationPoint point, double distanceM, Way onward) {
  /** Whether the train passes it in its nominal direction, so that its signal applies. */
  boolean isNominal() {
    return point.position().direction() == onward.from().direction();
  }
}
