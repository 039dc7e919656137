package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.kmh;
import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import lineside.etcs.obu.internal.national.Adhesion;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.CorrectionFactors;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionModelTest {
  private static BrakeModel model(TrainData.Builder train) {
    return new BrakeModel(train.build(), BrakingValues.DEFAULT, BrakeStatus.NONE);
  }

  @Test
  @Subset026({"A.3.7.3", "A.3.7.4", "A.3.7.5", "A.3.7.6", "3.13.3.3.2.1"})
  void aWeakTrainHasAllSixSteps() {
    StepFunction steps = ConversionModel.emergencyDeceleration(50);

    assertThat(kmh(steps.upperLimit(0))).isCloseTo(89.90, within(0.01)); // 16.85 x 50^0.428
    assertThat(DoubleStream.of(89, 100, 120, 150, 180, 181).map(v -> steps.at(mps(v))).toArray())
        .containsExactly(
            new double[] {0.451, 0.37605, 0.409775, 0.328475, 0.318125, 0.313454}, within(1e-6));
  }

  @Test
  @Subset026({"A.3.7.1", "A.3.7.2", "3.13.3.3.1.1", "3.13.3.3.3.1"})
  void brakePercentage180CountsAs135ForTheServiceBrake() {
    BrakeModel model = model(TrainData.PASSENGER.toBuilder().brakePercentage(180));

    assertThat(model.serviceDeceleration(Set.of()).at(0))
        .isCloseTo(0.0075 * 135 + 0.076, within(1e-9));
    assertThat(kmh(model.serviceDeceleration(Set.of()).upperLimit(0)))
        .isCloseTo(137.525, within(0.001));
    assertThat(model.safeDeceleration(Set.of()).at(0))
        .isCloseTo(0.7 * 0.9 * (0.0075 * 180 + 0.076), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "PASSENGER_P,  200,  5.02,  6.40, 1.20",
    "PASSENGER_P,  700, 10.63, 18.40, 1.20",
    "FREIGHT_P,    200,  5.02,  8.54, 1.20",
    "FREIGHT_P,    900, 16.07, 27.93, 1.20",
    "FREIGHT_P,   1000, 18.60, 31.70, 1.20",
    "FREIGHT_G,    200, 12.20, 14.08, 1.16",
    "FREIGHT_G,    700, 14.45, 22.39, 1.16",
    "FREIGHT_G,   1500, 30.35, 55.80, 1.16"
  })
  @Subset026({
    "A.3.8.1",
    "A.3.8.2",
    "A.3.8.3",
    "A.3.8.4",
    "A.3.8.5",
    "A.3.9.1",
    "A.3.9.2",
    "A.3.9.3",
    "A.3.9.4",
    "A.3.9.5",
    "3.13.2.2.4.1",
    "3.13.2.2.3.2.5",
    "3.13.2.3.7.14",
    "3.13.3.4.1.1",
    "3.13.3.4.2.1",
    "3.13.3.4.3.1",
    "3.13.3.4.4.1",
    "3.13.6.2.2.3"
  })
  void buildUpTimesFollowPositionLengthAndTargetSpeed(
      BrakePosition position, double lengthM, double emergencyS, double serviceS, double kto) {
    BrakeModel model =
        model(TrainData.FREIGHT.toBuilder().brakePosition(position).lengthM(lengthM));

    assertThat(model.emergencyBuildUpS(0)).isCloseTo(1.1 * emergencyS, within(1e-9));
    assertThat(model.emergencyBuildUpS(10)).isCloseTo(1.1 * kto * emergencyS, within(1e-9));
    assertThat(model.serviceBuildUpS(0)).isCloseTo(serviceS, within(1e-9));
    assertThat(model.serviceBuildUpS(10)).isCloseTo(kto * serviceS, within(1e-9));
  }

  @Test
  @Subset026({"A.3.9.6", "3.13.2.2.6.3"})
  void aSpecialBrakeCanOnlyShortenTheServiceBuildUpOfALambdaTrain() {
    var own = ByCombination.always(9.0).with(Set.of(SpecialBrake.ELECTRO_PNEUMATIC), 4.0);
    var brakes =
        new Brakes(
            BrakePosition.PASSENGER_P,
            OptionalDouble.of(150),
            Optional.empty(),
            Optional.empty(),
            Optional.of(own));
    TrainData train =
        TrainData.PASSENGER.toBuilder().brakes(brakes).equipment(Trains.FITTED.equipment()).build();
    var without = new BrakeModel(train, BrakingValues.DEFAULT, BrakeStatus.NONE);
    var with = new BrakeModel(train, BrakingValues.DEFAULT, Trains.using(SpecialBrake.values()));

    assertThat(without.serviceBuildUpS(0)).isCloseTo(6.4, within(1e-9));
    assertThat(with.serviceBuildUpS(0)).isEqualTo(4);
    assertThat(with.emergencyBuildUpS(0)).isEqualTo(without.emergencyBuildUpS(0));
    assertThat(with.safeDeceleration(Set.of())).isEqualTo(without.safeDeceleration(Set.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "PASSENGER_P,  900, 200,  30, true",
    "PASSENGER_P,  901, 200,  30, false",
    "PASSENGER_P,  900, 205,  30, false",
    "PASSENGER_P,  900, 200,  29, false",
    "FREIGHT_G,   1500, 100, 250, true",
    "FREIGHT_P,   1501, 100, 100, false"
  })
  @Subset026({"3.13.2.2.1.3", "3.13.3.2.1", "3.13.3.2.2", "3.13.2.2.9.1.1"})
  void aTrainWithBothUsesItsModelsOnlyOutsideTheLimitsOfTheConversion(
      BrakePosition position, double lengthM, double maxKmh, double percentage, boolean converted) {
    BrakeModel model =
        model(
            Trains.braked(
                    EmergencyBrake.of(StepFunction.constant(1), 0.5, 1, 2), Trains.service(1, 1))
                .toBuilder()
                .brakePosition(position)
                .lengthM(lengthM)
                .maxSpeedMps(mps(maxKmh))
                .brakePercentage(percentage));

    assertThat(model.safeDeceleration(Set.of()).at(0))
        .isCloseTo(converted ? 0.63 * (0.0075 * percentage + 0.076) : 0.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "PASSENGER_P, 100, 300,  50, 0.90, 1.0", // A_ebmax 0.826, below the first pivot
    "PASSENGER_P, 150, 300,  50, 0.7995, 1.0", // 1.201, 50.25 % of the way
    "PASSENGER_P, 200, 300,  50, 0.70, 1.0", // 1.576, above the second
    "PASSENGER_P, 200, 301, 101, 0.60, 0.8",
    "FREIGHT_P,   100, 800,  80, 0.96, 0.8",
    "FREIGHT_G,   100, 800,  81, 0.50, 0.8"
  })
  @Subset026({
    "3.13.2.3.7.10",
    "3.13.2.3.7.11",
    "3.13.2.3.7.11.3",
    "3.13.2.3.7.11.4",
    "3.13.2.3.7.11.5",
    "3.13.2.3.7.11.6",
    "3.13.2.3.7.12",
    "3.13.2.3.7.13",
    "3.13.6.2.1.4",
    "3.13.6.2.1.8",
    "3.13.6.2.1.8.1",
    "3.13.6.2.1.8.2"
  })
  void integratedFactorsFollowTrainTypeSpeedAndLength(
      BrakePosition position,
      double percentage,
      double lengthM,
      double speedKmh,
      double kv,
      double kr) {
    var factors =
        new CorrectionFactors(
            StepFunction.constant(0.96).above(mps(80), 0.5),
            new CorrectionFactors.Passenger(
                StepFunction.constant(0.9).above(mps(100), 0.8),
                1.0,
                StepFunction.constant(0.7).above(mps(100), 0.6),
                1.4),
            StepFunction.constant(1).above(300, 0.8),
            1);
    TrainData train =
        TrainData.PASSENGER.toBuilder()
            .brakePosition(position)
            .brakePercentage(percentage)
            .lengthM(lengthM)
            .build();
    var model =
        new BrakeModel(
            train, new BrakingValues(Set.of(), Adhesion.DEFAULT, factors), BrakeStatus.NONE);

    assertThat(model.safeDeceleration(Set.of()).at(mps(speedKmh)))
        .isCloseTo(kv * kr * (0.0075 * percentage + 0.076), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"100, 0.9", "160, 0.7"})
  @Subset026("3.13.6.2.1.8.2")
  void theStrongestStepUpToTheTrainsSpeedSelectsTheFactor(double maxKmh, double kv) {
    // At 96 % the first step is 0.796 m/s², and the one from 119 to 120 km/h is 0.823.
    var passenger =
        new CorrectionFactors.Passenger(
            StepFunction.constant(0.9), 0.8, StepFunction.constant(0.7), 0.82);
    var factors =
        new CorrectionFactors(StepFunction.constant(1), passenger, StepFunction.constant(1), 1);
    TrainData train =
        TrainData.PASSENGER.toBuilder().brakePercentage(96).maxSpeedMps(mps(maxKmh)).build();

    var model =
        new BrakeModel(
            train, new BrakingValues(Set.of(), Adhesion.DEFAULT, factors), BrakeStatus.NONE);

    assertThat(model.safeDeceleration(Set.of()).at(0)).isCloseTo(kv * 0.796, within(1e-9));
  }
}
