package lineside.etcs.obu.internal.monitoring;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.monitoring.Display;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the reference group at 0 m, a train that overruns an EOA at 1000 m is tripped at 1110 m. */
class ReleaseSpeedTest {
  private final Ride ride = new Ride();

  @Test
  @Subset026({"3.13.9.4.3", "3.13.9.4.4", "3.13.2.3.7.8", "3.13.10.4.6"})
  void theAuthoritySaysWhereTheReleaseSpeedComesFrom() {
    assertThat(ride.stopAt(1000, 1200, ReleaseSpeed.fixed(5)).releaseMps(500, 20)).isEqualTo(5);
    assertThat(ride.stopAt(1000, 1200, ReleaseSpeed.NATIONAL).releaseMps(500, 20))
        .isEqualTo(mps(40));
    assertThat(ride.stopAt(1000, 1200, ReleaseSpeed.NONE).at(500, 20).display().releaseMps())
        .isEmpty();

    ride.authority = new Authority(1000, 10, 1200, ReleaseSpeed.NATIONAL, Double.POSITIVE_INFINITY);
    assertThat(ride.says(990, 10)).isEqualTo("TARGET INDICATION");
  }

  @ParameterizedTest
  @CsvSource({
    // v²/2 + 2 v must fit between the trip location and the SvL.
    "1180,   0, 0,  0, true,   0, 10", // 70 m
    "1110,   0, 0,  0, true,   0,  0",
    "1050,   0, 0,  0, true,   0,  0",
    "1180, 900, 0,  0, true,   0, 16", // a nearer group: tripped at 1020 m
    "1180,   0, 5, 12, true,   0,  8", // 2 x 5 m of accuracy and the antenna: at 1132 m
    "1180,   0, 0, 12, false,  0, 10",
    "1180,   0, 0,  0, true,  75,  6" // an interval of 150 m, wider than predicted
  })
  @Subset026({"3.13.9.4.8", "3.13.9.4.8.2"})
  void aCalculatedReleaseSpeedStopsATrippedTrainAtTheSvl(
      double supervisedM,
      double groupM,
      double accuracyM,
      double antennaM,
      boolean levelOne,
      double doubtM,
      double expectedMps) {
    ride.stopAt(1000, supervisedM, ReleaseSpeed.CALCULATED).doubtM = doubtM;
    ride.reference = new Reference(groupM, accuracyM, antennaM, levelOne);

    assertThat(ride.releaseMps(500, 20)).isBetween(expectedMps - 0.01, expectedMps);
  }

  @Test
  @Subset026({"3.13.9.4.8.1", "3.13.9.4.8.2"})
  void itAllowsForTheWorseSpeedErrorButNotForAcceleration() {
    ride.stopAt(1000, 1140, ReleaseSpeed.CALCULATED)
        .permit(Permission.IGNORE_SPEED_INACCURACY, false);

    assertThat(
            ride.monitor
                .update(ride.input(500, new Motion(20, 0, 1)))
                .display()
                .releaseMps()
                .orElseThrow())
        .isCloseTo(6 - mps(2), within(0.01));
    ride.underReadingMps = 2;
    assertThat(ride.releaseMps(500, 20)).isCloseTo(4, within(0.01));
  }

  @Test
  @Subset026("3.13.9.4.8")
  void aRestrictionInTheOverlapLowersIt() {
    // The EBD crosses 1124 m at 6 m/s; 14 m earlier, v²/2 + 2 v = 18 + 14.
    ride.stopAt(1000, 1400, ReleaseSpeed.CALCULATED).restrict(1124, 1300, 6 - mps(7.5));

    assertThat(ride.releaseMps(500, 20)).isCloseTo(Math.sqrt(68) - 2, within(0.01));
  }

  @Test
  @Subset026({"3.13.9.4.6", "3.13.9.4.7", "3.13.10.6.1", "3.13.10.5.6"})
  void itsMonitoringStartsAtTheFirstSbiLimit() {
    // At 10 m/s SBI1 lies 92.5 m before the EOA, and SBI2 100 m before the SvL.
    ride.stopAt(1000, 1100, ReleaseSpeed.fixed(10));
    assertThat(ride.says(907, 5)).isEqualTo("CEILING NORMAL");
    assertThat(ride.says(908, 5)).isEqualTo("RELEASE_SPEED INDICATION");

    Ride doubtful = new Ride().stopAt(1000, 1100, ReleaseSpeed.fixed(10));
    doubtful.doubtM = 150;
    assertThat(doubtful.says(849, 5)).isEqualTo("CEILING NORMAL");
    assertThat(doubtful.says(851, 5)).isEqualTo("RELEASE_SPEED INDICATION");
  }

  @Test
  @Subset026("3.13.9.4.9")
  void aLowerSpeedLimitNearTheEoaCapsItAndMovesItsStart() {
    ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10)).restrict(1100, 1105, 4);

    assertThat(ride.says(977, 3)).isEqualTo("CEILING NORMAL");
    assertThat(ride.releaseMps(979, 3)).isEqualTo(4);
    assertThat(
            new Ride()
                .stopAt(1000, 1200, ReleaseSpeed.fixed(10))
                .restrict(1111, 1115, 4)
                .releaseMps(979, 3))
        .isEqualTo(10);
  }

  @Test
  @Subset026({"3.13.10.5.4", "3.13.10.5.5", "3.13.10.5.6", "3.13.2.3.6.1"})
  void aboveItTheEmergencyBrakeStopsTheTrainWhateverTheNationalValue() {
    ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10))
        .permit(Permission.EARLY_EMERGENCY_RELEASE, true);

    assertThat(DoubleStream.of(10.1, 1, 0, 10).mapToObj(speed -> ride.says(990, speed)))
        .containsExactly(
            "RELEASE_SPEED INTERVENTION EMERGENCY",
            "RELEASE_SPEED INTERVENTION EMERGENCY",
            "RELEASE_SPEED INDICATION",
            "RELEASE_SPEED INDICATION");
  }

  @Test
  @Subset026({"3.13.10.5.1", "3.13.10.5.2", "3.13.10.5.3"})
  void theDriverStillSeesTheCurveToTheEoa() {
    Display display = ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10)).at(946, 2).display();

    assertThat(display.releaseMps()).hasValue(10);
    assertThat(display.target().orElseThrow().distanceM()).isEqualTo(54);
    assertThat(display.permittedMps()).isCloseTo(8, within(1e-9));
  }

  @Test
  @Subset026({"3.13.10.4.4", "3.13.10.4.10"})
  void belowItThePermittedLimitIsShownButNotEnforced() {
    ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10)).at(500, 20);

    assertThat(ride.says(890, 10.1)).isEqualTo("TARGET WARNING cut-off");
    assertThat(ride.says(900, 10)).isEqualTo("TARGET INDICATION");
    assertThat(ride.at(905, 20).display().interventionMps()).isEqualTo(10);
  }

  @Test
  @Subset026({"3.13.10.6.3", "3.13.10.6.4", "3.13.10.6.5"})
  void enteringItsMonitoringRevokesTheServiceBrakeAndTheCutOff() {
    ride.stopAt(1000, 1400, ReleaseSpeed.fixed(10));

    assertThat(ride.says(900, 11)).isEqualTo("TARGET INTERVENTION SERVICE cut-off");
    assertThat(ride.says(910, 10)).isEqualTo("RELEASE_SPEED INDICATION");
  }

  @Test
  @Subset026("3.13.10.6.1")
  void aNewAuthorityLeadsBackToTheCeilingOrOnToTheNextTarget() {
    ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10)).at(990, 10);
    assertThat(ride.stopAt(3000, 3200, ReleaseSpeed.fixed(10)).says(995, 10))
        .isEqualTo("CEILING NORMAL");

    ride.at(2990, 10);
    assertThat(ride.stopAt(3200, 3400, ReleaseSpeed.fixed(5)).says(2995, 10))
        .isEqualTo("TARGET INDICATION");
  }

  @Test
  void whenItIsWithdrawnTheCurvesApplyAgain() {
    ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10)).at(950, 1);

    assertThat(ride.stopAt(1000, 1000, ReleaseSpeed.NONE).says(951, 1))
        .isEqualTo("TARGET INDICATION");
  }

  @Test
  void aRestrictionSlowerThanItIsStillBrakedFor() {
    ride.stopAt(5000, 5200, ReleaseSpeed.NATIONAL).restrict(1000, 1100, mps(10));

    assertThat(ride.says(990, mps(35))).isEqualTo("TARGET INTERVENTION EMERGENCY cut-off");
  }

  @Test
  @Subset026({"3.13.9.4.8", "3.13.9.4.9"})
  void aRestrictionLongBeforeTheEoaDoesNotLowerIt() {
    ride.stopAt(1000, 1180, ReleaseSpeed.CALCULATED).restrict(880, 890, 9);

    // The restriction ends before the start of the monitoring at 907.5 m, and masks the EOA.
    assertThat(ride.releaseMps(700, 15)).isCloseTo(10, within(0.01));
  }

  @Test
  @Subset026("3.13.10.6.2")
  void aServiceBrakeFromTheCeilingIsKeptUntilStandstill() {
    ride.lineSpeed(20).stopAt(1000, 1200, ReleaseSpeed.fixed(10)).at(0, 21.7);

    assertThat(ride.says(990, 5)).isEqualTo("RELEASE_SPEED INTERVENTION SERVICE");
    assertThat(ride.says(995, 0)).isEqualTo("RELEASE_SPEED INDICATION");
  }

  @Test
  @Subset026("3.13.10.6.1")
  void itsMonitoringIsNotLeftWhileTheTargetsStayTheSame() {
    ride.stopAt(1000, 1100, ReleaseSpeed.fixed(10)).doubtM = 150;
    ride.at(851, 5);
    ride.doubtM = 0;

    assertThat(ride.says(852, 10)).isEqualTo("RELEASE_SPEED INDICATION");
  }

  @Test
  @Subset026("A.3.10.4")
  void brakingForTheOldEoaGainsNoRoomTowardsTheNewOne() {
    ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10))
        .equip(Trains.WITH_FEEDBACK)
        .permit(Permission.SERVICE_BRAKE_FEEDBACK, true)
        .pressure(500);
    IntStream.range(0, 4).forEach(second -> ride.at(980, 5));
    ride.pressure(430).at(990, 5);

    // The Permitted limit is at 1017.5 m; with T_bs1 still locked it would be at 1047.5 m.
    assertThat(ride.pressure(500).stopAt(1150, 1400, ReleaseSpeed.fixed(2)).says(1020, 10))
        .isEqualTo("TARGET OVERSPEED");
  }

  @Test
  @Subset026({"3.13.9.4.6", "3.13.9.4.7"})
  void theStartOfItsMonitoringPresumesTheWorstSpeedError() {
    ride.stopAt(1000, 1000, ReleaseSpeed.fixed(5))
        .permit(Permission.IGNORE_SPEED_INACCURACY, false);
    double trueMps = 5 + mps(2);
    double startM = 1000 - trueMps * trueMps / 2 - 2 * trueMps - 3 * 5;

    assertThat(ride.says(startM - 0.1, 1)).startsWith("CEILING");
    assertThat(ride.says(startM + 0.1, 1)).startsWith("RELEASE_SPEED");
  }

  @Test
  @Subset026("3.13.10.5.5")
  void enteringItsMonitoringBelowItEndsAWarning() {
    assertThat(ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10)).says(890, 10.1))
        .isEqualTo("TARGET WARNING cut-off");
    assertThat(ride.says(910, 10)).isEqualTo("RELEASE_SPEED INDICATION");
  }

  @Test
  @Subset026("3.13.9.3.3.4")
  void whatTheDriversBrakingHasGainedIsKeptInItsMonitoring() {
    ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10))
        .equip(Trains.WITH_FEEDBACK)
        .permit(Permission.SERVICE_BRAKE_FEEDBACK, true)
        .pressure(500);
    IntStream.range(0, 4).forEach(second -> ride.at(940, 2));
    ride.pressure(430).at(940, 2);

    // The driver's 4 s and no build-up time leave 40 m to the EOA.
    assertThat(ride.at(952, 2).display().permittedMps()).isCloseTo(8, within(1e-9));
  }
}
