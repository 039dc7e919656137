package lineside.etcs.obu.dmi;

import lineside.etcs.obu.mode.Mode;

/**
 * What the driver can be shown (4.7.2): each with the modes in which it always is, and those in
 * which it is when its own condition holds.
 */
public enum DriverOutput {
  MODE("SH FS LS SR OS NL UN PT IS SN RV", "SB TR SF"),
  LEVEL("SH FS LS SR OS NL UN PT SN RV", "SB TR"),
  SPEED("SH FS LS SR OS NL UN PT RV", "SB TR SN"),
  PERMITTED_SPEED("FS RV", "SH SR OS"),
  INTERVENTION_SPEED("", "FS"),
  TARGET_SPEED("", "FS SR OS"),
  TARGET_DISTANCE("RV", "FS SR OS"),
  RELEASE_SPEED("", "FS LS OS"),
  SUPERVISION_STATUS("", "SH FS LS SR OS UN PT RV"),
  TIME_TO_INDICATION("", "FS SR OS"),
  LOWEST_SPEED("", "LS"),
  TRIP_REASON("PT", "TR"),
  TRAIN_DATA("", "SB FS LS SR OS UN TR PT SN RV"),
  DRIVER_ID("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  RUNNING_NUMBER("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  RBC_CONTACT("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  RADIO_NETWORK("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  BALISE_COVERS("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  BRAKE("", "SB SH FS LS SR OS UN TR PT SN RV"),
  FIXED_TEXT("", "SB FS LS SR OS UN TR PT RV"),
  PLAIN_TEXT("", "SB FS LS SR OS UN TR PT RV"),
  REVERSING_PERMITTED("", "FS LS OS"),
  TRACK_CONDITIONS("", "FS LS OS NL TR PT"),
  STOPPING_CONDITIONS("", "FS LS OS"),
  GEOGRAPHICAL_POSITION("", "SB FS LS SR OS NL UN TR PT"),
  OVERRIDE("", "SH SR UN SN"),
  LEVEL_CROSSING_NOT_PROTECTED("", "FS LS OS"),
  SHUNTING_REFUSED("", "SB FS LS SR OS PT"),
  SHUNTING_REQUEST_FAILED("", "SB FS LS SR OS PT"),
  ENTERING_FULL_SUPERVISION("", "FS"),
  ENTERING_ON_SIGHT("", "OS"),
  LEVEL_ANNOUNCEMENT("", "FS LS SR OS NL UN TR PT SN"),
  TRACK_AHEAD_FREE_REQUEST("", "SB LS SR OS PT"),
  SLIPPERY_RAIL("", "SB FS LS SR OS UN TR PT SN RV"),
  TRACKSIDE_MALFUNCTION("", "SB SH FS LS SR OS UN TR PT SN RV"),
  TRAIN_DATA_CHANGED("", "SB FS LS SR OS UN TR PT SN"),
  OPERATED_VERSION("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  REGISTRATION_FAILED("", "SB FS LS SR OS NL PT"),
  RADIO_CONNECTION("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  LOCAL_TIME("SH FS LS SR OS NL UN PT RV", "SB TR SN"),
  GRADIENTS("FS", "OS"),
  SPEED_PROFILE("FS", "OS"),
  INDICATION_LOCATION("", "FS OS"),
  END_OF_AUTHORITY("", "FS OS"),
  BRAKE_REASON("", "SB SH FS LS SR OS UN PT SN RV"),
  TRACKSIDE_NOT_COMPATIBLE("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  TRAIN_REJECTED("", "SB"),
  ROUTE_UNSUITABLE("", "FS LS OS"),
  SET_SPEED("", "SB SH FS LS SR OS NL UN TR PT SN RV"),
  NATIONAL_SYSTEM_NOT_AVAILABLE("", "NL SN"),
  NATIONAL_SYSTEM_NEEDS_DATA("", "FS LS SR OS UN TR PT SN"),
  NATIONAL_SYSTEM_FAILED("", "SB SH FS LS SR OS NL UN TR PT SN");

  private final String active;
  private final String available;

  DriverOutput(String active, String available) {
    this.active = active;
    this.available = available;
  }

  /** Whether it is always shown in this mode (4.7.2.1.1). */
  public boolean isActiveIn(Mode mode) {
    return active.contains(mode.name());
  }

  /** Whether it is shown in this mode under a further condition (4.7.2.1.2). */
  public boolean isAvailableIn(Mode mode) {
    return available.contains(mode.name());
  }
}
