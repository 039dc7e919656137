package lineside.etcs.obu.internal.national;

import lineside.etcs.obu.train.StepFunction;

/**
 * The integrated correction factors, which only lambda trains use (3.13.2.3.7.10).
 *
 * @param freight Kv_int(V) for freight trains
 * @param passenger Kv_int(V) for passenger trains
 * @param length Kr_int(l)
 * @param buildUp Kt_int
 */
public record CorrectionFactors(
    StepFunction freight, Passenger passenger, StepFunction length, double buildUp) {
  /** The default values of A.3.2. */
  public static final CorrectionFactors DEFAULT =
      new CorrectionFactors(
          StepFunction.constant(0.7),
          new Passenger(StepFunction.constant(0.7), 0, StepFunction.constant(0.7), 0),
          StepFunction.constant(0.9),
          1.1);

  /** Kv_int_x_a up to the pivot A_NVP12, and Kv_int_x_b from the pivot A_NVP23. */
  public record Passenger(
      StepFunction weak, double lowerPivotMps2, StepFunction strong, double upperPivotMps2) {
    /** Kv_int(V) for a train whose greatest emergency deceleration is given (3.13.6.2.1.8.1). */
    public StepFunction select(double maxDecelerationMps2) {
      if (maxDecelerationMps2 <= lowerPivotMps2) {
        return weak;
      }
      if (maxDecelerationMps2 >= upperPivotMps2) {
        return strong;
      }
      double share = (maxDecelerationMps2 - lowerPivotMps2) / (upperPivotMps2 - lowerPivotMps2);
      return weak.combine(strong, (a, b) -> a + share * (b - a));
    }
  }
}
