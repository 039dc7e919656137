package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.mps;

import java.util.List;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.StepFunction;

/** Turns a brake percentage, position and train length into a brake model (A.3.7 to A.3.9). */
final class ConversionModel {
  /** A.3.7.1. */
  private static final double MAX_SERVICE_PERCENTAGE = 135;

  /** A.3.7.5 and A.3.7.6. */
  private static final List<Band> BANDS =
      List.of(
          new Band(100, -6.30e-7, 6.10e-5, 4.72e-3, 0.0663),
          new Band(120, 2.73e-7, -4.54e-6, 5.14e-3, 0.1300),
          new Band(150, 5.58e-8, -6.76e-6, 5.81e-3, 0.0479),
          new Band(180, 3.00e-8, -3.85e-6, 5.52e-3, 0.0480),
          new Band(Double.POSITIVE_INFINITY, 3.23e-9, 1.66e-6, 5.06e-3, 0.0559));

  /** Freight trains longer than this have other coefficients (A.3.8.2, A.3.9.2). */
  private static final double LONG_TRAIN_M = 900;

  /** Some formulas take shorter trains to be this long (A.3.8.1, A.3.9.3). */
  private static final double SHORTEST_M = 400;

  private record Band(double upToKmh, double a3, double a2, double a1, double a0) {
    double decelerationMps2(double percentage) {
      return ((a3 * percentage + a2) * percentage + a1) * percentage + a0;
    }
  }

  private ConversionModel() {}

  /** A_brake_emergency(V), which is A_basic(V) of the whole percentage. */
  static StepFunction emergencyDeceleration(double percentage) {
    double fromKmh = 16.85 * Math.pow(percentage, 0.428); // V_lim, A.3.7.3
    StepFunction steps = StepFunction.constant(0.0075 * percentage + 0.076); // A.3.7.4
    for (Band band : BANDS) {
      if (fromKmh < band.upToKmh()) {
        steps = steps.above(mps(fromKmh), band.decelerationMps2(percentage));
        fromKmh = band.upToKmh();
      }
    }
    return steps;
  }

  /** A_brake_service(V). */
  static StepFunction serviceDeceleration(double percentage) {
    return emergencyDeceleration(Math.min(percentage, MAX_SERVICE_PERCENTAGE));
  }

  /** T_brake_basic_eb (A.3.8.1 to A.3.8.3). */
  static double emergencyBuildUpS(BrakePosition position, double lengthM) {
    if (position != BrakePosition.PASSENGER_P && lengthM > LONG_TRAIN_M) {
      return quadratic(-0.40, 1.60, 0.03, lengthM);
    }
    return position == BrakePosition.FREIGHT_G
        ? quadratic(12.00, 0, 0.05, lengthM)
        : quadratic(2.30, 0, 0.17, Math.max(SHORTEST_M, lengthM));
  }

  /** T_brake_basic_sb (A.3.9.1 to A.3.9.3). */
  static double serviceBuildUpS(BrakePosition position, double lengthM) {
    if (position == BrakePosition.PASSENGER_P) {
      return quadratic(3.00, 1.50, 0.10, lengthM);
    }
    if (lengthM > LONG_TRAIN_M) {
      return quadratic(10.50, 0.32, 0.18, lengthM);
    }
    boolean inG = position == BrakePosition.FREIGHT_G;
    return quadratic(3.00, 2.77, 0, inG ? Math.max(SHORTEST_M, lengthM) : lengthM);
  }

  /** The factor kto on both times where the target speed is not zero (A.3.8.5). */
  static double slowingFactor(BrakePosition position) {
    return position == BrakePosition.FREIGHT_G ? 1.16 : 1.20;
  }

  private static double quadratic(double a, double b, double c, double lengthM) {
    double hundreds = lengthM / 100;
    return a + b * hundreds + c * hundreds * hundreds;
  }
}
