package lineside.etcs.obu;

/**
 * The choices that Subset-026 and TAURO leave to an on-board.
 *
 * @param virtualDelayS the longest time from crossing a virtual information point to the arrival of
 *     its message. Whatever that message could change waits this long for it
 * @param fitment the radio and the national systems on board
 */
public record Settings(double virtualDelayS, Relocation relocation, Fitment fitment) {
  /** One second of delay, and the relocation of 3.6.4.3. */
  public static final Settings DEFAULT = new Settings(1, Relocation.STANDARD);

  private static final double MAX_DELAY_S = 10;

  /** Checks the delay, which also puts off a trip. */
  public Settings {
    if (!(virtualDelayS >= 0 && virtualDelayS <= MAX_DELAY_S)) {
      throw new IllegalArgumentException(
          "the delay of a virtual message must be 0 to 10 s, not " + virtualDelayS);
    }
  }

  /** For an on-board without radio or national system. */
  public Settings(double virtualDelayS, Relocation relocation) {
    this(virtualDelayS, relocation, Fitment.NONE);
  }

  /** These settings with another fitment. */
  public Settings withFitment(Fitment other) {
    return new Settings(virtualDelayS, relocation, other);
  }

  /** These settings with another delay. */
  public Settings withVirtualDelayS(double delayS) {
    return new Settings(delayS, relocation, fitment);
  }

  /** These settings with another rule of relocation. */
  public Settings withRelocation(Relocation rule) {
    return new Settings(virtualDelayS, rule, fitment);
  }
}
