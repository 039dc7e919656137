package lineside.etcs.obu.internal.position;

import lineside.etcs.obu.train.Cab;

/**
 * The odometer at one instant, signed towards cab A.
 *
 * @param overReadM how much too high the distance may have become since the start; never shrinks
 * @param underReadM how much too low it may have become; never shrinks
 * @param errorM the bound of this reading's own error, which does not add up over readings
 */
public record Reading(
    double timeS,
    double distanceM,
    double speedMps,
    double overReadM,
    double underReadM,
    double errorM) {

  /** Below this the train stands. Subset-026 leaves the value to the implementation. */
  private static final double STANDSTILL_MPS = 0.05;

  /** Whether the train stands. */
  public boolean standstill() {
    return Math.abs(speedMps) < STANDSTILL_MPS;
  }

  /** Whether the train moves with this cab at the rear. */
  public boolean movesAgainst(Cab cab) {
    return !standstill() && sign(cab) * speedMps < 0;
  }

  /** The distance along a cab's orientation. */
  public double travelledM(Cab cab) {
    return sign(cab) * distanceM;
  }

  static int sign(Cab cab) {
    return cab == Cab.A ? 1 : -1;
  }

  double driftAheadM(Cab cab) {
    return cab == Cab.A ? underReadM : overReadM;
  }

  double driftBehindM(Cab cab) {
    return cab == Cab.A ? overReadM : underReadM;
  }
}
