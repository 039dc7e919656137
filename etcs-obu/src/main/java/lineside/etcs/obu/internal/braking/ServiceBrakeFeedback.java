package lineside.etcs.obu.internal.braking;

import java.util.OptionalDouble;

/**
 * Shortens the expected build-up time while the driver is already braking (A.3.10.4). The result is
 * a share of T_bs, because T_bs itself differs from target to target.
 */
public final class ServiceBrakeFeedback {
  // p1, p2 and p3, as drops below the reference pressure p0.
  private static final double BRAKING_KPA = 30;
  private static final double LOCKING_KPA = 60;
  private static final double FULL_SERVICE_KPA = 150;

  private final ReferencePressure reference = new ReferencePressure();
  private boolean active;
  private boolean locked;
  private double share = 1;

  /**
   * Takes a reading of the main brake pipe.
   *
   * @param approaching whether the on-board is in target or release speed monitoring
   * @return whether the share has just fallen, which locks the displayed values
   */
  public boolean update(double timeS, double brakePipeKpa, boolean approaching) {
    OptionalDouble referenceKpa = reference.update(timeS, brakePipeKpa);
    if (!approaching || referenceKpa.isEmpty()) {
      release();
      return false;
    }
    double dropKpa = referenceKpa.getAsDouble() - brakePipeKpa;
    active |= dropKpa >= BRAKING_KPA;
    locked |= dropKpa >= LOCKING_KPA;
    double before = share;
    if (locked) {
      share = 0;
    } else if (active) {
      share = Math.min(1, 1 - dropKpa / FULL_SERVICE_KPA);
    }
    return share < before;
  }

  /** Goes back to the whole build-up time, and keeps the reference pressure. */
  public void release() {
    active = false;
    locked = false;
    share = 1;
  }

  /** T_bs1 as a share of T_bs. */
  public double buildUpShare() {
    return share;
  }
}
