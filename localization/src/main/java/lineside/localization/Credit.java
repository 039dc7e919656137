package lineside.localization;

/**
 * How a hypothesis has fared with the latest fixes.
 *
 * @param trust what it made of the last one
 * @param soundS when it last took one as sound
 * @param errorM the standard deviation of that one
 * @param doubtS grows while fixes are not sound, and has to be worked off by sound ones
 * @param driftM the deviation along the track that wandering fixes may have brought in since
 * @param rightM how far right of the axis the last fix lay that was not wild
 */
record Credit(
    Trust trust, double soundS, double errorM, double doubtS, double driftM, double rightM) {
  /** So long may sound fixes be missing before the position counts as dead reckoning. */
  static final double GRACE_S = 3;

  private static final double MAX_DOUBT_S = 8;

  /** Inertial solutions have been seen to drift 400 m in 3 minutes, which the bound covers. */
  private static final double DRIFT_MPS = 0.7;

  /** At the very first fix. */
  static Credit first(Observation seen, Trust trust, double rightM) {
    double doubtS = trust == Trust.SOUND ? 0 : MAX_DOUBT_S;
    return new Credit(trust, seen.timeS(), seen.error().totalM(), doubtS, 0, rightM);
  }

  /** For a train that turns up where it could not have gone. */
  static Credit afterJump(Observation seen, double rightM) {
    return new Credit(Trust.SOUND, seen.timeS(), seen.error().totalM(), 2 * MAX_DOUBT_S, 0, rightM);
  }

  Credit after(Observation seen, Trust next, double nowRightM) {
    double stepS = Math.min(seen.intervalS(), GRACE_S);
    if (next == Trust.SOUND) {
      return new Credit(
          next, seen.timeS(), seen.error().totalM(), Math.max(0, doubtS - stepS), 0, nowRightM);
    }
    boolean drifts = next == Trust.WANDERING && !seen.withOdometer();
    return new Credit(
        next,
        soundS,
        errorM,
        Math.max(doubtS, Math.min(MAX_DOUBT_S, doubtS + stepS)),
        drifts ? driftM + DRIFT_MPS * stepS : 0,
        nowRightM);
  }

  /** Whether sound fixes bear the hypothesis out at this time. */
  boolean isConfirmed(double timeS) {
    return timeS - soundS <= GRACE_S && doubtS <= GRACE_S;
  }

  /** Whether it has taken the last fixes as sound, and not only the one that it jumped to. */
  boolean hasRunOfSoundFixes() {
    return trust == Trust.SOUND && doubtS < 2 * MAX_DOUBT_S - 1;
  }

  /** Whether it has yet to prove itself after a jump. */
  boolean isOnTrial() {
    return doubtS > MAX_DOUBT_S;
  }
}
