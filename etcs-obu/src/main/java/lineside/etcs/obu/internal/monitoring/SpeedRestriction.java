package lineside.etcs.obu.internal.monitoring;

/**
 * One element of a static speed restriction.
 *
 * @param trainLengthDelay whether it holds until the rear end has left it (3.11.2.4)
 */
public record SpeedRestriction(
    Kind kind, double fromM, double toM, double speedMps, boolean trainLengthDelay) {
  /** The categories of 3.11.2.2. */
  public enum Kind {
    STATIC,
    AXLE_LOAD,
    TEMPORARY,
    TRAIN,
    SIGNALLING,
    MODE,
    LEVEL_CROSSING,
    OVERRIDE,
    BRAKING_DISTANCE,
    NATIONAL_SYSTEM
  }

  /** A restriction that holds wherever the train is. */
  public static SpeedRestriction everywhere(Kind kind, double speedMps) {
    return new SpeedRestriction(
        kind, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, speedMps, false);
  }
}
