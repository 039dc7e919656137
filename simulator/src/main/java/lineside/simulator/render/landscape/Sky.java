package lineside.simulator.render.landscape;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import lineside.simulator.render.Weather;
import lineside.simulator.render.paint.Canvas;
import lineside.simulator.render.paint.Mottle;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Palette;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.View;
import lineside.simulator.scene.Vec3;

/** The sky with its clouds, and the hills on the horizon. Both are infinitely far away. */
public final class Sky {
  private static final int COLUMNS = 4096;
  private static final int ROWS = 512;

  /** The panorama spans half the compass and repeats. */
  private static final double COLUMNS_PER_RAD = COLUMNS / Math.PI;

  private static final double ROWS_PER_SLOPE = 1000;
  private static final int STEP = 128;
  private static final int HILL_STEP = 6;
  private static final int CLOUD_SIZE = 512;
  private static final float[] CLOUDS = clouds();
  private static final Map<Weather, int[]> PANORAMAS = new ConcurrentHashMap<>();

  private final int[] panorama;
  private final double turnRad;

  public Sky(Weather weather, long seed) {
    panorama = PANORAMAS.computeIfAbsent(weather, key -> panorama(Palette.of(key)));
    turnRad = new SplittableRandom(seed).nextDouble(2 * Math.PI);
  }

  public void paint(Painter painter) {
    Canvas canvas = painter.canvas;
    View view = painter.view;
    // Steps start at fixed columns, so that a region shows the same pixels as the whole picture.
    for (int x = canvas.left() / STEP * STEP; x < canvas.right(); x += STEP) {
      double horizon = Math.max(view.horizonRow(x), view.horizonRow(x + STEP));
      for (int y = canvas.top() / STEP * STEP;
          y < Math.min(canvas.bottom(), horizon + 1);
          y += STEP) {
        tile(canvas, view, x, y, (int) Math.min(canvas.bottom(), horizon + 2));
      }
    }
    hills(painter, 0.030, 0.022, 0x52707E, 3600, 11);
    hills(painter, 0.012, 0.012, 0x48663C, 1900, 23);
  }

  private void tile(Canvas canvas, View view, int x0, int y0, int endRow) {
    Vec3 corner = view.ray(x0, y0);
    Vec3 across = view.ray(x0 + STEP, y0);
    Vec3 below = view.ray(x0, y0 + STEP);
    Vec3 opposite = view.ray(x0 + STEP, y0 + STEP);
    double u = (azimuth(corner) + 2 * Math.PI) * COLUMNS_PER_RAD;
    double uAcross = turn(corner, across);
    double uBelow = turn(corner, below);
    double uAcrossBelow = turn(below, opposite);
    int from = Math.max(x0, canvas.left());
    int to = Math.min(x0 + STEP, canvas.right());
    double v = elevation(corner);
    double vBelow = elevation(below);
    double vAcross = elevation(across);
    double vOpposite = elevation(opposite);
    for (int y = Math.max(y0, canvas.top()); y < Math.min(y0 + STEP, endRow); y++) {
      double t = (y - y0) / (double) STEP;
      double startV = onPanorama(v + (vBelow - v) * t);
      int du = (int) ((uAcross + (uAcrossBelow - uAcross) * t) * 65536 / STEP);
      int dv = (int) ((onPanorama(vAcross + (vOpposite - vAcross) * t) - startV) * 65536 / STEP);
      int column = (int) (long) ((u + uBelow * t) * 65536) + du * (from - x0);
      int row = (int) (startV * 65536) + dv * (from - x0);
      copy(canvas.pixels, y * canvas.width + from, y * canvas.width + to, column, du, row, dv);
    }
  }

  private void copy(int[] pixels, int from, int to, int u, int du, int v, int dv) {
    for (int i = from; i < to; i++, u += du, v += dv) {
      pixels[i] = panorama[(v >> 16) * COLUMNS + (u >> 16 & (COLUMNS - 1))];
    }
  }

  private void hills(
      Painter painter, double height, double relief, int colour, double depthM, int seed) {
    Canvas canvas = painter.canvas;
    int first = canvas.left() / HILL_STEP * HILL_STEP;
    int count = (canvas.right() - first) / HILL_STEP + 2;
    double[] xs = new double[count + 2];
    double[] ys = new double[count + 2];
    for (int i = 0; i < count; i++) {
      xs[i] = first + i * HILL_STEP;
      double horizon = painter.view.horizonRow(xs[i]);
      double bearing = azimuth(painter.view.ray(xs[i], horizon)) / (2 * Math.PI);
      double slope = height + relief * Mottle.layered(bearing, 0, 32, 5, seed);
      ys[i] = horizon - painter.view.fy * Math.max(0.001, slope);
    }
    xs[count] = xs[count - 1];
    xs[count + 1] = first;
    ys[count] = painter.view.horizonRow(xs[count]) + 2;
    ys[count + 1] = painter.view.horizonRow(first) + 2;
    canvas.add(xs, ys, count + 2, 1);
    canvas.fill(painter.lighting.shade(colour, new Vec3(0, 0, depthM), 1));
  }

  private double azimuth(Vec3 ray) {
    return Math.atan2(ray.x(), ray.y()) + turnRad;
  }

  private static double turn(Vec3 from, Vec3 to) {
    return COLUMNS_PER_RAD
        * Math.atan2(to.x() * from.y() - to.y() * from.x(), to.x() * from.x() + to.y() * from.y());
  }

  private static double elevation(Vec3 ray) {
    return ROWS_PER_SLOPE * ray.z() / Math.sqrt(ray.x() * ray.x() + ray.y() * ray.y() + 1e-9);
  }

  private static double onPanorama(double row) {
    return row < 0.5 ? 0.5 : row > ROWS - 1 ? ROWS - 1 : row;
  }

  private static int[] panorama(Palette palette) {
    int[] texels = new int[COLUMNS * ROWS];
    for (int row = 0; row < ROWS; row++) {
      double slope = row / ROWS_PER_SLOPE;
      int clear = Rgb.mix(palette.horizon(), palette.zenith(), 1 - Math.exp(-slope * 5.5));
      double presence = Mottle.ease(slope * 11);
      // Clouds flatten towards the horizon, as a layer seen from below does.
      double v = 260 * Math.log(slope + 0.07) + 2 * CLOUD_SIZE;
      for (int column = 0; column < COLUMNS; column++) {
        double u = column * 3.0 * CLOUD_SIZE / COLUMNS;
        double density = cloud(u, v) + (palette.cloudCover() - 0.5) * 1.3;
        double opacity = Mottle.ease(density * 3.2) * presence;
        int colour = clear;
        if (opacity > 0) {
          double shade = 0.2 + density * 0.45 + (cloud(u, v + 7) - cloud(u, v)) * 1.3;
          colour = Rgb.mix(clear, Rgb.mix(palette.cloud(), palette.cloudShade(), shade), opacity);
        }
        texels[row * COLUMNS + column] = colour;
      }
    }
    return texels;
  }

  private static double cloud(double u, double v) {
    int wrap = CLOUD_SIZE - 1;
    int x = (int) u;
    int y = (int) v;
    int row = (y & wrap) * CLOUD_SIZE;
    int next = ((y + 1) & wrap) * CLOUD_SIZE;
    double a = CLOUDS[row + (x & wrap)] * (x + 1 - u) + CLOUDS[row + ((x + 1) & wrap)] * (u - x);
    double b = CLOUDS[next + (x & wrap)] * (x + 1 - u) + CLOUDS[next + ((x + 1) & wrap)] * (u - x);
    return a + (b - a) * (v - y);
  }

  private static float[] clouds() {
    float[] density = new float[CLOUD_SIZE * CLOUD_SIZE];
    for (int y = 0; y < CLOUD_SIZE; y++) {
      for (int x = 0; x < CLOUD_SIZE; x++) {
        density[y * CLOUD_SIZE + x] =
            (float) Mottle.layered(x / (double) CLOUD_SIZE, y / (double) CLOUD_SIZE, 8, 6, 5);
      }
    }
    return density;
  }
}
