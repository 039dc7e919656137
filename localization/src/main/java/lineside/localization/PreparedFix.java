package lineside.localization;

import java.util.List;
import java.util.OptionalDouble;
import lineside.maps.Direction;

/**
 * A fix, prepared for the hypotheses.
 *
 * @param intervalS the time since the fix before it
 * @param lagS how much older it is than the filters, which a later odometer sample has moved on
 * @param paceMps the fix's speed, or else its distance from the fix before it over the interval
 * @param withOdometer whether an odometer is giving samples
 */
record PreparedFix(
    double timeS,
    double intervalS,
    double lagS,
    Fix fix,
    FixError error,
    List<Projection> projections,
    OptionalDouble paceMps,
    boolean withOdometer) {

  /** A receiver at rest shows speeds up to this. */
  private static final double REST_MPS = 0.25;

  /** Below this speed a course is noise. */
  private static final double MIN_COURSE_MPS = 1;

  /** Fixes less than a second apart share their faults, and so their say. */
  double say() {
    return Math.min(1, intervalS);
  }

  /** The fix's speed along the axis; its course gives the sign, or else the sense does. */
  OptionalDouble speedMps(Projection projection, Direction axis, int sense) {
    if (fix.speedMps().isEmpty()) {
      return fix.speedMps();
    }
    double speedMps = fix.speedMps().getAsDouble();
    int sign = 0;
    if (speedMps >= MIN_COURSE_MPS && fix.courseDeg().isPresent()) {
      sign = projection.agreement(fix.courseDeg().getAsDouble(), axis);
    }
    return OptionalDouble.of(speedMps < REST_MPS ? 0 : speedMps * (sign == 0 ? sense : sign));
  }

  /** Doppler noise, and the lag of a receiver that smooths. */
  double speedDeviationMps() {
    double speedMps = fix.speedMps().orElse(0);
    return speedMps < REST_MPS ? 0.15 : 0.3 + 0.02 * speedMps;
  }

  /** 1 if the cab faces along the axis, -1 if against it, 0 if the fix does not say. */
  int facing(Projection projection, Direction axis) {
    // Loggers with no compass write 0 until they move.
    boolean unset = fix.headingDeg().orElse(0) == 0 && fix.speedMps().orElse(1) < REST_MPS;
    return fix.headingDeg().isEmpty() || unset
        ? 0
        : projection.agreement(fix.headingDeg().getAsDouble(), axis);
  }
}
