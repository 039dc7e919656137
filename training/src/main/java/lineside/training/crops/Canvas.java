package lineside.training.crops;

import lineside.per.internal.lamps.Box;

/** A square picture in linear light. */
final class Canvas {
  /** A share of light for each point. */
  interface Field {
    double at(double x, double y);
  }

  final int side;

  /** Blue, green and red of each pixel, row after row. */
  final float[] values;

  Canvas(int side) {
    this.side = side;
    this.values = new float[side * side * 3];
  }

  Box whole() {
    return new Box(0, 0, side, side);
  }

  void paint(Shape shape, Light light) {
    paint(shape.bounds(), shape::coverage, light);
  }

  /** Covers what is there, as far as the field says. */
  void paint(Box bounds, Field opacity, Light light) {
    blend(bounds, opacity, light, 1);
  }

  /** Adds light to what is there. */
  void shine(Box bounds, Field strength, Light light) {
    blend(bounds, strength, light, 0);
  }

  /** The glare around a bright point, which falls off slowly as in a lens or a dirty windscreen. */
  void glare(double x, double y, double radius, Light light) {
    double reach = 5 * radius;
    double inverse = 1 / (radius * radius);
    shine(
        Box.around(x, y, 2 * reach, 2 * reach),
        (px, py) -> {
          double q = 1 + ((px - x) * (px - x) + (py - y) * (py - y)) * inverse;
          return 1 / (q * q) - 1 / 676.0;
        },
        light);
  }

  private void blend(Box bounds, Field field, Light light, float hiding) {
    int right = (int) Math.min(side, bounds.x() + bounds.width() + 1.5);
    int bottom = (int) Math.min(side, bounds.y() + bounds.height() + 1.5);
    float blue = (float) light.blue();
    float green = (float) light.green();
    float red = (float) light.red();
    for (int y = (int) Math.max(0, bounds.y() - 0.5); y < bottom; y++) {
      for (int x = (int) Math.max(0, bounds.x() - 0.5); x < right; x++) {
        float share = (float) field.at(x + 0.5, y + 0.5);
        if (share > 0) {
          int i = (y * side + x) * 3;
          values[i] += share * (blue - hiding * values[i]);
          values[i + 1] += share * (green - hiding * values[i + 1]);
          values[i + 2] += share * (red - hiding * values[i + 2]);
        }
      }
    }
  }

  /** The light at a point, or at the nearest edge. */
  Light at(double x, double y) {
    int row = (int) Math.max(0, Math.min(side - 1, y));
    int column = (int) Math.max(0, Math.min(side - 1, x));
    int i = (row * side + column) * 3;
    return new Light(values[i + 2], values[i + 1], values[i]);
  }
}
