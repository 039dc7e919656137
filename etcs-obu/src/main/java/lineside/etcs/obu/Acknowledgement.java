package lineside.etcs.obu;

/** What the driver can be asked to acknowledge, most urgent first. */
public enum Acknowledgement {
  TRIP,
  LEVEL,
  STAFF_RESPONSIBLE,
  ON_SIGHT,
  LIMITED_SUPERVISION,
  SHUNTING,
  UNFITTED,
  NATIONAL_SYSTEM,
  REVERSING,
  /** The release of a brake that a movement protection commanded (3.14.1.8). */
  BRAKE,
  /** The oldest text that waits for it (3.12.3.4.3.2). */
  TEXT
}
