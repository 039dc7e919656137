package lineside.per.internal.photometry;

import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;

/**
 * Whether a lamp of some colour shines at a place. The core of a bright lamp is white or yellow
 * whatever its colour, so hues are weighed by chroma, and the halo decides. The tint of the dark
 * pixels around the lamp is haze or glare, and is taken off first.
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

  /** Chroma below this is noise. */
  private static final int MIN_CHROMA = 10;

  /** The least chroma, summed over the pixels of a hue, that makes a coloured lamp. */
  private static final double MIN_VOTES = 20;

  private static final double DOMINANCE = 2;

  /** Of the light that a white lamp adds, at most this share is coloured. */
  private static final double WHITE_SATURATION = 0.24;

  private ColourCheck() {}

  /** Whether the pixels of a lamp's core and halo have that colour. */
  public static boolean confirms(Patch patch, Box core, LampColour colour) {
    Box glow = core.grown(Math.max(1, 0.35 * core.width()));
    int veil = patch.darkColour(glow.grown(2 + core.width()));
    int peak = patch.brightness(core.grown(0.5), 1);
    if (peak < MIN_PEAK || peak - Patch.brightest(veil) < MIN_CONTRAST) {
      return false;
    }
    double red = 0;
    double yellow = 0;
    double green = 0;
    double light = 0;
    double coloured = 0;
    for (int pixel : patch.sample(glow)) {
      int rgb = without(pixel, veil);
      int chroma = Patch.brightest(rgb) - Patch.darkest(rgb);
      if (Patch.brightest(rgb) > 0.2 * (peak - Patch.darkest(veil))) {
        light += Patch.brightest(rgb);
        double votes = Math.max(0, chroma - MIN_CHROMA);
        double hue = votes > 0 ? hue(rgb) : 0;
        red += hue < RED_TO || hue >= RED_FROM ? votes : 0;
        yellow += hue >= RED_TO && hue < YELLOW_TO ? votes : 0;
        green += hue >= GREEN_FROM && hue < GREEN_TO ? votes : 0;
        coloured += chroma;
      }
    }
    boolean pale = coloured < WHITE_SATURATION * light;
    return switch (colour) {
      case RED -> red >= MIN_VOTES && red > green && DOMINANCE * red > yellow;
      case YELLOW -> yellow >= MIN_VOTES && yellow > DOMINANCE * (red + green);
      case GREEN -> green >= MIN_VOTES && green > DOMINANCE * (red + yellow);
      case WHITE -> pale && red + green < Math.max(MIN_VOTES, 0.1 * light);
    };
  }

  /** A veil fills part of the range that is left above each channel, so white stays white. */
  private static int without(int rgb, int veil) {
    int bare = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int haze = veil >> shift & 0xFF;
      int above = Math.max(0, (rgb >> shift & 0xFF) - haze);
      bare |= Math.min(255, above * (255 - Patch.darkest(veil)) / Math.max(1, 255 - haze)) << shift;
    }
    return bare;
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
