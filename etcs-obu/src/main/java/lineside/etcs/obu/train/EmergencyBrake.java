package lineside.etcs.obu.train;

import java.util.Collections;
import java.util.List;

/**
 * The emergency brake of a gamma train, for one combination of special brakes.
 *
 * @param decelerationMps2 A_brake_emergency(V)
 * @param dryFactors Kdry_rst(V, EBCL) for each M_NVEBCL from 0 (50 %) to 9 (99.9999999 %)
 * @param wetFactor Kwet_rst(V)
 * @param buildUpS T_brake_emergency
 */
public record EmergencyBrake(
    StepFunction decelerationMps2,
    List<StepFunction> dryFactors,
    StepFunction wetFactor,
    double buildUpS) {
  /** The number of values of M_NVEBCL (7.5.1.75.1). */
  public static final int CONFIDENCE_LEVELS = 10;

  public EmergencyBrake {
    dryFactors = List.copyOf(dryFactors);
    ServiceBrake.check(decelerationMps2, buildUpS);
    Require.that(
        dryFactors.size() == CONFIDENCE_LEVELS, "Kdry_rst is needed for all ten confidence levels");
    dryFactors.forEach(factor -> factor.requireValues("Kdry_rst", 0.01, 1.55));
    wetFactor.requireValues("Kwet_rst", 0.01, 1);
  }

  /** A brake whose factors depend neither on speed nor on the confidence level. */
  public static EmergencyBrake of(
      StepFunction decelerationMps2, double dryFactor, double wetFactor, double buildUpS) {
    return new EmergencyBrake(
        decelerationMps2,
        Collections.nCopies(CONFIDENCE_LEVELS, StepFunction.constant(dryFactor)),
        StepFunction.constant(wetFactor),
        buildUpS);
  }
}
