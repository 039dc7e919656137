package lineside.localization;

import org.jspecify.annotations.Nullable;

/**
 * Finds fixes that only repeat an old position. Loggers write rows faster than their receiver gives
 * fixes, and phones go on giving the last one in a tunnel; neither means that the train has
 * stopped.
 */
final class Repeats {
  /** Nearly every receiver gives a new fix within this time. */
  private static final double UPDATE_S = 0.95;

  private static final double STOPS_FROM_MPS = 2;
  private static final double BRAKING_MPS2 = 1.5;

  private @Nullable Fix original;
  private double sinceS;
  private boolean judged;
  private boolean frozen;

  /**
   * Whether a fix is stale.
   *
   * @param leastMps the least speed that the train can have had at the last fix that was used
   */
  boolean isStale(double timeS, Fix fix, double leastMps) {
    if (original == null
        || fix.latitudeDeg() != original.latitudeDeg()
        || fix.longitudeDeg() != original.longitudeDeg()) {
      original = fix;
      sinceS = timeS;
      judged = false;
      return false;
    }
    if (!judged) {
      frozen = leastMps > STOPS_FROM_MPS + BRAKING_MPS2 * (timeS - sinceS);
      judged = true;
    }
    return frozen || timeS - sinceS < UPDATE_S;
  }
}
