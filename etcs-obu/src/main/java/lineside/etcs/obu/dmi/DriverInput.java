package lineside.etcs.obu.dmi;

import lineside.etcs.obu.mode.Mode;

/** What the driver can enter, each with the modes in which it may be available (4.7.2). */
public enum DriverInput {
  TRAIN_DATA("SB FS LS SR OS UN SN"),
  LANGUAGE("SB SH FS LS SR OS NL UN TR PT SN RV"),
  DRIVER_ID("SB SH FS LS SR OS NL UN SN"),
  RUNNING_NUMBER("SB FS LS SR OS NL UN SN"),
  LEVEL("SB FS LS SR OS NL UN SN"),
  ADHESION("SB FS LS SR OS UN SN"),
  RBC_CONTACT("SB FS LS SR OS NL PT"),
  RADIO_NETWORK("SB FS LS SR OS NL UN PT SN"),
  INTEGRITY("SB FS LS SR OS PT"),
  START("SB SR PT"),
  OVERRIDE("SB SH FS LS SR OS UN PT SN"),
  SHUNTING("SB FS LS SR OS UN PT SN"),
  CONTINUE_SHUNTING("SH"),
  EXIT_SHUNTING("SH"),
  NON_LEADING("SB SH FS LS SR OS"),
  ACK_FIXED_TEXT("SB FS LS SR OS UN TR PT RV"),
  ACK_PLAIN_TEXT("SB FS LS SR OS UN TR PT RV"),
  ACK_LEVEL("SB FS LS SR OS UN TR SN"),
  ACK_LIMITED_SUPERVISION("SB FS LS OS PT"),
  ACK_ON_SIGHT("SB FS LS OS PT"),
  ACK_SHUNTING("SB SH FS LS OS PT"),
  ACK_STAFF_RESPONSIBLE("SB PT"),
  ACK_UNFITTED("SB"),
  ACK_REVERSING("FS LS OS"),
  ACK_NATIONAL_SYSTEM("SB"),
  ACK_TRIP("TR"),
  ACK_ROLL_AWAY("SH FS LS SR OS UN PT RV"),
  ACK_REVERSE_MOVEMENT("FS LS SR OS PT RV"),
  ACK_STANDSTILL("SB"),
  ACK_POST_TRIP_DISTANCE("PT"),
  ACK_TRAIN_DATA_CHANGE("FS LS SR OS UN TR SN"),
  ACK_REVERSING_DISTANCE("RV"),
  TRACK_AHEAD_FREE("SB LS SR OS PT"),
  STAFF_RESPONSIBLE_LIMITS("SR"),
  BALISE_COVER("SB"),
  ISOLATION("NP SB PS SH FS LS SR OS SL NL UN TR PT SF IS SN RV");

  private final String modes;

  DriverInput(String modes) {
    this.modes = modes;
  }

  /** Whether this mode allows it. Other conditions, such as standstill, may still forbid it. */
  public boolean isAvailableIn(Mode mode) {
    return modes.contains(mode.name());
  }
}
