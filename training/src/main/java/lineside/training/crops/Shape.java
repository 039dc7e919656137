package lineside.training.crops;

import lineside.per.internal.lamps.Box;

/** A rectangle with round corners, turned about its centre; discs and lines are such too. */
record Shape(
    double x,
    double y,
    double halfWidth,
    double halfHeight,
    double radius,
    double cos,
    double sin) {
  static Shape box(
      double x, double y, double width, double height, double roundness, double angle) {
    return new Shape(
        x,
        y,
        width / 2,
        height / 2,
        roundness * Math.min(width, height) / 2,
        Math.cos(angle),
        Math.sin(angle));
  }

  static Shape disc(double x, double y, double diameter) {
    return box(x, y, diameter, diameter, 1, 0);
  }

  static Shape line(double x0, double y0, double x1, double y1, double width) {
    return box(
        (x0 + x1) / 2,
        (y0 + y1) / 2,
        Math.hypot(x1 - x0, y1 - y0) + width,
        width,
        1,
        Math.atan2(y1 - y0, x1 - x0));
  }

  Shape grown(double margin) {
    return new Shape(
        x,
        y,
        halfWidth + margin,
        halfHeight + margin,
        radius > 0 ? Math.max(0, radius + margin) : 0,
        cos,
        sin);
  }

  Box bounds() {
    double a = halfWidth - radius;
    double b = halfHeight - radius;
    return Box.around(
        x,
        y,
        2 * (Math.abs(cos) * a + Math.abs(sin) * b + radius),
        2 * (Math.abs(sin) * a + Math.abs(cos) * b + radius));
  }

  /** The share of the pixel with this centre that the shape covers. */
  double coverage(double px, double py) {
    double u = Math.abs((px - x) * cos + (py - y) * sin) - halfWidth + radius;
    double v = Math.abs((py - y) * cos - (px - x) * sin) - halfHeight + radius;
    double outside = (u > 0 && v > 0 ? Math.sqrt(u * u + v * v) : u > v ? u : v) - radius;
    if (outside >= 0.5) {
      return 0;
    }
    double thinnest = 2 * (halfWidth < halfHeight ? halfWidth : halfHeight);
    double share = outside <= -0.5 ? 1 : 0.5 - outside;
    return share < thinnest ? share : thinnest;
  }
}
