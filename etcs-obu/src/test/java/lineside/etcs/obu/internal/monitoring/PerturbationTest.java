package lineside.etcs.obu.internal.monitoring;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class PerturbationTest {
  private final Ride ride = new Ride();

  private boolean due(double frontM, double leadTimeS) {
    ride.at(frontM, 1);
    return ride.monitor.authorityRequestDue(leadTimeS);
  }

  @Test
  @Subset026({"3.13.11.5", "3.13.11.7", "3.13.11.8"})
  void aNewAuthorityIsAskedForBeforeATrainAtLineSpeedWouldSeeTheIndication() {
    ride.lineSpeed(20).stopAt(1000, 1200, ReleaseSpeed.NONE).doubtM = 50;
    double dueM = 430 - 10 * (20 + mps(4));

    assertThat(due(dueM - 1, 10)).isFalse();
    assertThat(due(dueM + 1, 10)).isTrue();
  }

  @Test
  @Subset026({"3.13.11.2", "3.13.11.3", "3.13.11.4", "3.13.11.8"})
  void forAnLoaTheMaxSafeFrontEndAndThePresumedSpeedErrorCount() {
    ride.lineSpeed(20).permit(Permission.IGNORE_SPEED_INACCURACY, false).doubtM = 50;
    ride.authority = Authority.limitedAt(1000, 10);
    double trueMps = 20 + mps(2 + 42 * 10 / 470.0);
    double indicationM = 1073.0 - trueMps * trueMps / 2 - 2 * trueMps - 16 * 20;

    assertThat(due(indicationM - 51, 0)).isFalse();
    assertThat(due(indicationM - 49, 0)).isTrue();
  }

  @Test
  @Subset026("3.13.11.6")
  void whereTheLineSpeedRisesIntoTheCurveThatRiseIsTheLocation() {
    ride.lineSpeed(20)
        .restrict(Double.NEGATIVE_INFINITY, 600, 10)
        .stopAt(1000, 1200, ReleaseSpeed.NONE);

    assertThat(due(599, 0)).isFalse();
    assertThat(due(601, 0)).isTrue();
  }

  @Test
  @Subset026("3.13.11.9")
  void anAuthorityTooShortForTheLineSpeedIsDueAtOnce() {
    ride.restrict(0, 5000, 40).stopAt(300, 300, ReleaseSpeed.NONE);

    assertThat(due(0, 0)).isTrue();
  }

  @Test
  @Subset026("3.13.11.3")
  void aDriverWhoBrakesDoesNotMoveIt() {
    ride.lineSpeed(20)
        .stopAt(1000, 1200, ReleaseSpeed.NONE)
        .equip(Trains.WITH_FEEDBACK)
        .permit(Permission.SERVICE_BRAKE_FEEDBACK, true)
        .pressure(500);
    IntStream.range(0, 4).forEach(second -> ride.at(400, 21));
    ride.pressure(430);

    assertThat(due(429, 0)).isFalse();
    assertThat(due(431, 0)).isTrue();
  }

  @Test
  @Subset026({"3.13.11.2", "3.13.11.8"})
  void theSvlCountsWhereTheMaxSafeFrontEndReachesItsLocationFirst() {
    ride.lineSpeed(20).stopAt(1000, 1000, ReleaseSpeed.NONE).doubtM = 50;

    assertThat(due(389, 0)).isFalse();
    assertThat(due(391, 0)).isTrue();
  }
}
