package lineside.per.internal.video;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Thins pictures out by their timestamps alone. Time is cut into slots of a whole number of
 * pictures, and each slot gives the first picture that is offered. Offered in the order of
 * decoding, that is one which others refer to, so most of those left out need no decoding.
 */
final class Sampler {
  /**
   * Every so many slots give two pictures. At a steady rate, a lamp that flickers near that rate
   * would seem to flash slowly; the extra picture, several to a flash, shows that it does not.
   */
  private static final int DOUBLE_EVERY = 5;

  /** Lets 23.976 pictures a second count as 24. */
  private static final double RATE_TOLERANCE = 1.002;

  /** More than any codec reorders. */
  private static final int SLOTS_REMEMBERED = 64;

  private final double ratePerS;
  private final long picturesPerSlot;
  private final Map<Long, Integer> offered = new LinkedHashMap<>();

  /** For a source of that rate, of which at least so many pictures a second are wanted. */
  Sampler(double ratePerS, double wantedPerS) {
    this.ratePerS = ratePerS;
    picturesPerSlot = (long) (RATE_TOLERANCE * ratePerS / wantedPerS);
  }

  /** Whether any picture is left out. */
  boolean thins() {
    return picturesPerSlot > 1;
  }

  /** Whether the picture at this time after the first one is taken. Offer each picture once. */
  boolean takes(double timeS) {
    if (!thins()) {
      return true;
    }
    long slot = Math.floorDiv(Math.round(timeS * ratePerS), picturesPerSlot);
    int place = offered.merge(slot, 1, Integer::sum);
    if (offered.size() > SLOTS_REMEMBERED) {
      offered.remove(offered.keySet().iterator().next());
    }
    return slot < 0 || place <= (slot % DOUBLE_EVERY == 0 ? 2 : 1);
  }
}
