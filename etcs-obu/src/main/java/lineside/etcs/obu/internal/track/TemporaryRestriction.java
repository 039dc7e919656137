package lineside.etcs.obu.internal.track;

import lineside.etcs.obu.internal.position.Location;

/** A temporary speed restriction (3.11.5). */
public record TemporaryRestriction(
    int id, Location from, Location to, double speedMps, boolean trainLengthDelay) {
  private static final int NON_REVOCABLE = 255;

  /** Whether trackside can replace or revoke it by this identity (3.11.5.5, 3.11.5.9). */
  public boolean answersTo(int otherId) {
    return id == otherId && id != NON_REVOCABLE;
  }
}
