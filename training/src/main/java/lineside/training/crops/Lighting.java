package lineside.training.crops;

/** The light that falls on a scene: from the sky alone, and with the sun. */
record Lighting(Light shade, Light sun, Light sky, boolean night) {
  static Lighting any(Dice dice) {
    double kind = dice.between(0, 1);
    Light cool =
        new Light(dice.between(0.65, 1.05), dice.between(0.9, 1), dice.between(0.85, 1.25));
    Light sky =
        new Light(0.25, 0.5, 0.9)
            .towards(Light.grey(0.85), dice.between(0, 1))
            .times(dice.scale(0.6, 1.9));
    if (kind < 0.13) {
      Light dark =
          (dice.chance(0.4) ? new Light(1, 0.65, 0.3) : cool).times(dice.scale(0.004, 0.09));
      return new Lighting(dark, dark.times(3), dark.times(0.6), true);
    }
    if (kind < 0.52) {
      Light low = new Light(1, dice.between(0.5, 0.85), 0).times(dice.between(1.1, 2.8));
      return new Lighting(
          cool.times(dice.scale(0.15, 0.6)),
          new Light(low.red(), low.green(), low.green() * dice.between(0.4, 0.8)),
          sky,
          false);
    }
    Light shade = cool.times(dice.scale(0.25, 1));
    return new Lighting(
        shade,
        kind < 0.75 ? shade.times(1.3) : new Light(1, 0.96, 0.85).times(dice.between(1.1, 2)),
        sky,
        false);
  }

  /** The light on one surface, which may stand in the sun. */
  Light falling(Dice dice) {
    return shade.towards(sun, dice.chance(0.45) ? 0 : dice.between(0.3, 1));
  }
}
