package lineside.signalling.internal.frame;

/** The range of rates at which a frame's lamps flash, in flashes a second. */
public record FlashRate(double minHz, double maxHz) {
  /** Assumed where a frame type states none: 40 to 90 flashes a minute. */
  public static final FlashRate ASSUMED = new FlashRate(0.66, 1.5);

  /** A rate in the middle of the range. */
  public double typicalHz() {
    return Math.sqrt(minHz * maxHz);
  }
}
