package lineside.app.run;

import lineside.maps.DigitalMap;

/** How many of a recording's pictures PER is shown. Its evidence is counted in seconds. */
final class Sampling {
  private static final double LEAST_PER_S = 12;

  /**
   * A flash's shorter phase lasts a third of its period. At this rate the longest gap between two
   * pictures is a quarter, and most leave room for a picture that is lost to a mast.
   */
  private static final double PER_FLASH = 8;

  private Sampling() {}

  /** The pictures a second that the signals of this map need. */
  static double wantedPerS(DigitalMap map) {
    double fastestHz =
        map.frameTypes().stream().mapToDouble(type -> type.flashRate().maxHz()).max().orElse(0);
    return Math.max(LEAST_PER_S, PER_FLASH * fastestHz);
  }
}
