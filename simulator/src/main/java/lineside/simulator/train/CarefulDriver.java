package lineside.simulator.train;

/**
 * Holds a speed, and brakes early and evenly for a stop.
 *
 * @param brakingMps2 the deceleration that the driver plans with
 */
public record CarefulDriver(Dynamics train, double brakingMps2) {
  /** A difference from the wanted speed is made up in about this time. */
  private static final double SETTLING_S = 2;

  private static final double CLOSE_ENOUGH_M = 0.5;

  /** The effort to ask for; the stopping place is infinite if there is none. */
  public double demandMps2(Motion now, double limitMps, double stopAtM, double gradientPermille) {
    double leftM = stopAtM - now.distanceM();
    if (leftM < CLOSE_ENOUGH_M) {
      return -train.serviceBrakeMps2();
    }
    double cruising = (limitMps - now.speedMps()) / SETTLING_S;
    double curveMps = Math.sqrt(2 * brakingMps2 * leftM);
    double stopping =
        (curveMps - now.speedMps()) / SETTLING_S - brakingMps2 * now.speedMps() / curveMps;
    double effort =
        Math.min(cruising, stopping) + train.resistanceMps2(now.speedMps(), gradientPermille);
    return Math.max(-train.serviceBrakeMps2(), effort);
  }
}
