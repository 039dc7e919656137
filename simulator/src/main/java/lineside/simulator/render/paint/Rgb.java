package lineside.simulator.render.paint;

/** Arithmetic on colours packed as 0xRRGGBB. Weights run from 0 to 256. */
public final class Rgb {
  public static final int WHITE = 0xFFFFFF;
  public static final int FULL = 256;

  // Red and blue lie far enough apart to be weighted by one multiplication.
  private static final int RED_BLUE = 0xFF00FF;
  private static final int GREEN = 0xFF00;

  private Rgb() {}

  public static int of(double red, double green, double blue) {
    return level(red) << 16 | level(green) << 8 | level(blue);
  }

  public static int red(int colour) {
    return colour >> 16 & 255;
  }

  public static int green(int colour) {
    return colour >> 8 & 255;
  }

  public static int blue(int colour) {
    return colour & 255;
  }

  public static int weight(double share) {
    return Math.max(0, Math.min(FULL, (int) (share * FULL + 0.5)));
  }

  public static int dim(int colour, int weight) {
    return pack((colour & RED_BLUE) * weight, (colour & GREEN) * weight);
  }

  public static int blend(int under, int over, int weight) {
    int rest = FULL - weight;
    return pack(
        (under & RED_BLUE) * rest + (over & RED_BLUE) * weight,
        (under & GREEN) * rest + (over & GREEN) * weight);
  }

  public static int mix(int from, int to, double share) {
    return blend(from, to, weight(share));
  }

  public static int times(int colour, double gain) {
    return of(red(colour) * gain, green(colour) * gain, blue(colour) * gain);
  }

  /** The mean of two colours, with the opacity in their top bytes. */
  static int mean(int a, int b) {
    return (a & b) + ((a ^ b) >>> 1 & 0x7F7F7F7F) + ((a ^ b) & a & 0x01010101);
  }

  private static int pack(int redBlue, int green) {
    return (redBlue >>> 8 & RED_BLUE) | (green >>> 8 & GREEN);
  }

  private static int level(double value) {
    return Math.max(0, Math.min(255, (int) (value + 0.5)));
  }
}
