package lineside.etcs.obu.juridical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Unsuitability;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.monitoring.DisplayedTarget;
import lineside.etcs.obu.monitoring.Supervision;

/** What the driver is shown, as Subset-027 records it. */
@SuppressWarnings("EnumOrdinal") // the enums are in the order of the variables' values
record DisplayRecord(Screen screen) {
  private static final int NO_SPEED = 1023;
  private static final int NO_DISTANCE = 32767;

  /** The bit of SYSTEM_STATUS_MESSAGE, counted from 1 (4.2.4.23). */
  private static final Map<Enum<?>, Integer> STATUS_BITS =
      Map.ofEntries(
          Map.entry(BrakeReason.LINKING, 1),
          Map.entry(BrakeReason.BALISE_MESSAGE, 1),
          Map.entry(TripReason.LINKING, 1),
          Map.entry(TripReason.WRONG_DIRECTION, 1),
          Map.entry(DriverOutput.TRACKSIDE_MALFUNCTION, 2),
          Map.entry(BrakeReason.RADIO_CONTACT, 3),
          Map.entry(TripReason.RADIO_CONTACT, 3),
          Map.entry(DriverOutput.ENTERING_FULL_SUPERVISION, 4),
          Map.entry(DriverOutput.ENTERING_ON_SIGHT, 5),
          Map.entry(BrakeReason.ROLL_AWAY, 6),
          Map.entry(BrakeReason.REVERSE_MOVEMENT, 6),
          Map.entry(BrakeReason.STANDSTILL_SUPERVISION, 6),
          Map.entry(DriverOutput.SHUNTING_REFUSED, 7),
          Map.entry(DriverOutput.SHUNTING_REQUEST_FAILED, 8),
          Map.entry(DriverOutput.TRACKSIDE_NOT_COMPATIBLE, 9),
          Map.entry(DriverOutput.TRAIN_DATA_CHANGED, 10),
          Map.entry(DriverOutput.TRAIN_REJECTED, 11),
          Map.entry(TripReason.END_OF_AUTHORITY, 12),
          Map.entry(TripReason.TRIP_ORDER, 12),
          Map.entry(TripReason.NO_AUTHORITY, 13),
          Map.entry(TripReason.STAFF_RESPONSIBLE_DISTANCE, 14),
          Map.entry(TripReason.STOP_IF_IN_SHUNTING, 15),
          Map.entry(TripReason.STOP_IF_IN_STAFF_RESPONSIBLE, 16),
          Map.entry(TripReason.EMERGENCY_STOP, 17),
          Map.entry(BrakeReason.REVERSING_DISTANCE, 18),
          Map.entry(TripReason.NO_TRACK_DESCRIPTION, 19),
          Map.entry(Unsuitability.AXLE_LOAD, 20),
          Map.entry(Unsuitability.LOADING_GAUGE, 21),
          Map.entry(Unsuitability.TRACTION_SYSTEM, 22),
          Map.entry(DriverOutput.REGISTRATION_FAILED, 23));

  /** 4.2.4.20. Version 3.6.0 of Subset-026 has no pre-indication monitoring, whose value is 1. */
  Raws monitoring() {
    Optional<Supervision> supervision = screen.status().supervision();
    Optional<Display> display = supervision.map(Supervision::display);
    Optional<DisplayedTarget> target = display.flatMap(Display::target);
    Optional<Double> distanceM =
        boxed(screen.reversingM()).or(() -> target.map(DisplayedTarget::distanceM));
    int type = supervision.map(s -> s.monitoring().ordinal()).orElse(0);
    return Raws.of(
        type == 0 ? 0 : type + 1,
        supervision.map(s -> s.status().ordinal()).orElse(0),
        speed(DriverOutput.PERMITTED_SPEED, display.map(Display::permittedMps)),
        speed(DriverOutput.INTERVENTION_SPEED, display.map(Display::interventionMps)),
        speed(DriverOutput.TARGET_SPEED, target.map(DisplayedTarget::speedMps)),
        distanceM
            .filter(m -> shows(DriverOutput.TARGET_DISTANCE))
            .map(m -> Math.min(NO_DISTANCE - 1, Math.round(m)))
            .orElse((long) NO_DISTANCE),
        speed(DriverOutput.RELEASE_SPEED, display.flatMap(d -> boxed(d.releaseMps()))));
  }

  Raws lowestSpeed() {
    return Raws.of(speed(DriverOutput.LOWEST_SPEED, boxed(screen.lowestSpeedMps())));
  }

  Raws systemStatus() {
    Status status = screen.status();
    List<Enum<?>> shown = new ArrayList<>(screen.shown());
    status.brake().reason().filter(r -> shows(DriverOutput.BRAKE_REASON)).ifPresent(shown::add);
    status.tripReason().filter(r -> shows(DriverOutput.TRIP_REASON)).ifPresent(shown::add);
    if (shows(DriverOutput.ROUTE_UNSUITABLE)) {
      shown.addAll(screen.unsuitable());
    }
    return Raws.of(
        shown.stream()
            .flatMap(item -> Stream.ofNullable(STATUS_BITS.get(item)))
            .distinct()
            .mapToLong(bit -> 1L << (bit - 1))
            .sum());
  }

  /** Whether "NTC brake demand" is shown, which is bit 1 of 4.2.4.14.14. */
  boolean nationalBrake() {
    BrakeReason reason = screen.status().brake().reason().orElse(null);
    return shows(DriverOutput.BRAKE_REASON)
        && (reason == BrakeReason.NATIONAL_SERVICE_BRAKE
            || reason == BrakeReason.NATIONAL_EMERGENCY_BRAKE);
  }

  private long speed(DriverOutput output, Optional<Double> speedMps) {
    return speedMps.filter(mps -> shows(output)).map(Raws::kmh).orElse((long) NO_SPEED);
  }

  private boolean shows(DriverOutput output) {
    return screen.shown().contains(output);
  }

  private static Optional<Double> boxed(OptionalDouble value) {
    return value.stream().boxed().findFirst();
  }
}
