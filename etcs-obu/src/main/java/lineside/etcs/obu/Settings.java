package lineside.etcs.obu;

import lineside.etcs.obu.position.Relocation;

/**
 * The choices that Subset-026 and TAURO leave to an on-board.
 *
 * @param virtualDelayS the longest time from crossing a virtual information point to the arrival of
 *     its message. Whatever that message could change waits this long for it
 */
public record Settings(double virtualDelayS, Relocation relocation) {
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

  /** These settings with another delay. */
  public Settings withVirtualDelayS(double delayS) {
    return new Settings(delayS, relocation);
  }

  /** These settings with another rule of relocation. */
  public Settings withRelocation(Relocation rule) {
    return new Settings(virtualDelayS, rule);
  }
}
