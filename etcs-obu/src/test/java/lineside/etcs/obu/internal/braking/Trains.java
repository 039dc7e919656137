package lineside.etcs.obu.internal.braking;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.BrakingModels;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.NormalServiceBrake;
import lineside.etcs.obu.train.PressureFeedback;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.SpecialBrake.Influence;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;

/** Trains whose figures are round enough to follow a test with pencil and paper. */
public final class Trains {
  /** No interface but the emergency brake. */
  public static final Equipment BARE =
      new Equipment(false, false, Optional.empty(), Map.of(), false);

  /** The standard interfaces, and a gauge on the main brake pipe. */
  public static final Equipment WITH_FEEDBACK =
      new Equipment(true, true, Optional.of(new PressureFeedback.BrakePipe()), Map.of(), false);

  /**
   * 100 m long and fit for 60 m/s. The emergency brake gives 1 m/s² after 2 s, the service brake
   * 0.8 m/s² after 3 s, the normal service brake 0.25 m/s². Traction ends at once.
   */
  public static final TrainData PLAIN =
      TrainData.PASSENGER.toBuilder()
          .lengthM(100)
          .maxSpeedMps(60)
          .tractionCutOffS(0)
          .brakes(
              brakes(ByCombination.always(emergency(1, 2)), ByCombination.always(service(0.8, 3)))
                  .withNormalService(normal(0.25, 0, 0)))
          .build();

  /** Like the plain train, with every special brake. */
  public static final TrainData FITTED =
      PLAIN.toBuilder()
          .equipment(
              new Equipment(
                  true,
                  true,
                  Optional.empty(),
                  Map.of(
                      SpecialBrake.REGENERATIVE, Influence.BOTH,
                      SpecialBrake.EDDY_CURRENT, Influence.BOTH,
                      SpecialBrake.MAGNETIC_SHOE, Influence.EMERGENCY,
                      SpecialBrake.ELECTRO_PNEUMATIC, Influence.BOTH),
                  true))
          .brakes(
              brakes(
                  ByCombination.always(emergency(1, 2))
                      .with(Set.of(SpecialBrake.REGENERATIVE), emergency(1.25, 2))
                      .with(Set.of(SpecialBrake.EDDY_CURRENT), emergency(1.4, 2))
                      .with(Set.of(SpecialBrake.MAGNETIC_SHOE), emergency(1.6, 2))
                      .with(
                          Set.of(SpecialBrake.REGENERATIVE, SpecialBrake.MAGNETIC_SHOE),
                          emergency(2, 1.5))
                      .with(Set.of(SpecialBrake.ELECTRO_PNEUMATIC), emergency(3, 1)),
                  ByCombination.always(service(0.8, 3))
                      .with(Set.of(SpecialBrake.REGENERATIVE), service(1, 2.5))
                      .with(Set.of(SpecialBrake.EDDY_CURRENT), service(1.1, 3))
                      .with(Set.of(SpecialBrake.ELECTRO_PNEUMATIC), service(3, 1.5))))
          .build();

  /** The defaults, but with the measured speed taken as true. */
  public static final BrakingValues EXACT_SPEED =
      BrakingValues.DEFAULT.with(Permission.IGNORE_SPEED_INACCURACY, true);

  private Trains() {}

  public static Brakes brakes(
      ByCombination<EmergencyBrake> emergency, ByCombination<ServiceBrake> service) {
    return Brakes.gamma(BrakePosition.PASSENGER_P, new BrakingModels(emergency, service));
  }

  public static EmergencyBrake emergency(double mps2, double buildUpS) {
    return EmergencyBrake.of(StepFunction.constant(mps2), 1, 1, buildUpS);
  }

  public static ServiceBrake service(double mps2, double buildUpS) {
    return new ServiceBrake(StepFunction.constant(mps2), buildUpS);
  }

  public static NormalServiceBrake normal(double mps2, double uphill, double downhill) {
    var models = NormalServiceBrake.Models.always(StepFunction.constant(mps2));
    return new NormalServiceBrake(
        models, models, StepFunction.constant(uphill), StepFunction.constant(downhill));
  }

  /** The plain train with other brakes. */
  public static TrainData braked(EmergencyBrake emergency, ServiceBrake service) {
    return PLAIN.toBuilder()
        .brakes(brakes(ByCombination.always(emergency), ByCombination.always(service)))
        .build();
  }

  public static BrakeStatus using(SpecialBrake... active) {
    return new BrakeStatus(Set.of(active), false, OptionalDouble.empty());
  }

  static Decelerations on(
      TrackProfile track, TrainData train, BrakingValues national, SpecialBrake... active) {
    return new Decelerations(new BrakeModel(train, national, using(active)), track);
  }
}
