package lineside.training.crops;

import lineside.signalling.internal.frame.LampColour;

/** Linear light, or a reflectance. At 1 the camera saturates. */
record Light(double red, double green, double blue) {
  static Light grey(double level) {
    return new Light(level, level, level);
  }

  /** Any strong colour of paint, with the warm ones that look most like lamps favoured. */
  static Light paint(Dice dice) {
    double low = dice.scale(0.02, 0.2);
    Light hue =
        switch (dice.count(0, 7)) {
          case 0, 1, 2 -> new Light(1, low, low * dice.between(0.5, 1.6));
          case 3, 4 -> new Light(1, dice.between(0.15, 0.9), low);
          case 5 -> new Light(dice.between(0.05, 0.8), 1, low);
          case 6 -> new Light(low, 0.7, dice.between(0.15, 0.9));
          default -> new Light(dice.between(0.02, 0.8), dice.between(0.05, 0.4), 1);
        };
    return hue.times(dice.between(0.3, 0.85));
  }

  /** What a camera makes of a lit lamp, from filament to LED and over its white balances. */
  static Light lamp(LampColour colour, Dice dice) {
    return switch (colour) {
      case RED ->
          dice.chance(0.35)
              ? new Light(1, dice.scale(0.02, 0.1), dice.scale(0.05, 0.24))
              : new Light(1, dice.scale(0.008, 0.1), dice.scale(0.008, 0.08));
      case YELLOW -> new Light(1, dice.scale(0.27, 0.78), dice.scale(0.008, 0.12));
      case GREEN ->
          new Light(
              dice.scale(0.01, 0.2),
              1,
              dice.chance(0.8) ? dice.between(0.3, 0.92) : dice.between(0.08, 0.3));
      case WHITE ->
          dice.chance(0.5)
              ? new Light(1, dice.between(0.8, 1), dice.between(0.6, 1))
              : new Light(dice.between(0.75, 1), dice.between(0.88, 0.98), 1);
    };
  }

  Light times(double factor) {
    return new Light(red * factor, green * factor, blue * factor);
  }

  Light times(Light other) {
    return new Light(red * other.red, green * other.green, blue * other.blue);
  }

  Light plus(Light other) {
    return new Light(red + other.red, green + other.green, blue + other.blue);
  }

  Light towards(Light other, double share) {
    return times(1 - share).plus(other.times(share));
  }

  /** Roughly as the eye sees it, from 0 to 1. */
  double lightness() {
    return Math.pow(Math.min(1, 0.3 * red + 0.59 * green + 0.11 * blue), 1 / 2.2);
  }
}
