package lineside.localization;

/**
 * Distance and speed for the on-board, signed towards the cab that was active at the start. The
 * distance stands still at rest and never runs against the speed.
 *
 * @param speedMps exactly 0 at rest
 * @param driftM the bound, either way, of the error gathered since the start; it only widens
 * @param errorM the bound of this reading's own error, which does not accumulate
 */
public record Odometry(double distanceM, double speedMps, double driftM, double errorM) {}
