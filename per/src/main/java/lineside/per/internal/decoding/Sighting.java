package lineside.per.internal.decoding;

import java.util.Optional;
import java.util.Set;
import lineside.per.Abstention;
import lineside.signalling.internal.frame.Lamp;

/**
 * What one picture shows of one frame of lamps. With no lamps and no doubt, the frame was seen and
 * is dark.
 *
 * @param doubt why this sighting is no evidence for a safe aspect; it can still end one
 * @param repeat whether the picture is the same as the one before
 * @param placed whether the lights are known to stand at the signal, and not behind it
 */
public record Sighting(
    double timeS,
    double distanceM,
    Set<Lamp> lit,
    Optional<Abstention> doubt,
    boolean repeat,
    boolean placed) {

  /** Copies the set. */
  public Sighting {
    lit = Set.copyOf(lit);
  }

  boolean isSound() {
    return doubt.isEmpty();
  }

  /** Whether another light competes for the lamp's place, and so could fill its dark phases. */
  boolean isContested() {
    return doubt
        .filter(it -> it == Abstention.AMBIGUOUS || it == Abstention.CONFLICTING_LAMPS)
        .isPresent();
  }
}
