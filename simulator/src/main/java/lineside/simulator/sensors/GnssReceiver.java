package lineside.simulator.sensors;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;

/** A satellite receiver whose errors are correlated in time, and larger just after an outage. */
public final class GnssReceiver {
  static final double VERTICAL_FACTOR = 1.7;

  private static final double RECOVERY_S = 3;
  private static final double STATIC_BELOW_MPS = 0.15;
  private static final double COURSE_ABOVE_MPS = 0.5;

  private final Survey survey;
  private final GnssErrors errors;
  private final SplittableRandom random;
  private final Drift east;
  private final Drift north;
  private final Drift up;

  public GnssReceiver(Survey survey, GnssErrors errors, long seed) {
    this.survey = survey;
    this.errors = errors;
    random = new SplittableRandom(seed);
    east = new Drift(errors.correlationS(), random.split());
    north = new Drift(errors.correlationS(), random.split());
    up = new Drift(errors.correlationS(), random.split());
  }

  /** The fix for an antenna moving ahead at that speed; empty in an outage. */
  public Optional<GnssFix> fix(double timeS, Placement antenna, double speedMps) {
    double factor = 1;
    for (GnssErrors.Outage outage : errors.outages()) {
      if (timeS >= outage.toS()) {
        factor += 2 * Math.exp((outage.toS() - timeS) / RECOVERY_S);
      } else if (timeS >= outage.fromS()) {
        return Optional.empty();
      }
    }
    Vec3 error =
        new Vec3(errorM(east, timeS), errorM(north, timeS), VERTICAL_FACTOR * errorM(up, timeS));
    double aheadMps = speedMps + factor * errors.speedMps() * random.nextGaussian();
    double sidewaysMps = factor * errors.speedMps() * random.nextGaussian();
    double measuredMps = Math.hypot(aheadMps, sidewaysMps);
    double courseDeg =
        survey.headingDeg(antenna) + Math.toDegrees(Math.atan2(sidewaysMps, aheadMps));
    return Optional.of(
        new GnssFix(
            timeS,
            survey.toEarth(antenna.position().plus(error, factor)),
            measuredMps < STATIC_BELOW_MPS ? 0 : measuredMps,
            measuredMps < COURSE_ABOVE_MPS
                ? OptionalDouble.empty()
                : OptionalDouble.of((courseDeg + 360) % 360),
            factor * Math.hypot(errors.driftM(), errors.jitterM())));
  }

  private double errorM(Drift drift, double timeS) {
    return errors.driftM() * drift.at(timeS) + errors.jitterM() * random.nextGaussian();
  }
}
