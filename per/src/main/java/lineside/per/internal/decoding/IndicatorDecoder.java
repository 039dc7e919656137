package lineside.per.internal.decoding;

import java.util.Optional;
import lineside.per.Abstention;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Indicator;
import org.jspecify.annotations.Nullable;

/**
 * The digits or letter of an indicator. Dark is its least restrictive state, so an indicator that
 * was seen lit is not believed to be dark until the signal itself changes.
 */
public final class IndicatorDecoder implements AspectDecoder {
  private static final double EVIDENCE_S = 0.6;
  private static final int MIN_PICTURES = 3;

  private final SignalVector unread;

  private @Nullable Aspect candidate;
  private @Nullable Aspect latched;
  private double evidenceS;
  private int pictures;
  private int litPictures;
  private boolean adjacent;
  private double candidateSeenS;
  private double unbrokenSinceS;
  private double latchedSeenS;
  private Abstention reason = Abstention.NO_PICTURE;

  /** Starts an approach. */
  public IndicatorDecoder(Indicator indicator) {
    this.unread = SignalVector.DARK.with(indicator.shows(), SignalVector.UNREAD);
  }

  /** Takes a picture in which the indicator was read as this aspect. */
  public void see(double timeS, Aspect aspect) {
    expire(timeS);
    if (isDark(aspect) && litPictures >= MIN_PICTURES) {
      miss(timeS, Abstention.LAMP_LOST);
      return;
    }
    litPictures += isDark(aspect) ? 0 : 1;
    if (!aspect.equals(candidate)) {
      candidate = aspect;
      evidenceS = 0;
      pictures = 0;
    } else if (adjacent) {
      evidenceS += timeS - candidateSeenS;
    }
    unbrokenSinceS = adjacent && pictures > 0 ? unbrokenSinceS : timeS;
    pictures++;
    adjacent = true;
    candidateSeenS = timeS;
    reason = Abstention.TOO_LITTLE_EVIDENCE;
    if (aspect.equals(latched) || (evidenceS >= EVIDENCE_S - 1e-6 && pictures >= MIN_PICTURES)) {
      latched = aspect;
      latchedSeenS = timeS;
    } else if (latched != null && (isDark(latched) || pictures > 1)) {
      latched = null;
    }
  }

  /** Takes a picture in which the indicator is lit, but shows nothing that can be read. */
  public void seeLit(double timeS) {
    litPictures++;
    if (isDark(latched) || isDark(candidate)) {
      latched = null;
      candidate = null;
    }
    miss(timeS, Abstention.INDICATOR_UNREADABLE);
  }

  @Override
  public void miss(double timeS, Abstention why) {
    expire(timeS);
    adjacent = false;
    reason = why;
  }

  /**
   * The head took longer to prove than an indicator does, so an unbroken reading is already new.
   */
  @Override
  public void restart() {
    if (adjacent
        && latched != null
        && latched.equals(candidate)
        && candidateSeenS - unbrokenSinceS >= EVIDENCE_S) {
      litPictures = isDark(latched) ? 0 : litPictures;
      return;
    }
    candidate = null;
    latched = null;
    litPictures = 0;
    reason = Abstention.TOO_LITTLE_EVIDENCE;
  }

  /** A digit that is not proved is not passed on: it would only end a safe one for nothing. */
  @Override
  public Verdict at(double timeS) {
    expire(timeS);
    if (latched != null) {
      return Verdict.safe(latched.vector());
    }
    return Verdict.doubted(
        Optional.ofNullable(candidate)
            .filter(aspect -> pictures > 1 && !isDark(aspect))
            .map(Aspect::vector)
            .orElse(unread),
        reason);
  }

  private void expire(double timeS) {
    if (timeS - latchedSeenS > STALE_S) {
      latched = null;
    }
    if (timeS - candidateSeenS > STALE_S) {
      candidate = null;
    }
  }

  private static boolean isDark(@Nullable Aspect aspect) {
    return aspect != null && aspect.vector().equals(SignalVector.DARK);
  }
}
