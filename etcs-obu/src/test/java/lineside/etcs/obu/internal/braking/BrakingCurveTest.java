package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.mps;
import static lineside.etcs.obu.internal.braking.Trains.PLAIN;
import static lineside.etcs.obu.internal.braking.Trains.on;
import static lineside.etcs.obu.internal.national.BrakingValues.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class BrakingCurveTest {
  private static final Offset<Double> CLOSE = within(1e-6);

  private static TargetCurves to(
      TargetKind kind, double speedMps, TrackProfile track, TrainData train) {
    return on(track, train, DEFAULT).curvesTo(new Target(kind, 1000, speedMps));
  }

  @Test
  @Subset026({"3.13.8.1.3", "3.13.8.3.2", "3.13.2.2.3.1.1", "3.13.2.2.3.1.4", "3.13.2.2.3.1.6"})
  void theEbdToAnSvlIsOneArcForEachSpeedStep() {
    var brake = EmergencyBrake.of(StepFunction.constant(1).above(20, 0.5), 1, 1, 2);
    TargetCurves svl =
        to(
            TargetKind.SUPERVISED_LOCATION,
            0,
            TrackProfile.LEVEL,
            Trains.braked(brake, Trains.service(1, 1)));

    assertThat(DoubleStream.of(0, 10, 20, 30, 100).map(svl::decelerationCurveM).toArray())
        .containsExactly(new double[] {1000, 950, 800, 300, -8800}, CLOSE);
  }

  @Test
  @Subset026({"3.13.8.3.3", "3.13.8.4.1"})
  void theEoaIsReachedWithTheServiceBrakeAndTheEndOfSrWithTheEmergencyBrake() {
    assertThat(to(TargetKind.END_OF_AUTHORITY, 0, TrackProfile.LEVEL, PLAIN).decelerationCurveM(20))
        .isCloseTo(750, CLOSE);
    assertThat(
            to(TargetKind.STAFF_RESPONSIBLE_END, 0, TrackProfile.LEVEL, PLAIN)
                .decelerationCurveM(20))
        .isCloseTo(800, CLOSE);
  }

  @Test
  @Subset026({"3.13.8.3.1", "3.13.9.2.7"})
  void theCurveToAnLoaOnAChangingGradientIsIntegratedWhereItLies() {
    // 0.5095 m/s² on the falls, 1 on the level. The first fall holds the rear until 900.
    var track =
        TrackProfile.of(List.of(new Gradient(700, 800, -51), new Gradient(1010, 2000, -51)));
    TargetCurves loa = to(TargetKind.LIMIT_OF_AUTHORITY, 20, track, PLAIN);
    double crossing = Math.pow(20 + mps(7.5), 2);

    assertThat(loa.decelerationCurveM(20 + mps(7.5))).isCloseTo(1000, CLOSE);
    assertThat(loa.decelerationCurveM(20)).isCloseTo(1010 + (crossing - 20 - 400) / 1.019, CLOSE);
    assertThat(loa.decelerationCurveM(40))
        .isCloseTo(700 - (1600 - crossing - 200 - 203.8) / 2, CLOSE);
  }

  @Test
  void onASlopeThatTheBrakeCannotHoldTheCurveKeepsToItsLowestSpeed() {
    // -0.962 m/s² from 500 to 700: of the 600 m²/s² at its end, 215.2 are left at its start.
    TargetCurves svl =
        to(
            TargetKind.SUPERVISED_LOCATION,
            0,
            TrackProfile.of(List.of(new Gradient(500, 600, -204))),
            PLAIN);

    assertThat(svl.decelerationCurveM(20)).isCloseTo(500 - (400 - 215.2) / 2, CLOSE);
    assertThat(svl.decelerationCurveM(10)).isCloseTo(950, CLOSE);
  }

  @Test
  void aTrainThatCanNeverStopHasPassedEveryLimit() {
    TargetCurves svl = to(TargetKind.SUPERVISED_LOCATION, 0, TrackProfile.sloping(-204), PLAIN);

    assertThat(svl.limits(Motion.exact(1), 1).emergencyBrakeM())
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(svl.permittedMps(-5000, Motion.exact(1), 1)).isZero();
  }

  @Test
  void aTrainThatBrakesOnTheCurveNeverOverrunsWhateverTheGradients() {
    var random = new Random(26);
    for (int trial = 0; trial < 150; trial++) {
      boolean holdable = trial % 2 == 0;
      List<Gradient> gradients = new ArrayList<>();
      for (double atM = -3000; atM < 1000; ) {
        double toM = atM + 20 + random.nextInt(500);
        gradients.add(new Gradient(atM, toM, random.nextInt(60) - (holdable ? 25 : 50)));
        atM = toM;
      }
      TrainData train =
          TrainData.FREIGHT.toBuilder()
              .brakePercentage(holdable ? 100 : 60)
              .lengthM(100 + random.nextInt(300))
              .build();
      Decelerations line = on(TrackProfile.of(gradients), train, DEFAULT);
      double speedMps = 1 + 44 * random.nextDouble();
      double fromM =
          line.curvesTo(new Target(TargetKind.SUPERVISED_LOCATION, 1000, 0))
              .decelerationCurveM(speedMps);

      if (holdable) {
        assertThat(brakeStepByStep(line, fromM, speedMps)).isCloseTo(1000, within(0.5));
      } else {
        // A metre early: a train that reached a crest at a crawl would otherwise roll on.
        assertThat(brakeStepByStep(line, fromM - 1, speedMps)).isLessThan(1000.5);
      }
    }
  }

  private static double brakeStepByStep(Decelerations line, double fromM, double speedMps) {
    double atM = fromM;
    for (double square = speedMps * speedMps; square > 0 && atM < 2000; atM += 0.1) {
      square -= 2 * line.safeMps2(Math.sqrt(square), atM) * 0.1;
    }
    return atM;
  }
}
