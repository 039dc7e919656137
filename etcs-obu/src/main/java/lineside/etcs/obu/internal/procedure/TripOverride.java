package lineside.etcs.obu.internal.procedure;

import java.util.Optional;
import lineside.etcs.obu.internal.position.Location;
import org.jspecify.annotations.Nullable;

/** The override of 5.8: for a limited time and distance, the train may pass a stop. */
public final class TripOverride {
  private boolean active;
  private boolean hidden;
  private double startedS = Double.POSITIVE_INFINITY;
  private double endedS;
  private double startedAtM;
  private double formerDistanceEndM = Double.POSITIVE_INFINITY;
  private @Nullable FormerEnd formerEnd;

  /**
   * The end of authority when override was selected (5.8.3.1.1).
   *
   * @param atVirtualGroup whether a virtual group lies there, whose message comes with a delay
   */
  public record FormerEnd(Location location, boolean atVirtualGroup) {}

  /**
   * Starts the override, or starts its time and distance again (5.8.3.9).
   *
   * @param distanceEndM where the odometer would have ended the Staff Responsible distance
   */
  public void trigger(double timeS, double travelledM, double distanceEndM) {
    active = true;
    hidden = false;
    startedS = timeS;
    startedAtM = travelledM;
    formerDistanceEndM = distanceEndM >= travelledM ? distanceEndM : Double.POSITIVE_INFINITY;
  }

  public boolean isActive() {
    return active;
  }

  /** A national system shows it instead (5.8.3.7.1, 5.8.3.7.2). */
  public void hide() {
    hidden = true;
  }

  /** 5.8.3.7. */
  public boolean isShown() {
    return active && !hidden;
  }

  /** Whether it was active when a group was passed, whose message may arrive later (A.3.5.2). */
  public boolean wasActiveAt(double timeS) {
    return timeS >= startedS && (active || timeS < endedS);
  }

  /** 5.8.4.1. */
  public void end(double timeS) {
    if (active) {
      active = false;
      endedS = timeS;
    }
  }

  /** 5.8.4.1 a), b) and h). */
  public void supervise(double timeS, double travelledM, double maxTimeS, double maxDistanceM) {
    if (timeS - startedS > maxTimeS
        || Math.abs(travelledM - startedAtM) > maxDistanceM
        || travelledM > formerDistanceEndM) {
      end(timeS);
    }
  }

  public Optional<FormerEnd> formerEnd() {
    return Optional.ofNullable(formerEnd);
  }

  /** 5.8.3.1.1. */
  public void retain(FormerEnd end) {
    formerEnd = end;
  }

  /** 5.8.3.1.3. */
  public void deleteFormerEnd() {
    formerEnd = null;
  }
}
