package lineside.localization;

/** How a receiver says it came by a position. It is a claim: the localizer still checks it. */
public enum FixQuality {
  /** The log does not say. */
  UNKNOWN(2.5),
  /** Satellites alone. */
  STANDALONE(2.5),
  /** With SBAS or other code corrections. */
  DIFFERENTIAL(1.5),
  /** Carrier phase, with ambiguities not yet fixed. */
  RTK_FLOAT(1.0),
  /** Carrier phase, with ambiguities fixed. */
  RTK_FIXED(0.3),
  /**
   * Not measured: carried forward by the receiver, typed in or simulated. Its error grows without
   * limit.
   */
  ESTIMATED(2.5);

  private final double typicalErrorM;

  FixQuality(double typicalErrorM) {
    this.typicalErrorM = typicalErrorM;
  }

  /** The standard deviation per axis that is assumed where a log states none. */
  public double typicalErrorM() {
    return typicalErrorM;
  }
}
