package lineside.etcs.obu.internal.mode;

import java.util.Arrays;
import java.util.Optional;
import lineside.etcs.obu.mode.TripReason;
import org.jspecify.annotations.Nullable;

/**
 * The transition conditions of 4.6.3, by their numbers. Where several of one priority hold, the
 * first declared is taken, so an order from trackside explains a trip before its consequences do.
 */
public enum Condition {
  ISOLATED(1),
  DESK_OPEN(2),
  SLEEPING_ENDED(3),
  POWERED(4),
  SHUNTING_SELECTED(5),
  SHUNTING_GRANTED(6),
  TRIP_ACKNOWLEDGED(7),
  STAFF_RESPONSIBLE_ACKNOWLEDGED(8),
  AUTHORITY_AND_TRAIN_DATA(10),
  SAFETY_FAULT(13),
  SLEEPING_REQUESTED(14),
  ON_SIGHT_ACKNOWLEDGED(15),
  SHUNTING_EXIT_SELECTED(19),
  SWITCH_TO_LEVEL_0(21),
  DESK_OPEN_STOPS_SHUNTING(22),
  DESK_OPEN_RESUMES_SHUNTING(23),
  SWITCH_WITH_AUTHORITY(25),
  DESKS_CLOSED_TO_PASSIVE_SHUNTING(26),
  DESKS_CLOSED_END_SHUNTING(27),
  DESKS_CLOSED(28),
  NOT_POWERED(29),
  DESKS_CLOSED_WITHOUT_PASSIVE_SIGNAL(30),
  AUTHORITY_IN_LEVEL_2_OR_3(31),
  AUTHORITY_IN_LEVEL_1(32),
  SWITCH_INSIDE_ON_SIGHT_AREA(34),
  OVERRIDE_SELECTED(37),
  INSIDE_ON_SIGHT_AREA(40),
  SWITCH_TO_LEVEL_1_WITH_OVERRIDE(44),
  SWITCH_TO_LEVEL_2_OR_3_WITH_OVERRIDE(45),
  NON_LEADING_SELECTED(46),
  NON_LEADING_ENDED(47),
  SHUNTING_ACKNOWLEDGED(50),
  INSIDE_SHUNTING_AREA(51),
  SWITCH_TO_NTC(56),
  NATIONAL_SYSTEM_ACKNOWLEDGED(58),
  REVERSING_ACKNOWLEDGED(59),
  UNFITTED_ACKNOWLEDGED(60),
  SWITCH_INSIDE_SHUNTING_AREA(61),
  TRIP_ACKNOWLEDGED_IN_LEVEL_0(62),
  TRIP_ACKNOWLEDGED_IN_NTC(63),
  TRIP_ACKNOWLEDGED_WITHOUT_TRAIN_DATA(68),
  LIMITED_SUPERVISION_ACKNOWLEDGED(70),
  SWITCH_INSIDE_LIMITED_SUPERVISION_AREA(71),
  INSIDE_LIMITED_SUPERVISION_AREA(72),
  ON_SIGHT_AREA_AFTER_LIMITED_SUPERVISION(73),
  LIMITED_SUPERVISION_AREA_AFTER_ON_SIGHT(74),
  TRIP_ORDER(18, TripReason.TRIP_ORDER),
  SWITCH_WITH_TRIP_ORDER(67, TripReason.TRIP_ORDER),
  EMERGENCY_STOP(20, TripReason.EMERGENCY_STOP),
  STOP_IF_IN_STAFF_RESPONSIBLE(54, TripReason.STOP_IF_IN_STAFF_RESPONSIBLE),
  STOP_IF_IN_SHUNTING(49, TripReason.STOP_IF_IN_SHUNTING),
  VERSION_TOO_HIGH(65, TripReason.SYSTEM_VERSION),
  GROUP_IN_WRONG_DIRECTION(66, TripReason.WRONG_DIRECTION),
  ANTENNA_PAST_AUTHORITY(12, TripReason.END_OF_AUTHORITY),
  FRONT_PAST_AUTHORITY(16, TripReason.END_OF_AUTHORITY),
  PAST_FORMER_AUTHORITY(43, TripReason.END_OF_AUTHORITY),
  LINKING_TRIP(17, TripReason.LINKING),
  GROUP_NOT_IN_STAFF_RESPONSIBLE_LIST(36, TripReason.UNEXPECTED_GROUP),
  GROUP_NOT_IN_SHUNTING_LIST(52, TripReason.UNEXPECTED_GROUP),
  PAST_STAFF_RESPONSIBLE_DISTANCE(42, TripReason.STAFF_RESPONSIBLE_DISTANCE),
  SWITCH_WITHOUT_AUTHORITY(39, TripReason.NO_AUTHORITY),
  BEHIND_TRACK_DESCRIPTION(69, TripReason.NO_TRACK_DESCRIPTION),
  RADIO_CONTACT_LOST(41, TripReason.RADIO_CONTACT),
  SHUNTING_IN_NATIONAL_TRIP(35, TripReason.NATIONAL_SYSTEM),
  SWITCH_IN_NATIONAL_TRIP(38, TripReason.NATIONAL_SYSTEM);

  private final int number;
  private final @Nullable TripReason tripReason;

  Condition(int number) {
    this(number, null);
  }

  Condition(int number, @Nullable TripReason tripReason) {
    this.number = number;
    this.tripReason = tripReason;
  }

  /** The number in 4.6.3. */
  public int number() {
    return number;
  }

  /** The reason shown to the driver, for a condition that leads to Trip. */
  public Optional<TripReason> tripReason() {
    return Optional.ofNullable(tripReason);
  }

  static Condition numbered(int number) {
    return Arrays.stream(values()).filter(c -> c.number == number).findFirst().orElseThrow();
  }
}
