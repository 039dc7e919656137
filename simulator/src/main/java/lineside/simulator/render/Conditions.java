package lineside.simulator.render;

/**
 * What the camera has to cope with.
 *
 * @param visibilityM the distance at which contrast has fallen to 5 %
 * @param noise the sensor's standard deviation, in levels of 255
 * @param lampGain the brightness of lamps; 1 gives a small white core by day
 * @param covered whether something lies over the lens
 */
public record Conditions(
    Weather weather, double visibilityM, double noise, double lampGain, boolean covered) {
  public static final Conditions DAY = of(Weather.DAY);

  /** Refuses values that mean nothing. */
  public Conditions {
    if (!(visibilityM > 0 && noise >= 0 && lampGain >= 0)) {
      throw new IllegalArgumentException(
          "visibility must be positive, and noise and lamp gain not negative");
    }
  }

  /** Typical values for the weather. */
  public static Conditions of(Weather weather) {
    return switch (weather) {
      case DAY -> new Conditions(weather, 7000, 1.5, 1, false);
      case OVERCAST, LOW_SUN_BEHIND, LOW_SUN_AHEAD -> new Conditions(weather, 4000, 2, 1, false);
      case NIGHT -> new Conditions(weather, 4000, 4, 1, false);
      case FOG -> new Conditions(weather, 300, 2, 1, false);
      case RAIN -> new Conditions(weather, 1100, 3, 1, false);
    };
  }

  public Conditions withVisibilityM(double value) {
    return new Conditions(weather, value, noise, lampGain, covered);
  }

  public Conditions withNoise(double value) {
    return new Conditions(weather, visibilityM, value, lampGain, covered);
  }

  public Conditions withLampGain(double value) {
    return new Conditions(weather, visibilityM, noise, value, covered);
  }

  public Conditions withCovered(boolean value) {
    return new Conditions(weather, visibilityM, noise, lampGain, value);
  }
}
