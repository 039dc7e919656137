package lineside.localization;

/**
 * One reading of a wheel or radar odometer. It may count down while the train reverses, or count up
 * either way; its zero does not matter.
 */
public record OdometerSample(double timeS, double distanceM, double speedMps) {
  /** Checks that the values are numbers. */
  public OdometerSample {
    if (!Double.isFinite(timeS + distanceM + speedMps)) {
      throw new IllegalArgumentException("an odometer sample must be finite");
    }
  }
}
