package lineside.etcs.obu.train;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class TrainDataTest {
  @Test
  void aLambdaTrainOutsideTheConversionModelIsRefusedWithTheLimit() {
    assertThatThrownBy(() -> TrainData.PASSENGER.toBuilder().lengthM(950).build())
        .hasMessageContaining("900 m");
    assertThatThrownBy(() -> TrainData.PASSENGER.toBuilder().maxSpeedMps(mps(230)).build())
        .hasMessageContaining("200 km/h");
    assertThatThrownBy(() -> TrainData.PASSENGER.toBuilder().brakePercentage(20).build())
        .hasMessageContaining("30 to 250");
  }

  @Test
  void whatIsNotANumberIsRefused() {
    assertThatThrownBy(() -> TrainData.FREIGHT.toBuilder().lengthM(Double.NaN).build())
        .hasMessage("the train length in m must be from 1 to 4095, not NaN");
  }

  @Test
  void aCopyIsEqualAndANewPositionBringsItsCategory() {
    TrainData train =
        TrainData.FREIGHT.toBuilder()
            .baliseAntennaM(Cab.B, 7)
            .brakePosition(BrakePosition.FREIGHT_G)
            .build();

    assertThat(train.toBuilder().build()).isEqualTo(train);
    assertThat(train.otherCategories()).containsExactly(OtherCategory.FREIGHT_G);
    assertThat(List.of(train.baliseAntennaM(Cab.A), train.baliseAntennaM(Cab.B)))
        .containsExactly(0.0, 7.0);
  }

  @Test
  @Subset026("3.13.2.2.6.1")
  void aMagneticShoeBrakeCannotAffectTheServiceBrakeNorAnEpBrakeTheEmergencyBrakeAlone() {
    assertThat(SpecialBrake.ELECTRO_PNEUMATIC.allows(SpecialBrake.Influence.EMERGENCY)).isFalse();
    assertThatThrownBy(
            () ->
                new Equipment(
                    true,
                    true,
                    Optional.empty(),
                    Map.of(SpecialBrake.MAGNETIC_SHOE, SpecialBrake.Influence.BOTH),
                    false))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  @Subset026({"3.13.2.2.3.1.1", "3.13.2.2.3.1.2", "3.13.2.2.3.1.4"})
  void eachOfSevenStepsIncludesItsUpperLimitAndTheLastHasNone() {
    StepFunction steps = StepFunction.constant(1);
    for (int step = 1; step < 7; step++) {
      steps = steps.above(10 * step, 1 + 0.5 * step);
    }
    StepFunction held = new ServiceBrake(steps, 3).decelerationMps2();

    assertThat(DoubleStream.of(0, 10, 10.1, 60, 61, 1e6).map(held::at).toArray())
        .containsExactly(1, 1, 1.5, 3.5, 4, 4);
  }

  @Test
  @Subset026("3.13.2.2.9.2.2")
  void eachKnMayHaveFiveSteps() {
    StepFunction kn = StepFunction.constant(1).above(10, 2).above(20, 3).above(30, 4).above(40, 5);
    var models = NormalServiceBrake.Models.always(StepFunction.constant(0.5));
    var brake = new NormalServiceBrake(models, models, kn, kn.map(value -> 2 * value));

    assertThat(List.of(brake.uphillMps2().at(41), brake.downhillMps2().at(41)))
        .containsExactly(5.0, 10.0);
  }
}
