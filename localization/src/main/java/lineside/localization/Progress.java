package lineside.localization;

/**
 * Follows the estimated distance as a train could: not at all while at rest, never against the
 * speed, and without leaps. What it lags behind the estimate is added to the bounds.
 */
final class Progress {
  private static final double STOPPED_MPS = 0.15;
  private static final double MAX_STOPPED_MPS = 0.7;
  private static final double STARTED_MPS = 0.35;
  private static final double START_SIGMAS = 3.5;
  private static final double MEASURED_MPS = 0.3;
  private static final double UNKNOWN_MPS = 4;
  private static final double MAX_CATCH_UP_MPS = 25;
  private static final double CORRECTION_MPS = 10;
  private static final double CORRECTED_M = 0.5;

  /** A position that ran ahead waits for the train, unless that would take longer than this. */
  private static final double MAX_WAIT_S = 30;

  private final boolean corrects;
  private double timeS = Double.NaN;
  private double distanceM;
  private double speedMps;
  private boolean correcting;
  private int direction;
  private int lastDirection = 1;

  /**
   * A follower that has not started.
   *
   * @param corrects whether a position that is known to be wrong is moved even at rest or backwards
   */
  Progress(boolean corrects) {
    this.corrects = corrects;
  }

  double distanceM() {
    return distanceM;
  }

  double speedMps() {
    return speedMps;
  }

  /** Takes the estimate as it is. */
  void restart(double nowS, Belief belief) {
    Motion motion = belief.motion();
    timeS = nowS;
    distanceM = motion.distanceM();
    boolean moves =
        Math.abs(motion.speedMps()) > Math.max(STARTED_MPS, 1.5 * motion.speedDeviationMps());
    direction = moves ? (int) Math.signum(motion.speedMps()) : 0;
    speedMps = moves ? motion.speedMps() : 0;
  }

  /** How far the estimate lies from here. */
  double lagM(Belief belief) {
    return Math.abs(belief.motion().distanceM() - distanceM);
  }

  /** Keeps the position within a span that it is known to lie in. */
  void confine(double fromM, double toM) {
    distanceM = Math.max(fromM, Math.min(toM, distanceM));
  }

  void follow(double nowS, Belief belief) {
    Motion motion = belief.motion();
    double seconds = nowS - timeS;
    double estimatedMps = motion.speedMps();
    double deviationMps = motion.speedDeviationMps();
    double gapM = motion.distanceM() - distanceM;
    // A position held at rest is an older estimate, with an error of its own.
    double toleranceM = belief.boundM() * (direction == 0 ? Math.sqrt(2) : 1);
    boolean outside = Math.abs(gapM) > toleranceM;
    if (direction * estimatedMps < Math.max(STOPPED_MPS, Math.min(MAX_STOPPED_MPS, deviationMps))) {
      boolean creeps = outside && gapM * estimatedMps > 0 && Math.abs(estimatedMps) > STOPPED_MPS;
      // A speed that comes from noisy positions alone is believed later, or once they have moved.
      double neededM = estimatedMps * lastDirection < 0 ? toleranceM : toleranceM / 3;
      boolean borneOut = deviationMps < MEASURED_MPS || Math.signum(estimatedMps) * gapM > neededM;
      double sigmas = borneOut ? START_SIGMAS : 2 * START_SIGMAS;
      // Where the speed is all but unknown, rest is no safer a guess than the estimate.
      double neededMps =
          deviationMps > UNKNOWN_MPS ? 1 : Math.max(STARTED_MPS, sigmas * deviationMps);
      boolean starts = Math.abs(estimatedMps) > neededMps;
      direction = starts || creeps ? (int) Math.signum(estimatedMps) : 0;
    }
    double paceMps = direction == 0 ? 0 : Math.max(Math.abs(estimatedMps), Math.abs(speedMps));
    double catchUpMps = outside ? MAX_CATCH_UP_MPS : Math.min(MAX_CATCH_UP_MPS, paceMps);
    double limitM = (paceMps + catchUpMps) * seconds;
    double moveM = direction * Math.max(0, Math.min(limitM, direction * gapM));
    correcting =
        corrects
            && (outside || correcting)
            && Math.abs(gapM - moveM) > Math.max(CORRECTED_M, MAX_WAIT_S * paceMps);
    if (correcting) {
      moveM += Math.copySign(Math.min(Math.abs(gapM - moveM), CORRECTION_MPS * seconds), gapM);
    }
    distanceM += moveM;
    lastDirection = direction == 0 ? lastDirection : direction;
    speedMps = direction == 0 ? 0 : estimatedMps;
    timeS = nowS;
  }
}
