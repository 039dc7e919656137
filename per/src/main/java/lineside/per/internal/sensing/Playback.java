package lineside.per.internal.sensing;

import java.util.OptionalDouble;

/**
 * When a file is played in real time.
 *
 * @param startS the time on the run's clock at which its beginning is due; it may have passed
 * @param periodS from one beginning to the next, so that several files loop together; empty for the
 *     file's own length. What lies beyond it is left out
 */
public record Playback(double startS, boolean loop, OptionalDouble periodS) {
  /** Checks the times. */
  public Playback {
    if (!Double.isFinite(startS) || !(periodS.orElse(1) > 0)) {
      throw new IllegalArgumentException("a playback needs a finite start and a period above 0");
    }
  }

  /** From start to end. */
  public static Playback once(double startS) {
    return new Playback(startS, false, OptionalDouble.empty());
  }

  /** Again as soon as it ends. */
  public static Playback looping(double startS) {
    return new Playback(startS, true, OptionalDouble.empty());
  }

  /** Again after each period. */
  public static Playback every(double startS, double periodS) {
    return new Playback(startS, true, OptionalDouble.of(periodS));
  }
}
