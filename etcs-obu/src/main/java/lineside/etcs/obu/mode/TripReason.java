package lineside.etcs.obu.mode;

/** Why the train was tripped (4.4.13.1.3). The lower-case name is the one used in outputs. */
public enum TripReason {
  TRIP_ORDER,
  END_OF_AUTHORITY,
  LINKING,
  WRONG_DIRECTION,
  STOP_IF_IN_STAFF_RESPONSIBLE,
  STAFF_RESPONSIBLE_DISTANCE,
  STOP_IF_IN_SHUNTING,
  UNEXPECTED_GROUP,
  SYSTEM_VERSION,
  NO_TRACK_DESCRIPTION,
  NO_AUTHORITY,
  EMERGENCY_STOP,
  RADIO_CONTACT,
  NATIONAL_SYSTEM
}
