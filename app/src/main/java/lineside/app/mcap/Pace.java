package lineside.app.mcap;

/** Picks times at a steady rate from those that come faster. */
final class Pace {
  private final double periodS;
  private double dueS = Double.NEGATIVE_INFINITY;

  /** At a rate of 0, nothing is ever due. */
  Pace(double perS) {
    periodS = 1 / perS;
  }

  /** Takes the time if it is due. */
  synchronized boolean takes(double timeS) {
    if (Double.isInfinite(periodS) || timeS < dueS - 1e-6) {
      return false;
    }
    dueS = (timeS - dueS < periodS ? dueS : timeS) + periodS;
    return true;
  }
}
