package lineside.per.internal.reading;

import java.util.Collection;
import java.util.Optional;
import lineside.per.Abstention;
import lineside.per.internal.lamps.SeenLamp;

/**
 * A demand on the network's scores, on top of every other check. It can only add a doubt, and never
 * to STOP.
 *
 * @param proceedScore the least score of each lamp, in a picture that is to count for another
 *     aspect
 */
public record ConfidenceProfile(double proceedScore) {
  /** No more than the model's own thresholds. */
  public static final ConfidenceProfile NONE = new ConfidenceProfile(0);

  Optional<Abstention> doubt(Collection<SeenLamp> lamps) {
    return lamps.stream().allMatch(lamp -> lamp.score() >= proceedScore)
        ? Optional.empty()
        : Optional.of(Abstention.LOW_SCORE);
  }
}
