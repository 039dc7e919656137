package lineside.simulator.sensors;

import java.util.SplittableRandom;
import lineside.simulator.train.Motion;

/** A wheel sensor: it counts pulses, misjudges the wheel's size, and slips under effort. */
public final class Odometer {
  private static final double PULSE_M = 0.028;
  private static final double SPEED_NOISE = 0.002;

  /** The wheel turns this share faster for each m/s² of traction, and slower under braking. */
  private static final double CREEP_PER_MPS2 = 0.004;

  /** The distance since the first reading, and the speed. */
  public record Reading(double timeS, double distanceM, double speedMps) {}

  private final double scale;
  private final SplittableRandom random;
  private double countedM;
  private double lastM = Double.NaN;

  /** With a scale error of 0.01 it reads 1 % too much. */
  public Odometer(double scaleError, long seed) {
    scale = 1 + scaleError;
    random = new SplittableRandom(seed);
  }

  public Reading read(Motion truth) {
    double factor = scale * (1 + CREEP_PER_MPS2 * truth.effortMps2());
    if (!Double.isNaN(lastM)) {
      countedM += factor * (truth.distanceM() - lastM);
    }
    lastM = truth.distanceM();
    return new Reading(
        truth.timeS(),
        PULSE_M * Math.floor(countedM / PULSE_M),
        truth.speedMps() * factor * (1 + SPEED_NOISE * random.nextGaussian()));
  }
}
