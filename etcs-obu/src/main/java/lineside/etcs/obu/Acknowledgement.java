package lineside.etcs.obu;

import lineside.etcs.obu.mode.Mode;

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
  /** The release of a brake that a movement protection commanded (3.14.1.8). */
  BRAKE;

  static Acknowledgement of(Mode mode) {
    return switch (mode) {
      case SR -> STAFF_RESPONSIBLE;
      case OS -> ON_SIGHT;
      case LS -> LIMITED_SUPERVISION;
      case SH -> SHUNTING;
      case UN -> UNFITTED;
      case SN -> NATIONAL_SYSTEM;
      default -> throw new IllegalArgumentException(mode + " is not acknowledged");
    };
  }
}
