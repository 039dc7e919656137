package lineside.app.mcap;

/** Picks times at a steady rate from those that come faster. */
final class Pace {
  private final double periodS;
  private volatile double dueS = Double.NEGATIVE_INFINITY;

  /** At a rate of 0, nothing is ever due. */
  Pace(double perS) {
    periodS = 1 / perS;
  }

  boolean isDue(double timeS) {
    return Double.isFinite(periodS) && timeS >= dueS - 1e-6;
  }

  /** Takes the time if it is due. */
  synchronized boolean takes(double timeS) {
    if (!isDue(timeS)) {
      return false;
    }
    dueS = (timeS - dueS < periodS ? dueS : timeS) + periodS;
    return true;
  }
}
