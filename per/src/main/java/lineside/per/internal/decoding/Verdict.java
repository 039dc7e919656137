package lineside.per.internal.decoding;

import java.util.Optional;
import lineside.per.Abstention;
import lineside.signalling.aspect.SignalVector;

/**
 * What a frame is taken to show.
 *
 * @param vector with 0x00 in each byte that is not read
 * @param abstention empty exactly when the vector is safe
 */
public record Verdict(SignalVector vector, Optional<Abstention> abstention) {
  static Verdict safe(SignalVector vector) {
    return new Verdict(vector, Optional.empty());
  }

  /** A vector, perhaps "not detected", that must not be relied on. */
  public static Verdict doubted(SignalVector vector, Abstention reason) {
    return new Verdict(vector, Optional.of(reason));
  }

  /** M_DETECTION_CONFIDENCE. */
  public boolean isSafe() {
    return abstention.isEmpty();
  }
}
