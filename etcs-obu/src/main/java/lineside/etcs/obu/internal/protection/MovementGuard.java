package lineside.etcs.obu.internal.protection;

import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.train.Cab;

/**
 * Measures movement in a forbidden direction. Roll away protection, reverse movement protection and
 * standstill supervision are each one of these (3.14.2 to 3.14.4).
 */
public final class MovementGuard {
  private Forbidden forbidden = Forbidden.NOTHING;
  private double referenceM;

  /** The movements that a guard forbids, relative to the train's orientation. */
  public enum Forbidden {
    NOTHING,
    FORWARD,
    BACKWARD,
    BOTH
  }

  /** Takes the next position as the new reference (3.14.2.7, 3.14.3.5, 3.14.4.4). */
  public void reinitialise() {
    forbidden = Forbidden.NOTHING;
  }

  /** Whether the train has now moved further than allowed in a forbidden direction. */
  public boolean exceeded(Forbidden now, Reading reading, Cab orientation, double allowedM) {
    double atM = reading.travelledM(orientation);
    if (now != forbidden) {
      forbidden = now;
      referenceM = atM;
    }
    referenceM =
        switch (now) {
          case NOTHING -> atM;
          case FORWARD -> Math.min(referenceM, atM);
          case BACKWARD -> Math.max(referenceM, atM);
          case BOTH -> referenceM;
        };
    double movedM = atM - referenceM;
    // A satellite position may step while the speed shows no such movement.
    boolean confirmed = !reading.standstill() && reading.movesAgainst(orientation) == (movedM < 0);
    if (!confirmed && Math.abs(movedM) <= allowedM + 2 * reading.errorM()) {
      return false;
    }
    return Math.abs(movedM) > allowedM;
  }
}
