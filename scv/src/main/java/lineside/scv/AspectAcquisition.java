package lineside.scv;

import java.util.List;
import java.util.Optional;
import lineside.maps.LightSignal;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.aspect.VectorByte;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c39.FrameAspect;
import org.jspecify.annotations.Nullable;

/** The function "acquire target signal aspect" (TAURO 9.2.3) for one approach to one signal. */
final class AspectAcquisition {
  /** Operational Execution repeats each aspect; one not repeated for this long is stale. */
  private static final double EXPECTED_VALIDITY_S = 2;

  /** A safe target aspect, with when and where it was last reported. */
  record Safe(SignalVector vector, double timeS, double distanceM) {}

  private final LightSignal signal;
  private final ScvSettings settings;
  private final boolean needsExpected;

  private Reading perceived = Reading.none(Withheld.PER_UNAVAILABLE);
  private double perceivedS = Double.NEGATIVE_INFINITY;
  private @Nullable ExpectedAspect expected;
  private @Nullable Safe lastSafe;
  private Withheld lacking = Withheld.PER_UNAVAILABLE;
  private boolean lost;

  AspectAcquisition(LightSignal signal, ScvSettings settings) {
    this.signal = signal;
    this.settings = settings;
    this.needsExpected = settings.needsExpectedAspect(signal);
  }

  boolean needsExpected() {
    return needsExpected;
  }

  double perceivedS() {
    return perceivedS;
  }

  void perceive(List<FrameAspect> frames, double timeS) {
    perceived = AcceptanceFilter.perceived(frames, signal.aspects());
    perceivedS = timeS;
    frames.forEach(frame -> contradict(frame.vector(), true));
    // A red with its extension still lit is no new STOP when another frame has left the picture.
    if (lastSafe != null
        && perceived.vector().equals(SignalVector.STOP)
        && stillShows(lastSafe.vector(), frames)) {
      perceived = Reading.none(Withheld.NOT_DETECTED);
    }
    if (perceived.exists()) {
      contradict(perceived.vector(), false);
    }
  }

  private static boolean stillShows(SignalVector safe, List<FrameAspect> frames) {
    return AspectMeaning.allowsMore(safe, SignalVector.STOP)
        && frames.stream()
            .map(FrameAspect::vector)
            .noneMatch(seen -> seen.isStop() && stopsTrain(seen) && !seen.equals(safe));
  }

  /** An aspect that the signal cannot show is discarded (9.2.3.2.6), as is an older one. */
  void expect(ExpectedAspect aspect) {
    boolean possible =
        signal.aspects().contains(aspect.vector()) || aspect.vector().equals(SignalVector.STOP);
    if (needsExpected && possible && (expected == null || aspect.timeS() >= expected.timeS())) {
      expected = aspect;
      contradict(aspect.vector(), false);
    }
  }

  /** The target signal aspect now; a safe one is remembered. */
  Reading assemble(double timeS, double distanceM, Optional<Withheld> positionDoubt) {
    Reading target = compare(timeS);
    if (target.isSafe() && !stopsTrain(target.vector()) && positionDoubt.isPresent()) {
      target = new Reading(target.vector(), positionDoubt);
    }
    if (target.isSafe()) {
      // The distance belongs to the report, and not to the cycles in which it still counts.
      boolean known = lastSafe != null && lastSafe.timeS() == perceivedS;
      lastSafe = known ? lastSafe : new Safe(target.vector(), perceivedS, distanceM);
    } else if (lastSafe == null && !lost && (target.exists() || isTelling(target))) {
      lacking = target.doubt().orElse(lacking);
    }
    expire(timeS, distanceM);
    return target;
  }

  /** Forgets the last safe aspect if it is too old by then and there. */
  void expire(double timeS, double distanceM) {
    if (lastSafe == null || !isOld(lastSafe, timeS, distanceM)) {
      return;
    }
    if (!stopsTrain(lastSafe.vector())) {
      lose(Withheld.EXPIRED);
    } else if (AspectMeaning.allowsMore(lastSafe.vector(), SignalVector.STOP)) {
      // A stop cannot become dangerous with age, but the leave to shunt that came with it can.
      lastSafe = new Safe(SignalVector.STOP, lastSafe.timeS(), lastSafe.distanceM());
    }
  }

  /** Ends a last safe aspect that lets the train pass, before its validity has run out. */
  void revoke() {
    if (lastSafe != null && !stopsTrain(lastSafe.vector())) {
      lose(Withheld.EXPIRED);
    }
  }

  /** Whether either source says STOP now, safe or not, agreeing or not. */
  boolean saysStop(double timeS) {
    return (isFresh(timeS) && AcceptanceFilter.isStop(perceived.vector()))
        || freshExpected(timeS)
            .filter(aspect -> AcceptanceFilter.isStop(aspect.vector()))
            .isPresent();
  }

  /** The last safe aspect (9.2.4.3.2), while it is valid and nothing has contradicted it. */
  Optional<Safe> lastSafe() {
    return Optional.ofNullable(lastSafe);
  }

  /** Why there is no last safe aspect. */
  Withheld lacking() {
    return lacking;
  }

  static boolean stopsTrain(SignalVector vector) {
    return AspectMeaning.of(vector).authority().compareTo(Authority.ON_SIGHT) < 0;
  }

  private Reading compare(double timeS) {
    Reading seen = isFresh(timeS) ? perceived : Reading.none(Withheld.PER_UNAVAILABLE);
    if (!needsExpected || !seen.exists()) {
      return seen;
    }
    Optional<ExpectedAspect> trackside = freshExpected(timeS);
    if (trackside.isEmpty()) {
      return Reading.none(Withheld.NO_EXPECTED_ASPECT);
    }
    return trackside.get().vector().equals(seen.vector())
        ? Reading.of(seen.vector(), settings.rule.isSafe(seen.isSafe(), trackside.get().safe()))
        : Reading.none(Withheld.EXPECTED_DIFFERS);
  }

  /** Every approach ends with the signal out of sight, which must not bury an earlier reason. */
  private boolean isTelling(Reading target) {
    Withheld reason = target.doubt().orElse(lacking);
    return lacking == Withheld.PER_UNAVAILABLE
        || (reason != Withheld.NOT_DETECTED && reason != Withheld.PER_UNAVAILABLE);
  }

  private boolean isFresh(double timeS) {
    return timeS - perceivedS <= PerLink.SILENCE_S;
  }

  private Optional<ExpectedAspect> freshExpected(double timeS) {
    return Optional.ofNullable(expected)
        .filter(aspect -> Math.abs(timeS - aspect.timeS()) <= EXPECTED_VALIDITY_S);
  }

  private boolean isOld(Safe safe, double timeS, double distanceM) {
    return timeS - safe.timeS() > settings.validityS
        || Math.abs(safe.distanceM() - distanceM) > settings.validityM;
  }

  /**
   * Ends the last safe aspect if what was seen allows less. Of one frame, only the bytes that it
   * lights are compared, so a yellow counts even while the indicator beside it is unread.
   */
  private void contradict(SignalVector seen, boolean oneFrame) {
    if (lastSafe == null) {
      return;
    }
    SignalVector shown = oneFrame ? lastSafe.vector() : seen;
    for (VectorByte which : VectorByte.values()) {
      int code = seen.get(which);
      if (code != SignalVector.UNREAD && code != SignalVector.UNLIT) {
        shown = shown.with(which, code);
      }
    }
    if (AspectMeaning.allowsMore(lastSafe.vector(), shown)) {
      lose(Withheld.MORE_RESTRICTIVE_SEEN);
    }
  }

  private void lose(Withheld reason) {
    lastSafe = null;
    lacking = reason;
    lost = true;
  }
}
