package lineside.etcs.obu.track;

import java.util.Optional;
import lineside.etcs.obu.braking.BrakeInhibition;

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

  /** The special brake that the condition takes away (3.13.2.3.4.1). */
  public Optional<BrakeInhibition.Kind> inhibition() {
    return switch (this) {
      case LOWER_PANTOGRAPH, OPEN_MAIN_POWER_SWITCH ->
          Optional.of(BrakeInhibition.Kind.POWERLESS_SECTION);
      case NO_REGENERATIVE_BRAKE -> Optional.of(BrakeInhibition.Kind.REGENERATIVE);
      case NO_EDDY_CURRENT_SERVICE_BRAKE -> Optional.of(BrakeInhibition.Kind.EDDY_CURRENT_SERVICE);
      case NO_EDDY_CURRENT_EMERGENCY_BRAKE ->
          Optional.of(BrakeInhibition.Kind.EDDY_CURRENT_EMERGENCY);
      case NO_MAGNETIC_SHOE_BRAKE -> Optional.of(BrakeInhibition.Kind.MAGNETIC_SHOE);
      default -> Optional.empty();
    };
  }

  /** Whether it is one of the three that only FS, LS and OS manage (4.5.2). */
  public boolean concernsStopping() {
    return this == NON_STOPPING_AREA || this == TUNNEL_STOPPING_AREA || this == SOUND_HORN;
  }
}
