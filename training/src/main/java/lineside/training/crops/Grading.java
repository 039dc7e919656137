package lineside.training.crops;

/**
 * Relights a photograph: its dark parts take one light and its bright parts another.
 *
 * @param swapped exchanges red and green, so that the red signs and cars of the photographs also
 *     teach what is not a green lamp
 */
record Grading(Light shadows, Light highlights, double saturation, boolean swapped) {
  static final Grading NONE = new Grading(Light.grey(1), Light.grey(1), 1, false);

  static Grading of(Lighting lighting, Dice dice) {
    double saturation = dice.scale(0.8, 1.7);
    if (!lighting.night() && dice.chance(0.35)) {
      Light gain = Light.grey(dice.scale(0.6, 1.8));
      return new Grading(gain, gain, saturation, dice.chance(0.1));
    }
    Light shadows = lighting.shade().times(1.3);
    if (!lighting.night() && dice.chance(0.3)) {
      // A whole front in the sun, its shadows lit by what it throws back.
      shadows = lighting.sun().times(dice.between(0.4, 1));
    }
    return new Grading(shadows, lighting.sun(), saturation, dice.chance(0.1));
  }

  /** Blends one pixel into the canvas's values. */
  void put(float blue, float green, float red, float opacity, float[] values, int index) {
    double grey = 0.11 * blue + 0.59 * green + 0.3 * red;
    double sun = grey > 0.4 ? 1 : grey * 2.5;
    double b =
        (grey + (blue - grey) * saturation)
            * (shadows.blue() + sun * (highlights.blue() - shadows.blue()));
    double g =
        (grey + ((swapped ? red : green) - grey) * saturation)
            * (shadows.green() + sun * (highlights.green() - shadows.green()));
    double r =
        (grey + ((swapped ? green : red) - grey) * saturation)
            * (shadows.red() + sun * (highlights.red() - shadows.red()));
    values[index] += (float) (opacity * ((b > 0 ? b : 0) - values[index]));
    values[index + 1] += (float) (opacity * ((g > 0 ? g : 0) - values[index + 1]));
    values[index + 2] += (float) (opacity * ((r > 0 ? r : 0) - values[index + 2]));
  }
}
