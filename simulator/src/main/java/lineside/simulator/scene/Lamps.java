package lineside.simulator.scene;

import java.util.Set;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;

/**
 * How the lamps of a frame behave.
 *
 * @param failed the names of lamps that never light
 * @param flashHz the rate of those that flash; they are lit for half of each period
 * @param phaseS shifts flashing and beat in time
 * @param beatPeriodS a pulsed LED beats against the shutter, and fades out once in this time
 * @param beatDarkS for how long it is then under half its brightness; 0 for no beat
 */
public record Lamps(
    Set<String> failed, double flashHz, double phaseS, double beatPeriodS, double beatDarkS) {
  /** A filament takes about this long to glow up or down. */
  private static final double FLASH_EDGE_S = 0.06;

  /** Copies the set. */
  public Lamps {
    failed = Set.copyOf(failed);
    if (!(flashHz > 0 && beatPeriodS > 0 && beatDarkS >= 0 && beatDarkS < beatPeriodS)) {
      throw new IllegalArgumentException(
          "rates must be positive, and a fade shorter than its beat");
    }
  }

  /** No fault, and flashing at the type's usual rate. */
  public static Lamps sound(FrameType type) {
    return new Lamps(Set.of(), type.flashRate().typicalHz(), 0, 1, 0);
  }

  public Lamps withFailed(String... names) {
    return new Lamps(Set.of(names), flashHz, phaseS, beatPeriodS, beatDarkS);
  }

  public Lamps withFlashing(double rateHz, double shiftS) {
    return new Lamps(failed, rateHz, shiftS, beatPeriodS, beatDarkS);
  }

  public Lamps withBeat(double periodS, double darkS) {
    return new Lamps(failed, flashHz, phaseS, periodS, darkS);
  }

  /** The brightness of a lamp as the camera gets it, from 0 to 1. */
  public double level(Aspect aspect, Lamp lamp, double timeS) {
    if (!aspect.lights(lamp) || failed.contains(lamp.name())) {
      return 0;
    }
    double periodS = 1 / flashHz;
    double flash =
        aspect.flashing().contains(lamp)
            ? gap(timeS + phaseS - 0.75 * periodS, periodS, periodS / 2, FLASH_EDGE_S)
            : 1;
    return flash * beat(timeS);
  }

  /** The share of light that the beat lets through. */
  public double beat(double timeS) {
    return beatDarkS == 0
        ? 1
        : gap(timeS + phaseS - beatPeriodS / 2, beatPeriodS, beatDarkS, beatDarkS / 3);
  }

  /** 0 around each multiple of the period, 1 elsewhere, with sloping edges. */
  private static double gap(double timeS, double periodS, double gapS, double edgeS) {
    double fromMiddleS = Math.abs(Math.IEEEremainder(timeS, periodS));
    return Math.max(0, Math.min(1, 0.5 + (fromMiddleS - gapS / 2) / edgeS));
  }
}
