package lineside.etcs.obu.internal.monitoring;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.monitoring.DisplayedTarget;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.Equipment;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * At 20 m/s the limits of an EOA at 1000 m lie at 430 (I), 610 (P), 650 (W) and 690 (SBI1), and
 * those of an SvL there 10 m later, with the EBI at 760. For 10 m/s from 1000 m they lie at 513,
 * 693, 733, 773 and 833.
 */
class TargetMonitoringTest {
  private final Ride ride = new Ride();

  private Ride toStop() {
    return ride.stopAt(1000, 1000, ReleaseSpeed.NONE);
  }

  private Ride toSlow() {
    return ride.restrict(1000, 2000, 10);
  }

  @ParameterizedTest
  @CsvSource({
    "430, CEILING NORMAL",
    "431, TARGET INDICATION",
    "610, TARGET INDICATION",
    "611, TARGET OVERSPEED",
    "650, TARGET OVERSPEED",
    "651, TARGET WARNING cut-off",
    "690, TARGET WARNING cut-off",
    "691, TARGET INTERVENTION SERVICE cut-off",
    "760, TARGET INTERVENTION SERVICE cut-off",
    "761, TARGET INTERVENTION EMERGENCY cut-off"
  })
  @Subset026({
    "3.13.10.4.10",
    "3.13.10.4.13",
    "3.13.10.4.16",
    "3.13.10.6.1",
    "3.13.8.2.1",
    "3.13.2.3.6.1"
  })
  void eachLimitOfAStopTriggersItsRowOfTable9(double frontM, String expected) {
    assertThat(toStop().says(frontM, 20)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "512, 72, CEILING NORMAL",
    "514, 72, TARGET INDICATION",
    "694, 72, TARGET OVERSPEED",
    "734, 72, TARGET WARNING cut-off",
    "774, 72, TARGET INTERVENTION SERVICE cut-off",
    "834, 72, TARGET INTERVENTION EMERGENCY cut-off",
    // Past every limit, the margins above the target speed of 36 km/h decide.
    "999, 36, TARGET INDICATION",
    "999, 39, TARGET OVERSPEED",
    "999, 41, TARGET WARNING cut-off",
    "999, 43, TARGET INTERVENTION SERVICE cut-off",
    "999, 44, TARGET INTERVENTION EMERGENCY cut-off",
    "999, 35, CEILING NORMAL"
  })
  @Subset026({"3.13.10.4.10", "3.13.8.2.1"})
  void eachLimitOfASpeedDecreaseOrLoaTriggersItsRowOfTable8(
      double frontM, double speedKmh, String expected) {
    var limited = new Ride();
    limited.authority = Authority.limitedAt(1000, 10);

    assertThat(toSlow().says(frontM, mps(speedKmh))).isEqualTo(expected);
    assertThat(limited.says(frontM, mps(speedKmh))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "70, OVERSPEED",
    "67.5, WARNING cut-off",
    "66, INTERVENTION SERVICE cut-off",
    "64, INTERVENTION EMERGENCY cut-off"
  })
  @Subset026("3.13.10.4.10")
  void theCeilingIsStillSupervisedOnTheWayToATarget(double lineKmh, String expected) {
    assertThat(toStop().lineSpeed(mps(lineKmh)).says(500, mps(72))).isEqualTo("TARGET " + expected);
  }

  @Test
  void aLowerCeilingBitesEvenAfterTheTrainHasFallenBehindTheIndication() {
    toStop().at(440, 20);

    assertThat(ride.lineSpeed(5).says(450, 10)).isEqualTo("TARGET INTERVENTION EMERGENCY cut-off");
  }

  @Test
  @Subset026({"3.13.10.4.10", "3.13.8.2.1"})
  void theEoaIsHeldAgainstTheEstimatedFrontAndTheSvlAgainstTheMaxSafeOne() {
    ride.doubtM = 100;

    assertThat(ride.stopAt(1000, 1200, ReleaseSpeed.NONE).says(600, 20))
        .isEqualTo("TARGET INDICATION");
    assertThat(toStop().says(521, 20)).isEqualTo("TARGET OVERSPEED");
  }

  @Test
  @Subset026({"3.13.8.2.1", "3.13.2.3.6.1"})
  void theEndOfStaffResponsibleHasNoServiceBrakeCurveAndTripsNothing() {
    ride.authority = Authority.staffResponsibleTo(1000);

    assertThat(ride.says(439, 20)).isEqualTo("CEILING NORMAL");
    assertThat(ride.says(701, 20)).isEqualTo("TARGET INTERVENTION SERVICE cut-off");
    assertThat(ride.says(1001, 0.5)).isEqualTo("TARGET INTERVENTION EMERGENCY cut-off");
    assertThat(ride.at(1100, 0).endOverpassed()).isFalse();
  }

  @Test
  @Subset026({"3.13.10.4.14", "3.13.10.4.15", "3.13.10.4.17", "3.13.10.2.2"})
  void aCommandIsRevokedOnlyOnceEveryTargetAllowsIt() {
    toSlow().stopAt(1100, 1100, ReleaseSpeed.NONE).at(0, 20);

    assertThat(ride.says(780, 20)).isEqualTo("TARGET INTERVENTION SERVICE cut-off");
    // Slow enough for the restriction, but past the EOA's Permitted limit at 967.5 m.
    assertThat(ride.says(970, 10)).isEqualTo("TARGET INTERVENTION SERVICE cut-off");
    assertThat(ride.says(975, 9)).isEqualTo("TARGET INDICATION");
  }

  @Test
  @Subset026({"3.13.10.2.3", "3.13.10.4.9", "3.13.2.2.8.1"})
  void whereTheServiceBrakeIsForbiddenTheEmergencyBrakeStandsIn() {
    toStop()
        .permit(Permission.SERVICE_BRAKE_TO_TARGET, false)
        .equip(new Equipment(true, false, Optional.empty(), Map.of(), false));

    assertThat(ride.says(749, 20)).isEqualTo("TARGET WARNING");
    assertThat(ride.says(751, 20)).isEqualTo("TARGET INTERVENTION EMERGENCY");
    assertThat(ride.says(800, 10)).isEqualTo("TARGET INDICATION");
  }

  @Test
  @Subset026({"3.13.10.6.2", "3.13.2.3.7.1"})
  void aServiceBrakeFromTheCeilingStaysTheServiceBrake() {
    toStop().lineSpeed(mps(66)).permit(Permission.SERVICE_BRAKE_TO_TARGET, false);

    assertThat(ride.says(0, 20)).isEqualTo("CEILING INTERVENTION SERVICE");
    assertThat(ride.says(600, 20)).isEqualTo("TARGET INTERVENTION SERVICE cut-off");
  }

  @Test
  @Subset026({"3.13.8.2.2", "3.13.10.6.1", "3.13.10.3.6", "3.13.10.6.5"})
  void aLongerAuthorityEndsTheApproach() {
    assertThat(toStop().says(500, 20)).isEqualTo("TARGET INDICATION");
    assertThat(ride.says(510, 5)).isEqualTo("TARGET INDICATION");
    assertThat(ride.stopAt(3000, 3000, ReleaseSpeed.NONE).says(520, 20))
        .isEqualTo("CEILING NORMAL");
  }

  @Test
  @Subset026({"3.13.8.2.3", "3.13.10.6.3"})
  void aSpeedDecreaseIsDroppedAtTheMaxSafeFrontEndAndTractionComesBack() {
    toSlow().doubtM = 10;

    assertThat(ride.says(989, mps(41))).isEqualTo("TARGET WARNING cut-off");
    assertThat(ride.says(991, mps(41))).isEqualTo("CEILING WARNING");
  }

  @Test
  void aRelocationMovesTheTargetWithoutEndingTheApproach() {
    toStop().doubtM = 20;
    ride.at(500, 20);
    ride.stopAt(1015, 1015, ReleaseSpeed.NONE).doubtM = 2;

    Supervision relocated = ride.at(520, 10);

    assertThat(relocated.monitoring()).isEqualTo(Monitoring.TARGET);
    assertThat(relocated.display().targetChanged()).isFalse();
  }

  @Test
  @Subset026({"3.13.10.4.3", "3.13.10.4.4", "3.13.10.4.8", "3.13.8.2.2"})
  void theDriverSeesTheLowestSpeedsAndTheNearerEnd() {
    Display display = ride.stopAt(1000, 1200, ReleaseSpeed.NONE).at(500, 20).display();
    assertThat(display.permittedMps()).isCloseTo(24, within(1e-9));
    assertThat(display.interventionMps()).isCloseTo(Math.sqrt(1.6 * 440), within(1e-9));
    assertThat(display.target().orElseThrow().distanceM()).isEqualTo(500);

    display = ride.lineSpeed(21).at(500, 20).display();
    assertThat(display.permittedMps()).isEqualTo(21);
    assertThat(display.interventionMps()).isCloseTo(21 + mps(5.5), within(1e-9));

    ride.doubtM = 250;
    assertThat(ride.target(500, 20).distanceM()).isEqualTo(450);
  }

  @Test
  @Subset026("3.13.10.4.7")
  void theDistanceToASpeedDecreaseEndsAtItsPermittedLimit() {
    toSlow().doubtM = 10;

    assertThat(ride.target(600, 20).distanceM()).isCloseTo(933.0 - 610, within(0.01));
    assertThat(ride.target(950, 10).distanceM()).isZero();
  }

  @Test
  @Subset026("3.13.10.4.2")
  void aStopCloseBehindARestrictionIsShownInItsPlace() {
    // At 10 m/s the restriction's Permitted limit is at 933 m, and the EOA's Indication 222.5 m
    // before it.
    assertThat(toSlow().stopAt(1150, 1400, ReleaseSpeed.NONE).target(650, 20).speedMps()).isZero();
    assertThat(
            new Ride()
                .restrict(1000, 2000, 10)
                .stopAt(1160, 1400, ReleaseSpeed.NONE)
                .target(650, 20)
                .speedMps())
        .isEqualTo(10);
  }

  @Test
  @Subset026({"3.13.10.4.5", "3.13.10.4.2"})
  void aTargetOnceReplacedDoesNotComeBack() {
    toSlow().stopAt(1150, 1400, ReleaseSpeed.NONE);

    assertThat(ride.at(520, 20).display().targetChanged()).isTrue();
    assertThat(ride.at(530, 20).display().targetChanged()).isFalse();
    assertThat(ride.at(590, 20).display().targetChanged()).isTrue();
    // At 15 m/s only the restriction's Indication has been passed.
    assertThat(ride.target(700, 15).kind()).isEqualTo(TargetKind.END_OF_AUTHORITY);
  }

  @Test
  @Subset026({"3.13.9.3.3.4", "3.13.10.4.8.1", "3.13.2.2.7.3", "A.3.10.4"})
  void aDriverWhoBrakesGainsRoomButTheDisplayNeverJumpsUp() {
    toStop()
        .equip(Trains.WITH_FEEDBACK)
        .permit(Permission.SERVICE_BRAKE_FEEDBACK, true)
        .pressure(500);
    IntStream.range(0, 4).forEach(second -> ride.at(0, 20));
    double shownMps = ride.at(600, 20).display().permittedMps();

    Supervision braking = ride.pressure(430).at(605, 20);
    assertThat(braking.display().permittedMps()).isEqualTo(shownMps);
    // T_bs1 is now 0 s and T_bs2 2 s, so the SvL's Permitted limit at 640 m comes first.
    assertThat(ride.says(639, 20)).isEqualTo("TARGET INDICATION");
    assertThat(ride.pressure(500).at(640, 20).display().permittedMps()).isCloseTo(20, within(1e-9));

    ride.stopAt(3000, 3000, ReleaseSpeed.NONE).at(700, 20);
    ride.at(720, 20);
    assertThat(ride.says(2611, 20)).isEqualTo("TARGET OVERSPEED");
  }

  @Test
  void theEndIsOverpassedByTheAntennaInLevelOneAndByTheFrontEndAbove() {
    toStop().doubtM = 5;
    ride.reference = new Reference(0, 0, 12, true);
    assertThat(ride.at(1017, 1).endOverpassed()).isFalse();
    assertThat(ride.at(1018, 1).endOverpassed()).isTrue();

    ride.reference = new Reference(0, 0, 12, false);
    ride.authority = Authority.limitedAt(1000, 10);
    assertThat(ride.at(1005, 1).endOverpassed()).isFalse();
    assertThat(ride.at(1006, 1).endOverpassed()).isTrue();
  }

  @Test
  @Subset026({"3.13.9.3.5.11", "3.13.9.3.5.12", "5.16.3.1", "5.16.3.2"})
  void aLevelCrossingGivesWayToItsSpeedAtThePermittedLimitForThatSpeed() {
    ride.authority = Authority.limitedAt(5000, 30).withTemporaryEnd(1000, true);

    // For 10 m/s: the EOA's limit is at 867.5 m and the SvL's at 860 m.
    ride.at(859, 5);
    assertThat(ride.monitor.permittedLimitReached(10)).isFalse();
    ride.at(860, 5);
    assertThat(ride.monitor.permittedLimitReached(10)).isTrue();
  }

  @Test
  void theNearestTemporaryEndWinsAndHasNoReleaseSpeed() {
    Authority given = Authority.endingAt(2000, 2100, ReleaseSpeed.NATIONAL);
    Authority expected = Authority.endingAt(900, 1500, ReleaseSpeed.NONE);

    assertThat(given.withTemporaryEnd(900, false).withTemporaryEnd(1500, true)).isEqualTo(expected);
    assertThat(given.withTemporaryEnd(1500, true).withTemporaryEnd(900, false)).isEqualTo(expected);
    assertThat(given.withTemporaryEnd(3000, true)).isEqualTo(given);
  }

  @Test
  void aResetForgetsTheCommands() {
    toStop().at(800, 20);
    ride.monitor.reset();

    assertThat(ride.says(0, 20)).isEqualTo("CEILING NORMAL");
  }

  @Test
  @Subset026({"3.13.10.4.8.1", "A.3.10.4"})
  void theSbiSpeedAndTheDistanceAreLockedTooUntilTheyFall() {
    toSlow()
        .equip(Trains.WITH_FEEDBACK)
        .permit(Permission.SERVICE_BRAKE_FEEDBACK, true)
        .pressure(500);
    IntStream.range(0, 4).forEach(second -> ride.at(0, 20));
    Display before = ride.at(700, 20).display();

    Display locked = ride.pressure(430).at(705, 20).display();

    assertThat(locked.interventionMps()).isEqualTo(before.interventionMps());
    assertThat(locked.target()).isEqualTo(before.target());
    // A second less of T_bs2 moves the Permitted limit for 10 m/s from 933 m to 943 m.
    assertThat(ride.target(743, 20).distanceM()).isCloseTo(200, within(0.01));
  }

  @Test
  @Subset026("A.3.10.4")
  void anotherTargetFreesTheLockedDisplay() {
    toSlow()
        .stopAt(1100, 1400, ReleaseSpeed.NONE)
        .equip(Trains.WITH_FEEDBACK)
        .permit(Permission.SERVICE_BRAKE_FEEDBACK, true)
        .pressure(500);
    IntStream.range(0, 4).forEach(second -> ride.at(520, 20));
    ride.pressure(430).at(540, 20);

    assertThat(ride.target(650, 20))
        .isEqualTo(new DisplayedTarget(TargetKind.END_OF_AUTHORITY, 0, 450));
  }

  @Test
  @Subset026({"3.13.9.3.5.12", "5.16.3.2"})
  void forACrossingTheLimitThatIsReachedFirstDecidesWhichFrontEndCounts() {
    toStop().doubtM = 20;
    ride.at(839, 5);
    assertThat(ride.monitor.permittedLimitReached(10)).isFalse();
    ride.at(841, 5);
    assertThat(ride.monitor.permittedLimitReached(10)).isTrue();

    // For 20 m/s the EOA's limit comes first, at 610 m.
    ride.doubtM = 5;
    ride.at(609, 5);
    assertThat(ride.monitor.permittedLimitReached(20)).isFalse();
    ride.at(611, 5);
    assertThat(ride.monitor.permittedLimitReached(20)).isTrue();
  }

  @Test
  @Subset026({"3.13.10.4.3", "3.13.10.4.4", "3.13.10.4.6"})
  void theSpeedsShownForASpeedDecreaseAreThoseAtTheMaxSafeFrontEndWithNoReleaseSpeed() {
    Display exact = new Ride().restrict(1000, 2000, 10).at(650, 20).display();
    toSlow().stopAt(5000, 5100, ReleaseSpeed.fixed(5)).doubtM = 50;

    Display doubtful = ride.at(600, 20).display();

    assertThat(List.of(doubtful.permittedMps(), doubtful.interventionMps()))
        .containsExactly(exact.permittedMps(), exact.interventionMps());
    assertThat(doubtful.releaseMps()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true, TARGET INDICATION", "false, TARGET INTERVENTION EMERGENCY"})
  @Subset026("3.13.2.3.7.2")
  void aNationalValueFreesTheEmergencyBrakeOnTheWayToATargetToo(boolean early, String expected) {
    toStop().permit(Permission.EARLY_EMERGENCY_RELEASE, early).at(770, 20);

    assertThat(ride.says(800, 5)).isEqualTo(expected);
  }
}
