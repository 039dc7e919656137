package lineside.etcs.obu.internal.braking;

import java.util.Optional;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.train.SpecialBrake;

/**
 * A track condition that takes a special brake away. It has no end, because the brake is not
 * counted on again before the foot of a curve (3.13.5.1).
 */
public record BrakeInhibition(Kind kind, double fromM) {
  /** The track conditions of 3.13.2.3.4.1, with the brake that each takes and from which model. */
  public enum Kind {
    POWERLESS_SECTION(SpecialBrake.REGENERATIVE, SpecialBrake.Influence.BOTH),
    REGENERATIVE(SpecialBrake.REGENERATIVE, SpecialBrake.Influence.BOTH),
    EDDY_CURRENT_SERVICE(SpecialBrake.EDDY_CURRENT, SpecialBrake.Influence.SERVICE),
    EDDY_CURRENT_EMERGENCY(SpecialBrake.EDDY_CURRENT, SpecialBrake.Influence.EMERGENCY),
    MAGNETIC_SHOE(SpecialBrake.MAGNETIC_SHOE, SpecialBrake.Influence.BOTH);

    private final SpecialBrake brake;
    private final SpecialBrake.Influence models;

    Kind(SpecialBrake brake, SpecialBrake.Influence models) {
      this.brake = brake;
      this.models = models;
    }

    /** Empty for a condition that takes no brake away. */
    public static Optional<Kind> of(TrackCondition condition) {
      return switch (condition) {
        case LOWER_PANTOGRAPH, OPEN_MAIN_POWER_SWITCH -> Optional.of(POWERLESS_SECTION);
        case NO_REGENERATIVE_BRAKE -> Optional.of(REGENERATIVE);
        case NO_EDDY_CURRENT_SERVICE_BRAKE -> Optional.of(EDDY_CURRENT_SERVICE);
        case NO_EDDY_CURRENT_EMERGENCY_BRAKE -> Optional.of(EDDY_CURRENT_EMERGENCY);
        case NO_MAGNETIC_SHOE_BRAKE -> Optional.of(MAGNETIC_SHOE);
        default -> Optional.empty();
      };
    }

    SpecialBrake brake() {
      return brake;
    }

    boolean affects(SpecialBrake.Influence model) {
      return models == model || models == SpecialBrake.Influence.BOTH;
    }
  }
}
