package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.kmh;
import static lineside.etcs.obu.internal.Speed.mps;
import static lineside.etcs.obu.internal.braking.Trains.EXACT_SPEED;
import static lineside.etcs.obu.internal.braking.Trains.PLAIN;
import static lineside.etcs.obu.internal.braking.Trains.on;
import static lineside.etcs.obu.internal.national.BrakingValues.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.NormalServiceBrake;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At 20 m/s the plain train's EBD lies 200 m before its target, and its SBD 250 m. */
class LimitsTest {
  private static final Offset<Double> CLOSE = within(1e-6);
  private static final Motion CRUISING = Motion.exact(20);
  private static final Target EOA = new Target(TargetKind.END_OF_AUTHORITY, 1000, 0);
  private static final Target SVL = new Target(TargetKind.SUPERVISED_LOCATION, 1000, 0);
  private static final Target SLOW = new Target(TargetKind.SPEED_DECREASE, 1000, 10);
  private static final BrakingValues GUIDED = EXACT_SPEED.with(Permission.GUIDANCE_CURVE, true);

  /** The square of the speed at which the EBD to {@link #SLOW} crosses its location. */
  private static final double CROSSING = Math.pow(10 + mps(7.5), 2);

  private static TargetCurves curves(Target target, TrainData train, BrakingValues national) {
    return on(TrackProfile.LEVEL, train, national).curvesTo(target);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 4, 5.5, 7.5",
    "110, 4, 5.5, 7.5",
    "125, 4.5, 6.175, 8.625",
    "160, 5, 7.75, 11.25",
    "300, 5, 10, 15"
  })
  @Subset026({"3.13.9.2.3", "3.13.9.2.5", "3.13.9.2.6", "3.13.2.2.12.1"})
  void ceilingMarginsGrowWithSpeed(
      double permittedKmh, double warning, double service, double emergency) {
    assertThat(
            Stream.of(CeilingMargin.values())
                .mapToDouble(m -> kmh(m.above(mps(permittedKmh))) - permittedKmh)
                .toArray())
        .containsExactly(new double[] {warning, service, emergency}, CLOSE);
  }

  @Test
  @Subset026({
    "3.13.9.3.2.12",
    "3.13.9.3.3.2",
    "3.13.9.3.3.3",
    "3.13.9.3.4.1",
    "3.13.9.3.5.1",
    "3.13.9.3.6.1",
    "3.13.2.2.3.1.5",
    "3.13.2.2.3.2.2",
    "3.13.2.2.12.1",
    "3.13.2.3.7.10"
  })
  void theLimitsOfAnSvlLieTwoThreeTwoFourAndNineSecondsApart() {
    assertThat(curves(SVL, PLAIN, DEFAULT).limits(CRUISING, 1))
        .isEqualTo(new Limits(440, 620, 660, 700, 760));
  }

  @Test
  @Subset026({"3.13.9.3.3.1", "3.13.9.3.3.3", "3.13.9.3.4.1", "3.13.9.3.5.1"})
  void theLimitsOfAnEoaIgnoreAccelerationAndSpeedError() {
    assertThat(curves(EOA, PLAIN, DEFAULT).limits(new Motion(20, 1, 0.5), 1))
        .isEqualTo(new Limits(430, 610, 650, 690, Double.POSITIVE_INFINITY));
  }

  @Test
  @Subset026({"3.13.9.3.2.1", "3.13.2.3.7.9"})
  void theSpeedErrorIsAddedUnlessANationalValueSaysNot() {
    var doubtful = new Motion(20, 2, 0);

    assertThat(curves(SVL, PLAIN, DEFAULT).limits(doubtful, 1).emergencyBrakeM())
        .isCloseTo(1000 - 242 - 44, CLOSE);
    assertThat(curves(SVL, PLAIN, EXACT_SPEED).limits(doubtful, 1).emergencyBrakeM())
        .isCloseTo(760, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({
    // cut-off time, command, acceleration, V_bec, D_bec
    "0.5, false,  1.0, 21.1, 41.325", // 20.25 x 0.5 + 20.8 x 1.5
    "0.5, false,  0.2, 20.4, 40.4",
    "0.5, false, -1.0, 20.0, 40.0",
    "3.0, false,  1.0, 23.0, 64.5", // traction outlasts the build-up
    "5.5, true,   1.0, 21.1, 41.325", // cut off 2 + 3 s earlier
    "4.0, true,   1.0, 20.8, 40.8"
  })
  @Subset026({
    "3.13.2.2.2.1",
    "3.13.2.2.8.1",
    "3.13.9.3.2.2",
    "3.13.9.3.2.3",
    "3.13.9.3.2.6",
    "3.13.9.3.2.8",
    "3.13.9.3.2.9",
    "3.13.9.3.2.10"
  })
  void aTrainUnderPowerGainsSpeedBeforeItsBrakeActs(
      double cutOffS, boolean command, double accelerationMps2, double speedMps, double distanceM) {
    var equipment = new Equipment(true, command, Optional.empty(), Map.of(), false);
    TrainData train = PLAIN.toBuilder().tractionCutOffS(cutOffS).equipment(equipment).build();

    assertThat(
            curves(SVL, train, DEFAULT)
                .limits(new Motion(20, 0, accelerationMps2), 1)
                .emergencyBrakeM())
        .isCloseTo(1000 - speedMps * speedMps / 2 - distanceM, CLOSE);
  }

  @Test
  @Subset026("3.13.9.3.2.10")
  void aTrainBelowTheTargetSpeedIsTakenToRunAtIt() {
    assertThat(curves(SLOW, PLAIN, DEFAULT).limits(Motion.exact(5), 1).emergencyBrakeM())
        .isCloseTo(1000 + (CROSSING - 100) / 2 - 20, CLOSE);
  }

  @Test
  @Subset026({"3.13.9.3.3.5", "3.13.10.4.9", "3.13.2.2.7.1", "3.13.2.3.7.1"})
  void withoutTheServiceBrakeSbiFallsOnItsCurve() {
    TrainData bare = PLAIN.toBuilder().equipment(Trains.BARE).build();
    BrakingValues forbidden = DEFAULT.with(Permission.SERVICE_BRAKE_TO_TARGET, false);

    assertThat(curves(SVL, bare, DEFAULT).limits(CRUISING, 1).serviceBrakeM()).isEqualTo(760);
    assertThat(curves(EOA, PLAIN, forbidden).limits(CRUISING, 1).serviceBrakeM()).isEqualTo(750);
  }

  @Test
  @Subset026({"3.13.9.3.6.2", "3.13.9.3.6.4", "A.3.10.2", "3.13.2.2.7.2", "3.13.2.3.7.4"})
  void aSlowBrakeIsIndicatedEarlierUnlessItsFeedbackIsUsed() {
    TrainData blind = Trains.braked(Trains.emergency(1, 2), Trains.service(0.8, 10));
    TrainData gauged = blind.toBuilder().equipment(Trains.WITH_FEEDBACK).build();
    BrakingValues allowed = DEFAULT.with(Permission.SERVICE_BRAKE_FEEDBACK, true);

    assertThat(
            Stream.of(
                    curves(SVL, blind, allowed),
                    curves(SVL, gauged, DEFAULT),
                    curves(SVL, gauged, allowed))
                .map(each -> each.limits(CRUISING, 1))
                .map(limits -> (limits.permittedM() - limits.indicationM()) / 20))
        .containsExactly(12.0, 12.0, 9.0);
  }

  @Test
  @Subset026({"3.13.9.3.3.4.1", "3.13.9.3.3.2"})
  void withFeedbackTwoSecondsAlwaysPartSbiFromEbi() {
    TrainData quick =
        Trains.braked(Trains.emergency(1, 2), Trains.service(0.8, 1)).toBuilder()
            .equipment(Trains.WITH_FEEDBACK)
            .build();

    assertThat(
            curves(SVL, quick, DEFAULT.with(Permission.SERVICE_BRAKE_FEEDBACK, true))
                .limits(CRUISING, 1)
                .serviceBrakeM())
        .isEqualTo(720);
  }

  @Test
  @Subset026({"3.13.9.3.3.7", "3.13.9.3.5.5"})
  void theSpeedsShownForAnEoaAreReadOffTheSbdAhead() {
    TargetCurves eoa = curves(EOA, PLAIN, DEFAULT);

    assertThat(eoa.interventionMps(300, CRUISING, 1)).isCloseTo(32, CLOSE); // 640 m left
    assertThat(eoa.permittedMps(500, CRUISING, 1)).isCloseTo(24, CLOSE); // 360 m left
    assertThat(eoa.interventionMps(941, CRUISING, 1)).isZero();
    assertThat(eoa.permittedMps(861, CRUISING, 1)).isZero();
  }

  @Test
  @Subset026({"3.13.9.3.3.8", "3.13.9.3.5.7"})
  void theSpeedsShownForAnEbdMeetTheTrainsAtItsLimitsAndEndAtTheTargets() {
    TargetCurves slow = curves(SLOW, PLAIN.toBuilder().tractionCutOffS(6).build(), DEFAULT);
    var pulling = new Motion(20, 1, 0.6);
    Limits limits = slow.limits(pulling, 1);

    assertThat(slow.permittedMps(limits.permittedM(), pulling, 1)).isCloseTo(20, CLOSE);
    assertThat(slow.interventionMps(limits.serviceBrakeM(), pulling, 1)).isCloseTo(20, CLOSE);
    assertThat(slow.permittedMps(990, pulling, 1)).isEqualTo(10);
    assertThat(slow.interventionMps(990, pulling, 1)).isCloseTo(10 + mps(5.5), CLOSE);
  }

  @Test
  @Subset026({"3.13.9.3.5.9", "3.13.9.3.5.10"})
  void thePermittedLimitForTheTargetSpeedPresumesTheWorstSpeedError() {
    double trueMps = 10 + mps(2 + 6 * 10 / 470.0); // 36 km/h is 6 above 30

    assertThat(curves(SLOW, PLAIN, DEFAULT).permittedAtTargetSpeedM(1))
        .isCloseTo(1000 + (CROSSING - trueMps * trueMps) / 2 - 2 * trueMps - 70, CLOSE);
  }

  @Test
  @Subset026({"3.13.8.5.2", "3.13.9.3.5.4", "3.13.9.3.5.6", "3.13.2.3.7.3"})
  void aGuidanceCurveBringsThePermittedLimitForward() {
    TargetCurves eoa = curves(EOA, PLAIN, GUIDED);

    assertThat(eoa.limits(CRUISING, 1))
        .isEqualTo(new Limits(20, 200, 650, 690, Double.POSITIVE_INFINITY));
    assertThat(eoa.permittedMps(800, Motion.exact(10), 1)).isCloseTo(10, CLOSE);
    assertThat(eoa.limits(Motion.exact(2), 1).permittedM()).isCloseTo(1000 - 2.5 - 14, CLOSE);
    assertThat(curves(EOA, PLAIN, EXACT_SPEED).guidanceCurveM(20)).isEmpty();
  }

  @Test
  @Subset026({"3.13.8.5.2", "3.13.9.3.5.8"})
  void theGuidanceCurveToASpeedEndsAtItsPermittedLimit() {
    TargetCurves slow = curves(SLOW, PLAIN, GUIDED);
    double footM = 1000 + (CROSSING - 100) / 2 - 20 - 70;

    assertThat(slow.guidanceCurveM(20).orElseThrow()).isCloseTo(footM - 600, CLOSE);
    assertThat(slow.permittedMps(footM - 250, Motion.exact(15), 1)).isCloseTo(15, CLOSE);
    assertThat(slow.permittedMps(footM + 1, Motion.exact(1), 1)).isCloseTo(10, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({"23, 20, 0.6502", "-51, 20, 0.3155", "23, 60, 0.6502"})
  @Subset026({"3.13.6.4.3", "3.13.2.2.9.2.1", "3.13.2.2.9.2.4", "3.13.2.2.9.2.5", "3.13.2.2.9.2.6"})
  void knSoftensWhatAGradientDoesToTheGuidanceCurve(double permille, double speedMps, double mps2) {
    // 0.5 + 0.1962 - 2 x 0.023 uphill, and 0.5 - 0.4905 + 6 x 0.051 downhill.
    TrainData train =
        PLAIN.toBuilder()
            .brakes(PLAIN.brakes().withNormalService(Trains.normal(0.5, 2, 6)))
            .build();

    assertThat(
            on(TrackProfile.sloping(permille), train, GUIDED)
                .curvesTo(EOA)
                .guidanceCurveM(speedMps)
                .orElseThrow())
        .isCloseTo(1000 - speedMps * speedMps / (2 * mps2), CLOSE);
  }

  @Test
  @Subset026({"3.13.6.4.4", "3.13.2.2.3.1.9", "3.13.2.2.3.1.10"})
  void theNormalServiceModelFollowsPositionAndFullServiceBrake() {
    StepFunction none = StepFunction.constant(0);
    var inP =
        new NormalServiceBrake.Models(
            StepFunction.constant(0.25),
            0.8,
            StepFunction.constant(0.5),
            1,
            StepFunction.constant(0.6));
    var normal =
        new NormalServiceBrake(
            inP, NormalServiceBrake.Models.always(StepFunction.constant(0.1)), none, none);
    TrainData train =
        Trains.FITTED.toBuilder().brakes(Trains.FITTED.brakes().withNormalService(normal)).build();
    var track =
        new TrackProfile(
            List.of(),
            OptionalDouble.empty(),
            List.of(),
            false,
            List.of(new BrakeInhibition(BrakeInhibition.Kind.REGENERATIVE, 800)));

    // 200 m at 0.25 without the regenerative brake, and 300 m at 0.5 with it.
    assertThat(on(track, train, GUIDED, SpecialBrake.REGENERATIVE).curvesTo(EOA).guidanceCurveM(20))
        .hasValue(500);
    assertThat(normal.select(BrakePosition.FREIGHT_P, 1.1).at(0)).isEqualTo(0.6);
    assertThat(normal.select(BrakePosition.FREIGHT_G, 1.1).at(0)).isEqualTo(0.1);
  }

  @Test
  @Subset026("3.13.9.3.5.7")
  void theSpeedShownToASlowTrainLooksAheadAtItsOwnSpeed() {
    // 5 m/s for 4 + 3 + 2 s reaches 900 m.
    assertThat(curves(SLOW, PLAIN, DEFAULT).permittedMps(855, Motion.exact(5), 1))
        .isCloseTo(Math.sqrt(CROSSING + 200), CLOSE);
  }

  @Test
  @Subset026({"A.3.8.4", "A.3.9.4"})
  void aLambdaTrainTakesLongerToBuildUpTowardsASpeedThanTowardsAStop() {
    TargetCurves slow = curves(SLOW, TrainData.PASSENGER, DEFAULT);
    Limits limits = slow.limits(CRUISING, 1);

    assertThat(slow.decelerationCurveM(20) - limits.emergencyBrakeM())
        .isCloseTo(20 * 1.1 * 1.2 * 5.02, CLOSE);
    assertThat(limits.emergencyBrakeM() - limits.serviceBrakeM()).isCloseTo(20 * 1.2 * 6.4, CLOSE);
  }

  @Test
  @Subset026({"3.13.2.2.3.1.6", "3.13.2.2.9.2.1", "3.13.2.2.9.2.6", "3.13.8.1.2"})
  void theServiceAndGuidanceCurvesFollowTheStepsOfTheirModelsAndOfKn() {
    var models = NormalServiceBrake.Models.always(StepFunction.constant(0.5).above(10, 0.25));
    var normal =
        new NormalServiceBrake(
            models, models, StepFunction.constant(0).above(10, 10), StepFunction.constant(0));
    TrainData stepped =
        Trains.braked(
            Trains.emergency(1, 2), new ServiceBrake(StepFunction.constant(1).above(10, 0.5), 3));
    TrainData train =
        stepped.toBuilder().brakes(stepped.brakes().withNormalService(normal)).build();

    assertThat(curves(EOA, train, GUIDED).decelerationCurveM(20)).isCloseTo(1000 - 50 - 300, CLOSE);
    assertThat(
            on(TrackProfile.sloping(23), train, GUIDED)
                .curvesTo(EOA)
                .guidanceCurveM(20)
                .orElseThrow())
        .isCloseTo(1000 - 50 / (0.5 + 0.1962) - 150 / (0.25 + 0.1962 - 0.23), CLOSE);
  }

  @Test
  @Subset026({"3.13.8.5.2", "3.13.9.3.5.4"})
  void theGuidanceCurveToAnSvlEndsThere() {
    assertThat(curves(SVL, PLAIN, GUIDED).limits(CRUISING, 1).permittedM()).isCloseTo(200, CLOSE);
  }

  @Test
  @Subset026({
    "3.13.9.3.3.1",
    "3.13.9.3.3.2",
    "3.13.9.3.3.4",
    "3.13.9.3.3.7",
    "3.13.9.3.3.8",
    "3.13.9.3.5.5",
    "3.13.9.3.5.7"
  })
  void onceTheDriverBrakesTheEoaHasNoDelayAndTheSvlTwoSeconds() {
    TrainData gauged = PLAIN.toBuilder().equipment(Trains.WITH_FEEDBACK).build();
    BrakingValues allowed = DEFAULT.with(Permission.SERVICE_BRAKE_FEEDBACK, true);

    Map.of(EOA, 750.0, SVL, 720.0)
        .forEach(
            (target, limitM) -> {
              TargetCurves curves = curves(target, gauged, allowed);
              assertThat(curves.limits(CRUISING, 0).serviceBrakeM()).isCloseTo(limitM, CLOSE);
              assertThat(curves.interventionMps(limitM, CRUISING, 0)).isCloseTo(20, CLOSE);
              assertThat(curves.permittedMps(limitM - 80, CRUISING, 0)).isCloseTo(20, CLOSE);
            });
  }
}
