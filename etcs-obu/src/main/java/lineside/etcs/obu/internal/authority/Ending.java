package lineside.etcs.obu.internal.authority;

import java.util.Optional;
import lineside.etcs.obu.internal.monitoring.ReleaseSpeed;

/**
 * How an authority ends (3.8.1.1, 3.8.3.3). Distances count from the end of the last section.
 *
 * @param targetSpeedMps above zero for a limit of authority
 * @param targetExpiresS when that speed drops to zero
 */
public record Ending(
    double targetSpeedMps,
    double targetExpiresS,
    Optional<Timer> endTimer,
    Margin dangerPoint,
    Optional<Overlap> overlap) {

  /** A timer that starts when the max safe front end is this near to the end. */
  public record Timer(double startsBeforeEndM, double timeoutS) {}

  /** Track that is free beyond the end, and the release speed that goes with it. */
  public record Margin(double lengthM, ReleaseSpeed releaseSpeed) {
    static final Margin NONE = new Margin(0, ReleaseSpeed.NONE);
  }

  /** A margin that holds only for a time. */
  public record Overlap(Margin margin, Timer timer) {}

  static Ending stop(Margin margin) {
    return new Ending(0, Double.POSITIVE_INFINITY, Optional.empty(), margin, Optional.empty());
  }

  /** Whether this is a limit of authority, which has no supervised location (3.8.4.5.2). */
  public boolean isLimit() {
    return targetSpeedMps > 0;
  }

  /** The margin that defines the supervised location (3.8.4.5.1). */
  public Margin margin() {
    return overlap.map(Overlap::margin).orElse(dangerPoint);
  }

  Ending withoutTargetSpeed() {
    return new Ending(0, Double.POSITIVE_INFINITY, endTimer, dangerPoint, overlap);
  }

  Ending withoutOverlap() {
    return new Ending(0, Double.POSITIVE_INFINITY, endTimer, dangerPoint, Optional.empty());
  }
}
