package lineside.etcs.obu.internal.mode;

import lineside.etcs.obu.mode.Mode;

/** The functions that depend on the mode, each with the modes in which it is active (4.5.2). */
public enum ModeFunction {
  LINKING_CONSISTENCY("FS LS OS"),
  GROUP_CONSISTENCY("SB PS SH FS LS SR OS SL NL UN TR PT SN RV"),
  AUTHORITY("FS LS OS"),
  STATIC_SPEED("FS LS OS"),
  AXLE_LOAD_SPEED("FS LS OS"),
  TEMPORARY_SPEED("FS LS SR OS UN"),
  SIGNALLING_SPEED("FS LS OS"),
  TRAIN_SPEED("FS LS SR OS UN RV"),
  LEVEL_CROSSING_SPEED("FS LS OS"),
  BRAKING_DISTANCE_SPEED("FS LS OS"),
  OVERRIDE_SPEED("SH SR UN"),
  ROLL_AWAY_PROTECTION("SH FS LS SR OS UN PT RV"),
  REVERSE_MOVEMENT_PROTECTION("FS LS SR OS PT RV"),
  STANDSTILL_SUPERVISION("SB"),
  OVERRIDE("SH SR UN SN"),
  RADIO_CONTACT("FS LS OS"),
  TEXTS("SB FS LS SR OS UN TR PT RV"),
  TRACK_CONDITIONS("FS LS OS NL TR PT"),
  TRAIN_DATA_CHANGE("SB FS LS SR OS UN TR PT SN"),
  STANDSTILL_REPORT("FS LS SR OS RV"),
  SCHEDULED_REPORTS("SB FS LS SR OS NL UN TR PT SN RV"),
  BIG_METAL_MASSES("SB PS SH FS LS SR OS SL NL UN TR PT SN");

  private final String modes;

  ModeFunction(String modes) {
    this.modes = modes;
  }

  /** Whether the function works in this mode. */
  public boolean isActiveIn(Mode mode) {
    return modes.contains(mode.name());
  }
}
