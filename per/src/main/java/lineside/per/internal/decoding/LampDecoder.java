package lineside.per.internal.decoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lineside.per.Abstention;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.aspect.VectorByte;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import org.jspecify.annotations.Nullable;

/**
 * The aspect of a frame of lamps. What is seen goes out at once as non-safe (TAURO 8.2.2.1.12). A
 * proved aspect is latched (8.3.1.1.2) until one that allows less is seen, another is proved, or
 * its evidence goes stale.
 */
public final class LampDecoder implements AspectDecoder {
  /** Long enough for three periods of the slowest flash that a frame type may state. */
  private static final double MEMORY_PERIODS = 5;

  /** Other lamps than those of a proved aspect may show for this long before they end it. */
  private static final double DROPOUT_S = 0.3;

  /** A lookalike seen in so many pictures was really shown. */
  private static final int LOOKALIKE_PICTURES = 3;

  private final FrameType type;
  private final boolean checksFlashing;
  private final SignalVector unread;
  private final Map<Aspect, List<Aspect>> lookalikes = new HashMap<>();
  private final Map<Set<Lamp>, Optional<Aspect>> suggestions = new HashMap<>();
  private final List<Sighting> timeline = new ArrayList<>();
  private final Map<Set<Lamp>, Integer> picturesSinceStop = new HashMap<>();

  private @Nullable Aspect latched;
  private @Nullable Aspect lastLatched;
  private @Nullable Aspect suggested;
  private Set<Lamp> lastSound = Set.of();
  private double latchedSeenS;
  private double agreedS;

  /** The latched lamps went out, so only a new proof that they are steady keeps them fresh. */
  private boolean blinked;

  private double suggestedSeenS;
  private Abstention reason = Abstention.NO_PICTURE;

  /**
   * Starts an approach.
   *
   * @param checksFlashing false only to show that a campaign notices the check's absence
   */
  public LampDecoder(FrameType type, boolean checksFlashing) {
    this.type = type;
    this.checksFlashing = checksFlashing;
    this.unread = unreadVector(type);
    type.aspects().forEach(aspect -> lookalikes.put(aspect, Patterns.lookalikes(type, aspect)));
  }

  /** Takes the next picture's sighting. */
  public void see(Sighting sighting) {
    double timeS = sighting.timeS();
    expire(timeS);
    timeline.add(sighting);
    timeline.removeIf(old -> timeS - old.timeS() > MEMORY_PERIODS / type.flashRate().minHz());

    Optional<Aspect> seen =
        sighting.lit().isEmpty() && !sighting.isSound()
            ? Optional.empty()
            : suggestions.computeIfAbsent(sighting.lit(), lit -> Patterns.suggestedBy(type, lit));
    reason = sighting.doubt().orElse(suggested == null ? Abstention.NO_LAMP : reason);
    if (seen.isPresent()) {
      suggested = seen.get();
      suggestedSeenS = timeS;
      picturesSinceStop.merge(sighting.lit(), 1, Integer::sum);
    }
    if (latched != null) {
      keepOrDrop(latched, sighting, seen);
    }
    if (sighting.isSound()) {
      lastSound = sighting.lit();
      provedFlashing(sighting.lit())
          .or(() -> seen.filter(aspect -> !isPhaseOfLatched(aspect)).flatMap(this::provedSteady))
          .filter(aspect -> passes(placeOf(aspect, sighting)))
          .ifPresent(aspect -> latch(aspect, timeS));
    }
  }

  /** The last picture's sighting, which has had every check but those over time. */
  public Optional<Sighting> latest() {
    return timeline.isEmpty() ? Optional.empty() : Optional.of(timeline.get(timeline.size() - 1));
  }

  /** Whether the safe aspect is a flashing one. */
  public boolean isFlashing() {
    return latched != null && !latched.flashing().isEmpty();
  }

  @Override
  public void miss(double timeS, Abstention why) {
    see(new Sighting(timeS, 0, Set.of(), Optional.of(why), false, false));
  }

  @Override
  public void restart() {
    if (latched == null || !Patterns.stops(latched)) {
      timeline.clear();
      latched = null;
      suggested = null;
      reason = Abstention.TOO_LITTLE_EVIDENCE;
    }
  }

  @Override
  public Verdict at(double timeS) {
    expire(timeS);
    if (latched != null) {
      return Verdict.safe(latched.vector());
    }
    if (timeline.isEmpty() || timeS - timeline.get(timeline.size() - 1).timeS() > STALE_S) {
      return Verdict.doubted(unread, timeline.isEmpty() ? reason : Abstention.NO_PICTURE);
    }
    return Verdict.doubted(
        suggested == null || isWithheld(suggested) ? unread : suggested.vector(), reason);
  }

  /**
   * An aspect that was safe does not come back as non-safe, which would toggle its confidence; and
   * one that this frame rate can never settle is not guessed, unless it has a safe one to end.
   */
  private boolean isWithheld(Aspect aspect) {
    return !Patterns.stops(aspect)
        && (aspect.equals(lastLatched)
            || (lastLatched == null && reason == Abstention.FRAME_RATE_TOO_LOW));
  }

  /** While a proved flash goes on, its phases are no steady aspects. */
  private boolean isPhaseOfLatched(Aspect steady) {
    return latched != null
        && !latched.flashing().isEmpty()
        && Patterns.shows(latched, Patterns.bright(steady));
  }

  private static Optional<Abstention> placeOf(Aspect aspect, Sighting sighting) {
    return sighting.placed() || Patterns.stops(aspect)
        ? Optional.empty()
        : Optional.of(Abstention.PLACE_UNCONFIRMED);
  }

  private void expire(double timeS) {
    if (latched != null && timeS - latchedSeenS > STALE_S) {
      latched = null;
    }
    if (timeS - suggestedSeenS > STALE_S) {
      suggested = null;
    }
  }

  private void keepOrDrop(Aspect held, Sighting sighting, Optional<Aspect> seen) {
    blinked |= sighting.isSound() && startsAFlash(held, sighting.lit());
    if (Patterns.shows(held, sighting.lit())) {
      // Only a change of phase shows that a lamp still flashes.
      boolean fresh =
          held.flashing().isEmpty()
              || (Patterns.shows(held, lastSound) && !sighting.lit().equals(lastSound));
      if (Patterns.stops(held) || (sighting.isSound() && sighting.placed() && fresh && !blinked)) {
        latchedSeenS = sighting.timeS();
      }
      agreedS = sighting.timeS();
      // A phase of it suggests nothing else.
      suggested = held;
    } else if (!sighting.isSound() && Patterns.bright(held).containsAll(sighting.lit())) {
      // A doubtful look at some of its lamps is no other aspect.
      suggested = sighting.lit().isEmpty() ? suggested : held;
    } else if (seen.isPresent()
        && AspectMeaning.allowsMore(Patterns.whole(held), Patterns.whole(seen.get()))) {
      // A new red ends it at once. Anything else may be a lamp caught as it fades.
      boolean newRed =
          Patterns.stops(seen.get()) && !Patterns.bright(held).containsAll(sighting.lit());
      if (!newRed && sighting.timeS() - agreedS < DROPOUT_S) {
        suggested = Patterns.bright(held).containsAll(sighting.lit()) ? held : suggested;
      } else {
        latched = null;
        lastLatched = seen.get().equals(lastLatched) ? null : lastLatched;
      }
    }
  }

  /** Whether this is the dark phase of a flashing aspect that allows less than the steady one. */
  private boolean startsAFlash(Aspect steady, Set<Lamp> lit) {
    return checksFlashing
        && steady.flashing().isEmpty()
        && type.aspects().stream()
            .filter(it -> flashesALampOf(it, steady) && Patterns.dim(it).containsAll(lit))
            .anyMatch(it -> AspectMeaning.allowsMore(steady.vector(), it.vector()));
  }

  private void latch(Aspect aspect, double timeS) {
    blinked = false;
    latched = aspect;
    lastLatched = aspect;
    latchedSeenS = timeS;
    agreedS = timeS;
    if (Patterns.stops(aspect)) {
      picturesSinceStop.clear();
    }
  }

  private Optional<Aspect> provedFlashing(Set<Lamp> lit) {
    return type.aspects().stream()
        .filter(aspect -> !aspect.flashing().isEmpty() && Patterns.shows(aspect, lit))
        .filter(aspect -> FlashProof.holds(timeline, aspect, type.flashRate(), periodsFor(aspect)))
        .findFirst()
        .filter(aspect -> passes(lampLoss(aspect)));
  }

  /** More is asked of a flash that allows more than the same lamps would if they were steady. */
  private int periodsFor(Aspect flashing) {
    return Patterns.suggestedBy(type, Patterns.bright(flashing))
            .filter(steady -> AspectMeaning.allowsMore(flashing.vector(), steady.vector()))
            .isPresent()
        ? 3
        : 2;
  }

  private Optional<Aspect> provedSteady(Aspect aspect) {
    if (!aspect.flashing().isEmpty()) {
      reason = FlashProof.undecided(timeline, type.flashRate());
      return Optional.empty();
    }
    Optional<Abstention> lack =
        lampLoss(aspect)
            .or(
                () ->
                    hasFlashingTwin(aspect)
                        ? SteadyProof.notFlashing(timeline, aspect, type.flashRate())
                        : Optional.empty())
            .or(() -> SteadyProof.seenEnough(timeline, aspect, !lookalikesOf(aspect).isEmpty()));
    return passes(lack) ? Optional.of(aspect) : Optional.empty();
  }

  private boolean passes(Optional<Abstention> lack) {
    lack.ifPresent(why -> reason = why);
    return lack.isEmpty();
  }

  /** A lamp that can flash must be proved steady, even if a second lamp should come with that. */
  private boolean hasFlashingTwin(Aspect steady) {
    return checksFlashing
        && !Patterns.stops(steady)
        && type.aspects().stream()
            .filter(it -> !it.flashing().isEmpty())
            .anyMatch(
                it -> flashesALampOf(it, steady) || Patterns.shows(it, Patterns.bright(steady)));
  }

  private static boolean flashesALampOf(Aspect flashing, Aspect steady) {
    return flashing.flashing().stream().anyMatch(steady::lights);
  }

  /** A signal returns to STOP before it shows more; one that only loses a lamp is suspect. */
  private Optional<Abstention> lampLoss(Aspect aspect) {
    for (Aspect other : lookalikesOf(aspect)) {
      if (!type.lampProving()) {
        return Optional.of(Abstention.LAMP_UNPROVED);
      }
      if (picturesSinceStop.getOrDefault(Patterns.bright(other), 0) >= LOOKALIKE_PICTURES) {
        return Optional.of(Abstention.LAMP_LOST);
      }
    }
    return Optional.empty();
  }

  private List<Aspect> lookalikesOf(Aspect aspect) {
    return lookalikes.getOrDefault(aspect, List.of());
  }

  /** A frame that gives the basic aspect says nothing at all while it is unread (8.2.2.2.2). */
  private static SignalVector unreadVector(FrameType type) {
    SignalVector vector = SignalVector.DARK;
    for (VectorByte which : VectorByte.values()) {
      if (type.aspects().stream().anyMatch(a -> a.vector().get(which) != SignalVector.UNLIT)) {
        vector = vector.with(which, SignalVector.UNREAD);
      }
    }
    return vector.get(VectorByte.BASIC_ASPECT) == SignalVector.UNREAD
        ? SignalVector.NOT_DETECTED
        : vector;
  }
}
