package lineside.etcs.obu.train;

/**
 * The full service brake of a gamma train, for one combination of special brakes.
 *
 * @param decelerationMps2 A_brake_service(V)
 * @param buildUpS T_brake_service
 */
public record ServiceBrake(StepFunction decelerationMps2, double buildUpS) {
  public ServiceBrake {
    check(decelerationMps2, buildUpS);
  }

  static void check(StepFunction decelerationMps2, double buildUpS) {
    checkDeceleration(decelerationMps2);
    Require.between("the build-up time in s", buildUpS, 0, 120);
  }

  static void checkDeceleration(StepFunction decelerationMps2) {
    decelerationMps2.requireValues("a deceleration in m/s2", 0.01, 5);
  }
}
