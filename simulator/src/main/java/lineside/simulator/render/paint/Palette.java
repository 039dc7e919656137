package lineside.simulator.render.paint;

import lineside.simulator.render.Weather;

/**
 * How each weather looks.
 *
 * @param cloudCover 0 for a clear sky, 1 for none of it showing
 * @param daylight the share of full daylight on the ground
 * @param exposure how much brighter than by day a lamp comes out
 * @param scatter the share of a lamp's light that goes into a wide halo
 */
public record Palette(
    int zenith,
    int horizon,
    int cloud,
    int cloudShade,
    double cloudCover,
    int railHead,
    double daylight,
    double exposure,
    double scatter) {

  public static Palette of(Weather weather) {
    return switch (weather) {
      case DAY -> new Palette(0x4A86D0, 0xC9DCEA, 0xFFFFFF, 0xB4C0D2, 0.42, 0xD5DAE2, 1, 1, 0.02);
      case OVERCAST ->
          new Palette(0xAAB6C4, 0xD0D6DA, 0xE6E9EC, 0x9CA4B0, 0.85, 0xC4C9CE, 0.8, 1.3, 0.02);
      case NIGHT ->
          new Palette(0x04060E, 0x10141F, 0x161A26, 0x090B12, 0.4, 0xB8B8B0, 0.06, 3, 0.03);
      case FOG ->
          new Palette(0xD2D5D8, 0xC2C6C9, 0xD0D3D6, 0xC8CBCE, 0.5, 0xB8BCC0, 0.75, 1.6, 0.08);
      case RAIN ->
          new Palette(0x737C88, 0x9BA3AA, 0xA4ABB3, 0x626A76, 0.9, 0xB9C1CA, 0.56, 1.6, 0.05);
      case LOW_SUN_BEHIND ->
          new Palette(0x4772B4, 0xE2CDBA, 0xFFE2C0, 0xA898A8, 0.35, 0xD8CCC0, 0.95, 0.85, 0.02);
      case LOW_SUN_AHEAD ->
          new Palette(0x7F9CC4, 0xF6D6A4, 0xFFEBCB, 0xB09C9C, 0.3, 0xFFE9C4, 0.5, 0.85, 0.02);
    };
  }
}
