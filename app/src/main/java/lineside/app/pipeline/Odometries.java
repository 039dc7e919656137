package lineside.app.pipeline;

import lineside.etcs.obu.Input;
import lineside.localization.Odometry;

/** Localization's odometry as the on-board takes it. */
public final class Odometries {
  private Odometries() {}

  /**
   * The reading.
   *
   * @param sign 1 if cab A is the cab that was active at the start, else -1
   */
  public static Input.Odometry of(Odometry odometry, int sign) {
    return new Input.Odometry(
        sign * odometry.distanceM(),
        sign * odometry.speedMps() + 0.0,
        odometry.driftM(),
        odometry.driftM(),
        odometry.errorM());
  }
}
