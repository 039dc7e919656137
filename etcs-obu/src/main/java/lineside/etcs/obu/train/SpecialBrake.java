package lineside.etcs.obu.train;

/** The special brakes, each with the interfaces that Table 3 (3.13.2.2.6.1) allows it. */
public enum SpecialBrake {
  REGENERATIVE(true, true),
  EDDY_CURRENT(true, true),
  MAGNETIC_SHOE(true, false),
  ELECTRO_PNEUMATIC(false, true);

  /** Which brake models the status of a special brake affects. */
  public enum Influence {
    EMERGENCY,
    SERVICE,
    BOTH
  }

  private final boolean emergencyAlone;
  private final boolean service;

  SpecialBrake(boolean emergencyAlone, boolean service) {
    this.emergencyAlone = emergencyAlone;
    this.service = service;
  }

  /** Whether this brake may be configured so. */
  public boolean allows(Influence influence) {
    return influence == Influence.EMERGENCY ? emergencyAlone : service;
  }
}
