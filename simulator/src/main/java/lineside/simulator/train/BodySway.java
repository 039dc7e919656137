package lineside.simulator.train;

import java.util.SplittableRandom;
import lineside.simulator.scene.Placement;

/** The rocking of a car body on its springs. The track excites it, so it dies away at a stop. */
public final class BodySway {
  private static final double FULL_AT_MPS = 25;
  private static final double YAW_DEG = 0.12;
  private static final double PITCH_DEG = 0.08;
  private static final double ROLL_DEG = 0.35;
  private static final double SIDEWAYS_M = 0.02;
  private static final double BOUNCE_M = 0.008;
  private static final double DIVE_DEG_PER_MPS2 = 0.1;

  private final double phaseS;

  public BodySway(long seed) {
    phaseS = new SplittableRandom(seed).nextDouble(1000);
  }

  /** Where the body is while the wheels are at that place on the track. */
  public Placement body(Placement onTrack, Motion motion) {
    double size = Math.min(1, motion.speedMps() / FULL_AT_MPS);
    double timeS = motion.timeS() + phaseS;
    return onTrack
        .moved(0, size * SIDEWAYS_M * wave(timeS, 0.55), size * BOUNCE_M * wave(timeS, 1.3))
        .turned(
            size * YAW_DEG * wave(timeS, 0.47),
            size * (PITCH_DEG * wave(timeS, 1.1) + DIVE_DEG_PER_MPS2 * motion.effortMps2()),
            size * ROLL_DEG * wave(timeS, 0.62));
  }

  /** Three tones that never fall into step, from -1 to 1. */
  private static double wave(double timeS, double hertz) {
    double angle = 2 * Math.PI * hertz * timeS;
    return 0.5 * Math.sin(angle) + 0.3 * Math.sin(0.377 * angle) + 0.2 * Math.sin(1.618 * angle);
  }
}
