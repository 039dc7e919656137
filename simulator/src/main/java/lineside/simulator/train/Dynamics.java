package lineside.simulator.train;

/**
 * A train as a point mass. Forces are per unit of mass.
 *
 * @param powerWPerKg limits traction at speed
 * @param jerkMps3 how fast traction and the brakes build up and release
 */
public record Dynamics(
    double tractionMps2,
    double powerWPerKg,
    double serviceBrakeMps2,
    double emergencyBrakeMps2,
    double jerkMps3) {
  /** A regional multiple unit. */
  public static final Dynamics PASSENGER = new Dynamics(0.9, 14, 0.9, 1.15, 0.6);

  /** A loaded freight train, whose brakes take long to fill. */
  public static final Dynamics FREIGHT = new Dynamics(0.2, 3.5, 0.5, 0.65, 0.06);

  private static final double GRAVITY_MPS2 = 9.81;
  private static final double ROLLING_MPS2 = 0.012;
  private static final double DRAG_PER_M = 4e-5;

  /**
   * The motion a short step later. The train does not roll back.
   *
   * @param demandMps2 the effort asked for; it gets no more than it has, so negative infinity is
   *     the emergency brake
   */
  public Motion step(Motion now, double stepS, double demandMps2, double gradientPermille) {
    double mostMps2 = Math.min(tractionMps2, powerWPerKg / Math.max(1, now.speedMps()));
    double wanted = Math.max(-emergencyBrakeMps2, Math.min(mostMps2, demandMps2));
    double change =
        Math.max(-jerkMps3 * stepS, Math.min(jerkMps3 * stepS, wanted - now.effortMps2()));
    double acceleration =
        now.effortMps2() + change / 2 - resistanceMps2(now.speedMps(), gradientPermille);
    double speedMps = Math.max(0, now.speedMps() + acceleration * stepS);
    double movingS = speedMps == 0 && acceleration < 0 ? now.speedMps() / -acceleration : stepS;
    return new Motion(
        now.timeS() + stepS,
        now.distanceM() + (now.speedMps() + speedMps) / 2 * movingS,
        speedMps,
        now.effortMps2() + change);
  }

  /** The effort that just holds a speed. */
  public double resistanceMps2(double speedMps, double gradientPermille) {
    return ROLLING_MPS2 + DRAG_PER_M * speedMps * speedMps + GRAVITY_MPS2 * gradientPermille / 1000;
  }
}
