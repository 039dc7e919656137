package lineside.training.crops;

/** Smooth random texture from 0 to 1, for leaves, ballast, dirt and the edges of things. */
final class Noise implements Canvas.Field {
  private static final int PERIOD = 256;
  private static final float[] LATTICE = lattice();

  private final double offsetX;
  private final double offsetY;
  private final double perX;
  private final double perY;

  Noise(Dice dice, double grainPx) {
    offsetX = dice.between(PERIOD, 2 * PERIOD);
    offsetY = dice.between(PERIOD, 2 * PERIOD);
    perX = dice.scale(0.7, 1.4) / grainPx;
    perY = dice.scale(0.7, 1.4) / grainPx;
  }

  private static float[] lattice() {
    var dice = new Dice(1);
    float[] values = new float[PERIOD * PERIOD];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) dice.between(0, 1);
    }
    return values;
  }

  @Override
  public double at(double x, double y) {
    double u = x * perX;
    double v = y * perY;
    return 0.6 * smooth(offsetX + u, offsetY + v)
        + 0.4 * smooth(offsetY + 1.9 * u + 1.1 * v, offsetX + 1.9 * v - 1.1 * u);
  }

  /** Patches with crisp edges, where the texture is above the level. */
  Canvas.Field above(double level, double crispness) {
    return (x, y) -> {
      double share = (at(x, y) - level) * crispness;
      return share > 1 ? 1 : share;
    };
  }

  private static double smooth(double u, double v) {
    int column = (int) u;
    int row = (int) v;
    double a = u - column;
    double b = v - row;
    return (1 - b) * ((1 - a) * node(column, row) + a * node(column + 1, row))
        + b * ((1 - a) * node(column, row + 1) + a * node(column + 1, row + 1));
  }

  private static float node(int column, int row) {
    return LATTICE[(row & (PERIOD - 1)) * PERIOD + (column & (PERIOD - 1))];
  }
}
