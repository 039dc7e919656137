package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.mps;
import static lineside.etcs.obu.internal.braking.Trains.FITTED;
import static lineside.etcs.obu.internal.braking.Trains.PLAIN;
import static lineside.etcs.obu.internal.braking.Trains.on;
import static lineside.etcs.obu.internal.national.BrakingValues.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import lineside.etcs.obu.internal.national.Adhesion;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.CorrectionFactors;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecelerationsTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  @Test
  @Subset026({"3.13.4.1.1", "3.13.4.2.1", "3.13.2.2.11.1", "3.13.2.3.3.1", "3.13.6.3.1.3"})
  void aFallCountsFromTheFrontEnteringUntilTheRearHasLeft() {
    var track =
        TrackProfile.of(
            List.of(
                new Gradient(0, 1000, 0),
                new Gradient(1000, 1500, -20),
                new Gradient(1500, 3000, 10)));
    Decelerations line = on(track, PLAIN, DEFAULT);

    assertThat(line.safeMps2(20, 999)).isEqualTo(1);
    assertThat(line.safeMps2(20, 1001)).isCloseTo(1 - 9.81 * 20 / 1020, CLOSE);
    assertThat(line.expectedMps2(20, 1599)).isCloseTo(0.8 - 9.81 * 20 / 1020, CLOSE);
    assertThat(line.safeMps2(20, 1601)).isCloseTo(1 + 9.81 * 10 / 1150, CLOSE);
  }

  @Test
  @Subset026({"3.13.4.3.1", "3.13.4.3.2", "3.13.2.2.10.1"})
  void aKnownRotatingMassReplacesBothWorstCases() {
    TrainData known = PLAIN.toBuilder().rotatingMassPercent(9).build();

    assertThat(on(TrackProfile.sloping(10), known, DEFAULT).safeMps2(20, 0)).isCloseTo(1.09, CLOSE);
    assertThat(on(TrackProfile.sloping(-10), known, DEFAULT).safeMps2(20, 0))
        .isCloseTo(0.91, CLOSE);
    assertThat(on(TrackProfile.sloping(23), PLAIN, DEFAULT).safeMps2(20, 0))
        .isCloseTo(1.1962, CLOSE);
    assertThat(on(TrackProfile.sloping(-51), PLAIN, DEFAULT).safeMps2(20, 0))
        .isCloseTo(0.5095, CLOSE);
  }

  @Test
  @Subset026({"3.13.4.1.2", "3.13.4.1.3"})
  void withoutAGradientProfileOnlyATsrTakesTheDefaultGradient() {
    var track = new TrackProfile(List.of(), OptionalDouble.of(-51), List.of(), false, List.of());
    Decelerations line = on(track, PLAIN, DEFAULT);
    double fall = 20 * 20 - mps(7.5) * mps(7.5);

    assertThat(
            line.curvesTo(new Target(TargetKind.TEMPORARY_RESTRICTION, 0, 0))
                .decelerationCurveM(20))
        .isCloseTo(-fall / (2 * 0.5095), CLOSE);
    assertThat(line.curvesTo(new Target(TargetKind.SPEED_DECREASE, 0, 0)).decelerationCurveM(20))
        .isCloseTo(-fall / 2, CLOSE);
  }

  @Test
  @Subset026({"3.13.5.3", "3.13.2.3.5.1", "3.13.6.2.1.3", "3.13.5.5", "3.13.2.2.11.1"})
  void slipperyRailsLimitTheEmergencyBrakeUntilTheRearHasLeftThem() {
    var track =
        new TrackProfile(
            List.of(), OptionalDouble.empty(), List.of(new Stretch(700, 800)), false, List.of());
    Decelerations line = on(track, PLAIN, DEFAULT);

    // From 1000 back: 100 m at 1 and 200 m at 0.7 give 480 m²/s²; 30 m/s needs 210 m more.
    assertThat(
            line.curvesTo(new Target(TargetKind.SUPERVISED_LOCATION, 1000, 0))
                .decelerationCurveM(30))
        .isCloseTo(490, CLOSE);
    assertThat(line.expectedMps2(20, 750)).isEqualTo(0.8);
  }

  @Test
  @Subset026({"3.13.5.4", "3.13.5.5", "3.13.6.2.1.3"})
  void theDriversSlipperyRailHoldsEverywhereAndTheGradientComesOnTop() {
    Decelerations line = on(TrackProfile.sloping(23).withSlipperyRail(true), PLAIN, DEFAULT);

    assertThat(line.safeMps2(20, 12345)).isCloseTo(0.7 + 0.1962, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({
    "PASSENGER_P, true,  true,  0.9",
    "PASSENGER_P, true,  false, 0.6",
    "PASSENGER_P, false, true,  0.6",
    "FREIGHT_P,   true,  true,  0.4",
    "FREIGHT_G,   false, false, 0.4"
  })
  @Subset026({"3.13.2.2.6.4", "3.13.2.2.6.6", "3.13.2.3.7.7", "3.13.6.2.1.6"})
  void theLimitOnSlipperyRailsDependsOnTheTrainAndItsAdditionalBrake(
      BrakePosition position, boolean counts, boolean active, double limitMps2) {
    var adhesion =
        new Adhesion(
            0,
            9,
            Adhesion.Reduced.limitedTo(0.9),
            Adhesion.Reduced.limitedTo(0.6),
            Adhesion.Reduced.limitedTo(0.4));
    TrainData train =
        PLAIN.toBuilder()
            .brakePosition(position)
            .equipment(new Equipment(true, true, Optional.empty(), Map.of(), counts))
            .build();
    var model =
        new BrakeModel(
            train,
            new BrakingValues(Set.of(), adhesion, CorrectionFactors.DEFAULT),
            new BrakeStatus(Set.of(), active, OptionalDouble.empty()));

    assertThat(new Decelerations(model, TrackProfile.LEVEL.withSlipperyRail(true)).safeMps2(20, 0))
        .isEqualTo(limitMps2);
  }

  @Test
  @Subset026({
    "3.13.2.2.9.1.2",
    "3.13.2.2.9.1.3",
    "3.13.2.2.9.1.5",
    "3.13.2.3.7.5",
    "3.13.2.3.7.6",
    "3.13.6.2.1.4",
    "3.13.6.2.1.7"
  })
  void aGammaTrainIsCorrectedForTheConfidenceLevelAndForWetRails() {
    List<StepFunction> dry =
        IntStream.range(0, 10)
            .mapToObj(level -> StepFunction.constant(1 - 0.02 * level).above(30, 0.7))
            .toList();
    var brake =
        new EmergencyBrake(
            StepFunction.constant(1.2).above(30, 1),
            dry,
            StepFunction.constant(0.8).above(30, 0.6),
            2);
    Adhesion.Reduced any = Adhesion.DEFAULT.freight();
    var national =
        new BrakingValues(
            Set.of(), new Adhesion(0.25, 5, any, any, any), CorrectionFactors.DEFAULT);
    Decelerations line =
        on(TrackProfile.LEVEL, Trains.braked(brake, Trains.service(1, 1)), national);

    assertThat(line.safeMps2(30, 0)).isCloseTo(0.9 * (0.8 + 0.25 * 0.2) * 1.2, CLOSE);
    assertThat(line.safeMps2(31, 0)).isCloseTo(0.7 * (0.6 + 0.25 * 0.4), CLOSE);
  }

  @ParameterizedTest
  @CsvSource({
    "POWERLESS_SECTION,      REGENERATIVE,  1.25, 1.0, 1.0, 0.8",
    "REGENERATIVE,           REGENERATIVE,  1.25, 1.0, 1.0, 0.8",
    "EDDY_CURRENT_SERVICE,   EDDY_CURRENT,  1.4,  1.1, 1.4, 0.8",
    "EDDY_CURRENT_EMERGENCY, EDDY_CURRENT,  1.4,  1.1, 1.0, 1.1",
    "MAGNETIC_SHOE,          MAGNETIC_SHOE, 1.6,  0.8, 1.0, 0.8",
    "MAGNETIC_SHOE,          REGENERATIVE,  1.25, 1.0, 1.25, 1.0"
  })
  @Subset026({"3.13.2.3.4.1", "3.13.5.1", "3.13.6.2.1.5", "3.13.6.3.1.4"})
  void aTrackConditionTakesItsBrakeAwayFromItsStartOn(
      BrakeInhibition.Kind kind,
      SpecialBrake active,
      double safe,
      double expected,
      double safeAfter,
      double expectedAfter) {
    var track =
        new TrackProfile(
            List.of(),
            OptionalDouble.empty(),
            List.of(),
            false,
            List.of(new BrakeInhibition(kind, 500)));
    Decelerations line = on(track, FITTED, DEFAULT, active);

    assertThat(List.of(line.safeMps2(20, 500), line.expectedMps2(20, 500)))
        .containsExactly(safe, expected);
    assertThat(List.of(line.safeMps2(20, 9000), line.expectedMps2(20, 501)))
        .containsExactly(safeAfter, expectedAfter);
  }

  @Test
  @Subset026({
    "3.13.2.2.3.1.7",
    "3.13.2.2.3.2.8",
    "3.13.2.2.6.2",
    "3.13.5.2",
    "3.13.6.2.2.3",
    "3.13.6.3.2.4"
  })
  void theActiveSpecialBrakesSelectTheModel() {
    assertThat(figures(FITTED)).containsExactly(1.0, 2.0, 0.8, 3.0);
    assertThat(figures(FITTED, SpecialBrake.REGENERATIVE, SpecialBrake.MAGNETIC_SHOE))
        .containsExactly(2.0, 1.5, 1.0, 2.5);
    assertThat(figures(FITTED, SpecialBrake.ELECTRO_PNEUMATIC)).containsExactly(1.0, 1.0, 0.8, 1.5);
  }

  @Test
  @Subset026({"3.13.2.2.6.1", "3.13.2.2.6.2"})
  void aSpecialBrakeCountsOnlyWhereItsInterfaceSaysSo() {
    var serviceOnly =
        new Equipment(
            true,
            true,
            Optional.empty(),
            Map.of(SpecialBrake.REGENERATIVE, SpecialBrake.Influence.SERVICE),
            false);

    assertThat(figures(FITTED.toBuilder().equipment(serviceOnly).build(), SpecialBrake.values()))
        .containsExactly(1.0, 2.0, 1.0, 2.5);
  }

  private static List<Double> figures(TrainData train, SpecialBrake... active) {
    var model = new BrakeModel(train, DEFAULT, Trains.using(active));
    var line = new Decelerations(model, TrackProfile.LEVEL);
    return List.of(
        line.safeMps2(20, 0),
        model.emergencyBuildUpS(10),
        line.expectedMps2(20, 0),
        model.serviceBuildUpS(10));
  }

  @Test
  @Subset026("3.13.2.2.9.1.2")
  void eachCombinationHasItsOwnFactors() {
    var models =
        ByCombination.always(EmergencyBrake.of(StepFunction.constant(1), 0.5, 1, 2))
            .with(
                Set.of(SpecialBrake.REGENERATIVE),
                EmergencyBrake.of(StepFunction.constant(1), 1, 0.75, 2));
    TrainData train =
        FITTED.toBuilder()
            .brakes(Trains.brakes(models, ByCombination.always(Trains.service(1, 1))))
            .build();

    assertThat(List.of(figures(train).get(0), figures(train, SpecialBrake.REGENERATIVE).get(0)))
        .containsExactly(0.5, 0.75);
  }
}
