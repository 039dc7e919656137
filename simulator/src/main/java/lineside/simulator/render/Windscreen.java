package lineside.simulator.render;

import java.util.SplittableRandom;
import lineside.simulator.render.paint.Canvas;
import lineside.simulator.render.paint.Glow;
import lineside.simulator.render.paint.Mottle;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.View;

/** What lies between the scene and the lens: the sun's glare, rain, or a cover. */
final class Windscreen {
  private static final Glow SUNLIGHT = new Glow(1, 0.78, 0.5);
  private static final double SUN_ELEVATION_DEG = 6;
  private static final int STREAKS = 130;
  private static final int DROPS = 26;
  private static final double WIPER_PERIOD_S = 1.6;

  private final Optics optics;
  private final int seed;

  Windscreen(Optics optics, long seed) {
    this.optics = optics;
    this.seed = Long.hashCode(seed);
  }

  void paint(Painter painter) {
    double openness = painter.lighting.cameraOpenness();
    if (painter.conditions.covered()) {
      painter.canvas.veil(Rgb.times(0x2A2622, painter.lighting.palette.daylight()), 1);
    } else if (painter.conditions.weather() == Weather.LOW_SUN_AHEAD && openness > 0) {
      glare(painter, openness);
    } else if (painter.conditions.weather() == Weather.RAIN && openness > 0.5) {
      streaks(painter);
      drops(painter);
    }
  }

  /** The sun keeps its bearing from the camera, so that it troubles the whole of an approach. */
  private void glare(Painter painter, double openness) {
    View view = painter.view;
    double x = view.cx + view.fx * 0.2 * Mottle.at(0, 0, seed);
    double y = view.horizonRow(x) - view.fy * Math.tan(Math.toRadians(SUN_ELEVATION_DEG));
    SUNLIGHT.spread(
        painter.canvas,
        x,
        y,
        0.36 * view.fx,
        distancePx -> {
          double angle = distancePx / view.fx;
          return openness * (0.0012 / (angle * angle + 1e-5) + 0.9 * Math.exp(-angle / 0.13));
        });
  }

  private void streaks(Painter painter) {
    var random = new SplittableRandom(seed + Double.doubleToLongBits(painter.shot.timeS()));
    double width = optics.fx() / 1200;
    for (int i = 0; i < STREAKS; i++) {
      double x = random.nextDouble(optics.width());
      double y = random.nextDouble(optics.height());
      double length = random.nextDouble(0.015, 0.05) * optics.height();
      double lean = (x - optics.cx()) / optics.width();
      painter.stroke(x, y, width, x + lean * length, y + length, width, 0.22);
      painter.canvas.fill(0xC4CAD0);
    }
  }

  /** Drops gather out of focus until the wiper takes them. */
  private void drops(Painter painter) {
    double sweeps = painter.shot.timeS() / WIPER_PERIOD_S;
    var random = new SplittableRandom(seed + (long) Math.floor(sweeps));
    Canvas canvas = painter.canvas;
    for (int i = 0; i < DROPS * (sweeps - Math.floor(sweeps)); i++) {
      double x = random.nextDouble(optics.width());
      double y = random.nextDouble(optics.height());
      double radius = random.nextDouble(0.007, 0.02) * optics.fx();
      for (int row = (int) Math.max(canvas.top(), y - radius);
          row < Math.min(canvas.bottom(), y + radius);
          row++) {
        int colour = Rgb.mix(0x59625C, 0xB4BAC0, 0.5 + (row - y) / radius);
        for (int column = (int) Math.max(canvas.left(), x - radius);
            column < Math.min(canvas.right(), x + radius);
            column++) {
          double out = ((column - x) * (column - x) + (row - y) * (row - y)) / (radius * radius);
          int at = row * canvas.width + column;
          canvas.pixels[at] =
              Rgb.mix(canvas.pixels[at], colour, 0.55 * Mottle.ease(1.6 * (1 - out)));
        }
      }
    }
  }
}
