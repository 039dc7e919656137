package lineside.per.internal.decoding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.per.Abstention;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FlashRate;
import lineside.signalling.internal.frame.Lamp;

/** Whether the latest sightings prove a steady aspect. Each method gives the reason if not. */
final class SteadyProof {
  private static final double STOP_EVIDENCE_S = 0.3;
  private static final double PROCEED_EVIDENCE_S = 0.8;
  private static final int MIN_PICTURES = 3;

  /** Of the sightings with any of its lamps lit, this share must show the whole aspect. */
  private static final double MIN_AGREEMENT = 0.7;

  /** A mast that hides one lamp moves off it within this much travel. */
  private static final double PARALLAX_M = 8;

  private SteadyProof() {}

  /** The aspect was seen for long enough, and no other lamp since then. */
  static Optional<Abstention> seenEnough(List<Sighting> timeline, Aspect aspect, boolean parallax) {
    Set<Lamp> pattern = Patterns.bright(aspect);
    double litS = 0;
    int whole = 0;
    int partial = 0;
    int partialBefore = 0;
    double nearM = Double.POSITIVE_INFINITY;
    double farM = Double.NEGATIVE_INFINITY;
    double laterS = timeline.get(timeline.size() - 1).timeS();
    boolean adjacent = false;
    for (int i = timeline.size() - 1; i >= 0; i--) {
      Sighting sighting = timeline.get(i);
      if (!pattern.containsAll(sighting.lit())
          || laterS - sighting.timeS() > AspectDecoder.STALE_S) {
        break;
      }
      boolean counts = sighting.isSound() && sighting.lit().equals(pattern);
      if (counts) {
        litS += adjacent ? laterS - sighting.timeS() : 0;
        laterS = sighting.timeS();
        nearM = Math.min(nearM, sighting.distanceM());
        farM = Math.max(farM, sighting.distanceM());
        whole++;
        partial += partialBefore;
        partialBefore = 0;
      } else if (!sighting.lit().isEmpty() && !sighting.lit().equals(pattern)) {
        partialBefore++;
      }
      adjacent = counts;
    }
    double neededS = Patterns.stops(aspect) ? STOP_EVIDENCE_S : PROCEED_EVIDENCE_S;
    if (litS < neededS - 1e-6
        || whole < MIN_PICTURES
        || whole < MIN_AGREEMENT * (whole + partial)) {
      return Optional.of(Abstention.TOO_LITTLE_EVIDENCE);
    }
    return parallax && farM - nearM < PARALLAX_M
        ? Optional.of(Abstention.LAMP_MAY_BE_HIDDEN)
        : Optional.empty();
  }

  /** The lamps stayed as they are for the slowest flash period, with no gap to hide a phase in. */
  static Optional<Abstention> notFlashing(List<Sighting> timeline, Aspect aspect, FlashRate rate) {
    Set<Lamp> pattern = Patterns.bright(aspect);
    double nowS = timeline.get(timeline.size() - 1).timeS();
    double laterS = nowS;
    for (int i = timeline.size() - 1; i >= 0; i--) {
      Sighting sighting = timeline.get(i);
      if (laterS - sighting.timeS() > FlashProof.longestGapS(rate)) {
        break;
      }
      if (!sighting.repeat() && !sighting.isContested() && sighting.lit().equals(pattern)) {
        laterS = sighting.timeS();
        if (nowS - laterS >= 1 / rate.minHz()) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(FlashProof.undecided(timeline, rate));
  }
}
