package lineside.etcs.obu.train;

import java.util.List;

/**
 * The comfortable braking on which the guidance curve rests (3.13.2.2.3.1.9, 3.13.2.2.9.2).
 *
 * @param inP the models for both P positions
 * @param inG the models for position G
 * @param uphillMps2 Kn+(V)
 * @param downhillMps2 Kn-(V)
 */
public record NormalServiceBrake(
    Models inP, Models inG, StepFunction uphillMps2, StepFunction downhillMps2) {
  /** Three models of A_brake_normal_service(V), and the pivots A_SB01 and A_SB12 between them. */
  public record Models(
      StepFunction weak,
      double lowerPivotMps2,
      StepFunction medium,
      double upperPivotMps2,
      StepFunction strong) {
    public Models {
      List.of(weak, medium, strong).forEach(ServiceBrake::checkDeceleration);
      Require.that(lowerPivotMps2 <= upperPivotMps2, "A_SB01 must not exceed A_SB12");
    }

    /** One model, however strong the full service brake is. */
    public static Models always(StepFunction model) {
      return new Models(model, 0, model, 0, model);
    }
  }

  public NormalServiceBrake {
    uphillMps2.requireValues("Kn+ in m/s2", 0, 10);
    downhillMps2.requireValues("Kn- in m/s2", 0, 10);
  }

  /** The model for a position and for A_brake_service(V = 0) (3.13.2.2.3.1.10). */
  public StepFunction select(BrakePosition position, double fullServiceAtRestMps2) {
    Models models = position == BrakePosition.FREIGHT_G ? inG : inP;
    if (fullServiceAtRestMps2 <= models.lowerPivotMps2()) {
      return models.weak();
    }
    return fullServiceAtRestMps2 <= models.upperPivotMps2() ? models.medium() : models.strong();
  }
}
