package lineside.etcs.obu.track;

/** The track conditions of packet 68, in the order of M_TRACKCOND. */
public enum TrackCondition implements TrackFeature {
  NON_STOPPING_AREA,
  TUNNEL_STOPPING_AREA,
  SOUND_HORN,
  LOWER_PANTOGRAPH,
  RADIO_HOLE,
  AIR_TIGHTNESS,
  NO_REGENERATIVE_BRAKE,
  NO_EDDY_CURRENT_SERVICE_BRAKE,
  NO_MAGNETIC_SHOE_BRAKE,
  OPEN_MAIN_POWER_SWITCH,
  NO_EDDY_CURRENT_EMERGENCY_BRAKE;

  /** Whether it is one of the three that only FS, LS and OS manage (4.5.2). */
  public boolean concernsStopping() {
    return this == NON_STOPPING_AREA || this == TUNNEL_STOPPING_AREA || this == SOUND_HORN;
  }
}
