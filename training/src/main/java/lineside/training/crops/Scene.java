package lineside.training.crops;

/** One crop while it is drawn. */
record Scene(Canvas canvas, Truth truth, Lighting lighting, Dice dice) {
  /** Any x or y of the canvas. */
  double anywhere() {
    return dice.between(0, canvas.side);
  }

  /** A surface of this reflectance, in the sun or the shade. */
  Light lit(Light reflectance) {
    return reflectance.times(lighting.falling(dice));
  }

  /** At times lays fog over everything, or the veil that the sun makes on a windscreen. */
  void veil() {
    if (dice.chance(0.25)) {
      double veil = dice.scale(0.02, 0.35);
      canvas.paint(
          canvas.whole(),
          (x, y) -> veil,
          lighting.sky().towards(lighting.sun(), dice.between(0, 0.7)).times(0.6));
    }
  }

  /** Steel, concrete, brick or rust. */
  Light material() {
    double warmth = dice.chance(0.35) ? dice.between(0.1, 0.6) : dice.around(0.08);
    return lit(new Light(1, 1 - warmth, 1 - 1.3 * warmth).times(dice.scale(0.04, 0.8)));
  }
}
