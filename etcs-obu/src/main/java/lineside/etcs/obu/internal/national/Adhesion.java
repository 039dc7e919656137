package lineside.etcs.obu.internal.national;

import lineside.etcs.obu.train.BrakePosition;

/**
 * What the infrastructure manager assumes of the rails.
 *
 * @param availableAdhesion M_NVAVADH: from 0 for wet rails to 1 for dry ones
 * @param confidenceLevel M_NVEBCL: from 0 for 50 % to 9 for 99.9999999 %
 * @param passengerWithAdditionalBrake A_NVMAXREDADH1
 * @param passenger A_NVMAXREDADH2
 * @param freight A_NVMAXREDADH3
 */
public record Adhesion(
    double availableAdhesion,
    int confidenceLevel,
    Reduced passengerWithAdditionalBrake,
    Reduced passenger,
    Reduced freight) {
  /** The default values of A.3.2. */
  public static final Adhesion DEFAULT =
      new Adhesion(0, 9, Reduced.limitedTo(1.0), Reduced.limitedTo(0.7), Reduced.limitedTo(0.7));

  /** What the driver is shown in ceiling speed monitoring, in place of a limit (7.5.0.1). */
  public enum Aid {
    TARGET,
    TIME_TO_INDICATION,
    NONE
  }

  /** How reduced adhesion is met: by a limit to the deceleration, or by an aid to the driver. */
  public record Reduced(double maxDecelerationMps2, Aid aid) {
    /** A limit, and no aid. */
    public static Reduced limitedTo(double maxDecelerationMps2) {
      return new Reduced(maxDecelerationMps2, Aid.NONE);
    }

    /** No limit. */
    public static Reduced unlimited(Aid aid) {
      return new Reduced(Double.POSITIVE_INFINITY, aid);
    }
  }

  /** A_MAXREDADH for a train (3.13.6.2.1.6). */
  public Reduced reducedFor(BrakePosition position, boolean additionalBrake) {
    if (position != BrakePosition.PASSENGER_P) {
      return freight;
    }
    return additionalBrake ? passengerWithAdditionalBrake : passenger;
  }
}
