package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.kmh;
import static lineside.etcs.obu.internal.Speed.mps;

import java.util.Set;
import lineside.etcs.obu.train.StepFunction;

/**
 * An order to run, on a stretch, no faster than lets the train stop within a distance (3.11.11).
 *
 * @param serviceBrake whether the service brake must do it, rather than the emergency brake
 */
public record PermittedBrakingDistance(
    double fromM, double toM, double distanceM, boolean serviceBrake, double gradientPermille) {
  /** T41: from a balise to the brake command (Subset-041 5.2.1.1). */
  private static final double PROCESSING_S = 1;

  private static final double ROUNDING_KMH = 5;

  /**
   * V_PBD (3.11.11.6 to 3.11.11.9).
   *
   * @param slipperyRail the driver's selection; the trackside's adhesion profile does not count
   * @param antennaM the distance of the balise antenna behind the front end
   */
  public double speedMps(BrakeModel model, boolean slipperyRail, double antennaM) {
    var conditions = new Zones.Conditions(gradientPermille, slipperyRail, Set.of(), Set.of());
    BrakingCurve ebd = stopping(Decelerations.safe(model, conditions));
    BrakingCurve sbd = stopping(Decelerations.expected(model, conditions));
    // 3.11.11.4: as if there were neither traction cut-off nor service brake feedback.
    double emergencyS = Math.max(model.train().tractionCutOffS(), model.emergencyBuildUpS(0));
    double serviceS = serviceBrake ? Delays.withoutFeedback(model, 0).beforeEbiS() : 0;
    CeilingMargin margin =
        serviceBrake ? CeilingMargin.SERVICE_BRAKE : CeilingMargin.EMERGENCY_BRAKE;
    double highestMps =
        SpeedSearch.highest(
            0,
            permittedMps -> {
              double readMps = margin.above(permittedMps);
              double trueMps = readMps + model.speedCompensationMps(Motion.presumed(readMps));
              double ebdM = antennaM + trueMps * (PROCESSING_S + emergencyS) + readMps * serviceS;
              double sbdM = antennaM + readMps * (PROCESSING_S + serviceS);
              return ebdM <= ebd.locationAt(trueMps)
                  && (!serviceBrake || sbdM <= sbd.locationAt(readMps));
            });
    return mps(Math.floor(kmh(highestMps) / ROUNDING_KMH + 1e-9) * ROUNDING_KMH);
  }

  private BrakingCurve stopping(StepFunction deceleration) {
    return BrakingCurve.endingAt(DecelerationProfile.uniform(deceleration), distanceM, 0);
  }
}
