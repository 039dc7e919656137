package lineside.etcs.obu.internal.monitoring;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import lineside.etcs.obu.internal.braking.BrakeModel;
import lineside.etcs.obu.internal.braking.CeilingMargin;
import lineside.etcs.obu.internal.braking.Decelerations;
import lineside.etcs.obu.internal.braking.Gradient;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.TrackProfile;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.TrainData;
import org.junit.jupiter.api.Test;

/** The purpose of it all (3.13.9.1.2), on random lines: only the on-board ever brakes. */
class RecklessDriverTest {
  private static final double CYCLE_S = 0.05;

  @Test
  void theEmergencyBrakeAloneKeepsEveryTrainShortOfTheSvlAndWithinEveryRestriction() {
    var random = new Random(313);
    for (int trial = 0; trial < 40; trial++) {
      var ride = new Ride().stopAt(3000, 3000 + random.nextInt(200), ReleaseSpeed.NONE);
      ride.train =
          TrainData.PASSENGER.toBuilder()
              .equipment(Trains.BARE)
              .brakePercentage(70 + random.nextInt(130))
              .brakePosition(BrakePosition.values()[trial % 3])
              .lengthM(100 + random.nextInt(600))
              .build();
      ride.national = BrakingValues.DEFAULT;
      ride.track =
          TrackProfile.of(
              IntStream.range(-2, 8)
                  .mapToObj(i -> new Gradient(500.0 * i, 500.0 * (i + 1), random.nextInt(30) - 15))
                  .toList());
      ride.restrict(1500, 1800, mps(20 + 5 * random.nextInt(15)));

      drive(ride, 0.1 + 0.3 * random.nextDouble());
    }
  }

  /** Pulls until the emergency brake has built up, and then brakes no better than A_safe. */
  private static void drive(Ride ride, double pullMps2) {
    var model = new BrakeModel(ride.train, ride.national, BrakeStatus.NONE);
    var line = new Decelerations(model, ride.track);
    SpeedRestriction slow = ride.restrictions.get(0);
    double atM = 0;
    double speedMps = 5;
    double commandedS = 0;
    for (int cycle = 0; cycle < 40_000 && (atM < 2500 || speedMps > 0); cycle++) {
      // It looks one cycle ahead, as a real on-board allows for its own cycle time.
      var motion = new Motion(speedMps, 2 * pullMps2 * CYCLE_S, pullMps2);
      Supervision now = ride.monitor.update(ride.input(atM + speedMps * CYCLE_S, motion));
      commandedS = now.brake() == BrakeCommand.EMERGENCY ? commandedS + CYCLE_S : 0;
      double accelerationMps2 =
          commandedS > model.emergencyBuildUpS(0) ? -line.safeMps2(speedMps, atM) : pullMps2;
      double beforeM = atM;
      atM += speedMps * CYCLE_S + accelerationMps2 * CYCLE_S * CYCLE_S / 2;
      speedMps = Math.max(0, speedMps + accelerationMps2 * CYCLE_S);

      assertThat(atM).isLessThan(ride.authority.supervisedM());
      if (beforeM < slow.fromM() && atM >= slow.fromM()) {
        // Below the ceiling EBI nothing is triggered, so it may gain what one build-up time gives.
        double gainMps = pullMps2 * (model.emergencyBuildUpS(0) + 2 * CYCLE_S);
        assertThat(speedMps)
            .isLessThan(CeilingMargin.EMERGENCY_BRAKE.above(slow.speedMps()) + gainMps);
      }
    }
    assertThat(atM).isGreaterThan(2500);
  }
}
