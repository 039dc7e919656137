package lineside.simulator.render.landscape;

import lineside.simulator.render.paint.Canvas;
import lineside.simulator.render.paint.Mottle;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.Texture;
import lineside.simulator.render.paint.View;
import lineside.simulator.scene.Vec3;

/** The level grass from under the train to the horizon. */
final class Meadow {
  private static final int SIZE = 512;
  private static final double TEXELS_PER_M = 18;
  private static final int STEP = 128;
  private static final double FURTHEST_M = 1900;
  private static final Texture GRASS = grass();

  private Meadow() {}

  static void paint(Painter painter, double groundM) {
    Canvas canvas = painter.canvas;
    View view = painter.view;
    double heightM = Math.max(0.5, view.eye.z() - groundM);
    double horizon =
        Math.min(view.horizonRow(canvas.left()), view.horizonRow(canvas.right() + STEP));
    for (int y = (int) Math.max(canvas.top(), horizon - STEP); y < canvas.bottom(); y++) {
      double middleM = depthM(view.ray(view.cx, y + 0.5), heightM);
      // Between the footprints across and along: grass stands up, so it keeps some grain.
      double footprint = TEXELS_PER_M * middleM / view.fx * Math.sqrt(middleM / heightM) * 0.8;
      Texture level = GRASS.coarser(footprint, footprint);
      for (int x = canvas.left() / STEP * STEP; x < canvas.right(); x += STEP) {
        if (y + 0.5 > view.horizonRow(x + STEP / 2.0)) {
          span(painter, level, x, y, heightM);
        }
      }
    }
  }

  private static void span(Painter painter, Texture level, int x, int y, double heightM) {
    Canvas canvas = painter.canvas;
    View view = painter.view;
    Vec3 first = view.ray(x, y + 0.5);
    Vec3 last = view.ray(x + STEP, y + 0.5);
    double firstM = depthM(first, heightM);
    double lastM = depthM(last, heightM);
    double scale = TEXELS_PER_M * level.width / SIZE * 65536;
    int du = (int) ((last.x() * lastM - first.x() * firstM) * scale / STEP);
    int dv = (int) ((last.y() * lastM - first.y() * firstM) * scale / STEP);
    int skipped = Math.max(0, canvas.left() - x);
    int u = (int) (long) ((view.eye.x() + first.x() * firstM) * scale) + du * skipped;
    int v = (int) (long) ((view.eye.y() + first.y() * firstM) * scale) + dv * skipped;
    double through = painter.lighting.transmission(firstM);
    double firstGain = painter.lighting.gain((x - view.cx) / view.fx * firstM, firstM, 1);
    double lastGain = painter.lighting.gain((x + STEP - view.cx) / view.fx * lastM, lastM, 1);
    int dg = (int) ((lastGain - firstGain) * through * Rgb.FULL * 65536 / STEP);
    int g = (int) (firstGain * through * Rgb.FULL * 65536) + dg * skipped;
    int air = painter.lighting.airlight(through, 1);
    int[] pixels = canvas.pixels;
    int[] texels = level.texels;
    int wrap = level.width - 1;
    int shift = Integer.bitCount(wrap);
    int end = y * canvas.width + Math.min(x + STEP, canvas.right());
    for (int i = y * canvas.width + x + skipped; i < end; i += Canvas.GROUP) {
      int colour = Rgb.dim(texels[(v >> 16 & wrap) << shift | (u >> 16 & wrap)], g >> 16) + air;
      pixels[i] = colour;
      pixels[i + 1] = colour;
      pixels[i + 2] = colour;
      pixels[i + 3] = colour;
      u += Canvas.GROUP * du;
      v += Canvas.GROUP * dv;
      g += Canvas.GROUP * dg;
    }
  }

  private static double depthM(Vec3 ray, double heightM) {
    return -ray.z() * FURTHEST_M > heightM ? heightM / -ray.z() : FURTHEST_M;
  }

  private static Texture grass() {
    int[] texels = new int[SIZE * SIZE];
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        double u = x / (double) SIZE;
        double v = y / (double) SIZE;
        int hue = Rgb.mix(0x54763A, 0x909256, 0.4 + 0.55 * Mottle.layered(u, v, 4, 4, 1));
        double tufts = 0.13 * Mottle.layered(u, v, 64, 2, 7) + 0.1 * Mottle.at(x, y, 9);
        texels[y * SIZE + x] = Rgb.times(hue, 1 + tufts);
      }
    }
    return new Texture(SIZE, SIZE, texels);
  }
}
