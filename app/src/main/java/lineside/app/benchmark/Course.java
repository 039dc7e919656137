package lineside.app.benchmark;

import java.util.Locale;

/**
 * The rendered rides. Each is on straight double track with evenly spaced signals, so that a short
 * film can be repeated for as long as wanted.
 */
enum Course {
  /** Standing close before a signal. */
  NEAR(0, 25, 1),
  /** Standing where a lamp is under 2 px wide. */
  FAR(0, 250, 1),
  /** On the move with a signal in view all the time. */
  DENSE(120, 200, 3),
  /** A signal every kilometre. */
  LINE(120, 1000, 15);

  /** The time between key frames, and the unit in which rides are filmed. */
  static final int GROUP_S = 2;

  /** Before this distance a signal is left out of the film: it is asked for from 300 m. */
  private static final double FILMED_FROM_M = 330;

  final double speedMps;

  /** From the start to the first signal, and from each to the next. */
  final double spacingM;

  /** The groups of pictures after which the ride repeats itself. */
  final int groups;

  Course(double speedKmh, double spacingM, int groups) {
    this.speedMps = speedKmh / 3.6;
    this.spacingM = spacingM;
    this.groups = groups;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * How many groups at the start of a period are too far from the signal to need their own film.
   */
  int plainGroups() {
    return speedMps == 0 ? 0 : (int) Math.max(0, (spacingM - FILMED_FROM_M) / (speedMps * GROUP_S));
  }

  /** The signals that a ride of this length comes near. */
  int signals(int seconds) {
    return Math.max(1, (int) Math.ceil(speedMps * seconds / spacingM - 1e-6));
  }
}
