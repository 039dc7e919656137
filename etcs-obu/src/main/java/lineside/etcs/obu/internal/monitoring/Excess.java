package lineside.etcs.obu.internal.monitoring;

import lineside.etcs.obu.internal.braking.CeilingMargin;
import lineside.etcs.obu.internal.braking.Limits;
import lineside.etcs.obu.monitoring.SupervisionStatus;

/**
 * The furthest supervision limit that the train exceeds, with what that triggers. The rows of
 * Tables 5, 8 and 9 come down to the worse of two of these: one for the ceiling and one for the
 * target.
 */
enum Excess {
  /** Table 5 t1. */
  NONE(SupervisionStatus.NORMAL),
  /** Tables 8 and 9 t3. */
  INDICATION(SupervisionStatus.INDICATION),
  /** Table 5 t2; Tables 8 and 9 t4, t6. */
  PERMITTED(SupervisionStatus.OVERSPEED),
  /** Table 5 t3; Tables 8 and 9 t7, t9, which cut traction off. */
  WARNING(SupervisionStatus.WARNING),
  /** Table 5 t4; Tables 8 and 9 t10, t12. */
  SERVICE_BRAKE(SupervisionStatus.INTERVENTION),
  /** Table 5 t5; Tables 8 and 9 t13, t15; Table 13 t2. */
  EMERGENCY_BRAKE(SupervisionStatus.INTERVENTION);

  private final SupervisionStatus status;

  Excess(SupervisionStatus status) {
    this.status = status;
  }

  SupervisionStatus status() {
    return status;
  }

  boolean reaches(Excess other) {
    return compareTo(other) >= 0;
  }

  Excess worse(Excess other) {
    return reaches(other) ? this : other;
  }

  Excess milder(Excess other) {
    return reaches(other) ? other : this;
  }

  /** Against the ceiling supervision limits of a speed. */
  static Excess over(double permittedMps, double speedMps) {
    if (speedMps <= permittedMps) {
      return NONE;
    }
    if (speedMps > CeilingMargin.EMERGENCY_BRAKE.above(permittedMps)) {
      return EMERGENCY_BRAKE;
    }
    if (speedMps > CeilingMargin.SERVICE_BRAKE.above(permittedMps)) {
      return SERVICE_BRAKE;
    }
    return speedMps > CeilingMargin.WARNING.above(permittedMps) ? WARNING : PERMITTED;
  }

  /** Against the braking to target limits. */
  static Excess beyond(Limits limits, double frontM) {
    if (frontM > limits.emergencyBrakeM()) {
      return EMERGENCY_BRAKE;
    }
    if (frontM > limits.serviceBrakeM()) {
      return SERVICE_BRAKE;
    }
    if (frontM > limits.warningM()) {
      return WARNING;
    }
    if (frontM > limits.permittedM()) {
      return PERMITTED;
    }
    return frontM > limits.indicationM() ? INDICATION : NONE;
  }
}
