package lineside.per.internal.sensing;

/**
 * Puts a sender's timestamps on the run's clock. Transport only ever adds delay, so the least delay
 * seen is nearest the truth, and whatever waited in a buffer keeps its age. A delay that is there
 * from the start and never shrinks cannot be seen: that is the configured latency.
 */
public final class SenderClock {
  /** Later than this is a queue, which must not pass for drift. */
  private static final double TIMELY_S = 0.25;

  /** While the least delay still falls by this much, a backlog is draining. */
  private static final double DRAINING_S = 0.05;

  private final double maxDrift;
  private double offsetS = Double.POSITIVE_INFINITY;
  private double steadyOffsetS = Double.POSITIVE_INFINITY;
  private double steadySinceS;
  private double lastArrivalS;
  private double lastTimelyS;

  /** For a sender whose clock runs slow by no more than this many seconds a second. */
  public SenderClock(double maxDrift) {
    this.maxDrift = maxDrift;
  }

  /** How much later than the least delay, and the drift since, allow; negative if earlier. */
  public double latenessS(double stampS, double arrivalS) {
    return arrivalS - stampS - allowedS(arrivalS);
  }

  /** Takes a stamp and its arrival, and says whether it came in time. */
  public boolean observe(double stampS, double arrivalS) {
    boolean timely = latenessS(stampS, arrivalS) <= TIMELY_S;
    if (timely) {
      offsetS = Math.min(allowedS(arrivalS), arrivalS - stampS);
      lastTimelyS = arrivalS;
      if (offsetS < steadyOffsetS - DRAINING_S) {
        steadyOffsetS = offsetS;
        steadySinceS = arrivalS;
      } else if (offsetS > steadyOffsetS) {
        steadyOffsetS = offsetS;
      }
    }
    lastArrivalS = arrivalS;
    return timely;
  }

  /** For how long timely stamps have confirmed the least delay. */
  public double steadyForS() {
    return lastTimelyS - steadySinceS;
  }

  /** When that stamp would have arrived with the least delay. */
  public double timeS(double stampS) {
    return stampS + offsetS;
  }

  private double allowedS(double arrivalS) {
    return offsetS + maxDrift * (arrivalS - lastArrivalS);
  }
}
