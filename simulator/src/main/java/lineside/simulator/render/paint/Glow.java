package lineside.simulator.render.paint;

import java.util.function.DoubleUnaryOperator;
import lineside.signalling.internal.frame.LampColour;
import lineside.simulator.scene.Vec3;

/**
 * A light as a camera records it. Each channel saturates by itself, so a bright lamp has a white
 * core in a halo of its own colour. Light is conserved: a lamp smaller than a pixel dims with the
 * square of its distance but stays a spot.
 *
 * @param red the sensor's response to this light, with green and blue
 */
public record Glow(double red, double green, double blue) {
  public static final Glow RED = new Glow(1, 0.045, 0.035);
  public static final Glow YELLOW = new Glow(1, 0.42, 0.025);
  public static final Glow GREEN = new Glow(0.035, 1, 0.42);
  public static final Glow WHITE = new Glow(0.9, 0.9, 0.85);
  public static final Glow WARM_WHITE = new Glow(1, 0.7, 0.35);

  /** A signal lamp by day, in multiples of the light that gives 63 % of white. */
  private static final double LAMP_BRIGHTNESS = 20;

  private static final double BLUR_PX = 0.85;
  private static final double FAINTEST = 0.012;
  private static final int MOST_RINGS = 512;

  public static Glow of(LampColour colour) {
    return switch (colour) {
      case RED -> RED;
      case YELLOW -> YELLOW;
      case GREEN -> GREEN;
      case WHITE -> WHITE;
    };
  }

  /** Draws a round light; a strength of 1 is a signal lamp seen along its beam. */
  public static void shine(
      Painter painter, Vec3 centre, double radiusM, Glow colour, double strength) {
    View view = painter.view;
    Vec3 at = view.toCamera(centre);
    if (at.z() < View.NEAR_M || strength <= 0) {
      return;
    }
    double truePx = view.fx * radiusM / at.z();
    double corePx = Math.sqrt(truePx * truePx + BLUR_PX * BLUR_PX);
    Lighting lighting = painter.lighting;
    double peak =
        LAMP_BRIGHTNESS
            * strength
            * lighting.exposure()
            * lighting.transmission(at.z())
            * truePx
            * truePx
            / (corePx * corePx);
    double halo = peak * lighting.palette.scatter();
    double haloPx = 1.3 * corePx + 1;
    double reachPx = Math.max(2.5 * corePx, haloPx * Math.cbrt(halo / FAINTEST));
    colour.spread(
        painter.canvas,
        view.column(at),
        view.row(at),
        reachPx,
        distancePx -> {
          double inner = distancePx * distancePx / (corePx * corePx);
          double outer = 1 + distancePx * distancePx / (haloPx * haloPx);
          double edge = 1 / (1 + Math.exp((distancePx - 0.85 * corePx) / (0.2 + 0.05 * corePx)));
          return peak * edge * (0.3 + 1.7 / (1 + 9 * inner * inner))
              + halo / (outer * Math.sqrt(outer));
        });
  }

  /** Adds light whose intensity depends on the distance from a centre, fading out at the reach. */
  public void spread(
      Canvas canvas, double x, double y, double reachPx, DoubleUnaryOperator intensity) {
    if (!canvas.touches(x, y, reachPx)) {
      return;
    }
    int rings = (int) Math.min(MOST_RINGS, 6 * reachPx + 1);
    int[] light = new int[rings];
    double rim = intensity.applyAsDouble(reachPx);
    for (int i = 0; i < rings; i++) {
      double level = intensity.applyAsDouble((i + 0.5) * reachPx / rings) - rim;
      light[i] = Rgb.of(saturate(level * red), saturate(level * green), saturate(level * blue));
    }
    double ringsPerPx = rings / reachPx;
    int[] pixels = canvas.pixels;
    for (int row = (int) Math.max(canvas.top(), y - reachPx);
        row < Math.min(canvas.bottom(), y + reachPx);
        row++) {
      double dy = row + 0.5 - y;
      int end = (int) Math.min(canvas.right(), x + reachPx + 1);
      for (int column = (int) Math.max(canvas.left(), x - reachPx); column < end; column++) {
        double dx = column + 0.5 - x;
        int ring = (int) (Math.sqrt(dx * dx + dy * dy) * ringsPerPx);
        if (ring < rings) {
          int i = row * canvas.width + column;
          pixels[i] = screen(pixels[i], light[ring]);
        }
      }
    }
  }

  /** The colour of a surface that gives this light. */
  public int at(double level) {
    return Rgb.of(saturate(level * red), saturate(level * green), saturate(level * blue));
  }

  private static double saturate(double level) {
    return 255 * (1 - Math.exp(-level));
  }

  private static int screen(int under, int light) {
    int red = (255 - Rgb.red(under)) * (256 - Rgb.red(light));
    int green = (255 - Rgb.green(under)) * (256 - Rgb.green(light));
    int blue = (255 - Rgb.blue(under)) * (256 - Rgb.blue(light));
    return Rgb.WHITE - ((red & 0xFF00) << 8 | (green & 0xFF00) | blue >> 8);
  }
}
