package lineside.etcs.obu.braking;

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

    SpecialBrake brake() {
      return brake;
    }

    boolean affects(SpecialBrake.Influence model) {
      return models == model || models == SpecialBrake.Influence.BOTH;
    }
  }
}
