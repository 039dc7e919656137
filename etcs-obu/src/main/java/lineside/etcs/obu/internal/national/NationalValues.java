package lineside.etcs.obu.internal.national;

import static lineside.etcs.obu.internal.Speed.mps;

/** One whole set of National Values, grouped by subject. */
public record NationalValues(
    Speeds speeds,
    Distances distances,
    OverrideLimits override,
    RadioContact radioContact,
    DriverRights driver,
    BrakingValues braking) {
  /** The default values of A.3.2. */
  public static final NationalValues DEFAULT =
      new NationalValues(
          new Speeds(mps(30), mps(40), mps(30), mps(100), mps(100), mps(40)),
          new Distances(2, 200, Double.POSITIVE_INFINITY, 12),
          new OverrideLimits(0, mps(30), 200, 60),
          new RadioContact(ContactReaction.NONE, Double.POSITIVE_INFINITY),
          new DriverRights(false, true),
          BrakingValues.DEFAULT);

  /** V_NVSHUNT, V_NVSTFF, V_NVONSIGHT, V_NVLIMSUPERV, V_NVUNFIT and V_NVREL. */
  public record Speeds(
      double shuntingMps,
      double staffResponsibleMps,
      double onSightMps,
      double limitedSupervisionMps,
      double unfittedMps,
      double releaseMps) {}

  /** D_NVROLL, D_NVPOTRP, D_NVSTFF and Q_NVLOCACC. */
  public record Distances(
      double rollAwayM, double postTripM, double staffResponsibleM, double locationAccuracyM) {}

  /** V_NVALLOWOVTRP, V_NVSUPOVTRP, D_NVOVTRP and T_NVOVTRP. */
  public record OverrideLimits(
      double triggerSpeedMps, double supervisedSpeedMps, double distanceM, double timeS) {}

  /** M_NVCONTACT and T_NVCONTACT. */
  public record RadioContact(ContactReaction reaction, double timeS) {}

  /** What follows when the radio has been silent too long, in the order of M_NVCONTACT. */
  public enum ContactReaction {
    TRIP,
    SERVICE_BRAKE,
    NONE
  }

  /** Q_NVDRIVER_ADHES and M_NVDERUN. */
  public record DriverRights(boolean mayChangeAdhesion, boolean mayChangeIdWhileRunning) {}

  /** This set with other values for speed and distance monitoring. */
  public NationalValues withBraking(BrakingValues values) {
    return new NationalValues(speeds, distances, override, radioContact, driver, values);
  }
}
