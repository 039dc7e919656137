package lineside.localization;

/**
 * How a hypothesis has fared with the latest fixes.
 *
 * @param trust what it made of the last one
 * @param soundS when it last took one as sound
 * @param errorM the standard deviation of that one
 * @param doubtS grows while fixes are not sound, and has to be worked off by sound ones
 * @param driftM the deviation along the track that fixes may have drifted by since
 * @param rightM how far right of the axis the last fix lay that was not wild
 */
record Credit(
    Trust trust, double soundS, double errorM, double doubtS, double driftM, double rightM) {
  /** So long may sound fixes be missing before the position counts as dead reckoning. */
  static final double GRACE_S = 5;

  private static final double MAX_DOUBT_S = 10;

  /** One fix counts for no longer than this, however rare they are. */
  static final double MAX_STEP_S = 3;

  private static final double TRIAL_S = 16;

  /** Inertial solutions have been seen to drift 400 m in 3 minutes, which the bound covers. */
  private static final double DRIFT_MPS = 0.7;

  /** At the very first fix. */
  static Credit first(PreparedFix seen, Trust trust, double rightM) {
    double doubtS = trust == Trust.SOUND ? 0 : MAX_DOUBT_S;
    return new Credit(trust, seen.timeS(), seen.error().totalM(), doubtS, 0, rightM);
  }

  /** For a train that turns up where it could not have gone. */
  static Credit afterJump(PreparedFix seen, double rightM) {
    return new Credit(Trust.SOUND, seen.timeS(), seen.error().totalM(), TRIAL_S, 0, rightM);
  }

  Credit after(PreparedFix seen, Trust next, double nowRightM) {
    double stepS = Math.min(seen.intervalS(), MAX_STEP_S);
    if (next == Trust.SOUND) {
      double leftS = Math.max(0, doubtS - stepS);
      // A drifting receiver crosses the track now and then, so one sound fix clears nothing.
      return new Credit(
          next,
          seen.timeS(),
          seen.error().totalM(),
          leftS,
          leftS > GRACE_S ? driftM : 0,
          nowRightM);
    }
    return new Credit(
        next,
        soundS,
        errorM,
        Math.max(doubtS, Math.min(MAX_DOUBT_S, doubtS + stepS)),
        seen.withOdometer() ? 0 : driftM + DRIFT_MPS * seen.intervalS(),
        nowRightM);
  }

  /** What the filter's own deviation lacks. While it ignores the fixes, it lacks nothing. */
  double hiddenM() {
    return trust == Trust.WILD ? 0 : driftM;
  }

  /** Whether its fixes have been unsound for longer than a passing disturbance. */
  boolean mayDrift() {
    return driftM > DRIFT_MPS * MAX_DOUBT_S;
  }

  /** Whether sound fixes bear the hypothesis out at this time. */
  boolean isConfirmed(double timeS) {
    return timeS - soundS <= GRACE_S && doubtS <= GRACE_S;
  }

  /** Whether it has taken the last fixes as sound, and not only the one that it jumped to. */
  boolean hasRunOfSoundFixes() {
    return trust == Trust.SOUND && doubtS < TRIAL_S - 1;
  }

  /** Whether it has yet to prove itself after a jump. */
  boolean isOnTrial() {
    return doubtS > MAX_DOUBT_S;
  }
}
