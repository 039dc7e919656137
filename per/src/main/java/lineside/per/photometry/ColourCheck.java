package lineside.per.photometry;

import lineside.per.lamps.Box;
import lineside.signalling.frame.LampColour;

/**
 * Whether a lamp of some colour shines at a place. The core of a bright lamp is white or yellow
 * whatever its colour, so hues are weighed by chroma, and the halo decides.
 */
public final class ColourCheck {
  /** Hues in degrees. Signal green is a blue-green, and cameras show signal yellow as orange. */
  private static final double RED_TO = 17;

  private static final double YELLOW_TO = 75;
  private static final double GREEN_FROM = 95;
  private static final double GREEN_TO = 195;
  private static final double RED_FROM = 315;

  /** A lit lamp is at least this bright, and this much brighter than the darkest pixels by it. */
  private static final int MIN_PEAK = 70;

  private static final int MIN_CONTRAST = 25;

  /** Chroma below this is noise, or a colour cast. */
  private static final int MIN_CHROMA = 14;

  /** The least chroma, summed over the pixels of a hue, that makes a coloured lamp. */
  private static final double MIN_VOTES = 25;

  private static final double DOMINANCE = 2;

  /** A white lamp has to be large enough for a halo to show, if it had a coloured one. */
  private static final double MAX_WHITE_CHROMA = 18;

  private ColourCheck() {}

  /** Whether the pixels of a lamp's core and halo have that colour. */
  public static boolean confirms(Patch patch, Box core, LampColour colour) {
    Box glow = core.grown(Math.max(1, 0.35 * core.width()));
    int peak = patch.brightness(core.grown(0.5), 1);
    int floor = patch.brightness(glow.grown(1 + 0.5 * core.width()), 0.05);
    if (peak < MIN_PEAK || peak - floor < MIN_CONTRAST) {
      return false;
    }
    double red = 0;
    double yellow = 0;
    double green = 0;
    int[] pixels = patch.sample(glow);
    for (int rgb : pixels) {
      int chroma = Patch.brightest(rgb) - Patch.darkest(rgb);
      if (chroma > MIN_CHROMA && Patch.brightest(rgb) > 0.3 * peak) {
        double hue = hue(rgb);
        double votes = chroma - MIN_CHROMA;
        red += hue < RED_TO || hue >= RED_FROM ? votes : 0;
        yellow += hue >= RED_TO && hue < YELLOW_TO ? votes : 0;
        green += hue >= GREEN_FROM && hue < GREEN_TO ? votes : 0;
      }
    }
    return switch (colour) {
      case RED -> red >= MIN_VOTES && red > green && DOMINANCE * red > yellow;
      case YELLOW -> yellow >= MIN_VOTES && yellow > DOMINANCE * (red + green);
      case GREEN -> green >= MIN_VOTES && green > DOMINANCE * (red + yellow);
      case WHITE -> red + yellow + green < MAX_WHITE_CHROMA * pixels.length;
    };
  }

  private static double hue(int rgb) {
    int r = rgb >> 16;
    int g = rgb >> 8 & 0xFF;
    int b = rgb & 0xFF;
    int max = Patch.brightest(rgb);
    double chroma = max - Patch.darkest(rgb);
    double sixths =
        max == r ? (g - b) / chroma + 6 : max == g ? (b - r) / chroma + 2 : (r - g) / chroma + 4;
    return (60 * sixths) % 360;
  }
}
