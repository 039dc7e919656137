package lineside.simulator.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Vec3;
import org.junit.jupiter.api.Test;

class DrivingTest {
  private static final double STEP_S = 0.05;
  private static final Dynamics TRAIN = Dynamics.PASSENGER;

  @Test
  void aCarefulDriverKeepsTheLimitAndStopsAtTheMarkAlsoDownhill() {
    for (double gradient : new double[] {-20, 0, 20}) {
      var driver = new CarefulDriver(TRAIN, 0.4);
      Motion now = Motion.starting(0, 0);
      double fastestMps = 0;
      while (now.timeS() < 300) {
        now = TRAIN.step(now, STEP_S, driver.demandMps2(now, 25, 2000, gradient), gradient);
        fastestMps = Math.max(fastestMps, now.speedMps());
      }
      assertThat(fastestMps).isCloseTo(25, within(0.2));
      assertThat(now.speedMps()).isZero();
      assertThat(now.distanceM()).isCloseTo(2000, within(1.0));
    }
  }

  @Test
  void theEmergencyBrakeNeedsItsBuildUpAndThenItsBrakingDistance() {
    Motion now = Motion.starting(0, 20);
    while (now.speedMps() > 0) {
      now = TRAIN.step(now, STEP_S, Double.NEGATIVE_INFINITY, 0);
    }

    // Half of 1.9 s of build-up is 19 m; 20² / (2 x 1.17), with running resistance, is 171 m.
    assertThat(now.distanceM()).isCloseTo(190, within(2.0));
  }

  @Test
  void aJourneyIsInterpolatedAndHoldsAtItsEnds() {
    var journey = new Journey(List.of(new Motion(0, 0, 10, 0), new Motion(1, 11, 12, 0)));

    assertThat(journey.at(0.5)).isEqualTo(new Motion(0.5, 5.5, 11, 0));
    assertThat(journey.at(9).distanceM()).isEqualTo(11);
  }

  @Test
  void theBodySwaysOnlyWhileTheTrainMoves() {
    Placement track = Placement.level(Vec3.ORIGIN, 90);
    var sway = new BodySway(1);

    assertThat(sway.body(track, new Motion(3, 0, 0, -0.9)).headingDeg())
        .isCloseTo(90, within(1e-9));
    assertThat(Math.abs(sway.body(track, new Motion(3, 0, 30, 0)).headingDeg() - 90))
        .isBetween(1e-4, 0.12);
  }
}
