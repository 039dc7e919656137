package lineside.etcs.obu.internal.braking;

/**
 * The locations of one target's supervision limits, for one speed (3.13.9.3).
 *
 * @param emergencyBrakeM EBI; infinite for the EOA, which has none
 * @param serviceBrakeM SBI1 for the EOA, else SBI2
 */
public record Limits(
    double indicationM,
    double permittedM,
    double warningM,
    double serviceBrakeM,
    double emergencyBrakeM) {}
