package lineside.simulator.render.landscape;

import lineside.simulator.render.paint.Mottle;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.Texture;

/** Ballast and sleepers from above: columns run across the track, rows along it. */
final class BedTexture {
  static final double HALF_WIDTH_M = 3.2;
  static final double LENGTH_M = 9.6;
  static final double GAUGE_M = 1.435;

  private static final int SIZE = 512;
  private static final double SLEEPER_SPACING_M = 0.6;
  private static final double SLEEPER_WIDTH_M = 0.26;
  private static final double SLEEPER_HALF_LENGTH_M = 1.28;
  private static final double RAIL_M = GAUGE_M / 2 + 0.035;

  static final Texture CONCRETE = bed(0x807A72, 0xB9B4A8);
  static final Texture TIMBER = bed(0x8C7E70, 0x55463A);

  private BedTexture() {}

  private static Texture bed(int ballast, int sleeper) {
    int[] texels = new int[SIZE * SIZE];
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        texels[y * SIZE + x] = texel((x + 0.5) / SIZE, (y + 0.5) / SIZE, ballast, sleeper);
      }
    }
    return new Texture(SIZE, SIZE, texels);
  }

  private static int texel(double u, double v, int ballast, int sleeper) {
    double outM = Math.abs(2 * u - 1) * HALF_WIDTH_M;
    double alongM = v * LENGTH_M % SLEEPER_SPACING_M;
    double patches = Mottle.layered(u, v, 8, 3, 3);
    double stones = 0.3 * Mottle.smooth(u, v, 128, 1) + 0.26 * Mottle.smooth(u, v, 256, 2);
    int colour = Rgb.times(ballast, 1 + stones + 0.07 * patches);
    double fromRailM = Math.abs(outM - RAIL_M);
    if (outM < SLEEPER_HALF_LENGTH_M + 0.12 * stones) {
      double edgeM = Math.abs(alongM - SLEEPER_SPACING_M / 2) - SLEEPER_WIDTH_M / 2 + 0.04 * stones;
      if (edgeM < 0) {
        double age = Mottle.at((int) (v * LENGTH_M / SLEEPER_SPACING_M), 0, 4);
        boolean clip = fromRailM < 0.15 && edgeM < -0.06;
        colour = clip ? 0x3A302A : Rgb.times(sleeper, 1 + 0.06 * age + 0.12 * stones);
      } else if (edgeM < 0.05) {
        colour = Rgb.times(colour, 0.62);
      }
    }
    int rusty = Rgb.mix(colour, 0x6A4E3A, 0.5 * Mottle.ease(1 - fromRailM / 0.55));
    int stained = Rgb.times(rusty, 1 - 0.12 * Mottle.ease(1 - outM / 0.4));
    int shoulder = Rgb.mix(stained, 0x6A6250, 0.6 * Mottle.ease((outM - 2.3) / 0.7));
    double opacity = Mottle.ease((2.95 - outM + 0.22 * patches + 0.3 * stones) / 0.25);
    return (int) (255 * opacity) << 24 | shoulder;
  }
}
