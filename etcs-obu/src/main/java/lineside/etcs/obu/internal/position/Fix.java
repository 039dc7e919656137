package lineside.etcs.obu.internal.position;

import lineside.etcs.obu.train.Cab;

/**
 * Ties the odometer to the track: at this reading the antenna was at {@code axisM}, counted towards
 * cab A, give or take {@code accuracyM}.
 */
record Fix(Reading reading, double axisM, double accuracyM) {

  /** What to add to the odometer's distance to get the antenna's place on the axis. */
  double offsetM() {
    return axisM - reading.distanceM();
  }

  /** The part of the max safe position that does not depend on the present reading. */
  double maxOffsetM(Cab cab) {
    return Reading.sign(cab) * offsetM() + accuracyM + reading.errorM() - reading.driftAheadM(cab);
  }

  /** The part of the min safe position that does not depend on the present reading. */
  double minOffsetM(Cab cab) {
    return Reading.sign(cab) * offsetM() - accuracyM - reading.errorM() + reading.driftBehindM(cab);
  }
}
