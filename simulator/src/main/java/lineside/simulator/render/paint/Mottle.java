package lineside.simulator.render.paint;

/** Smooth noise that repeats with period 1 in both directions, for textures. */
public final class Mottle {
  private Mottle() {}

  /** Layers of ever finer detail, from {@code cells} per period on; about -1 to 1. */
  public static double layered(double x, double y, int cells, int layers, int seed) {
    double sum = 0;
    double amplitude = 0.75;
    for (int layer = 0; layer < layers; layer++) {
      sum += amplitude * smooth(x, y, cells << layer, seed + layer);
      amplitude *= 0.56;
    }
    return sum;
  }

  /** One layer, from -1 to 1. {@code cells} is a power of two. */
  public static double smooth(double x, double y, int cells, int seed) {
    int column = (int) Math.floor(x * cells);
    int row = (int) Math.floor(y * cells);
    double u = ease(x * cells - column);
    double v = ease(y * cells - row);
    int wrap = cells - 1;
    double above =
        at(column & wrap, row & wrap, seed) * (1 - u)
            + at((column + 1) & wrap, row & wrap, seed) * u;
    double below =
        at(column & wrap, (row + 1) & wrap, seed) * (1 - u)
            + at((column + 1) & wrap, (row + 1) & wrap, seed) * u;
    return above + (below - above) * v;
  }

  /** White noise from -1 to 1. */
  public static double at(int x, int y, int seed) {
    int hash = x * 0x27D4EB2D + y * 0x165667B1 + seed * 0x61C88647;
    hash = (hash ^ hash >>> 15) * 0x2C1B3C6D;
    hash = (hash ^ hash >>> 12) * 0x297A2D39;
    return (hash ^ hash >>> 15) / (double) Integer.MAX_VALUE;
  }

  /** An S-curve from 0 at 0 and below to 1 at 1 and above. */
  public static double ease(double value) {
    double t = value < 0 ? 0 : value > 1 ? 1 : value;
    return t * t * (3 - 2 * t);
  }
}
