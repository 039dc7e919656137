package lineside.app.sensors;

import java.time.Duration;
import java.time.Instant;
import lineside.per.internal.sensing.SenderClock;
import org.jspecify.annotations.Nullable;

/**
 * Finds the time on the run's clock at which each fix was made. A receiver's time is believed once
 * it has kept pace with that clock, at the start and after every jump. It owns no clock.
 */
final class FixTiming {
  /** NTP may slew the computer's monotonic clock by this much; a crystal is off by far less. */
  private static final double MAX_DRIFT = 0.0005;

  /** Receivers jump by whole seconds, less what the delay varies. */
  private static final double JUMP_S = 0.7;

  private static final double FIRST_PROOF_S = 0.9;
  private static final double JUMP_PROOF_S = 2.9;

  /** Localization reaches no further back. */
  private static final double MAX_LATE_S = 2;

  /** What became of a fix. */
  sealed interface Verdict {}

  /** It was made at this time; {@code jumped} if it is the first by a receiver's new time. */
  record Timed(double timeS, boolean jumped) implements Verdict {}

  /** It cannot be used. */
  record Refused(GnssCount why) implements Verdict {}

  private final double latencyS;
  private @Nullable Instant origin;
  private @Nullable SenderClock believed;
  private @Nullable SenderClock candidate;
  private double lastStampS = Double.NaN;
  private double lastDelayS = Double.NaN;
  private double lastTimeS = Double.NEGATIVE_INFINITY;

  FixTiming(double latencyS) {
    this.latencyS = latencyS;
  }

  Verdict time(Instant utc, double arrivedS) {
    if (origin == null) {
      origin = utc;
    }
    Duration since = Duration.between(origin, utc);
    double stampS = since.getSeconds() + since.getNano() / 1e9;
    if (stampS == lastStampS) {
      return new Refused(GnssCount.REPEATED);
    }
    boolean sudden = stampS < lastStampS || arrivedS - stampS - lastDelayS > JUMP_S;
    lastStampS = stampS;
    lastDelayS = arrivedS - stampS;
    if (believed == null) {
      return prove(stampS, arrivedS, FIRST_PROOF_S);
    }
    double latenessS = believed.latenessS(stampS, arrivedS);
    if (latenessS < -JUMP_S) {
      return prove(stampS, arrivedS, JUMP_PROOF_S);
    }
    believed.observe(stampS, arrivedS);
    // A delay that has crept up is a queue, however steady it has become; so only a sudden one may
    // turn out to be a jump.
    if (latenessS > JUMP_S && (sudden || candidate != null)) {
      return prove(stampS, arrivedS, JUMP_PROOF_S);
    }
    candidate = null;
    return latenessS > MAX_LATE_S ? new Refused(GnssCount.LATE) : rising(believed, stampS, false);
  }

  private Verdict prove(double stampS, double arrivedS, double proofS) {
    if (candidate == null || candidate.latenessS(stampS, arrivedS) > JUMP_S) {
      candidate = new SenderClock(MAX_DRIFT);
    }
    candidate.observe(stampS, arrivedS);
    if (candidate.steadyForS() < proofS) {
      return new Refused(GnssCount.UNTIMED);
    }
    boolean jumped = believed != null;
    believed = candidate;
    candidate = null;
    return rising(believed, stampS, jumped);
  }

  private Verdict rising(SenderClock receiver, double stampS, boolean jumped) {
    double timeS = receiver.timeS(stampS) - latencyS;
    if (timeS <= lastTimeS) {
      return new Refused(GnssCount.REPEATED);
    }
    lastTimeS = timeS;
    return new Timed(timeS, jumped);
  }
}
