package lineside.localization;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns an odometer's readings into distances run, whichever way it counts. */
final class Wheel {
  /** Faster samples add nothing but work. */
  private static final double MIN_INTERVAL_S = 0.19;

  private static final double SILENT_S = 2.5;
  private static final double MIN_MOVE_M = 0.02;

  /**
   * What happened since the sample before.
   *
   * @param turned whether the count changed its direction, and so the train did
   */
  record Turn(double intervalS, double countedM, double speedMps, boolean turned) {}

  private @Nullable OdometerSample last;
  private int direction;

  /** Whether a sample comes late enough to be used. */
  boolean wants(OdometerSample sample) {
    return last == null || sample.timeS() - last.timeS() >= MIN_INTERVAL_S;
  }

  boolean isGivingSamples(double timeS) {
    return last != null && timeS - last.timeS() <= SILENT_S;
  }

  /** Empty for the first sample. */
  Optional<Turn> take(OdometerSample sample) {
    OdometerSample before = last;
    last = sample;
    if (before == null) {
      return Optional.empty();
    }
    double intervalS = sample.timeS() - before.timeS();
    double countedM = sample.distanceM() - before.distanceM();
    double speedMps = Math.abs(sample.speedMps());
    // A train changes direction at a crawl; at speed, it is the counter that was reset.
    boolean counts =
        Math.abs(countedM) > MIN_MOVE_M
            && speedMps > 0
            && (direction == 0 || speedMps < 1 + 2 * intervalS);
    int now = counts ? (int) Math.signum(countedM) : direction;
    boolean turned = now == -direction && now != 0;
    direction = now;
    return Optional.of(
        new Turn(
            intervalS,
            direction == 0 ? Math.abs(countedM) : direction * countedM,
            speedMps,
            turned));
  }
}
